//! The kinds of opaque factor. Each is one file, and one line in [`KINDS`].

pub(crate) mod arrow;
pub(crate) mod binomial;
mod catalan;
mod exponent;
mod factorial;
mod fibonacci;
pub(crate) mod iterate;
pub(crate) mod quotient;
mod sum;

use std::sync::Arc;

use super::logarithm::Enclosure;
use super::residue::Reduction;
use super::{Ratio, Size};
use crate::context::limits::Limits;
use crate::context::memory::Charge;
use crate::error::Error;
use crate::giant::search::{attempt, open_sign};
use crate::giant::trusted::form::charge;
use crate::giant::trusted::{Atom, Factor, Giant, quick_bits};
use crate::giant::why::Step;
use crate::nat::Nat;
use crate::nat::repr::value::mix;

/// Factors are stored, and so written, in this order.
pub(crate) static KINDS: &[&dyn Kind] = &[
    &sum::Sum,
    &factorial::Factorial,
    &arrow::Arrow,
    &exponent::Exponent,
    &fibonacci::FIBONACCI,
    &fibonacci::LUCAS,
    &binomial::Binomial,
    &catalan::Catalan,
    &quotient::Quotient,
    &iterate::LAST,
    &iterate::SUM,
];

/// A function of giants whose values are kept as they are written. Every parameter is a *part*.
///
/// All methods but [`value`](Self::value) and [`admits`](Self::admits) are given admitted parts.
/// Those that have a default may keep it: it means "not known", which is always sound.
#[expect(unused_variables, reason = "the defaults know nothing")]
pub(crate) trait Kind: Sync {
    /// The name by which text calls it.
    fn name(&self) -> &'static str;

    fn arity(&self) -> usize;

    /// The value at any parts: a small case, a refusal, or else an [`Opaque`] factor.
    fn value(&self, parts: &[Giant]) -> Result<Giant, Error>;

    /// Whether the parts meet the hypotheses of all the methods below, and give at least 2.
    fn admits(&self, parts: &[Giant]) -> Result<bool, Error>;

    fn size(&self, parts: &[Giant]) -> Result<Size, Error>;

    /// The value in base 2, from parts that are held.
    fn expand(&self, parts: &[Giant]) -> Result<Nat, Error>;

    /// A low estimate of the bits in that, outside long runs. It only hastens a refusal.
    fn dense_bits(&self, parts: &[Giant]) -> f64;

    /// The least residue, or nothing while the `reduction` lacks those of some parts.
    fn residue(
        &self,
        atom: &Opaque,
        modulus: &Nat,
        reduction: &mut Reduction,
    ) -> Result<Option<Nat>, Error>;

    /// Texts of parts that are admitted, for the laws that every kind must obey.
    #[cfg(test)]
    fn samples(&self) -> &'static [&'static [&'static str]];

    fn spelling(&self, parts: &[Giant]) -> Spelling {
        Spelling::Call
    }

    /// Whether it is ever spelt as a call, which text may then hold.
    fn is_called(&self) -> bool {
        true
    }

    fn growth(&self, part: usize) -> Growth {
        Growth::Unknown
    }

    /// A base and an exponent whose power it is.
    fn as_power(&self, parts: &[Giant]) -> Result<Option<[Giant; 2]>, Error> {
        Ok(None)
    }

    /// It as a sum of terms.
    fn as_sum(&self, parts: &[Giant]) -> Result<Option<Giant>, Error> {
        Ok(None)
    }

    /// `base` to the power of it, if that is a value of some kind.
    fn raising(&self, parts: &[Giant], base: &Giant) -> Result<Option<Giant>, Error> {
        Ok(None)
    }

    /// It as a product of plainer powers, which may have its own [rest](Ratio::times_rest) in it.
    fn open(&self, atom: &Opaque) -> Result<Option<Ratio>, Error> {
        let power = |[base, exponent]: [Giant; 2]| Ratio::default().times_value(&base, &exponent);
        match self.as_power(atom.parts())? {
            Some(parts) => power(parts).map(Some),
            None => self.as_sum(atom.parts())?.map(|sum| power([sum, Giant::ONE])).transpose(),
        }
    }

    /// What an explanation calls that.
    fn opening(&self) -> &'static str {
        "by definition"
    }

    /// The size of a number that is at least 2, the rest, and its inverse.
    fn reach_of_rest(&self, parts: &[Giant]) -> Result<Option<Size>, Error> {
        Ok(None)
    }

    /// The natural logarithm of the rest to a `power`.
    fn ln_of_rest(
        &self,
        parts: &[Giant],
        power: &Giant,
        precision: u64,
    ) -> Result<Enclosure, Error> {
        Err(open_sign())
    }

    /// Values whose product it is, and which bring it nearer to a `rival`.
    fn through(&self, parts: &[Giant], rival: &Opaque) -> Result<Option<Vec<Giant>>, Error> {
        Ok(None)
    }

    /// A lower bound on it that has a `rival` as a factor.
    fn at_least(&self, parts: &[Giant], rival: &Opaque) -> Result<Option<Ratio>, Error> {
        Ok(None)
    }

    fn gcd_with(&self, parts: &[Giant], rival: &Opaque) -> Result<Option<Giant>, Error> {
        Ok(None)
    }

    /// How often a prime divides it.
    fn valuation(&self, parts: &[Giant], prime: &Nat) -> Result<Option<Giant>, Error> {
        Ok(None)
    }

    /// A number that none of its primes is above.
    fn greatest_prime(&self, parts: &[Giant]) -> Option<u64> {
        None
    }

    fn is_composite(&self, parts: &[Giant]) -> bool {
        false
    }
}

#[derive(Clone, Copy)]
pub(crate) enum Spelling {
    /// Its name, and its parts in brackets.
    Call,
    /// Its one part, and this sign.
    Suffix(&'static str),
    /// Its first and last parts, with so many carets between.
    Carets(u64),
    /// Its first part over its last.
    Over,
}

/// What a greater part does to the value, while the others are no less.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Growth {
    Unknown,
    Increases,
    /// It adds at least its square root, as when it doubles.
    Steeply,
}

/// A value of some kind, whose parts that kind admits.
#[derive(Clone)]
pub(crate) struct Opaque(Arc<Node>);

struct Node {
    /// The place of its kind in [`KINDS`].
    rank: usize,
    size: Size,
    parts: Vec<Giant>,
    digest: u64,
    _memory: Charge,
}

impl Opaque {
    fn new(kind: &dyn Kind, parts: &[Giant]) -> Result<Self, Error> {
        let _aside = Step::begin();
        let rank = KINDS.iter().position(|listed| listed.name() == kind.name());
        let (Some(rank), true) = (rank, parts.len() == kind.arity() && kind.admits(parts)?) else {
            return Err(Error::domain(format_args!(
                "these are not the parts of a large {}",
                kind.name()
            )));
        };
        let digest = match parts {
            [only] => only.digest(),
            _ => parts.iter().map(Giant::digest).fold(3, mix),
        };
        let (size, parts) = (kind.size(parts)?.at_least(1), parts.to_vec());
        let memory = charge::<Node, _>(&parts);
        Ok(Self(Arc::new(Node { rank, size, parts, digest, _memory: memory })))
    }

    #[cfg(test)]
    pub fn sample(kind: &dyn Kind, parts: &[Giant]) -> Result<Self, Error> {
        Self::new(kind, parts)
    }

    /// The value that is just one such factor.
    fn giant(kind: &dyn Kind, parts: &[Giant]) -> Result<Giant, Error> {
        Giant::of_factors([Factor::new(Atom::Opaque(Self::new(kind, parts)?), Giant::ONE)])
    }

    /// A value of at least 2 as one factor, whatever its terms.
    pub fn around(value: &Giant) -> Result<Self, Error> {
        Self::new(&sum::Sum, std::slice::from_ref(value))
    }

    pub fn kind(&self) -> &'static dyn Kind {
        KINDS[self.0.rank]
    }

    pub fn parts(&self) -> &[Giant] {
        &self.0.parts
    }

    /// The parts, if it is of this kind.
    fn parts_as<const N: usize>(&self, kind: &dyn Kind) -> Option<&[Giant; N]> {
        self.parts().first_chunk().filter(|_| self.kind().name() == kind.name())
    }

    /// The sum that it is, if it only hides that.
    pub fn hidden_sum(&self) -> Option<&Giant> {
        self.parts_as(&sum::Sum).map(|[sum]| sum)
    }

    /// Its count, if it is a factorial.
    pub fn factorial_count(&self) -> Option<&Giant> {
        self.parts_as(&factorial::Factorial).map(|[count]| count)
    }

    pub fn size(&self) -> &Size {
        &self.0.size
    }

    pub fn is_of_a_kind_with(&self, other: &Self) -> bool {
        self.0.rank == other.0.rank
    }

    pub fn key(&self) -> (u64, u64) {
        (self.0.rank as u64 + 1, self.0.digest)
    }

    pub fn address(&self) -> usize {
        Arc::as_ptr(&self.0).addr()
    }

    pub fn value(&self) -> Result<Giant, Error> {
        match self.hidden_sum() {
            Some(sum) => Ok(sum.clone()),
            None => Giant::of_factors([Factor::new(Atom::Opaque(self.clone()), Giant::ONE)]),
        }
    }

    /// The value, if it has at most `limit` bits.
    pub(super) fn worked_out(&self, limit: u64) -> Result<Option<Nat>, Error> {
        if !self.size().is_within(limit) {
            return Ok(None);
        }
        let number = attempt(self.value()?.expanded_magnitude())?;
        Ok(number.filter(|number| Giant::from(number).ordinary().is_some()))
    }
}

impl Atom {
    pub fn value(&self) -> Result<Giant, Error> {
        match self {
            Self::Number(number) => Ok(number.into()),
            Self::Opaque(opaque) => opaque.value(),
        }
    }
}

impl Giant {
    /// The opaque factor, if the value is just that.
    pub(crate) fn as_opaque(&self) -> Option<&Opaque> {
        self.as_factor().filter(|factor| factor.exponent.is_one())?.atom.as_opaque()
    }
}

pub(in crate::giant::trusted) fn power_as_opaque(
    base: &Giant,
    exponent: &Giant,
) -> Result<Option<Giant>, Error> {
    exponent.as_opaque().map_or(Ok(None), |atom| atom.kind().raising(atom.parts(), base))
}

/// A value written out if that takes a moment, or if its kind does not admit it, and else opaque.
fn written_or_else(kind: &dyn Kind, parts: &[Giant]) -> Result<Giant, Error> {
    if !kind.admits(parts)? {
        return written(kind, parts);
    }
    written_within(kind, parts, quick_bits())?.map_or_else(|| Opaque::giant(kind, parts), Ok)
}

fn written(kind: &dyn Kind, parts: &[Giant]) -> Result<Giant, Error> {
    let held = parts.iter().map(Giant::expanded).collect::<Result<Vec<_>, _>>()?;
    kind.expand(&held).map(Giant::from)
}

fn written_within(kind: &dyn Kind, parts: &[Giant], bits: u64) -> Result<Option<Giant>, Error> {
    if !parts.iter().all(|part| part.is_within(bits)) {
        return Ok(None);
    }
    let limits = Limits::current();
    attempt(limits.with_max_bits(limits.max_bits().min(bits)).scope(|| written(kind, parts)))
}

/// The parts of an admitted atom, as an array.
fn fixed<const N: usize>(parts: &[Giant]) -> &[Giant; N] {
    parts.first_chunk().expect("a kind is given as many parts as its arity")
}

/// Whether a value is proven to be at least a word.
fn is_at_least(value: &Giant, least: u64) -> Result<bool, Error> {
    Ok(value.sign()?.is_ge() && value.as_word()?.is_none_or(|word| word >= least))
}
