//! The operations of a ring, and those on bits.

pub(crate) mod add;
mod bitwise;
pub(crate) mod divide;
mod irrational;
mod multiply;
mod nth_root;
mod pace;
mod power;
mod rest;
mod root;
pub(crate) mod runs;
mod shift;
mod tower;
mod window;
