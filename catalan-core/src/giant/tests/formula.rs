use std::cmp::Ordering;

use num_bigint::BigUint;

use crate::context::limits::Limits;
use crate::error::ErrorKind;
use crate::giant::Formula;
use crate::nat::Nat;

fn number(value: u64) -> Formula {
    Formula::from(value)
}

fn power(base: u64, exponent: u64) -> Formula {
    number(base).checked_pow(&number(exponent)).unwrap()
}

fn tower(base: u64, height: u64) -> Formula {
    number(base).tetrate(&number(height)).unwrap()
}

fn rem(formula: &Formula, modulus: u64) -> u64 {
    formula.checked_rem(&Nat::from(modulus)).unwrap().to_u64().unwrap()
}

/// `base^^height % modulus` by watching the powers of `base` until one repeats: no totient.
fn tower_by_cycles(base: u64, height: u64, modulus: u64) -> u64 {
    let exact = |height| {
        (0..height).try_fold(1u64, |below, _| base.checked_pow(u32::try_from(below).ok()?))
    };
    if height == 0 || modulus == 1 {
        return 1 % modulus;
    }
    let mut powers = vec![1];
    let start = loop {
        let next = powers[powers.len() - 1] * base % modulus;
        match powers.iter().position(|&seen| seen == next) {
            Some(start) => break start as u64,
            None => powers.push(next),
        }
    };
    let period = powers.len() as u64 - start;
    let index = match exact(height - 1) {
        Some(exponent) if exponent < start => exponent,
        _ => start + (tower_by_cycles(base, height - 1, period) + period - start % period) % period,
    };
    powers[usize::try_from(index).unwrap()]
}

#[test]
fn remainders_of_short_and_tall_towers_match_cycle_finding() {
    for base in [0, 1, 2, 3, 4, 6, 7, 10, 12] {
        for height in [0, 1, 2, 3, 4, 5, 6, 7, 20, 70_001] {
            let formula = tower(base, height);
            for modulus in (1..=100).chain([128, 243, 719, 1000, 1 << 12]) {
                let expected = tower_by_cycles(base, height, modulus);
                assert_eq!(rem(&formula, modulus), expected, "{base}^^{height} % {modulus}");
            }
        }
    }
}

#[test]
fn a_height_that_cannot_be_held_gives_the_settled_digits() {
    let height = tower(3, 5);
    assert_eq!(rem(&number(3).tetrate(&height).unwrap(), 1000), tower_by_cycles(3, 30, 1000));
    assert_eq!(rem(&number(0).tetrate(&height).unwrap(), 1000), 0);
}

/// Formulas that are put off but still short enough for num-bigint, some of them very close.
fn samples() -> Vec<(Formula, BigUint)> {
    let mut samples: Vec<_> =
        [(0, 1), (1, 1), (5, 3), (2, 79_248), (2, 79_249), (3, 50_000), (9, 25_000), (6, 30_657)]
            .map(|(base, n)| (power(base, n.into()), BigUint::from(base).pow(n)))
            .into();
    for index in 2..samples.len() {
        let ((x, a), (y, b)) = (samples[index].clone(), samples[5].clone());
        samples.push((x.checked_add(&y).unwrap(), &a + &b));
        samples.push((x.checked_mul(&y).unwrap(), &a * &b));
        samples.push((y.checked_shl(&number(index as u64)).unwrap(), &b << index));
        samples.extend(y.checked_sub(&x).ok().map(|difference| (difference, &b - &a)));
    }
    samples
}

#[test]
fn values_and_remainders_match_num_bigint() {
    for (formula, expected) in samples() {
        for modulus in [1u128, 2, 97, 1 << 40, 10u128.pow(30), u128::MAX] {
            let remainder = formula.checked_rem(&Nat::from(modulus)).unwrap();
            assert_eq!(remainder, Nat::from(&expected % modulus));
            let raised = number(6).checked_pow(&formula).unwrap();
            let by_value = BigUint::from(6u8).modpow(&expected, &modulus.into());
            assert_eq!(raised.checked_rem(&Nat::from(modulus)).unwrap(), Nat::from(by_value));
        }
        assert_eq!(formula.try_to_nat().unwrap(), Nat::from(expected));
    }
}

#[test]
fn comparisons_and_differences_match_num_bigint() {
    let samples = samples();
    for (x, a) in &samples {
        for (y, b) in &samples {
            assert_eq!(x.checked_cmp(y).unwrap(), a.cmp(b));
            match x.checked_sub(y) {
                Ok(difference) => {
                    assert_eq!(BigUint::from(rem(&difference, 997)), (a - b) % 997u32);
                }
                Err(error) => assert!(a < b && error.kind() == ErrorKind::Negative),
            }
        }
    }
}

#[test]
fn towers_are_compared_without_their_values() {
    let order = |x: Formula, y: Formula| x.checked_cmp(&y).map_err(|error| error.kind());
    assert_eq!(order(tower(3, 1000), tower(3, 1000)), Ok(Ordering::Equal));
    assert_eq!(order(tower(3, 1000), tower(4, 999)), Ok(Ordering::Greater));
    assert_eq!(order(tower(3, 1 << 40), tower(3, 1 << 41)), Ok(Ordering::Less));
    // 10^12 * log2(3) = 1584962500721.156
    assert_eq!(order(power(3, 10u64.pow(12)), power(2, 1_584_962_500_720)), Ok(Ordering::Greater));
    assert_eq!(order(power(3, 10u64.pow(12)), power(2, 1_584_962_500_722)), Ok(Ordering::Less));
    assert_eq!(order(power(3, 1 << 41), power(9, 1 << 40)), Ok(Ordering::Equal));
}

#[test]
fn an_exponent_is_computed_when_the_modulus_cannot_be_factored() {
    let mersenne = |p: u32| (BigUint::from(1u8) << p) - 1u8;
    let modulus: BigUint = mersenne(107) * mersenne(127);
    let remainder = |exponent: &Formula| {
        number(5).checked_pow(exponent).unwrap().checked_rem(&Nat::from(modulus.clone()))
    };
    let expected = BigUint::from(5u8).modpow(&BigUint::from(3u8).pow(50_000), &modulus);
    assert_eq!(remainder(&power(3, 50_000)).unwrap(), Nat::from(expected));
    assert_eq!(remainder(&tower(3, 5)).unwrap_err().kind(), ErrorKind::Intractable);
}

#[test]
fn refusals_name_their_kind() {
    let kind = |formula: &Formula, modulus: Nat| formula.checked_rem(&modulus).unwrap_err().kind();
    assert_eq!(kind(&tower(3, 5), Nat::ZERO), ErrorKind::DivisionByZero);
    assert_eq!(
        kind(&tower(3, 1 << 40), power(2, 1 << 26).try_to_nat().unwrap()),
        ErrorKind::Intractable
    );
    let nested = number(3).checked_pow(&power(3, 100_000_000)).unwrap();
    assert_eq!(nested.try_to_nat().unwrap_err().kind(), ErrorKind::TooLarge);
}

#[test]
fn a_cheap_power_past_tight_limits_still_has_a_remainder() {
    Limits::default().with_max_bits(1000).scope(|| {
        assert_eq!(power(3, 4000).try_to_nat().unwrap_err().kind(), ErrorKind::TooLarge);
        assert_eq!(rem(&power(3, 4000), 1000), 1);
    });
}

#[test]
fn deep_and_shared_formulas_take_neither_stack_nor_exponential_time() {
    let deep = (0..100_000).fold(tower(3, 4), |sum, _| sum.checked_add(&number(1)).unwrap());
    assert_eq!(rem(&deep, 1_000_000), 739_387 + 100_000);

    let chain = (0..10_000).fold(number(1), |tower, _| number(3).checked_pow(&tower).unwrap());
    assert_eq!(rem(&chain, 1000), 387);
    assert!(chain.checked_cmp(&tower(7, 1000)).unwrap().is_gt());

    let doubled = (0..200).fold(power(3, 50_000), |sum, _| sum.checked_add(&sum).unwrap());
    let expected = BigUint::from(3u8).pow(50_000) << 200u32;
    assert_eq!(BigUint::from(rem(&doubled, 997)), &expected % 997u32);
    assert_eq!(doubled.try_to_nat().unwrap(), Nat::from(expected));
}
