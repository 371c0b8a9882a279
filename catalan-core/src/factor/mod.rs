//! Primes and factors of ordinary integers.

pub(crate) mod carmichael;
pub(crate) mod factoring;
pub(crate) mod mersenne;
pub(crate) mod power;
pub(crate) mod primality;
pub(crate) mod sieve;
