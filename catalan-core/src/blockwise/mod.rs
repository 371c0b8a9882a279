//! The paper's block-at-a-time algorithms: the specification that the engine is tested against.
//!
//! They know a number only as a tree, which they take apart with `c_inv` and put together with
//! `c`. No machine integer and no part of the engine has a share in an answer. Read them to see
//! why arithmetic on trees works, or test against them; to compute, use
//! [`Arithmetic`](crate::Arithmetic), which is far faster.
//!
//! ```
//! use catalan_core::{Arithmetic, Nat, blockwise};
//!
//! let (x, y) = (Nat::best_case(9), Nat::best_case(7));
//! assert_eq!(blockwise::mul(&x, &y)?, &x * &y);
//! # Ok::<(), catalan_core::Error>(())
//! ```
//!
//! # Cost
//!
//! The operands are first copied into trees that share equal parts, so that `c` and `c_inv` take
//! one step each whatever the family. Costs are given in *block steps*. Each is a few operations
//! on the lengths of blocks, which are numbers too, one storey lower in the tower.
//!
//! # Errors
//!
//! Every function here fails with [`Intractable`](ErrorKind::Intractable) once it has taken
//! [`Limits::max_nodes`](crate::Limits::max_nodes) steps or nested 512 calls, as towers some
//! hundreds high make it do, and with [`TooLarge`](ErrorKind::TooLarge) if the family cannot hold
//! the result. These are *the common errors* below.

mod blocks;
mod forest;
mod products;
mod sums;

use std::cmp::Ordering;

use self::forest::{Forest, Tree};
use crate::error::{Error, ErrorKind};
use crate::family::catalan::Catalan;

fn unary<T: Catalan>(
    operation: &'static str,
    x: &T,
    algorithm: impl FnOnce(&Forest, Tree) -> Result<Tree, Error>,
) -> Result<T, Error> {
    let forest = Forest::new(operation);
    forest.write(algorithm(&forest, forest.read(x)?)?)
}

fn binary<T: Catalan>(
    operation: &'static str,
    x: &T,
    y: &T,
    algorithm: impl FnOnce(&Forest, Tree, Tree) -> Result<Tree, Error>,
) -> Result<T, Error> {
    unary(operation, x, |forest, x| algorithm(forest, x, forest.read(y)?))
}

/// `x + 1`, in one block step.
///
/// ```
/// # use catalan_core::{Nat, blockwise};
/// # let n = |value: u64| Nat::from(value);
/// assert_eq!(blockwise::succ(&n(41))?, n(42));
/// # Ok::<(), catalan_core::Error>(())
/// ```
///
/// # Errors
///
/// [The common errors](self#errors).
#[doc(alias = "s")]
pub fn succ<T: Catalan>(x: &T) -> Result<T, Error> {
    unary("blockwise::succ", x, Forest::succ)
}

/// `x - 1`, in one block step.
///
/// ```
/// # use catalan_core::{Nat, blockwise};
/// # let n = |value: u64| Nat::from(value);
/// assert_eq!(blockwise::pred(&n(43))?, n(42));
/// # Ok::<(), catalan_core::Error>(())
/// ```
///
/// # Errors
///
/// [`Negative`](ErrorKind::Negative) if `x` is zero, and [the common errors](self#errors).
pub fn pred<T: Catalan>(x: &T) -> Result<T, Error> {
    unary("blockwise::pred", x, Forest::pred)
}

/// `x * 2^count`, in one block step.
///
/// ```
/// # use catalan_core::{Nat, blockwise};
/// # let n = |value: u64| Nat::from(value);
/// assert_eq!(blockwise::shl(&n(5), &n(3))?, n(40));
/// # Ok::<(), catalan_core::Error>(())
/// ```
///
/// # Errors
///
/// [The common errors](self#errors).
#[doc(alias = "leftshiftBy")]
pub fn shl<T: Catalan>(x: &T, count: &T) -> Result<T, Error> {
    binary("blockwise::shl", x, count, Forest::shl)
}

/// `count` rounds of `x -> 2x + 1`, in one block step.
///
/// ```
/// # use catalan_core::{Nat, blockwise};
/// # let n = |value: u64| Nat::from(value);
/// assert_eq!(blockwise::shl_ones(&n(4), &n(3))?, n(0b100_111));
/// # Ok::<(), catalan_core::Error>(())
/// ```
///
/// # Errors
///
/// [The common errors](self#errors).
pub fn shl_ones<T: Catalan>(x: &T, count: &T) -> Result<T, Error> {
    binary("blockwise::shl_ones", x, count, Forest::shl_ones)
}

/// `count` rounds of `x -> 2x + 2`, in one block step.
///
/// ```
/// # use catalan_core::{Nat, blockwise};
/// # let n = |value: u64| Nat::from(value);
/// assert_eq!(blockwise::shl_twos(&n(4), &n(2))?, n(22));
/// # Ok::<(), catalan_core::Error>(())
/// ```
///
/// # Errors
///
/// [The common errors](self#errors).
pub fn shl_twos<T: Catalan>(x: &T, count: &T) -> Result<T, Error> {
    binary("blockwise::shl_twos", x, count, Forest::shl_twos)
}

/// `x / 2^count` rounded down, in one block step for each block shifted out.
///
/// ```
/// # use catalan_core::{Nat, blockwise};
/// # let n = |value: u64| Nat::from(value);
/// assert_eq!(blockwise::shr(&n(47), &n(3))?, n(5));
/// # Ok::<(), catalan_core::Error>(())
/// ```
///
/// # Errors
///
/// [The common errors](self#errors).
#[doc(alias = "rightshiftBy")]
pub fn shr<T: Catalan>(x: &T, count: &T) -> Result<T, Error> {
    binary("blockwise::shr", x, count, Forest::shr)
}

/// `x + y`, in one block step for each block of either.
///
/// ```
/// # use catalan_core::{Nat, blockwise};
/// # let n = |value: u64| Nat::from(value);
/// assert_eq!(blockwise::add(&n(10), &n(15))?, n(25));
/// # Ok::<(), catalan_core::Error>(())
/// ```
///
/// # Errors
///
/// [The common errors](self#errors).
pub fn add<T: Catalan>(x: &T, y: &T) -> Result<T, Error> {
    binary("blockwise::add", x, y, Forest::add)
}

/// `x - y`, in one block step for each block of either.
///
/// ```
/// # use catalan_core::{Nat, blockwise};
/// # let n = |value: u64| Nat::from(value);
/// assert_eq!(blockwise::sub(&n(15), &n(6))?, n(9));
/// # Ok::<(), catalan_core::Error>(())
/// ```
///
/// # Errors
///
/// [`Negative`](ErrorKind::Negative) if `y` exceeds `x`, and [the common errors](self#errors).
pub fn sub<T: Catalan>(x: &T, y: &T) -> Result<T, Error> {
    binary("blockwise::sub", x, y, Forest::sub)
}

/// The order of `x` and `y` as numbers, in one block step for each block of either.
///
/// ```
/// # use catalan_core::{Nat, blockwise};
/// # let n = |value: u64| Nat::from(value);
/// assert!(blockwise::compare(&n(5), &n(10))?.is_lt());
/// # Ok::<(), catalan_core::Error>(())
/// ```
///
/// # Errors
///
/// [The common errors](self#errors).
#[doc(alias = "cmp")]
pub fn compare<T: Catalan>(x: &T, y: &T) -> Result<Ordering, Error> {
    let forest = Forest::new("blockwise::compare");
    forest.compare(forest.read(x)?, forest.read(y)?)
}

/// The number of binary digits of `x`, none for zero, in one block step for each block.
///
/// ```
/// # use catalan_core::{Nat, blockwise};
/// # let n = |value: u64| Nat::from(value);
/// assert_eq!(blockwise::bitsize(&n(255))?, n(8));
/// # Ok::<(), catalan_core::Error>(())
/// ```
///
/// # Errors
///
/// [The common errors](self#errors).
pub fn bitsize<T: Catalan>(x: &T) -> Result<T, Error> {
    unary("blockwise::bitsize", x, Forest::bitsize)
}

/// `x * y`, in two additions for each block of ones of the factor that has fewer.
///
/// ```
/// # use catalan_core::{Nat, blockwise};
/// # let n = |value: u64| Nat::from(value);
/// assert_eq!(blockwise::mul(&n(6), &n(7))?, n(42));
/// # Ok::<(), catalan_core::Error>(())
/// ```
///
/// # Errors
///
/// [The common errors](self#errors).
pub fn mul<T: Catalan>(x: &T, y: &T) -> Result<T, Error> {
    binary("blockwise::mul", x, y, Forest::mul)
}

/// `base^exponent`, where `0^0` is one. Up to two multiplications for each bit of the exponent, but
/// one in all if the base is a power of two.
///
/// ```
/// # use catalan_core::{Nat, blockwise};
/// # let n = |value: u64| Nat::from(value);
/// assert_eq!(blockwise::pow(&n(6), &n(3))?, n(216));
/// # Ok::<(), catalan_core::Error>(())
/// ```
///
/// # Errors
///
/// [The common errors](self#errors).
pub fn pow<T: Catalan>(base: &T, exponent: &T) -> Result<T, Error> {
    binary("blockwise::pow", base, exponent, Forest::pow)
}

/// The quotient and remainder of `x / y`, in a few additions for each block of the quotient.
///
/// ```
/// # use catalan_core::{Nat, blockwise};
/// # let n = |value: u64| Nat::from(value);
/// assert_eq!(blockwise::div_rem(&n(26), &n(3))?, (n(8), n(2)));
/// # Ok::<(), catalan_core::Error>(())
/// ```
///
/// # Errors
///
/// [`DivisionByZero`](ErrorKind::DivisionByZero) if `y` is zero, and [the common
/// errors](self#errors).
#[doc(alias = "div_and_rem")]
pub fn div_rem<T: Catalan>(x: &T, y: &T) -> Result<(T, T), Error> {
    let forest = Forest::new("blockwise::div_rem");
    let (quotient, remainder) = forest.div_rem(forest.read(x)?, forest.read(y)?)?;
    Ok((forest.write(quotient)?, forest.write(remainder)?))
}

/// Applies `function` to each pair of bits, in one block step for each block of either operand.
///
/// ```
/// # use catalan_core::{Nat, blockwise};
/// # let n = |value: u64| Nat::from(value);
/// assert_eq!(blockwise::bitwise(&n(0b1100), &n(0b1010), |a, b| a != b)?, n(0b0110));
/// # Ok::<(), catalan_core::Error>(())
/// ```
///
/// # Errors
///
/// [`Domain`](ErrorKind::Domain) if `function(false, false)` is true, and [the common
/// errors](self#errors).
pub fn bitwise<T: Catalan>(
    x: &T,
    y: &T,
    function: impl Fn(bool, bool) -> bool,
) -> Result<T, Error> {
    if function(false, false) {
        let message = "a function that is true of two zeros would set infinitely many bits";
        return Err(Error::new(ErrorKind::Domain, message));
    }
    binary("blockwise::bitwise", x, y, |forest, x, y| forest.bitwise(x, y, &function))
}
