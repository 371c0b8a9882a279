//! Remainders and modular powers by moduli that are long: smooth ones, and ones with no known factors.

use catalan_core::{Limit, Nat};
use catalan_tests::strategies::{dense, for_all};
use num_bigint::BigUint;
use proptest::prelude::*;

use crate::{exp10, n, tower};

fn smooth() -> impl Strategy<Value = BigUint> {
    let power = (prop::sample::select(&[2_u32, 3, 5, 7, 1021][..]), 0..400_u32);
    prop::collection::vec(power, 1..4).prop_map(|powers| {
        powers.into_iter().map(|(prime, count)| BigUint::from(prime).pow(count)).product()
    })
}

#[test]
fn powers_modulo_high_powers_of_small_primes() {
    for_all("smooth moduli", 60, &(dense(8), 0..211_u32, smooth()), |(long, short, modulus)| {
        let exponent = BigUint::from(7_u8).pow(300) * (&long + 1_u8) + short;
        for base in [long * short, short.into()] {
            let power = Nat::from(&base).checked_modpow(&(&exponent).into(), &(&modulus).into())?;
            prop_assert_eq!(power, base.modpow(&exponent, &modulus).into());
        }
        Ok(())
    });
}

#[test]
fn a_tower_modulo_a_high_power_of_three() {
    let modulus = BigUint::from(3_u8).pow(700);
    let period = &modulus / 3_u8 * 2_u8;
    let two = BigUint::from(2_u8);
    let expected = two.modpow(&two.modpow(&two.pow(65_536), &period), &modulus);
    assert_eq!(tower(7) % Nat::from(modulus), expected.into());
}

#[test]
fn common_factors_are_taken_out_before_factoring() {
    let hard = exp10(100).succ();
    let multiple = tower(7) * &hard;
    assert!(tower(7).checked_rem(&hard).is_err());
    assert_eq!(&multiple % &hard, Nat::ZERO);
    assert_eq!((&multiple + tower(9) * &hard * 77_u8 + 12_345_u32) % &hard, n(12_345));
    // Every tower from 2^^6 up ends in 736.
    assert_eq!((multiple - 1_u8) % (&hard * 1000_u32), &hard * 736_u32 - 1_u8);
    // The power is 0 modulo `hard`, and 1 modulo 7, as its base is.
    let base = (1..7_u8).map(|k| &hard * k).find(|base| (base % 7_u8).is_one()).unwrap();
    assert_eq!(base.modpow(&tower(7), &(hard * 7_u8)), base);
}

#[test]
fn many_terms_by_a_long_modulus_are_refused_before_the_work() {
    let (number, modulus) = (Nat::var(&n(100), &n(16)).unwrap(), n(7).pow(&n(600_000)) + 2_u8);
    let overrun = number.checked_rem(&modulus).unwrap_err().overrun().unwrap();
    assert_eq!(overrun.limit(), Limit::Steps);
}

#[test]
fn a_long_exponent_modulo_a_word() {
    let exponent = BigUint::from(3_u8).pow(700_000);
    for (base, modulus) in
        [(6_u64, 1 << 63), (10, 999_999_999_989 * 40), (u64::MAX - 1, u64::MAX - 58), (5, 1)]
    {
        let expected = BigUint::from(base).modpow(&exponent, &modulus.into());
        assert_eq!(n(base).modpow(&(&exponent).into(), &n(modulus)), expected.into());
    }
}

#[test]
fn the_residue_of_many_terms_is_the_sum_of_theirs() {
    let gaps = prop::collection::vec(
        prop_oneof![30 => Just(1_u128 << 70), 2 => 64..200_u128, 1 => 64..1_u128 << 124],
        1..150,
    );
    for_all("strides", 40, &(gaps, dense(3), 0..80_u32), |(gaps, odd, twos)| {
        let modulus = (odd + 1_u8) << twos;
        let (mut number, mut expected, mut position) = (Nat::ZERO, BigUint::ZERO, BigUint::ZERO);
        for (coefficient, gap) in (1_u32..).zip(gaps.into_iter().map(BigUint::from)) {
            number += Nat::from(&position).exp2() * coefficient;
            expected += BigUint::from(2_u8).modpow(&position, &modulus) * coefficient;
            position += gap * 8_u8;
        }
        prop_assert_eq!(number % Nat::from(&modulus), (expected % modulus).into());
        Ok(())
    });
}

#[test]
fn a_long_modulus_gives_up_its_powers_of_small_primes() {
    let modulus = [(3_u8, 5_u32), (5, 9000), (7, 700), (11, 31), (13, 32), (251, 1)]
        .map(|(p, k)| BigUint::from(p).pow(k));
    let factors = Nat::from(modulus.iter().product::<BigUint>()).factor().unwrap();
    assert_eq!(factors.to_string(), "3^5 * 5^9000 * 7^700 * 11^31 * 13^32 * 251");
}
