//! A number and its terms, each of which holds the other.

use std::hash::{Hash, Hasher};
use std::sync::Arc;

use super::coefficient::Coefficient;
use super::held::Held;
use crate::context::account::Account;
use crate::context::limits::BYTES_PER_TERM;
use crate::context::memory;
use crate::dense::Int;

/// A natural number of any size, stored in space that follows its structure, not its length.
///
/// A value that fits a word is inline, an ordinary big number is one dense integer, and a number
/// with long runs of equal bits is a short sum of terms `m * 2^p` whose positions `p` are again
/// `Nat`s. Clones share their memory. `Nat` is itself a [`Catalan`](crate::Catalan) family, so all
/// of [`Arithmetic`](crate::Arithmetic) applies to it, with no conversion on the way.
///
/// ```
/// use catalan_core::{Arithmetic, Nat};
///
/// let giant: Nat = "2^(2^100) - 1".parse()?;
/// let square = &giant * &giant;
/// assert_eq!(square.to_string(), "2^(2^101) - 2^(2^100 + 1) + 1");
/// assert_eq!(square.isqrt(), giant);
/// assert_eq!(square % 1000u64, Nat::from(225u64));
/// # Ok::<(), catalan_core::Error>(())
/// ```
///
/// # Text
///
/// [`Display`](std::fmt::Display) and the other formatting traits write digits and honour the
/// formatter's flags. A number of over 2^20 bits that is mostly long runs is written as an
/// [expression](Nat::to_expression) instead. [`FromStr`](std::str::FromStr) reads decimal, `0x`,
/// `0o` and `0b` digits, and those expressions.
///
/// # Panics
///
/// An operator panics where its checked form, such as [`Nat::checked_sub`], returns an error.
#[derive(Clone)]
pub struct Nat(pub(in crate::nat) Repr);

#[derive(Clone)]
pub(in crate::nat) enum Repr {
    Word(u64),
    Dense(Held),
    Sparse(Arc<Sparse>),
}

impl Nat {
    /// The number 0.
    pub const ZERO: Self = Self::word(0);

    /// The number 1.
    pub const ONE: Self = Self::word(1);

    #[inline]
    pub(crate) const fn word(value: u64) -> Self {
        Self(Repr::Word(value))
    }

    /// The value as a `u64`, if it fits. Takes constant time.
    ///
    /// ```
    /// use catalan_core::Nat;
    ///
    /// assert_eq!(Nat::from(7u8).to_u64(), Some(7));
    /// assert_eq!(Nat::from(u128::MAX).to_u64(), None);
    /// ```
    #[must_use]
    #[inline]
    pub fn to_u64(&self) -> Option<u64> {
        match self.0 {
            Repr::Word(word) => Some(word),
            _ => None,
        }
    }

    /// Whether this is 0. Takes constant time.
    ///
    /// ```
    /// assert!(catalan_core::Nat::ZERO.is_zero());
    /// ```
    #[must_use]
    #[inline]
    pub fn is_zero(&self) -> bool {
        self.to_u64() == Some(0)
    }

    /// Whether this is 1. Takes constant time.
    ///
    /// ```
    /// assert!(catalan_core::Nat::ONE.is_one());
    /// ```
    #[must_use]
    #[inline]
    pub fn is_one(&self) -> bool {
        self.to_u64() == Some(1)
    }

    /// The number 1, as [`Nat::ONE`].
    ///
    /// ```
    /// assert!(catalan_core::Nat::one().is_one());
    /// ```
    #[must_use]
    #[inline]
    pub const fn one() -> Self {
        Self::ONE
    }

    #[inline]
    pub(crate) fn as_sparse(&self) -> Option<&Sparse> {
        match &self.0 {
            Repr::Sparse(sparse) => Some(sparse),
            _ => None,
        }
    }

    /// A hash of the value, in constant time for a sparse number.
    pub(crate) fn digest(&self) -> u64 {
        match &self.0 {
            Repr::Word(word) => *word,
            Repr::Dense(int) => digest(int),
            Repr::Sparse(sparse) => sparse.digest,
        }
    }
}

impl Default for Nat {
    fn default() -> Self {
        Self::ZERO
    }
}

/// A sparse number without its terms, with the allocator's own share.
pub(crate) const NODE_BYTES: u64 = 80;

/// The least distance between the non-adjacent digits of neighbouring terms. At 64, any odd `i64`
/// is a single term, and no cut falls inside a limb.
pub(crate) const GAP: u64 = 64;

/// `coefficient * 2^position`.
#[derive(Clone)]
pub(crate) struct Term {
    pub coefficient: Coefficient,
    pub position: Nat,
}

impl Term {
    #[inline]
    pub fn new(coefficient: impl Into<Coefficient>, position: Nat) -> Self {
        Self { coefficient: coefficient.into(), position }
    }

    #[inline]
    pub fn negated_if(&self, negate: bool) -> Self {
        let coefficient =
            if negate { self.coefficient.negated() } else { self.coefficient.clone() };
        Self { coefficient, position: self.position.clone() }
    }
}

/// Whether canonical terms add up to less than zero.
pub(crate) fn is_negative(terms: &[Term]) -> bool {
    terms.last().is_some_and(|top| top.coefficient.is_negative())
}

/// The canonical terms of a number, lowest first.
pub(crate) struct Sparse {
    pub terms: Vec<Term>,
    pub digest: u64,
    account: Account,
    /// How many times the top position can be followed before it is a word. Numbers whose heights
    /// differ by two are far apart, which settles most comparisons of towers at once.
    height: u32,
    /// Whether this is `2^^k`, which its height then determines.
    pub is_tower: bool,
}

impl Sparse {
    pub fn new(terms: Vec<Term>) -> Self {
        let digest = terms.iter().fold(0, |state, Term { coefficient, position }| {
            let coefficient = match coefficient {
                Coefficient::Small(small) => small.cast_unsigned(),
                Coefficient::Large(large) => digest(large),
            };
            mix(mix(state, coefficient), position.digest())
        });
        let height = match terms.last().map(|top| &top.position.0) {
            None | Some(Repr::Word(_)) => 0,
            Some(Repr::Dense(_)) => 1,
            Some(Repr::Sparse(position)) => position.height.saturating_add(1),
        };
        let is_tower = match &terms[..] {
            [Term { coefficient: Coefficient::Small(1), position }] => match &position.0 {
                Repr::Sparse(below) => below.is_tower && height < u32::MAX,
                _ => position.to_u64() == Some(1 << 16),
            },
            _ => false,
        };
        let account = memory::hold(Self::bytes(&terms));
        Self { terms, digest, account, height, is_tower }
    }

    #[inline]
    pub fn height(&self) -> u64 {
        self.height.into()
    }

    /// The node and its terms, without the positions and coefficients that they share.
    #[inline]
    fn bytes(terms: &Vec<Term>) -> u64 {
        NODE_BYTES + terms.capacity() as u64 * BYTES_PER_TERM
    }

    /// Takes the terms out of a node that is being dropped. Only the first call finds any.
    #[inline]
    fn release(&mut self) -> Vec<Term> {
        if !self.terms.is_empty() {
            memory::release(&self.account, Self::bytes(&self.terms));
        }
        std::mem::take(&mut self.terms)
    }

    #[inline]
    pub fn top(&self) -> &Term {
        &self.terms[self.terms.len() - 1]
    }
}

/// The compiler's drop would recurse once per level of a tower.
impl Drop for Sparse {
    fn drop(&mut self) {
        let mut pending = self.release();
        if self.height < 8 {
            return;
        }
        while let Some(term) = pending.pop() {
            if let Repr::Sparse(position) = term.position.0
                && let Some(mut last_owner) = Arc::into_inner(position)
            {
                pending.append(&mut last_owner.release());
            }
        }
    }
}

pub(crate) fn digest(int: &Int) -> u64 {
    int.limbs().fold(u64::from(int.is_negative()), mix)
}

/// One-to-one in each argument, so that a tower's levels cannot fall into a short cycle of hashes.
#[inline]
pub(crate) fn mix(state: u64, word: u64) -> u64 {
    let product =
        (state.wrapping_add(0x2545_f491_4f6c_dd1d) ^ word).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    product ^ (product >> 29)
}

impl Hash for Nat {
    fn hash<H: Hasher>(&self, state: &mut H) {
        // Digits go to the caller's hasher as they are, so that a keyed hasher keeps its strength.
        match &self.0 {
            Repr::Word(word) => state.write_u64(*word),
            Repr::Dense(int) => {
                state.write_u64(int.bits());
                int.limbs().for_each(|limb| state.write_u64(limb));
            }
            Repr::Sparse(sparse) => {
                state.write_usize(sparse.terms.len());
                for Term { coefficient, position } in &sparse.terms {
                    coefficient.limbs().for_each(|limb| state.write_u64(limb));
                    state.write_u64(position.digest());
                }
                state.write_u64(sparse.digest);
            }
        }
    }
}
