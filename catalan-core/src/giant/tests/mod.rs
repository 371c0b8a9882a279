//! The symbolic paths, run on values that num-bigint can check.

mod floats;
mod formula;
mod kinds;
mod small;
