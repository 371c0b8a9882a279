//! The feature `gmp`: GMP, through rug, for the lengths at which it is the faster.
//!
//! Each function declines other lengths. GMP therefore never meets a number near its ceiling, and
//! never runs for long where it could not be cancelled.

use std::ops::RangeInclusive;

use rug::integer::Order;
use rug::{Complete, Integer};

use super::int::Int;
use super::int::limbs::Limbs;
use super::transform;

/// Without vectors GMP is always the faster, but past this many limbs it only multiplies.
const LONGEST: usize = 1 << 16;

fn import(limbs: &[u64]) -> Integer {
    Integer::from_digits(limbs, Order::Lsf)
}

fn export(integer: &Integer) -> Int {
    let mut limbs = Limbs::zeroed(integer.significant_digits::<u64>());
    integer.write_digits(&mut limbs, Order::Lsf);
    Int::new(false, limbs)
}

/// Whether a length is among those where GMP beats a vectorised transform, or would be without one.
fn suits(length: usize, range: RangeInclusive<usize>) -> bool {
    let longest = if transform::is_vectorised() { *range.end() } else { LONGEST };
    (*range.start()..=longest).contains(&length)
}

/// For operands that are not worth a transform, which have at most 2^20 limbs.
pub(super) fn multiply(long: &[u64], short: &[u64]) -> Int {
    let first = import(long);
    export(&if std::ptr::eq(long, short) { first.square() } else { first * import(short) })
}

/// For magnitudes that are not worth a reciprocal.
pub(super) fn div_rem(dividend: &Int, divisor: &Int, needs_remainder: bool) -> Option<(Int, Int)> {
    let (a, d) = (dividend.magnitude(), divisor.magnitude());
    (a.len() <= LONGEST && d.len().min(a.len() - d.len()) >= 12).then(|| {
        if !needs_remainder {
            return (export(&(import(a) / import(d))), Int::default());
        }
        let (quotient, remainder) = import(a).div_rem(import(d));
        (export(&quotient), export(&remainder))
    })
}

pub(super) fn sqrt(square: &Int) -> Option<Int> {
    let limbs = square.magnitude();
    suits(limbs.len(), 3..=2000).then(|| export(&import(limbs).sqrt()))
}

pub(super) fn gcd(a: &Int, b: &Int) -> Option<Int> {
    let (a, b) = (a.magnitude(), b.magnitude());
    suits(a.len().max(b.len()), 3..=64).then(|| export(&import(a).gcd(&import(b))))
}

pub(super) fn modpow(base: &Int, exponent: &Int, modulus: &Int) -> Option<Int> {
    suits(modulus.magnitude().len(), 1..=100).then(|| {
        let [base, exponent, modulus] =
            [base, exponent, modulus].map(|int| import(int.magnitude()));
        export(&base.pow_mod_ref(&exponent, &modulus).expect("no inverse is needed").complete())
    })
}

pub(super) fn to_radix(number: &Int, radix: u32) -> Option<String> {
    let limbs = number.magnitude();
    suits(limbs.len(), 32..=1000).then(|| import(limbs).to_string_radix(radix.cast_signed()))
}
