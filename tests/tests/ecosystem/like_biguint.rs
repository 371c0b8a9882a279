//! What a user of `BigUint` writes, on `Nat` and on the families.
//!
//! No type in this crate may have a plain `impl_num`, which adds right operands to `Nat`.

use catalan_core::{Arithmetic, ErrorKind, Nat};
use catalan_instances::Triangulation;
use catalan_tests::shapes::Rose;
use num_bigint::{BigInt, BigUint};
#[allow(unused_imports, reason = "they must do no harm in scope")]
use {
    num_integer::Integer,
    num_traits::{CheckedSub, One, Pow},
};

fn samples() -> Vec<BigUint> {
    let power = |base: u8, exponent: u32| BigUint::from(base).pow(exponent);
    let mut samples = [0u64, 1, 2, 255, 256, 1001, u64::MAX].map(BigUint::from).to_vec();
    samples.extend([power(2, 64), power(3, 500), power(2, 30_000) - 5u8]);
    samples
}

#[test]
fn bare_literals() {
    let mut x = (Nat::from(5u8) + 1) << 10;
    x -= 4;
    assert_eq!(2 * x % 1000i64, Nat::from(280u16));
}

#[test]
#[should_panic = "a negative integer is not a natural number"]
fn a_negative_operand() {
    let _ = Nat::ONE + -1;
}

#[test]
fn bits_and_bytes() {
    for x in samples() {
        let n = Nat::from(&x);
        assert_eq!((n.bits(), n.count_ones()), (x.bits(), x.count_ones()));
        assert_eq!((n.to_bytes_le(), n.to_bytes_be()), (x.to_bytes_le(), x.to_bytes_be()));
        assert_eq!(Nat::from_bytes_le(&x.to_bytes_le()), n);
        assert_eq!(Nat::from_bytes_be(&x.to_bytes_be()), n);
    }
}

#[test]
#[should_panic = "`bitsize` counts them"]
fn the_bits_of_a_giant() {
    let _ = Nat::best_case(10).bits();
}

#[test]
fn inverses() {
    for x in samples() {
        for modulus in &samples()[1..] {
            let inverse = Nat::from(&x).modinv(&modulus.into());
            assert_eq!(inverse, x.modinv(modulus).map(Nat::from), "{x} modulo {modulus}");
        }
    }
    let (giant, seven) = (Nat::best_case(100) + 1u8, Nat::from(7u8));
    assert_eq!(giant.modinv(&seven).map(|inverse| inverse * &giant % &seven), Some(Nat::ONE));
    let modulus = &giant * 7u8 - 1u8;
    assert_eq!(seven.modinv(&modulus), Some(giant.clone()));
    assert_eq!(Nat::from(6u8).modinv(&giant), None);
    assert_eq!(seven.checked_modinv(&Nat::ZERO).unwrap_err().kind(), ErrorKind::DivisionByZero);
}

#[test]
fn signed_integers() {
    assert_eq!(Nat::try_from(i128::MAX).and_then(i128::try_from), Ok(i128::MAX));
    assert_eq!(Nat::try_from(BigInt::from(7)), Nat::try_from(7));
    assert_eq!(Nat::try_from(i64::MIN).unwrap_err().kind(), ErrorKind::Negative);
    assert_eq!(Nat::try_from(BigInt::from(-1)).unwrap_err().kind(), ErrorKind::Negative);
    let error = i8::try_from(Nat::from(128u8)).unwrap_err();
    assert_eq!(error.to_string(), "128 is too large: it must be below 2^7");
}

#[test]
fn the_families_have_it() {
    let x = Triangulation::from(Nat::from(6u8));
    assert_eq!(format!("{:x}", (Nat::ONE + (7 * &x)) << 4), "2b0");
    assert_eq!(u8::try_from(&x + Nat::ONE), Ok(7));
}

/// Each line compiles without `impl_num`, and would not with one impl more.
#[test]
fn calls_on_the_families_infer_and_resolve_as_without_it() {
    let (x, seven) = (Triangulation::from(6), Rose::from(7));
    assert_eq!(&x * &seven.view(), 42.into());
    assert_eq!(Nat::from(6u8) * &seven.view(), 42u8.into());
    assert_eq!(x.pow(&2.into()), x.square());
    assert!(x.is_even() && !x.is_one() && Triangulation::one().is_odd());
    assert_eq!(
        x.gcd(&4.into()).checked_sub(&x.lcm(&1.into())).unwrap_err().kind(),
        ErrorKind::Negative
    );
    assert_eq!(x.div_rem(&4.into()), (1.into(), 2.into()));
}
