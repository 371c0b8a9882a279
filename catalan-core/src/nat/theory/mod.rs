//! Number theory.

pub(crate) mod catalan;
mod digit_sum;
pub(crate) mod factors;
mod gcd;
mod inverse;
pub(crate) mod modular;
mod next_prime;
mod prime;
mod residue;
pub(crate) mod sequences;
mod strides;
mod syracuse;
