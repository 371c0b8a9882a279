//! Checks that need the representation. Those through the public interface are in the workspace's
//! `tests` crate.

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{Signed, Zero};

use crate::arithmetic::Arithmetic;
use crate::context::watch;
use crate::dense::Int;
use crate::factor::primality::{passes, passes_lucas};
use crate::family::catalan::Catalan;
use crate::nat::repr::compare::Memo;
use crate::nat::repr::value::{Nat, Repr};

struct Random(u64);

impl Random {
    fn below(&mut self, bound: u64) -> u64 {
        self.0 =
            self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (self.0 >> 24) % bound
    }

    fn dense(&mut self, bits: u64) -> BigUint {
        let digits = (0..bits.div_ceil(32)).map(|_| u32::try_from(self.below(1 << 32)).unwrap());
        BigUint::new(digits.collect()) >> (bits.next_multiple_of(32) - bits)
    }

    /// Runs on both sides of the gap and of the dense reach, and some noise between them.
    fn runs(&mut self) -> BigUint {
        let mut number = BigUint::zero();
        for _ in 0..self.below(9) {
            let length = match self.below(8) {
                0 | 1 => 1 + self.below(3),
                2 | 3 => 60 + self.below(8),
                4 => 124 + self.below(8),
                5 => self.below(700),
                _ => 15_000 + self.below(40_000),
            };
            number = match self.below(5) {
                0 | 1 => number << length,
                2 | 3 => ((number + 1u8) << length) - 1u8,
                _ => (number << (length % 900)) + self.dense(length % 900),
            };
        }
        number
    }
}

/// The terms by the definition: the non-adjacent form, a digit at a time, cut at its gaps.
fn defined_terms(number: &BigUint) -> Vec<(BigInt, u64)> {
    let (mut terms, mut last, mut carry) = (Vec::<(BigInt, u64)>::new(), 0, false);
    for place in 0..=number.bits() {
        if number.bit(place) == carry {
            continue;
        }
        carry = number.bit(place + 1);
        let digit = BigInt::from(if carry { -1 } else { 1 });
        match terms.last_mut() {
            Some((coefficient, start)) if place - last < 64 => {
                *coefficient += digit << (place - *start);
            }
            _ => terms.push((digit, place)),
        }
        last = place;
    }
    terms
}

/// Asserts the value, and that it is stored in the one form that the definition gives it.
#[track_caller]
fn assert_is(found: &Nat, expected: &BigUint) {
    assert!(
        BigUint::try_from(found).unwrap() == *expected,
        "wrong value: {}",
        found.to_expression()
    );
    assert!(Nat::from(expected) == *found, "not canonical: {}", found.to_expression());
}

#[test]
fn terms_and_the_choice_of_form_follow_the_definition() {
    let mut random = Random(1);
    for _ in 0..300 {
        let value = random.runs();
        let (number, expected) = (Nat::from(&value), defined_terms(&value));
        let terms = number.terms();
        assert_eq!(terms.len(), expected.len());
        for (term, (coefficient, position)) in terms.iter().zip(&expected) {
            assert_eq!(term.position.to_u64(), Some(*position));
            assert_eq!(term.coefficient.is_negative(), coefficient.is_negative());
            assert_eq!(term.coefficient.to_int().to_biguint(), *coefficient.magnitude());
        }
        let extent = expected.last().map_or(0, |(top, position)| position + top.bits());
        let reach: u64 = expected.iter().map(|(m, _)| 8 * m.bits() + 1024 + (1 << 14)).sum();
        assert_eq!(matches!(number.0, Repr::Sparse(_)), extent > reach);
        assert_is(&Nat::from_terms(terms.into_owned()), &value);
    }
}

#[test]
fn every_operation_leaves_the_canonical_form() {
    let mut random = Random(2);
    for _ in 0..1500 {
        let x = random.runs();
        let y = if random.below(3) == 0 { &x ^ random.runs() } else { random.runs() };
        let (a, b, count) = (Nat::from(&x), Nat::from(&y), random.below(x.bits() + 70));
        assert_eq!(a.cmp(&b), x.cmp(&y));
        assert_is(&(&a + &b), &(&x + &y));
        assert_is(&a.abs_diff(&b), &(x.clone().max(y.clone()) - x.clone().min(y.clone())));
        assert_is(&(&a * &b), &(&x * &y));
        assert_is(&(&a << count), &(&x << count));
        assert_is(&(&a >> count), &(&x >> count));
        assert_is(&a.low_bits(&count.into()).unwrap(), &(&x - (&x >> count << count)));
        assert_is(&(&a & &b), &(&x & &y));
        assert_is(&(&a | &b), &(&x | &y));
        assert_is(&a.and_not(&b).unwrap(), &(&x ^ (&x & &y)));
        assert_is(&a.popcount(), &x.count_ones().into());
        assert_is(&a.bitsize(), &x.bits().into());
        assert_eq!(a.bit(&count.into()), x.bit(count));
        assert_is(&Nat::from_dyck(&a.to_dyck().unwrap()).unwrap(), &x);
        assert_is(&a.to_dag().unwrap().to_nat().unwrap(), &x);
        assert_is(&a.to_expression().parse().unwrap(), &x);
        assert_is(&a.clone().c_inv().map_or(Nat::ZERO, |(head, tail)| Nat::c(head, tail)), &x);
    }
}

#[test]
fn quotients_and_roots_leave_the_canonical_form() {
    let mut random = Random(3);
    for _ in 0..300 {
        let y = random.runs() + 1u8;
        let x = if random.below(2) == 0 {
            random.runs() * &y + random.runs() % &y
        } else {
            random.runs()
        };
        let (a, b) = (Nat::from(&x), Nat::from(&y));
        let ((quotient, remainder), expected) = (a.div_rem(&b), x.div_rem(&y));
        assert_is(&quotient, &expected.0);
        assert_is(&remainder, &expected.1);
        assert_is(&(&a % &b), &expected.1);
        assert_is(&b.isqrt(), &y.sqrt());
        assert_is(&b.square().isqrt(), &y);
        assert_is(&b.square().pred().isqrt(), &(&y - 1u8));
        let exponent = 1 + random.below(40_000);
        assert_is(
            &a.rem_mersenne(&exponent.into()).unwrap(),
            &(&x % ((BigUint::from(1u8) << exponent) - 1u8)),
        );
    }
}

#[test]
fn the_gap_is_the_difference_wherever_that_is_small() {
    let mut random = Random(4);
    for _ in 0..3000 {
        let (below, step) =
            (random.runs(), random.below(1 << 39) << random.below(20) >> random.below(40));
        let (above, below) = (Nat::from(&below + step), Nat::from(below));
        assert_eq!(Memo::default().distance(&above, &below), Some(step));
        let tower = Nat::best_case(9);
        assert_eq!(Memo::default().distance(&(&tower + above), &(tower + below)), Some(step));
    }
}

#[test]
fn a_number_is_below_the_towers_that_it_is_said_to_be_below() {
    let widest_dense = Nat::from(Random(7).dense(70_000));
    for start in [Nat::from(u64::MAX), widest_dense] {
        for number in std::iter::successors(Some(start), |x| Some(x.clone().exp2() * 3u8)).take(6) {
            let height = (0..20).find(|&height| number.is_below_tower(height)).unwrap();
            assert!(number < Nat::best_case(height.try_into().unwrap()));
        }
    }
}

#[test]
fn a_product_collected_in_batches_is_right() {
    let mut random = Random(8);
    let tower = Nat::best_case(7);
    let mut polynomial = || -> Nat {
        (0..200u32)
            .map(|degree| Nat::from(random.dense(90)) << (&tower * degree + random.below(200)))
            .sum()
    };
    let (a, b) = (polynomial(), polynomial());
    let modulus = Nat::from(1_000_000_007u32);
    assert!(a.terms().len() * b.terms().len() > 1 << 14);
    assert_eq!(&a * &b % &modulus, (a % &modulus) * (b % &modulus) % &modulus);
}

#[test]
fn lehmer_agrees_with_the_dense_library() {
    let mut random = Random(5);
    for _ in 0..300 {
        let [x, y, common] = [0; 3].map(|_| {
            let bits = random.below(1500);
            random.dense(bits)
        });
        let (x, y) = (x * &common, y * &common);
        assert_is(&Nat::from(&x).gcd(&Nat::from(&y)), &x.gcd(&y));
    }
}

#[test]
fn work_under_an_observer_gives_the_same_answers() {
    let mut random = Random(6);
    let (x, y, modulus) = (random.dense(90_000), random.dense(50_000), random.dense(9000));
    let [a, b, short] = [&x, &y, &modulus].map(Nat::from);
    let exponent = random.dense(300);
    watch::watch(
        |_| std::ops::ControlFlow::Continue(()),
        || {
            assert_is(&(&a * &b), &(&x * &y));
            assert_is(&(&a * &short), &(&x * &modulus));
            assert_is(&(&a / &b), &(&x / &y));
            assert_is(&(&a % &short), &(&x % &modulus));
            assert_is(&((&a * &b).pred() / &a), &(&y - 1u8));
            assert_is(&a.isqrt(), &x.sqrt());
            assert_is(&a.modpow(&Nat::from(&exponent), &short), &x.modpow(&exponent, &modulus));
            assert_eq!(a.to_str_radix(10).unwrap(), x.to_string());
            let round = BigUint::from(7u8).pow(30_000) + 5u8;
            assert_eq!(Nat::from(&round).to_str_radix(7).unwrap(), round.to_str_radix(7));
        },
    );
}

/// The lists are OEIS A217719 and A001262.
#[test]
fn each_half_of_baillie_psw_is_fooled_by_exactly_its_published_pseudoprimes() {
    let is_prime = |n: u64| (2..=n.isqrt()).all(|divisor| !n.is_multiple_of(divisor));
    let disagreeing = |test: &dyn Fn(&Int) -> bool| -> Vec<u64> {
        (101..20_000).step_by(2).filter(|&n| test(&n.into()) != is_prime(n)).collect()
    };
    assert_eq!(disagreeing(&|n| passes_lucas(n).unwrap()), [989, 3239, 5777, 10877]);
    assert_eq!(
        disagreeing(&|n| passes(n, &2u64.into()).unwrap()),
        [2047, 3277, 4033, 4681, 8321, 15841]
    );
}
