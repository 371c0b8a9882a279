//! Products of powers, and the things that can be raised to a power.

use std::mem;
use std::sync::Arc;

use super::charge;
use super::expand::Bulk;
use crate::context::memory::Charge;
use crate::giant::Giant;
use crate::giant::size::Size;
use crate::nat::Nat;
use crate::nat::repr::value::mix;

/// `base ↑^count height`. All three are at least 2.
pub(in crate::giant) struct Arrow {
    pub base: Giant,
    pub count: Giant,
    pub height: Giant,
}

impl Arrow {
    pub fn is_tower(&self) -> bool {
        self.count.to_u64() == Some(2)
    }

    pub fn parts(&self) -> [&Giant; 3] {
        [&self.base, &self.count, &self.height]
    }

    pub fn digest(&self) -> u64 {
        self.parts().map(Giant::digest).into_iter().fold(3, mix)
    }

    pub fn depth(&self) -> u64 {
        1 + self.parts().map(Giant::depth).into_iter().fold(0, u64::max)
    }
}

/// An integer of at least 2. All but a number are *opaque*.
#[derive(Clone)]
pub(in crate::giant) enum Atom {
    /// Its bit length fits a word.
    Number(Nat),
    /// A sum that is not multiplied out.
    Group(Giant),
    Factorial(Giant),
    /// Its height is at least 3. With three arrows or more it is a tower over 2^512 high.
    Arrow(Arc<Arrow>),
}

impl Atom {
    pub fn parts(&self) -> impl Iterator<Item = &Giant> {
        let (one, three) = match self {
            Self::Number(_) => (None, None),
            Self::Group(part) | Self::Factorial(part) => (Some(part), None),
            Self::Arrow(arrow) => (None, Some(arrow.parts())),
        };
        one.into_iter().chain(three.into_iter().flatten())
    }

    /// Whether the two can differ only in their [`parts`](Self::parts).
    pub fn is_of_a_kind_with(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Number(a), Self::Number(b)) => a == b,
            _ => mem::discriminant(self) == mem::discriminant(other),
        }
    }

    /// The kind and a digest. Factors are stored in this order.
    pub fn key(&self) -> (u8, u64) {
        match self {
            Self::Number(number) => (0, number.digest()),
            Self::Group(sum) => (1, sum.digest()),
            Self::Factorial(count) => (2, count.digest()),
            Self::Arrow(arrow) => (3, arrow.digest()),
        }
    }
}

#[derive(Clone)]
pub(in crate::giant) struct Factor {
    pub atom: Atom,
    pub exponent: Giant,
}

impl Factor {
    pub fn new(atom: Atom, exponent: Giant) -> Self {
        Self { atom, exponent }
    }

    pub fn parts(&self) -> impl Iterator<Item = &Giant> {
        self.atom.parts().chain([&self.exponent])
    }

    /// What it takes to read the ordinary numbers in this, which keep no digest.
    pub fn dense_breadth(&self) -> u64 {
        let base = if let Atom::Number(base) = &self.atom { Some(base) } else { None };
        let numbers = self.parts().filter_map(Giant::held).chain(base);
        numbers.filter(|number| !number.is_sparse()).map(Nat::breadth).sum()
    }
}

/// A product of distinct atoms to positive powers. Its numbers are the bases
/// that the user gave, so they may share factors.
#[derive(Clone)]
pub(in crate::giant) struct Product(pub(super) Option<Arc<Node>>);

pub(super) struct Node {
    pub factors: Vec<Factor>,
    pub size: Size,
    bulk: Bulk,
    digest: u64,
    depth: u64,
    _memory: Charge,
}

impl Product {
    pub const ONE: Self = Self(None);

    pub(super) fn new(factors: Vec<Factor>, size: Size) -> Self {
        let digest = factors.iter().fold(1, |state, factor| {
            let (kind, atom) = factor.atom.key();
            [kind.into(), atom, factor.exponent.digest()].into_iter().fold(state, mix)
        });
        let depth = 1 + factors.iter().flat_map(Factor::parts).map(Giant::depth).fold(0, u64::max);
        let bulk = Bulk::of_product(&factors);
        let memory = charge::<Node, _>(&factors);
        Self(Some(Arc::new(Node { factors, size, bulk, digest, depth, _memory: memory })))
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
