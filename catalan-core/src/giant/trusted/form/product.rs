//! Products of powers, and the things that can be raised to a power.

use std::sync::Arc;

use super::expand::Bulk;
use super::{Giant, charge};
use crate::context::limits::Limits;
use crate::context::memory::Charge;
use crate::error::Error;
use crate::giant::search::check_memory;
use crate::giant::trusted::{Opaque, Size};
use crate::nat::Nat;
use crate::nat::repr::value::mix;

/// The base of a power.
#[derive(Clone)]
pub(crate) enum Atom {
    Number(Nat),
    Opaque(Opaque),
}

impl Atom {
    /// The atom for a positive value.
    pub fn of(value: &Giant) -> Result<Self, Error> {
        match value.ordinary() {
            Some(number) if value.sign()?.is_gt() => Ok(Self::Number(number.clone())),
            _ => Opaque::around(value).map(Self::Opaque),
        }
    }

    pub fn as_opaque(&self) -> Option<&Opaque> {
        match self {
            Self::Number(_) => None,
            Self::Opaque(opaque) => Some(opaque),
        }
    }

    pub fn parts(&self) -> &[Giant] {
        self.as_opaque().map_or(&[], Opaque::parts)
    }

    /// Whether the two can differ only in their [`parts`](Self::parts).
    pub fn is_of_a_kind_with(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Number(a), Self::Number(b)) => a == b,
            (Self::Opaque(a), Self::Opaque(b)) => a.is_of_a_kind_with(b),
            _ => false,
        }
    }

    /// The kind and a digest. Factors are stored in this order.
    pub(super) fn key(&self) -> (u64, u64) {
        match self {
            Self::Number(number) => (0, number.digest()),
            Self::Opaque(opaque) => opaque.key(),
        }
    }
}

#[derive(Clone)]
pub(crate) struct Factor {
    pub atom: Atom,
    pub exponent: Giant,
}

impl Factor {
    pub fn new(atom: Atom, exponent: Giant) -> Self {
        Self { atom, exponent }
    }

    pub fn parts(&self) -> impl Iterator<Item = &Giant> {
        self.atom.parts().iter().chain([&self.exponent])
    }

    /// What it takes to read the dense numbers in this, which keep no digest.
    pub(super) fn dense_breadth(&self) -> u64 {
        let base = if let Atom::Number(base) = &self.atom { Some(base) } else { None };
        let numbers = self.parts().filter_map(Giant::held).chain(base);
        numbers.filter(|number| !number.is_sparse()).map(Nat::breadth).sum()
    }
}

/// A product of atoms of at least 2, to positive powers. Its numbers are the bases that the user
/// gave, so they may share factors.
#[derive(Clone)]
pub(crate) struct Product(Option<Arc<Node>>);

struct Node {
    factors: Vec<Factor>,
    size: Size,
    bulk: Bulk,
    digest: u64,
    depth: u64,
    _memory: Charge,
}

impl Product {
    pub const ONE: Self = Self(None);

    pub(super) fn new(factors: Vec<Factor>) -> Result<Self, Error> {
        if factors.is_empty() {
            return Ok(Self::ONE);
        }
        for Factor { atom, exponent } in &factors {
            if exponent.sign()?.is_le() || matches!(atom, Atom::Number(base) if base.is_within(1)) {
                return Err(Error::intractable("the quotient of these giants has no closed form"));
            }
        }
        let digest = factors.iter().fold(1, |state, factor| {
            let (kind, atom) = factor.atom.key();
            [kind, atom, factor.exponent.digest()].into_iter().fold(state, mix)
        });
        let depth = 1 + factors.iter().flat_map(Factor::parts).map(Giant::depth).fold(0, u64::max);
        Limits::current().check_height(depth)?;
        let (size, bulk) = (Size::of_product(&factors)?, Bulk::of_product(&factors));
        let memory = charge::<Node, _>(&factors);
        check_memory("the giant")?;
        Ok(Self(Some(Arc::new(Node { factors, size, bulk, digest, depth, _memory: memory }))))
    }

    pub fn is_one(&self) -> bool {
        self.0.is_none()
    }

    pub fn factors(&self) -> &[Factor] {
        self.0.as_ref().map_or(&[], |node| &node.factors)
    }

    pub fn size(&self) -> &Size {
        static ONE: Size = Size::ONE;
        self.0.as_ref().map_or(&ONE, |node| &node.size)
    }

    pub fn digest(&self) -> u64 {
        self.0.as_ref().map_or(0, |node| node.digest)
    }

    pub fn depth(&self) -> u64 {
        self.0.as_ref().map_or(0, |node| node.depth)
    }

    pub fn address(&self) -> usize {
        self.0.as_ref().map_or(0, |node| Arc::as_ptr(node).addr())
    }

    pub(super) fn bulk(&self) -> Bulk {
        self.0.as_ref().map_or(Bulk::NONE, |node| node.bulk)
    }
}
