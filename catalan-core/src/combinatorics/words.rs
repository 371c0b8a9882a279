//! Dyck words in dictionary order, "(" first.

use std::fmt;
use std::iter::FusedIterator;
use std::marker::PhantomData;

use crate::context::limits::Limits;
use crate::error::{Error, OrPanic};
use crate::family::catalan::Catalan;
use crate::family::shape::Shape;
use crate::interchange::Interchange;

/// The objects of one size, made one at a time by [`Arithmetic::enumerate`](crate::Arithmetic::enumerate).
#[must_use = "iterators are lazy"]
pub struct Enumeration<T> {
    upcoming: Option<Vec<bool>>,
    family: PhantomData<fn() -> T>,
}

impl<T: Catalan> Enumeration<T> {
    pub(crate) fn new(size: usize) -> Result<Self, Error> {
        Limits::current().check_nodes("each object", size as u64)?;
        let first: Vec<bool> = (0..2 * size).map(|index| index < size).collect();
        // The first is the tallest tree and the largest number: a family too small fails on it.
        T::shape().discard(T::shape().raise(Interchange::Steps(first.clone()))?);
        Ok(Self { upcoming: Some(first), family: PhantomData })
    }

    /// As [`Iterator::next`], which panics where this returns an error. Linear in the size.
    ///
    /// ```
    /// # use catalan_core::{Arithmetic, Nat};
    /// let mut objects = Nat::enumerate(1)?;
    /// assert_eq!(objects.try_next()?, Some(Nat::ONE));
    /// assert_eq!(objects.try_next()?, None);
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the work is cancelled, or the object is past the [`Limits`] now in force.
    /// The next call tries the same object again.
    pub fn try_next(&mut self) -> Result<Option<T>, Error> {
        let Some(word) = &mut self.upcoming else { return Ok(None) };
        let object = T::raise(Interchange::Steps(word.clone()))?;
        if !advance(word) {
            self.upcoming = None;
        }
        Ok(Some(object))
    }
}

/// Steps to the next word, if there is one: the last "(" that can become ")" does, and the
/// rest is rewritten as early in the order as can be.
fn advance(word: &mut [bool]) -> bool {
    let (mut opens, mut closes) = (0, 0);
    for index in (0..word.len()).rev() {
        if !word[index] {
            closes += 1;
            continue;
        }
        opens += 1;
        if closes > opens {
            word[index..].fill(false);
            word[index + 1..][..opens].fill(true);
            return true;
        }
    }
    false
}

impl<T: Catalan> Iterator for Enumeration<T> {
    type Item = T;

    fn next(&mut self) -> Option<T> {
        self.try_next().or_panic()
    }
}

impl<T: Catalan> FusedIterator for Enumeration<T> {}

impl<T> Clone for Enumeration<T> {
    fn clone(&self) -> Self {
        Self { upcoming: self.upcoming.clone(), family: PhantomData }
    }
}

impl<T> fmt::Debug for Enumeration<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Enumeration").finish_non_exhaustive()
    }
}
