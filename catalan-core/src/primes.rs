//! The record primes that the paper measures, in any family.
//!
//! Each has between two hundred thousand and twenty-five million decimal digits, and fewer than
//! seventy nodes. Building one takes time linear in its nodes, or in its bits for a family that
//! stores them all.
//!
//! # Panics
//!
//! Like the operators, these functions panic if the [`Limits`](crate::Limits) have been lowered so
//! far that the family cannot hold the result.

use crate::arithmetic::Arithmetic;
use crate::family::catalan::Catalan;
use crate::nat::Nat;

/// `factor * 2^exponent`, an even neighbour of each of these primes.
fn shifted(factor: u64, exponent: u64) -> Nat {
    Nat::from(factor) << Nat::from(exponent)
}

/// The Mersenne prime `2^82589933 - 1`.
///
/// ```
/// # use catalan_core::{Arithmetic, Nat, primes};
/// assert_eq!(primes::mersenne::<Nat>().catsize(), Nat::from(27u64));
/// ```
#[doc(alias = "mersennePrime")]
#[must_use]
pub fn mersenne<T: Catalan>() -> T {
    shifted(1, 82_589_933).pred().view()
}

/// The Proth prime `27653 * 2^9167433 + 1`, which the paper calls a generalized Fermat prime.
///
/// ```
/// # use catalan_core::{Arithmetic, Nat, primes};
/// assert_eq!(primes::proth_27653::<Nat>().catsize(), Nat::from(37u64));
/// ```
#[doc(alias = "generizedFermatPrime")]
#[must_use]
pub fn proth_27653<T: Catalan>() -> T {
    shifted(27_653, 9_167_433).succ().view()
}

/// The Proth prime `19249 * 2^13018586 + 1`.
///
/// ```
/// # use catalan_core::{Arithmetic, Nat, primes};
/// assert_eq!(primes::proth_19249::<Nat>().catsize(), Nat::from(41u64));
/// ```
#[doc(alias = "prothPrime")]
#[must_use]
pub fn proth_19249<T: Catalan>() -> T {
    shifted(19_249, 13_018_586).succ().view()
}

/// The Cullen prime `6679881 * 2^6679881 + 1`.
///
/// ```
/// # use catalan_core::{Arithmetic, Nat, primes};
/// assert_eq!(primes::cullen::<Nat>().catsize(), Nat::from(46u64));
/// ```
#[doc(alias = "cullenPrime")]
#[must_use]
pub fn cullen<T: Catalan>() -> T {
    shifted(6_679_881, 6_679_881).succ().view()
}

/// The Woodall prime `3752948 * 2^3752948 - 1`.
///
/// ```
/// # use catalan_core::{Arithmetic, Nat, primes};
/// assert_eq!(primes::woodall::<Nat>().catsize(), Nat::from(37u64));
/// ```
#[doc(alias = "woodallPrime")]
#[must_use]
pub fn woodall<T: Catalan>() -> T {
    shifted(3_752_948, 3_752_948).pred().view()
}

/// The Sophie Germain prime `18543637900515 * 2^666667 - 1`.
///
/// ```
/// # use catalan_core::{Arithmetic, Nat, primes};
/// assert_eq!(primes::sophie_germain::<Nat>().catsize(), Nat::from(62u64));
/// ```
#[doc(alias = "sophieGermainPrime")]
#[must_use]
pub fn sophie_germain<T: Catalan>() -> T {
    shifted(18_543_637_900_515, 666_667).pred().view()
}

/// The twin primes `3756801695685 * 2^666669 - 1` and `3756801695685 * 2^666669 + 1`.
///
/// ```
/// # use catalan_core::{Nat, primes};
/// let (lower, upper) = primes::twins::<Nat>();
/// assert_eq!(upper - lower, Nat::from(2u64));
/// ```
#[doc(alias = "twinPrimes")]
#[must_use]
pub fn twins<T: Catalan>() -> (T, T) {
    let between = shifted(3_756_801_695_685, 666_669);
    (between.clone().pred().view(), between.succ().view())
}
