//! Ordinary signed integers, and the methods that make long ones fast.
//!
//! [`int`] has the type and all that takes linear time. [`transform`] multiplies, [`product`] decides
//! when and how it should, and the rest is built on products. Whatever may take long returns a
//! `Result`: it can be cancelled, and it is refused if the machine lacks the memory.

mod gcd;
#[cfg(feature = "gmp")]
mod gmp;
mod int;
pub(crate) mod logarithm;
mod parallel;
mod power;
mod product;
mod quotient;
mod radix;
mod root;
mod rounding;
mod series;
#[cfg(test)]
mod tests;
mod transform;
mod tree;
pub(crate) mod word;

pub(crate) use int::Int;
pub(crate) use power::modular_cost;
pub(crate) use product::{product_cost, reserve_products};
pub(crate) use quotient::Divisor;
pub(crate) use tree::balanced;
