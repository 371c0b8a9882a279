//! The engine on towers, against num-bigint on a scale model.
//!
//! A number is a polynomial in `2^G`. With `G` a tower or merely long, the results have the same
//! terms, and since both are multiples of 61 they agree modulo `2^61 - 1`.
#![no_main]

use catalan_core::{Arithmetic, Nat};
use num_bigint::{BigInt, BigUint};

const MODULUS: u64 = (1 << 61) - 1;
const LONG: u32 = 61 * 32;

/// Terms as a coefficient, a degree and a small shift.
type Terms = Vec<(i64, u8, u8)>;

fn build(terms: &Terms, tower: &Nat) -> (Nat, BigUint) {
    let (mut sides, mut model) = ([Nat::ZERO, Nat::ZERO], BigInt::ZERO);
    for &(coefficient, degree, shift) in terms.iter().take(8) {
        sides[usize::from(coefficient < 0)] +=
            Nat::from(coefficient.unsigned_abs()) << (tower * (degree % 4) + shift);
        model += BigInt::from(coefficient) << (LONG * u32::from(degree % 4) + u32::from(shift));
    }
    (sides[0].abs_diff(&sides[1]), model.into_parts().1)
}

libfuzzer_sys::fuzz_target!(|input: (u8, Terms, Terms)| {
    // Each is built on a tower of its own, so that equal positions are not the same pointer.
    let tower = || Nat::best_case(5 + usize::from(input.0 % 8)) * 61u8;
    let ((a, x), (b, y)) = (build(&input.1, &tower()), build(&input.2, &tower()));
    let agree = |found: Nat, expected: BigUint| {
        assert_eq!(found.to_expression().parse(), Ok(found.clone()));
        assert_eq!(found % MODULUS, (expected % MODULUS).into());
    };
    assert_eq!(a.cmp(&b), x.cmp(&y));
    agree(&a + &b, &x + &y);
    agree(&a * &b, &x * &y);
    agree(&a & &b, &x & &y);
    agree(&a ^ &b, &x ^ &y);
    agree(&a >> (tower() + input.0), &x >> (LONG + u32::from(input.0)));
    assert_eq!(a.dual().dual(), a);
    assert_eq!(a.square().isqrt(), a);
    if !b.is_zero() {
        assert_eq!((&a * &b + b.clone().pred()).div_rem(&b), (a, b.pred()));
    }
});
