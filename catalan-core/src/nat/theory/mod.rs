//! Number theory.

mod gcd;
pub(crate) mod modular;
mod prime;
mod syracuse;
