//! A sparse `Nat`, seen as a sum of powers of two.

use std::ptr;

use crate::context::effort;
use crate::dense::Int;
use crate::nat::Nat;
use crate::nat::repr::coefficient::Coefficient;
use crate::nat::repr::value::Sparse;

impl Nat {
    /// The sign, coefficient and position of each term, from the top, if it is stored as terms.
    pub(in crate::giant) fn sparse_terms(
        &self,
    ) -> Option<impl ExactSizeIterator<Item = (bool, Self, &Self)>> {
        Some(self.as_sparse()?.terms.iter().rev().map(|term| {
            let magnitude = match &term.coefficient {
                Coefficient::Small(small) => Self::word(small.unsigned_abs()),
                Coefficient::Large(large) if large.is_negative() => {
                    Self::from_int(-Int::clone(large))
                }
                Coefficient::Large(large) => Self::from_int(Int::clone(large)),
            };
            (term.coefficient.is_negative(), magnitude, &term.position)
        }))
    }

    /// The bits in the longest coefficient, or 0 if it is not stored as terms.
    pub(in crate::giant) fn widest_coefficient(&self) -> u64 {
        let terms = self.as_sparse().map_or(&[][..], |sparse| &sparse.terms);
        effort::note(terms.len() as u64 / 4);
        terms.iter().map(|term| term.coefficient.bits()).fold(0, u64::max)
    }

    pub(in crate::giant) fn is_sparse(&self) -> bool {
        self.as_sparse().is_some()
    }

    /// How many times the top position can be followed before it is a word.
    pub(in crate::giant) fn levels(&self) -> u64 {
        self.as_sparse().map_or(0, Sparse::height)
    }

    /// Where the terms of a sparse number are stored.
    pub(in crate::giant) fn address(&self) -> usize {
        self.as_sparse().map_or(0, |sparse| ptr::from_ref(sparse).addr())
    }
}
