//! Every method against num-bigint or a definition, at lengths on both sides of each crossover.

use std::ops::ControlFlow;

use num_bigint::{BigInt, Sign};
use num_integer::Integer;
use num_traits::{Signed, ToPrimitive};

use super::{Divisor, Int};
use crate::context::limits::Limits;
use crate::context::watch::watch;
use crate::error::{Error, ErrorKind};

pub(super) struct Source(u64);

impl Source {
    pub fn new() -> Self {
        Self(1)
    }

    fn word(&mut self) -> u64 {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (self.0 ^ self.0 >> 32).wrapping_mul(0x9e37_79b9_7f4a_7c15).rotate_left(32)
    }

    pub fn limbs(&mut self, length: usize) -> Vec<u64> {
        (0..length).map(|_| self.word()).collect()
    }

    /// Random limbs, all ones, a power of two, or runs that provoke carries and wrong estimates.
    fn number(&mut self, length: usize) -> Int {
        let (mut limbs, mut fill) = (self.limbs(length), 0);
        match self.word() % 6 {
            0 => limbs.fill(u64::MAX),
            1 => limbs.fill(0),
            2 => limbs.iter_mut().for_each(|limb| {
                fill = *[0, u64::MAX, 1, 1 << 63].get((*limb % 8) as usize).unwrap_or(&fill);
                *limb = fill;
            }),
            _ => {}
        }
        let Some(top) = limbs.last_mut() else { return Int::default() };
        *top = (*top | 1 << 63) >> [0, 63, self.word() % 64][(self.word() % 3) as usize];
        Int::from_limbs(&limbs)
    }

    fn signed(&mut self, length: usize) -> Int {
        self.number(length).negated_if(self.word() % 2 == 1)
    }
}

fn big(int: &Int) -> BigInt {
    assert!(int.magnitude().last() != Some(&0) && !(int.is_zero() && int.is_negative()));
    BigInt::from_biguint(if int.is_negative() { Sign::Minus } else { Sign::Plus }, int.to_biguint())
}

/// Every length up to 12, then steps of about a tenth, with the neighbours of each power of two.
fn lengths(longest: usize) -> impl Iterator<Item = usize> {
    let steps = std::iter::successors(Some(1), |length| Some(length + length / 10 + 1));
    let edges = (4..).flat_map(|power| [(1 << power) - 1, 1 << power, (1 << power) + 1]);
    let within = move |length: &usize| *length <= longest;
    steps.take_while(within).chain(edges.take_while(within))
}

#[test]
fn linear_operations_agree_for_either_sign() {
    let mut source = Source::new();
    for round in 0..6000 {
        let (a, b) = (source.signed(round % 13), source.signed(round / 13 % 13));
        let (x, y, count) =
            (big(&a), big(&b), source.word() % 900 / [1, 64][round % 2] * [1, 64][round % 2]);
        let results = [&a + &b, a.clone() + &b, &a - &b, a.clone() - &b, &a & &b, &a | &b, &a ^ &b];
        let expected = [&x + &y, &x + &y, &x - &y, &x - &y, &x & &y, &x | &y, &x ^ &y];
        assert_eq!(results.each_ref().map(big), expected, "{a:?}, {b:?}");
        let results = [&a << count, &a >> count, a.low_bits(count)];
        let expected = [&x << count, &x >> count, x.mod_floor(&(BigInt::from(1) << count))];
        assert_eq!(results.each_ref().map(big), expected, "{a:?}, {count}");
        assert_eq!((a.cmp(&b), a.to_i128(), a.to_u64()), (x.cmp(&y), x.to_i128(), x.to_u64()));
    }
}

#[test]
fn products_agree_balanced_or_not() {
    let mut source = Source::new();
    for length in lengths(2100) {
        let a = source.signed(length);
        assert!(big(&a.times(&a).unwrap()) == big(&a).pow(2), "{length}");
        for other in [1, 17, 23, 65, length / 3, length] {
            let b = source.signed(other);
            assert!(big(&a.times(&b).unwrap()) == big(&a) * big(&b), "{length}, {other}");
        }
    }
    let (long, short) = (source.number(70_000), source.number(100));
    assert!(big(&long.times(&short).unwrap()) == big(&long) * big(&short));
}

#[test]
fn quotients_agree_whatever_the_remainder() {
    let mut source = Source::new();
    for length in lengths(1100).chain([2, 3, 4].repeat(100)) {
        let divisor = source.number(length);
        let prepared = Divisor::new(&divisor, divisor.bits(), 100).unwrap();
        for wanted in [0, 1, 30, length / 2, length, 5 * length + 70] {
            let quotient = source.number(wanted);
            let multiple = &quotient * &divisor;
            for rest in [Int::default(), &divisor - &Int::one(), source.number(length - 1)] {
                let (dividend, expected) = (&multiple + &rest, (quotient.clone(), rest));
                assert!(dividend.div_rem(&divisor).unwrap() == expected, "{wanted}, {length}");
                assert!(
                    prepared.divide(&dividend, true).unwrap() == expected,
                    "{wanted}, {length}"
                );
                assert!(dividend.quotient(&divisor).unwrap() == quotient, "{wanted}, {length}");
            }
        }
        let negative = -source.number(2 * length);
        assert!(prepared.modulo(&negative).unwrap() == negative.modulo(&divisor).unwrap());
        assert!(
            big(&negative.modulo(&divisor).unwrap()) == big(&negative).mod_floor(&big(&divisor))
        );
    }
}

#[test]
fn roots_are_exact_on_both_sides_of_a_power() {
    let mut source = Source::new();
    for length in lengths(1100) {
        for degree in [2, 2, 2, 3, 7] {
            let root = source.number(if degree == 2 { length } else { length.min(70) });
            let (power, above) = (root.pow(degree).unwrap(), &root + &Int::one());
            let next = above.pow(degree).unwrap();
            for radicand in [(&power + &next) >> 1, next - &Int::one(), power] {
                assert!(radicand.nth_root(degree).unwrap() == root, "{length}, {degree}");
            }
        }
    }
    for degree in [3, 64, 100, 1000, 5000] {
        let radicand = source.number(60);
        let root = radicand.nth_root(degree.into()).unwrap();
        assert_eq!(root.to_biguint(), radicand.to_biguint().nth_root(degree));
    }
}

#[test]
fn digits_agree_in_both_directions() {
    let mut source = Source::new();
    for (length, other) in lengths(1100).chain([0]).zip((2..=36).cycle()) {
        for radix in [10, other] {
            let power = Int::from(u64::from(radix)).pow(10 * length as u64).unwrap();
            // Zeros or nines that start anywhere are where a leaf can be one off.
            let round = &source.number(length / 2 + 1) * &power;
            let nines = &round - &Int::one();
            for number in [source.number(length), &power - &Int::one(), power, round, nines] {
                let expected = number.to_biguint();
                assert!(
                    number.to_radix(radix).unwrap() == expected.to_str_radix(radix),
                    "{length}"
                );
                assert!(Int::from_digits(&expected.to_radix_be(radix), radix).unwrap() == number);
            }
        }
    }
}

/// An inverse proves that two numbers are coprime, and so what the gcd of their multiples is.
#[test]
fn gcds_and_inverses_agree() {
    let mut source = Source::new();
    for length in lengths(700) {
        for other in [length, length, length * 2 / 3 + 1] {
            let (a, b) = (source.number(length), source.number(other));
            let divisor = a.gcd(&b).unwrap();
            let [(a, a_rest), (b, b_rest)] = [a, b].map(|int| int.div_rem(&divisor).unwrap());
            assert!(a_rest.is_zero() && b_rest.is_zero());
            let inverse = big(&a.modinv(&b).unwrap().unwrap());
            assert!(!inverse.is_negative() && inverse < big(&b));
            assert!((inverse * big(&a) - 1u8).is_multiple_of(&big(&b)), "{length}, {other}");
            let common = source.number(length / 3 + 1) << 1;
            let (a, b) = (a * &common, b * &common);
            assert!(a.gcd(&b).unwrap() == common && a.modinv(&b).unwrap().is_none());
        }
    }
    // Every quotient is one.
    let (mut a, mut b) = (Int::one(), Int::one());
    for _ in 0..30_000 {
        (a, b) = (b + &a, a);
    }
    assert!(a.gcd(&b).unwrap().is_one());
}

#[test]
fn modular_powers_agree() {
    let mut source = Source::new();
    for length in lengths(140) {
        let modulus = source.number(length);
        for (base, exponent) in [(1, 1), (length + 1, 0), (length, 2), (length, 60 / length)] {
            let (base, exponent) = (source.number(base), source.number(exponent));
            let expected = big(&base).modpow(&big(&exponent), &big(&modulus));
            assert_eq!(big(&base.modpow(&exponent, &modulus).unwrap()), expected);
        }
    }
}

/// The plain series of `atanh(a / b)`, or of `atan(a / b)` if `sign` is -1.
fn plain_series(a: u64, b: u64, sign: i8, precision: u64) -> BigInt {
    let first = (BigInt::from(a) << precision) / b;
    let powers = std::iter::successors(Some(first), |power| Some(power * a * a * sign / b / b));
    powers
        .take_while(|power| power.bits() > 0)
        .zip((1u64..).step_by(2))
        .map(|(x, odd)| x / odd)
        .sum()
}

#[test]
fn logarithms_exponentials_and_pi_are_within_two_units() {
    let mut source = Source::new();
    for precision in [0, 1, 40, 64, 400, 456, 457, 2000, 3976, 3977, 4096, 4097, 9000] {
        let fine = precision + 64;
        let check = |ours: Result<Int, Error>, truth: BigInt| {
            let error = (big(&ours.unwrap()) << 64u8) - truth;
            assert!(error.abs() < BigInt::from(2) << 64, "at {precision}");
        };
        let machin = 16 * plain_series(1, 5, -1, fine) - 4 * plain_series(1, 239, -1, fine);
        check(Int::pi(precision), machin);
        let ln = |n: u64| 2 * plain_series(n - 1, n + 1, 1, fine);
        for n in [1, 2, 3, 10] {
            check(Int::from(n).ln(precision), ln(n));
            check(Int::from(n).pow(5000).unwrap().ln(precision), ln(n) * 5000);
        }
        let largest = (Int::from(4u64) << precision) - &Int::one();
        for x in [Int::default(), &largest & &Int::from_limbs(&source.limbs(150)), largest] {
            let (mut sum, mut term) = (BigInt::ZERO, BigInt::from(1) << fine);
            for index in 1..=precision / 4 + 80 {
                sum += &term;
                term = ((term * big(&x)) >> precision) / index;
            }
            check(x.exp(precision), sum);
        }
    }
}

#[test]
fn long_work_can_be_cancelled() {
    let mut source = Source::new();
    let [a, b] = [6000, 3000].map(|length| Int::from_limbs(&source.limbs(length)));
    let stopped = |outcome: Result<(), Error>| outcome.unwrap_err().kind() == ErrorKind::Cancelled;
    watch(
        |_| ControlFlow::Break(()),
        || {
            assert!(stopped(a.times(&b).map(drop)) && stopped(a.div_rem(&b).map(drop)));
            assert!(stopped(a.sqrt().map(drop)) && stopped(a.gcd(&b).map(drop)));
            assert!(stopped(a.to_radix(10).map(drop)));
            assert!(stopped(Int::from_digits(&vec![7; 100_000], 10).map(drop)));
        },
    );
}

#[test]
fn long_work_without_the_memory_is_refused_before_it_starts() {
    let mut source = Source::new();
    let [a, b] = [1 << 18, 1 << 17].map(|length| Int::from_limbs(&source.limbs(length)));
    let refused = |outcome: Result<(), Error>| outcome.unwrap_err().kind() == ErrorKind::TooLarge;
    Limits::default().with_max_memory(1 << 22).scope(|| {
        assert!(refused(a.times(&b).map(drop)) && refused(a.div_rem(&b).map(drop)));
        assert!(refused(a.sqrt().map(drop)) && refused(a.gcd(&b).map(drop)));
        assert!(refused(a.to_radix(10).map(drop)) && refused(b.pow(3).map(drop)));
    });
}

/// With the feature `parallel`, the report that stops this comes while other threads are at work.
#[test]
fn a_product_can_be_cancelled_midway() {
    let (long, mut reports) = (Int::from_limbs(&Source::new().limbs(1 << 20)), 0);
    let second_report = move |_: &_| {
        reports += 1;
        if reports == 2 { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    };
    let outcome = watch(second_report, || long.times(&long).map(drop));
    assert_eq!(outcome.unwrap_err().kind(), ErrorKind::Cancelled);
}
