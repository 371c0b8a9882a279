//! Moduli and denominators with large primes.

use catalan_core::Giant;
use num_bigint::BigUint;
use rand::rngs::SmallRng;
use rand::{RngExt, SeedableRng};

use crate::giant;

#[test]
fn any_word_is_a_modulus() {
    let values =
        ["(3^^5)^^100", "(5^^7 / 5 + 2^^100)^^^3", "7^((3^^7 - 3) / 4)", "(2^^100 + 1)^2^^50"]
            .map(giant);
    let mut random = SmallRng::seed_from_u64(64);
    for modulus in (0..40).map(|_| random.random::<u64>() | 1).chain([u64::MAX - 58]) {
        for value in &values {
            assert!(value.checked_rem(&modulus.into()).is_ok(), "{value} modulo {modulus}");
        }
    }
    assert_eq!(&values[0] % (u64::MAX - 58), giant("11487379179133087040"));
}

#[test]
fn quotients_by_large_primes_read_back() {
    let primes = ["2^61 - 1", "10^18 + 3", "2^64 - 59", "2^89 - 1", "2^127 - 1"].map(giant);
    let mut quotient = giant("3^^7");
    for prime in primes.iter().chain(&primes[..2]) {
        quotient /= prime;
        assert_eq!(giant(&quotient.to_string()), quotient);
    }
    let apart: Giant = primes.iter().map(|prime| giant("5^^6") / prime).sum();
    assert_eq!(giant(&apart.to_string()), apart);
    // The same quotients of a power that num-bigint can write out.
    let (mut ours, mut exact) = (giant("3^100000"), BigUint::from(3u8).pow(100_000));
    for prime in &primes {
        (ours, exact) = (ours / prime, exact / BigUint::try_from(prime).unwrap());
    }
    assert_eq!(BigUint::try_from(giant(&ours.to_expression())), Ok(exact));
}

#[test]
fn a_denominator_of_two_words_needs_no_help() {
    let stored = giant(
        "(3^^7 - 389157936264590462530966487320239675) / 2305843009213693957917529027641081853",
    );
    assert_eq!(stored, giant("3^^7") / giant("2^61 - 1") / giant("10^18 + 3"));
}
