//! The property suite that every family must pass.
//!
//! Only `subject.rs` is generic. It turns a type into one function from an operation and its
//! operands to a list of numbers, and the properties are compiled once, against that function.

mod numbers;
mod operation;
mod oracle;
mod subject;
mod towers;

use catalan_core::{Catalan, Error, Nat};
use num_bigint::BigUint;
use proptest::prelude::*;

use self::operation::Operation;
use crate::strategies;

/// Runs the whole suite on `T` with a few small cases of each property, which differ from one
/// type to the next.
///
/// # Panics
///
/// If a property fails.
pub fn check<T: Catalan>() {
    let suite = Suite::of::<T>();
    suite.agrees_with_big_integers(3, &strategies::runs(6, 40));
    suite.lists_its_objects(4);
    suite.holds_on_towers(4, 14);
}

/// The properties of one type, to be run one at a time with larger or more cases.
pub struct Suite {
    name: &'static str,
    apply: fn(Operation, &[Nat]) -> Result<Vec<Nat>, Error>,
}

impl Suite {
    /// The suite for `T`.
    #[must_use]
    pub fn of<T: Catalan>() -> Self {
        Self { name: std::any::type_name::<T>(), apply: subject::apply::<T> }
    }

    /// Every operation gives what `BigUint` gives, or the right error, on `cases` of `numbers`.
    pub fn agrees_with_big_integers(&self, cases: u32, numbers: &BoxedStrategy<BigUint>) {
        numbers::check_operations(self, cases, numbers);
    }

    /// Up to `max_size`, enumeration, ranks and numeric order are those of the definition.
    pub fn lists_its_objects(&self, max_size: usize) {
        (0..=max_size).for_each(|size| numbers::check_listing(self, size));
    }

    /// On `cases` triples of trees of about `max_size` nodes: the paper's equations 1 and 2, the
    /// ring and order laws, and agreement with the blockwise specification and with the model.
    pub fn holds_on_towers(&self, cases: u32, max_size: usize) {
        towers::check(self, cases, max_size);
    }

    #[track_caller]
    fn all(&self, operation: Operation, operands: &[&Nat]) -> Vec<Nat> {
        let operands: Vec<Nat> = operands.iter().copied().cloned().collect();
        match (self.apply)(operation, &operands) {
            Ok(answer) => answer,
            Err(error) => panic!("{operation:?} on {}: {error}", self.name),
        }
    }

    #[track_caller]
    fn one(&self, operation: Operation, operands: &[&Nat]) -> Nat {
        self.all(operation, operands).swap_remove(0)
    }
}
