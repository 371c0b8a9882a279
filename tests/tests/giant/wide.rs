//! Operands of very many terms, and refusals that must come before the work.

use std::ops::ControlFlow;

use catalan_core::{Error, ErrorKind, Giant, Limits, Nat, watch};

use crate::giant;

/// `2^(k + 1)` terms, spread over 2^100 bits.
fn wide(k: u8) -> Giant {
    Nat::var(&100u8.into(), &k.into()).unwrap().into()
}

fn exp2(exponent: &Giant) -> Giant {
    Giant::ONE.checked_shl(exponent).unwrap()
}

/// Long work reports as it goes, so a count of reports bounds it on any machine.
fn within<T>(reports: u32, work: impl FnOnce() -> Result<T, Error>) -> Result<T, Error> {
    let mut left = 0..reports;
    watch(move |_| left.next().map_or(ControlFlow::Break(()), |_| ControlFlow::Continue(())), work)
}

#[track_caller]
fn assert_refused(reports: u32, work: impl FnOnce() -> Result<Giant, Error>) {
    let error = within(reports, work).unwrap_err();
    assert!(matches!(error.kind(), ErrorKind::TooLarge | ErrorKind::Intractable), "{error}");
}

#[test]
fn a_search_through_many_terms_is_given_up() {
    Limits::default().with_max_terms(1 << 17).scope(|| {
        let divisor = giant("3^^5 + 2^2^100 - 1");
        assert_refused(100_000, || wide(12).checked_isqrt());
        assert_refused(100_000, || giant("2^2^32 + 10").checked_gcd(&(wide(12) + giant("3^^4"))));
        assert_refused(100_000, || exp2(&wide(8)).checked_div(&divisor));
    });
}

#[test]
fn a_comparison_that_leads_back_to_itself_ends() {
    // Within this limit neither can be taken apart, so their difference is of two opaque factors.
    let (less, power) = (wide(8), giant("3^10^6"));
    let order = || less.checked_cmp(&less.checked_add(&power)?);
    let tight = Limits::default().with_max_terms(600);
    assert!(tight.scope(|| within(100_000, order)).unwrap().is_lt());
}

#[test]
fn an_endless_quotient_or_root_is_seen_from_the_top_term() {
    let power = Nat::try_from(exp2(&wide(10))).unwrap();
    let past_the_limit = Nat::from((1u32 << 28) + 6).exp2();
    for divisor in ["65537", "10^40 + 1", "2^^5 + 1"] {
        let divisor = giant(divisor).try_to_nat().unwrap();
        assert_refused(0, || power.checked_div(&divisor).map(Giant::from));
    }
    assert_refused(0, || past_the_limit.checked_div(&3u8.into()).map(Giant::from));
    assert_refused(3000, || power.checked_isqrt().map(Giant::from));
    assert_refused(3000, || (&power * 3u8).checked_nth_root(7).map(Giant::from));
    let root = &power * 12_345u16;
    assert!((&root * &root + 5u8).isqrt() == root && &root / 15u8 == power * 823u16);
}

#[test]
fn a_refusal_waits_for_no_long_logarithm_or_factoring() {
    let power = giant("6^2^10^6");
    assert_refused(200, || power.digit_sum());
    assert_refused(200, || power.checked_bitand(&giant("5^^9")));
    assert_refused(200, || power.leading_digits(10_000_000));
    let modulus =
        Giant::from(giant("40000!").try_to_nat().unwrap() * giant("30000!").try_to_nat().unwrap());
    assert_refused(20_000, || giant("65537^3^10^9").checked_rem(&modulus));
}

#[test]
fn common_bits_follow_from_the_form() {
    let (low, high) = (giant("3^^5"), giant("7^^9 * 2^^8"));
    assert_eq!((&high + &low) & &low, low);
    assert_eq!((&high - 1u8) & &low, low);
    assert_eq!(&high & &low, Giant::ZERO);
    assert_eq!((high + &low) & giant("2^^8 - 1"), low);
}

#[test]
fn residues_may_be_as_long_as_the_limit() {
    let (value, modulus) = (giant("5 * 3^10^30 * 7^10^20 - 11^10^25"), giant("10^290 + 1"));
    let power = |base: u8, exponent: u32| {
        let (base, ten) = (num_bigint::BigInt::from(base), num_bigint::BigInt::from(10));
        base.modpow(&ten.pow(exponent), &(ten.pow(290) + 1))
    };
    let expected = Giant::from(power(3, 30) * power(7, 20) * 5 - power(11, 25)).mod_floor(&modulus);
    let tight = Limits::default().with_max_bits(1000);
    assert_eq!(tight.scope(|| value.checked_mod_floor(&modulus)), Ok(expected));
}

#[test]
fn a_multiple_needs_only_one_of_the_quotients() {
    // The first is a multiple of 2^(2^91) - 1, and so of the second, but not compactly.
    let (first, second) = (wide(8), giant("2^2^70 - 1"));
    assert!(first.checked_div(&second).is_err());
    assert!(first.lcm(&second) == first && second.lcm(&first) == first);
}

#[test]
fn euclid_gives_up_on_remainders_that_only_grow_more_intricate() {
    let (power, sum) = (giant("2^70000"), giant("9^20820 + 5^28422"));
    let tight = Limits::default().with_max_bits(1 << 15);
    tight.scope(|| assert_refused(20_000, || power.checked_gcd(&sum)));
    // Both terms of the sum are 1 modulo 4.
    assert_eq!(power.gcd(&sum), Giant::from(2));
}
