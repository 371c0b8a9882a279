//! The operations of a ring, and those on bits.

pub(crate) mod add;
mod bitwise;
mod divide;
mod multiply;
mod power;
mod root;
pub(crate) mod runs;
mod shift;
mod window;
