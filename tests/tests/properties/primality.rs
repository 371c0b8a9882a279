//! Primality, on the composites that were built to fool such tests.

use catalan_core::{ErrorKind, Nat, primes};
use catalan_tests::model;
use catalan_tests::strategies::random_words;
use num_bigint::BigUint;

use crate::{decimal, exp2, n, refusal, tower};

/// The least strong pseudoprimes to the first 1, 2, 3, ... prime bases (OEIS A014233), as factors.
const STRONG_PSEUDOPRIMES: [&[u64]; 10] = [
    &[23, 89],
    &[829, 1657],
    &[2251, 11_251],
    &[151, 751, 28_351],
    &[6763, 10_627, 29_947],
    &[1303, 16_927, 157_543],
    &[10_670_053, 32_010_157],
    &[149_491, 747_451, 34_233_211],
    &[399_165_290_221, 798_330_580_441],
    &[1_287_836_182_261, 2_575_672_364_521],
];

/// Strong Lucas pseudoprimes, and the squares of the Wieferich primes.
const OTHER_PSEUDOPRIMES: [&[u64]; 5] =
    [&[53, 103], &[53, 109], &[73, 149], &[1093, 1093], &[3511, 3511]];

fn is_prime(number: &Nat) -> bool {
    let verdict = number.is_prime().unwrap();
    assert_eq!(number.miller_rabin(30, random_words(1)).unwrap(), verdict, "{number}");
    verdict
}

#[test]
fn agrees_with_trial_division() {
    for number in (0..5000).chain((1 << 32) - 100..(1 << 32) + 100) {
        assert_eq!(is_prime(&n(number)), number > 0 && model::is_prime(number), "{number}");
    }
}

#[test]
fn published_pseudoprimes_are_composite() {
    for factors in STRONG_PSEUDOPRIMES.into_iter().chain(OTHER_PSEUDOPRIMES) {
        assert!(factors.iter().all(|&factor| is_prime(&n(factor))), "{factors:?}");
        assert!(!is_prime(&factors.iter().product::<BigUint>().into()), "{factors:?}");
    }
}

/// Arnault's 397-digit Carmichael number, a strong pseudoprime to every prime base below 307.
#[test]
fn arnaults_number_is_composite() {
    let p = decimal(
        "29674495668685510550154174642905332730771991799853043350995075531276838753171770199594238\
         596428121188033664754218345562493168782883",
    );
    let factor = |k| (&p - n(1)) * n(k) + n(1);
    assert!([1, 313, 353].into_iter().all(|k| is_prime(&factor(k))));
    assert!(!is_prime(&(factor(1) * factor(313) * factor(353))));
}

/// Every composite Fermat or Mersenne number is a strong pseudoprime to base 2.
#[test]
fn fermat_and_mersenne_numbers() {
    let fermat: Vec<u64> = (0..=10).filter(|&k| is_prime(&exp2(1 << k).succ())).collect();
    assert_eq!(fermat, [0, 1, 2, 3, 4]);

    let exponents = [2, 3, 5, 7, 13, 17, 19, 31, 61, 89, 107, 127, 521, 607];
    for p in 0..620 {
        assert_eq!(n(p).lucas_lehmer().unwrap(), exponents.contains(&p), "{p}");
        assert_eq!(exp2(p).pred().is_prime().unwrap(), exponents.contains(&p), "{p}");
    }
}

#[test]
fn primes_around_the_largest_word() {
    let below: Vec<u64> = (1..100).filter(|&k| is_prime(&(exp2(64) - n(k)))).collect();
    let above: Vec<u64> = (0..60).filter(|&k| is_prime(&(exp2(64) + n(k)))).collect();
    assert_eq!((below, above), (vec![59, 83, 95], vec![13, 37, 51]));
}

#[test]
fn giants_with_a_small_factor() {
    for giant in [tower(11), tower(11).pred(), tower(11) + n(5), primes::mersenne::<Nat>() + n(2)] {
        assert!(!giant.is_prime().unwrap());
    }
    assert!(!(tower(9).succ() * n(101)).is_prime().unwrap());
    assert!(!tower(9).lucas_lehmer().unwrap());
}

#[test]
fn a_giant_without_one_is_not_guessed_at() {
    let verdict = tower(9).succ().is_prime();
    assert!(matches!(refusal(verdict), ErrorKind::TooLarge | ErrorKind::Intractable));
}
