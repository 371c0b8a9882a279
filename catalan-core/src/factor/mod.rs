//! Primes and factors of ordinary integers.

pub(crate) mod carmichael;
mod curves;
mod exponential;
pub(crate) mod factorial;
pub(crate) mod factoring;
pub(crate) mod known;
pub(crate) mod mersenne;
pub(crate) mod power;
pub(crate) mod primality;
pub(crate) mod sieve;
pub(crate) mod thorough;
pub(crate) mod trial;
pub(crate) mod wilson;
