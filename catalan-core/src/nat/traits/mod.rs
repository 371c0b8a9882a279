//! `Nat` as a Rust number: operators, conversions and the traits of num.

mod biguint;
mod convert;
mod num_traits;
mod operators;
