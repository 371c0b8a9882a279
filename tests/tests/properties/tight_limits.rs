//! The algorithms for giants, on numbers that `BigUint` can still check.
//!
//! Under a small enough limit, a sparse number of some 100,000 bits is a giant: the engine may not
//! write it out, and must take the routes that it takes for towers.

use catalan_core::{Error, ErrorKind, Limits, Nat};
use catalan_tests::strategies::{dense, for_all, runs, sparse};
use num_bigint::BigUint;
use num_integer::Integer;
use proptest::prelude::*;
use proptest::test_runner::TestCaseResult;

fn tight<A>(work: impl FnOnce() -> A) -> A {
    Limits::default().with_max_bits(20_000).scope(work)
}

fn right_or_refused(
    work: impl FnOnce() -> Result<Nat, Error>,
    expected: impl FnOnce() -> BigUint,
) -> TestCaseResult {
    match tight(work) {
        Ok(answer) => prop_assert_eq!(answer, Nat::from(expected())),
        Err(error) => {
            prop_assert!(matches!(error.kind(), ErrorKind::TooLarge | ErrorKind::Intractable));
        }
    }
    Ok(())
}

/// Positive numbers, among them the moduli that have routes of their own.
fn operand() -> impl Strategy<Value = BigUint> {
    let near_a_power =
        (prop_oneof![1..200_u32, 1..60_000_u32], 0..3_u8, prop_oneof![Just(0), 0..40_000_u32])
            .prop_map(|(exponent, offset, twos)| {
                ((BigUint::from(1_u8) << exponent) + offset - 1_u8) << twos
            });
    prop_oneof![4 => sparse(), 2 => near_a_power, 1 => runs(5, 100), 1 => dense(4)]
        .prop_map(|number| number.max(1_u8.into()))
}

#[test]
fn division() {
    for_all("tight division", 150, &[operand(), operand(), operand()], |[a, b, c]| {
        let y = Nat::from(&b);
        for dividend in [&a * &b + &c, &a * &b - 1_u8, a] {
            let (x, (quotient, remainder)) = (Nat::from(&dividend), dividend.div_rem(&b));
            right_or_refused(|| x.checked_div(&y), || quotient)?;
            right_or_refused(|| x.checked_rem(&y), || remainder)?;
        }
        Ok(())
    });
}

#[test]
fn roots() {
    for_all("tight roots", 40, &[operand(), operand()], |[a, b]| {
        for square in [&a * &a + &b, &a * &a - (&b).min(&a), a] {
            let x = Nat::from(&square);
            right_or_refused(|| x.checked_isqrt(), || square.sqrt())?;
        }
        Ok(())
    });
}

#[test]
fn products_and_bits() {
    for_all("tight products", 300, &[operand(), operand()], |[a, b]| {
        let (x, y) = (Nat::from(&a), Nat::from(&b));
        right_or_refused(|| x.checked_mul(&y), || &a * &b)?;
        right_or_refused(|| x.checked_bitxor(&y), || &a ^ &b)?;
        right_or_refused(|| x.checked_bitand(&y), || &a & &b)?;
        let mersenne = (BigUint::from(1_u8) << b.bits()) - 1_u8;
        right_or_refused(|| x.rem_mersenne(&y.bitsize()), || &a % mersenne)
    });
}

#[test]
fn exponents_and_divisors() {
    let modulus =
        prop_oneof![runs(4, 20), (0..25_u32).prop_map(|k| BigUint::from(6_u8).pow(k) - 1_u8)];
    for_all("tight exponents", 60, &(operand(), operand(), modulus), |(a, b, modulus)| {
        let modulus = modulus + 1_u8;
        let [x, y, z] = [&a, &b, &modulus].map(Nat::from);
        right_or_refused(|| x.checked_modpow(&y, &z), || a.modpow(&b, &modulus))?;
        right_or_refused(|| x.checked_gcd(&z), || (&a % &modulus).gcd(&modulus))
    });
}

#[test]
fn leading_digits() {
    for_all("tight digits", 30, &(operand(), 1..60_usize), |(a, count)| {
        let (x, text) = (Nat::from(&a), a.to_string());
        right_or_refused(|| x.digits(), || text.len().into())?;
        right_or_refused(
            || x.leading_digits(count),
            || text[..count.min(text.len())].parse().unwrap(),
        )
    });
}

/// Refusing everything would pass the tests above.
#[test]
fn compact_answers_are_not_refused() {
    for_all("tight but compact", 100, &[sparse(), sparse()], |[a, b]| {
        let (x, y) = (Nat::from(a), Nat::from(b).succ());
        let (product, square) = (&x * &y, x.square());
        let roomy = Limits::default().with_max_bits(product.bitsize().to_u64().unwrap() / 2);
        if roomy.scope(|| x.checked_mul(&y).and(x.checked_mul(&x))).is_ok() {
            prop_assert_eq!(&roomy.scope(|| product.checked_div(&y))?, &x);
            prop_assert_eq!(roomy.scope(|| square.checked_isqrt())?, x);
        }
        Ok(())
    });
}
