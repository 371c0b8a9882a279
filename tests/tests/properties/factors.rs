//! Factors and totients, against numbers built from known primes.

use std::ops::ControlFlow;

use catalan_core::{ErrorKind, Factors, Limits, Nat, watch};
use catalan_tests::model;
use num_integer::Integer;

use crate::{exp2, n, refusal, tower};

fn product(factors: &Factors<Nat>) -> Nat {
    factors
        .primes()
        .iter()
        .chain(factors.unfactored())
        .map(|(base, power)| base.pow(power))
        .product()
}

fn mersenne(exponent: u64) -> Nat {
    exp2(exponent) - n(1)
}

/// Limits under which a hopeless search is soon over.
fn briefly<R>(work: impl FnOnce() -> R) -> R {
    Limits::default().with_max_bits(1 << 21).scope(work)
}

#[test]
fn small_numbers_are_products_of_ascending_primes() {
    for number in (1..2000).chain((1 << 36) - 30..(1 << 36) + 30) {
        let factors = n(number).factor().unwrap();
        let primes: Vec<_> = factors.primes().iter().map(|(p, _)| p.to_u64().unwrap()).collect();
        assert!(primes.is_sorted_by(|a, b| a < b) && primes.into_iter().all(model::is_prime));
        assert_eq!((product(&factors), factors.is_complete()), (n(number), true));
    }
    assert_eq!(n(1).factor().unwrap().to_string(), "1");
    assert_eq!(refusal(n(0).factor()), ErrorKind::Domain);
}

#[test]
fn the_totient_counts_the_coprime_numbers() {
    for number in 1..600_u64 {
        let count = (1..=number).filter(|other| other.gcd(&number) == 1).count();
        assert_eq!(n(number).totient().unwrap(), Nat::from(count));
    }
    assert_eq!((tower(9) * 21_u8).totient().unwrap(), tower(9) * 6_u8);
    assert_eq!(refusal(n(0).totient()), ErrorKind::Domain);
}

#[test]
fn curves_find_what_rho_cannot() {
    // The seventh Fermat number, as Morrison and Brillhart split it.
    let factors = (exp2(128) + n(1)).factor().unwrap();
    assert_eq!(factors.to_string(), "59649589127497217 * 5704689200685129054721");
}

#[test]
fn powers_of_long_primes_are_seen() {
    let number = mersenne(127).pow(&n(15)) * n(1_000_003).pow(&n(2)) * 12_u8;
    let expected = [(n(2), 2), (n(3), 1), (n(1_000_003), 2), (mersenne(127), 15)];
    assert_eq!(number.factor().unwrap().primes(), expected.map(|(prime, power)| (prime, n(power))));
    assert_eq!(mersenne(4253).factor().unwrap().primes(), [(mersenne(4253), n(1))]);
}

#[test]
fn what_is_not_split_is_said_to_be_left() {
    let hard = mersenne(107) * mersenne(127);
    let number = hard.pow(&n(3)) * 10_u8;
    let factors = briefly(|| number.factor()).unwrap();
    assert_eq!(factors.primes(), [(n(2), n(1)), (n(5), n(1))]);
    assert_eq!((factors.unfactored(), factors.is_complete()), (&[(hard.clone(), n(3))][..], false));
    assert_eq!(refusal(briefly(|| hard.totient())), ErrorKind::Intractable);
    assert_eq!(refusal(watch(|_| ControlFlow::Break(()), || hard.factor())), ErrorKind::Cancelled);

    let giant = (tower(8) - n(1)) * tower(7) * 45_u8;
    let factors = giant.factor().unwrap();
    assert_eq!(factors.primes(), [(n(2), tower(6)), (n(3), n(2)), (n(5), n(1))]);
    assert_eq!(product(&factors), giant);
}
