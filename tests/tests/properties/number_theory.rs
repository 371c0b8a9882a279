//! Primorials, binomials, Fibonacci numbers, digit sums and next primes, against their definitions.

use std::ops::ControlFlow;

use catalan_core::{ErrorKind, Limits, Nat, watch};
use catalan_tests::model;
use num_bigint::BigUint;

use crate::{exp2, exp10, n, refusal, tower};

#[test]
fn a_primorial_gains_each_prime() {
    let mut product = BigUint::from(1_u8);
    for number in 0..1500 {
        if number > 0 && model::is_prime(number) {
            product *= number;
        }
        assert_eq!(n(number).primorial().unwrap(), Nat::from(&product), "{number}");
    }
}

#[test]
fn binomials_fill_pascals_triangle() {
    let mut row = vec![BigUint::from(1_u8)];
    for size in 0..140 {
        row.push(BigUint::ZERO);
        for (entry, k) in row.iter().zip(0..) {
            assert_eq!(n(size).binomial(&n(k)).unwrap(), Nat::from(entry), "{size} {k}");
        }
        for k in (1..row.len()).rev() {
            row[k] = &row[k] + &row[k - 1];
        }
    }
}

#[test]
fn binomials_of_giants_follow_their_form() {
    for top in [exp10(50), exp2(100_000) + 5_u8] {
        let falling: Nat = (0..7).map(|less| &top - n(less)).product();
        assert_eq!(top.binomial(&n(7)).unwrap() * 5040_u16, falling);
        assert_eq!(top.binomial(&(&top - n(7))).unwrap() * 5040_u16, falling);
    }
    let top = tower(9) * 3_u8;
    assert_eq!(top.binomial(&n(3)).unwrap() * 6_u8, &top * (&top - n(1)) * (&top - n(2)));
    assert_eq!([n(0), top.clone(), tower(10)].map(|k| top.binomial(&k).unwrap()), [1, 1, 0].map(n));
    for k in [n(1 << 40), tower(8)] {
        assert_eq!(refusal(top.binomial(&k)), ErrorKind::TooLarge);
    }
    // A third of a power of two has no long runs.
    assert!(tower(9).binomial(&n(3)).is_err());
}

#[test]
fn each_fibonacci_number_is_the_sum_of_the_two_before() {
    let (mut at, mut next) = (BigUint::ZERO, BigUint::from(1_u8));
    for index in 0..30_000 {
        if index < 600 || index % 997 == 0 {
            assert_eq!(n(index).fibonacci().unwrap(), Nat::from(&at), "{index}");
        }
        (at, next) = (next.clone(), at + next);
    }
}

#[test]
fn digit_sums_add_up_the_digits() {
    for exponent in (0..3000).step_by(37) {
        let power = BigUint::from(7_u8).pow(exponent);
        let sum: u64 = power.to_radix_le(10).into_iter().map(u64::from).sum();
        assert_eq!(Nat::from(power).digit_sum().unwrap(), n(sum));
        assert_eq!((exp10(exponent) - n(1)).digit_sum().unwrap(), n(9 * u64::from(exponent)));
    }
}

#[test]
fn the_next_prime_skips_only_composites() {
    for number in 0..2000 {
        let expected = (number + 1..3000).find(|&next| model::is_prime(next)).unwrap();
        assert_eq!(n(number).next_prime().unwrap(), n(expected));
    }
    // From the last primes of a word, across its end, and through gaps longer than one window.
    let mut prime = n(u64::MAX - 200);
    for _ in 0..300 {
        let mut above = std::iter::successors(Some(&prime + 1_u8), |x| Some(x + 1_u8));
        let expected = above.find(|x| x.is_prime().unwrap()).unwrap();
        prime = prime.next_prime().unwrap();
        assert_eq!(prime, expected);
    }
    assert_eq!(exp10(100).next_prime().unwrap(), exp10(100) + 267_u16);
    assert_eq!((exp2(521) - n(2)).next_prime().unwrap(), exp2(521) - n(1));
}

#[test]
fn the_limit_admits_what_fits_and_is_checked_first() {
    let functions = [Nat::primorial, Nat::fibonacci, |x: &Nat| x.binomial(&x.clone().half())];
    for function in functions {
        let result = function(&n(5000)).unwrap();
        let bits = result.bitsize().to_u64().unwrap();
        let under = |bits| Limits::default().with_max_bits(bits).scope(|| function(&n(5000)));
        assert_eq!(under(bits).unwrap(), result);
        assert_eq!(refusal(under(bits - 100)), ErrorKind::TooLarge);
        for operand in [n(1 << 30), n(u64::MAX), tower(20)] {
            // Any long work would be cancelled instead.
            let outcome = watch(|_| ControlFlow::Break(()), || function(&operand));
            assert_eq!(refusal(outcome), ErrorKind::TooLarge);
        }
    }
    assert_eq!(refusal(tower(6).digit_sum()), ErrorKind::TooLarge);
    assert_eq!(refusal(tower(6).next_prime()), ErrorKind::TooLarge);
    assert_eq!(refusal(exp10(100_000).next_prime()), ErrorKind::Intractable);
}

#[test]
fn long_work_can_be_cancelled() {
    let outcomes = watch(
        |_| ControlFlow::Break(()),
        || {
            let big = n(100_000_000);
            let binomial = big.binomial(&n(1_000_000));
            [
                big.primorial(),
                big.fibonacci(),
                binomial,
                exp2(1 << 27).digit_sum(),
                exp2(9000).next_prime(),
            ]
        },
    );
    assert_eq!(outcomes.map(refusal), [ErrorKind::Cancelled; 5]);
}
