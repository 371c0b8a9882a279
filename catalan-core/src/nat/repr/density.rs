//! The choice between the dense and the sparse form.

use std::borrow::Cow;
use std::sync::Arc;

use super::assemble::{expand, placed, small_sum};
use super::cut::{terms_of, terms_unless};
use super::held::Held;
use super::value::{Nat, Repr, Sparse, Term};
use crate::context::effort;
use crate::dense::{Int, word};

/// Handling a term takes about as long as adding this many dense bits.
const TERM_TIME: u64 = 1 << 14;

/// Only this many terms are charged for their time, or long thin numbers would waste memory.
const TIMED_TERMS: u64 = 1024;

/// The length up to which a number with these terms is kept dense. Terms are several times slower
/// to work on, bit for bit, so they must save that much: then no mix of runs meets a cliff.
#[inline]
fn dense_reach(terms: u64, coefficient_bits: u64) -> u64 {
    8 * (coefficient_bits + 128 * terms) + TERM_TIME * terms.min(TIMED_TERMS)
}

/// One past the top coefficient's highest bit, if that is a word: the bit length, or one more.
#[inline]
pub(crate) fn extent(terms: &[Term]) -> Option<u64> {
    terms.last().map_or(Some(0), |top| top.position.to_u64()?.checked_add(top.coefficient.bits()))
}

/// The extent of canonical terms whose sum belongs in the dense form.
#[inline]
pub(crate) fn dense_extent(terms: &[Term]) -> Option<u64> {
    let bits = || terms.iter().map(|term| term.coefficient.bits()).sum();
    extent(terms).filter(|&extent| extent <= dense_reach(terms.len() as u64, bits()))
}

impl Nat {
    /// The sum of canonical terms, which must not be negative.
    pub(crate) fn from_terms(terms: Vec<Term>) -> Self {
        if dense_extent(&terms).is_none() {
            return Self(Repr::Sparse(Arc::new(Sparse::new(terms))));
        }
        match small_sum(placed(&terms)).map(u64::try_from) {
            Some(Ok(word)) => Self::word(word),
            _ => Self::from_dense(expand(&terms)),
        }
    }

    /// The value of an integer that is not negative.
    #[inline]
    pub(crate) fn from_int(int: Int) -> Self {
        debug_assert!(!int.is_negative());
        if int.bits() >= dense_reach(1, 1)
            && let Some(terms) = paying_terms(&int)
        {
            return Self::from_terms(terms);
        }
        Self::from_dense(int)
    }

    /// Whether every number of this length is stored dense, and so may be built in place.
    #[inline]
    pub(crate) fn is_plainly_dense(bits: u64) -> bool {
        (65..dense_reach(1, 1)).contains(&bits)
    }

    #[inline]
    fn from_dense(int: Int) -> Self {
        Self(int.to_u64().map_or_else(|| Repr::Dense(Held::new(int)), Repr::Word))
    }

    /// The canonical terms, whatever the stored form.
    #[inline]
    pub(crate) fn terms(&self) -> Cow<'_, [Term]> {
        match &self.0 {
            Repr::Sparse(sparse) => Cow::Borrowed(&sparse.terms),
            Repr::Word(0) => Cow::Borrowed(&[]),
            Repr::Word(word) if word >> 63 == 0 => {
                let zeros = word.trailing_zeros();
                Cow::Owned(vec![Term::new(i128::from(word >> zeros), Self::word(zeros.into()))])
            }
            Repr::Word(word) => Cow::Owned(terms_of(&Int::from(*word))),
            Repr::Dense(int) => {
                effort::note(8 * self.breadth());
                Cow::Owned(terms_of(int))
            }
        }
    }

    /// The value as an integer, unless it is stored sparse.
    #[inline]
    pub(crate) fn flat(&self) -> Option<Cow<'_, Int>> {
        match &self.0 {
            Repr::Word(word) => Some(Cow::Owned(Int::from(*word))),
            Repr::Dense(int) => Some(Cow::Borrowed(int)),
            Repr::Sparse(_) => None,
        }
    }

    /// The value as an integer, where the caller has found its length affordable.
    pub(crate) fn expanded(&self) -> Cow<'_, Int> {
        self.flat().unwrap_or_else(|| Cow::Owned(expand(&self.terms())))
    }
}

/// The terms of `int`, if they pay. Looks at no more of it than it takes to see that they do not.
fn paying_terms(int: &Int) -> Option<Vec<Term>> {
    let extent = int.bits() + 1;
    // A limb that is not part of one run adds at least 512 to the reach, in whichever term it lies.
    // Limbs 32 apart add a term's time each, as they lie in different terms or in a long one.
    let (stride, worth) =
        if extent <= TERM_TIME * TIMED_TERMS { (32, TERM_TIME) } else { (1, 512) };
    let enough = word::index((extent - TERM_TIME).div_ceil(worth)) + 1;
    let mut probes = int.limbs().skip(int.limbs().len() - enough * stride).step_by(stride);
    if probes.all(|limb| limb.wrapping_add(1) > 1) {
        return None;
    }
    let terms = terms_unless(int, |terms, bits| dense_reach(terms, bits) >= extent)?;
    dense_extent(&terms).is_none().then_some(terms)
}
