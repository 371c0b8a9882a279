//! The orbits of the Syracuse function.

use std::iter::FusedIterator;
use std::marker::PhantomData;

use crate::arithmetic::Arithmetic;
use crate::error::Error;
use crate::family::catalan::Catalan;
use crate::nat::Nat;

/// The iterator of [`Arithmetic::syracuse_orbit`]. It holds the latest term and no other.
#[derive(Debug)]
#[must_use = "iterators are lazy"]
pub struct SyracuseOrbit<T> {
    state: State,
    family: PhantomData<fn() -> T>,
}

#[derive(Debug)]
enum State {
    Before(Result<Nat, Error>),
    At(Nat),
    Ended,
}

impl<T: Catalan> SyracuseOrbit<T> {
    pub(super) fn new(start: &T) -> Self {
        Self { state: State::Before(start.try_to_nat()), family: PhantomData }
    }
}

impl<T: Catalan> Iterator for SyracuseOrbit<T> {
    type Item = Result<T, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        let term = match std::mem::replace(&mut self.state, State::Ended) {
            State::Before(start) => start,
            State::At(last) if !last.is_zero() => last.syracuse(),
            _ => return None,
        };
        Some(term.and_then(|term| {
            let object = T::try_from_nat(&term)?;
            self.state = State::At(term);
            Ok(object)
        }))
    }
}

impl<T: Catalan> FusedIterator for SyracuseOrbit<T> {}
