//! The Catalan number `(2n)! / (n! (n + 1)!)`.

use super::binomial::{counts, ratio_of};
use super::quotient::size_by_logarithm;
use super::{Growth, Kind, Opaque, is_at_least, written_or_else};
use crate::error::Error;
use crate::giant::trusted::rules::residue::{Factorials, Reduction};
use crate::giant::trusted::{Giant, Interval, Ratio, Size};
use crate::nat::Nat;

/// From this index on, a Catalan number is above `2^n`.
const LEAST_INDEX: u64 = 5;

impl Giant {
    /// The Catalan number of this index. Past 2^22 bits it is an opaque factor.
    ///
    /// # Errors
    ///
    /// If the index is below zero, or its sign is open.
    ///
    /// ```
    /// use catalan_core::Giant;
    ///
    /// assert_eq!(Giant::from(5).catalan()?, Giant::from(42));
    /// assert_eq!(Giant::from(1_000_000_000).catalan()?.digits()?, Giant::from(602_059_978));
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    pub fn catalan(&self) -> Result<Self, Error> {
        let parts = [self.natural("the index of a Catalan number")?];
        written_or_else(&Catalan, &parts)
    }
}

fn of_index(n: &Giant) -> Result<[(Giant, Giant); 3], Error> {
    Ok(counts(&n.times(&Giant::TWO)?, n, n.plus(&Giant::ONE)?))
}

pub(super) struct Catalan;

impl Kind for Catalan {
    fn name(&self) -> &'static str {
        "catalan"
    }

    fn arity(&self) -> usize {
        1
    }

    fn value(&self, parts: &[Giant]) -> Result<Giant, Error> {
        parts[0].catalan()
    }

    fn admits(&self, parts: &[Giant]) -> Result<bool, Error> {
        is_at_least(&parts[0], LEAST_INDEX)
    }

    /// Failing a logarithm, it lies between `2^n` and `4^n`.
    fn size(&self, parts: &[Giant]) -> Result<Size, Error> {
        let loose = || Ok(Size::of(&parts[0])?.shifted(Interval { low: 0.0, high: 1.0 }).exp2());
        size_by_logarithm(ratio_of(&of_index(&parts[0])?)?)?.map_or_else(loose, Ok)
    }

    fn expand(&self, parts: &[Giant]) -> Result<Nat, Error> {
        parts[0].expanded_magnitude()?.catalan()
    }

    fn dense_bits(&self, parts: &[Giant]) -> f64 {
        let n = parts[0].at_least().min(1e18);
        2.0 * (n - n.log2() - 1.0)
    }

    fn residue(
        &self,
        atom: &Opaque,
        modulus: &Nat,
        reduction: &mut Reduction,
    ) -> Result<Option<Nat>, Error> {
        Factorials::residue(Factorials::of(of_index(&atom.parts()[0])?)?, modulus, reduction)
            .map(Some)
    }

    #[cfg(test)]
    fn samples(&self) -> &'static [&'static [&'static str]] {
        &[&["40"], &["127"], &["1000"], &["2^100 - 1"], &["10^100"]]
    }

    fn growth(&self, _: usize) -> Growth {
        Growth::Steeply
    }

    fn open(&self, atom: &Opaque) -> Result<Option<Ratio>, Error> {
        ratio_of(&of_index(&atom.parts()[0])?).map(Some)
    }

    fn valuation(&self, parts: &[Giant], prime: &Nat) -> Result<Option<Giant>, Error> {
        Factorials::of(of_index(&parts[0])?)?.map(|all| all.valuation(prime)).transpose()
    }

    fn greatest_prime(&self, parts: &[Giant]) -> Option<u64> {
        parts[0].to_u64()?.checked_mul(2)
    }

    /// It is above 2n, and none of its primes is.
    fn is_composite(&self, _: &[Giant]) -> bool {
        true
    }
}
