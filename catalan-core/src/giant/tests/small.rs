//! With a short length of a few bits, `3^20` is kept as a power and `BigInt` still holds it.

use std::hash::{BuildHasher, RandomState};

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Euclid, One, Signed, ToPrimitive, Zero};
use rand::rngs::SmallRng;
use rand::{RngExt, SeedableRng};

use crate::giant::Giant;
use crate::giant::trusted::{SHORT_BITS, Size};

const LONGEST: u64 = 3000;

struct Samples(SmallRng);

#[derive(Clone, Debug)]
struct Sample(Giant, BigInt);

impl Samples {
    fn word(&mut self, range: std::ops::Range<i64>) -> Sample {
        let word = self.0.random_range(range);
        Sample(word.into(), word.into())
    }

    /// A power whose base is likely to share factors with that of another.
    fn power(&mut self) -> Sample {
        let base = [2, 3, 4, 5, 6, 9, 10, 12, 15, 27][self.0.random_range(0..10)];
        let Sample(giant, exponent) = match self.0.random_range(0..3) {
            0 => {
                let (inner, level) = (self.0.random_range(2..5), self.0.random_range(2..5));
                let Sample(giant, exact) = self.word(-2..3);
                Sample(
                    Giant::from(inner).pow(&level.into()) + giant,
                    BigInt::from(inner).pow(level) + exact,
                )
            }
            _ => self.word(2..70),
        };
        Sample(Giant::from(base).pow(&giant), BigInt::from(base).pow(exponent.to_u32().unwrap()))
    }

    fn leaf(&mut self) -> Sample {
        match self.0.random_range(0..10) {
            0 | 1 => self.word(-9..10),
            2 => {
                let count = self.0.random_range(19..30);
                Sample(
                    Giant::from(count).factorial().unwrap(),
                    (1..=count).map(BigInt::from).product(),
                )
            }
            3 => {
                let (base, height) =
                    [(3, 3), (2, 4), (4, 3), (5, 2), (6, 2)][self.0.random_range(0..5)];
                let exact = (0..height)
                    .fold(BigInt::one(), |x, _| BigInt::from(base).pow(x.to_u32().unwrap()));
                Sample(Giant::from(base).tetrate(&height.into()).unwrap(), exact)
            }
            _ => self.power(),
        }
    }

    fn value(&mut self, depth: u32) -> Sample {
        if depth == 0 {
            return self.leaf();
        }
        let (Sample(x, a), Sample(y, b)) = (self.value(depth - 1), self.value(depth - 1));
        match self.0.random_range(0..9) {
            0 | 1 => Sample(x + y, a + b),
            2 | 3 => Sample(x - y, a - b),
            4 if a.bits() + b.bits() < LONGEST => Sample(x * y, a * b),
            5 => {
                let divisor = self.0.random_range(2..13);
                Sample(x / divisor, a / divisor)
            }
            6 if a.bits() > 0 && a.bits() < LONGEST / 3 => {
                let count = self.0.random_range(2..=(LONGEST / a.bits()).min(90));
                Sample(x.pow(&count.into()), a.pow(count.try_into().unwrap()))
            }
            7 => Sample(a.clone().into(), a),
            _ => Sample(x, a),
        }
    }

    /// Two values that are unrelated, near each other, or one a multiple of the other.
    fn pair(&mut self) -> (Sample, Sample) {
        let depth = self.0.random_range(0..4);
        let (first, Sample(y, b), Sample(z, c)) =
            (self.value(depth), self.value(1), self.word(-2..3));
        let Sample(x, a) = first.clone();
        match self.0.random_range(0..5) {
            0 => (first, Sample(Giant::from(&a) + z, a + c)),
            1 => (first, Sample(x + &y - Giant::from(&b) + z, a + c)),
            2 => (Sample(x * &y + z, a * &b + c), Sample(y, b)),
            _ => (first, Sample(y, b)),
        }
    }
}

fn for_pairs(seed: u64, count: u64, check: impl Fn(&Giant, &BigInt, &Giant, &BigInt)) {
    let count = std::env::var("GIANT_CASES").map_or(count, |count| count.parse().unwrap());
    let mut kept_as_terms = 0;
    for case in 0..count {
        SHORT_BITS.set([4, 8, 20][usize::try_from(case % 3).unwrap()]);
        let (Sample(x, a), Sample(y, b)) =
            Samples(SmallRng::seed_from_u64(seed << 32 | case)).pair();
        kept_as_terms += u64::from(x.held().is_none());
        let outcome =
            std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| check(&x, &a, &y, &b)));
        assert!(outcome.is_ok(), "case {case}: {x:?} and {y:?}");
    }
    assert!(kept_as_terms > count / 2);
}

/// Checks the value, and that its sign and its bounds are true.
#[track_caller]
fn check(giant: &Giant, exact: &BigInt) {
    assert_eq!(&BigInt::try_from(giant).unwrap(), exact);
    assert_eq!(giant.checked_sign().unwrap(), exact.cmp(&BigInt::ZERO));
    if !exact.is_zero() {
        let size = Size::of(giant).unwrap();
        let dropped = exact.bits().saturating_sub(60);
        let log = (exact.abs() >> dropped).to_f64().unwrap().log2() + dropped.to_f64().unwrap();
        assert!(
            size.low().parts().2 <= log + 1e-11 && log - 1e-11 <= size.high().unwrap().parts().2
        );
    }
}

#[test]
fn ring_and_order() {
    for_pairs(1, 1500, |x, a, y, b| {
        check(x, a);
        check(&(x + y), &(a + b));
        check(&(x - y), &(a - b));
        check(&(x * y), &(a * b));
        assert_eq!(x.cmp(y), a.cmp(b));
        assert_eq!(x == y, a == b);
        let hasher = RandomState::new();
        assert_eq!(hasher.hash_one(x), hasher.hash_one(Giant::from(a)));
    });
}

#[test]
fn residues() {
    for_pairs(2, 500, |x, a, y, b| {
        for modulus in [1i128, 2, 12, 97, 1 << 40, 10i128.pow(30), 3i128.pow(50) * 1_000_003] {
            // Without the way out through the value, which could hide a fault.
            let residue = x.reduced(&modulus.unsigned_abs().into());
            check(&residue.unwrap().into(), &a.mod_floor(&modulus.into()));
            let power = x.modpow(&y.abs(), &(-modulus).into());
            check(&power, &a.modpow(&b.abs(), &(-modulus).into()));
        }
    });
}

#[test]
fn quotients() {
    for_pairs(3, 700, |x, a, y, b| {
        if b.is_zero() {
            return assert!(x.checked_div(y).is_err() && x.checked_mod_floor(y).is_err());
        }
        check(&(x / y), &(a / b));
        check(&(x % y), &(a % b));
        check(&x.div_floor(y), &a.div_floor(b));
        check(&x.mod_floor(y), &a.mod_floor(b));
        check(&x.div_euclid(y), &a.div_euclid(b));
        check(&x.rem_euclid(y), &a.rem_euclid(b));
    });
}

#[test]
fn common_divisors() {
    for_pairs(4, 150, |x, a, y, b| {
        check(&x.gcd(y), &a.gcd(b));
        check(&x.lcm(y), &a.lcm(b));
    });
}

#[test]
fn bits() {
    for_pairs(5, 400, |x, a, y, b| {
        check(&(x & y), &(a & b));
        check(&(x | y), &(a | b));
        check(&(x ^ y), &(a ^ b));
        check(&x.bitsize().unwrap(), &a.bits().into());
        assert_eq!(x.trailing_zeros().ok(), a.trailing_zeros().map(Giant::from));
        for count in [0, 5, 70, a.bits().saturating_sub(3)] {
            check(&(x << count), &(a << count));
            check(&(x >> count), &(a >> count));
            check(&x.low_bits(&count.into()).unwrap(), &a.mod_floor(&(BigInt::one() << count)));
            assert_eq!(x.bit(&count.into()).unwrap(), a.bit(count));
        }
    });
}

#[test]
fn digits_and_logarithms() {
    for_pairs(6, 500, |x, a, y, b| {
        let digits = a.abs().to_string();
        check(&x.digits().unwrap(), &digits.len().into());
        for count in [1, 7, 40] {
            let (first, last) =
                (&digits[..count.min(digits.len())], &digits[digits.len().saturating_sub(count)..]);
            check(&x.leading_digits(count).unwrap(), &first.parse().unwrap());
            check(&x.last_digits(count).unwrap(), &last.parse().unwrap());
        }
        match x.abs().ilog(&y.abs()) {
            Ok(log) => {
                let power = b.abs().pow(log.to_u32().unwrap());
                assert!(power <= a.abs() && a.abs() < power * b.abs());
            }
            Err(_) => assert!(a.is_zero() || b.bits() < 2),
        }
    });
}

#[test]
fn roots_and_primes() {
    for_pairs(7, 50, |x, a, y, b| {
        for degree in [2u32, 3, 10] {
            let root = a.abs().nth_root(degree);
            check(&x.abs().nth_root(&degree.into()).unwrap(), &root);
            let exact = x.abs().exact_root(&degree.into()).unwrap();
            assert_eq!(exact, (root.pow(degree) == a.abs()).then(|| root.into()));
        }
        let square = y * y;
        check(&square.isqrt(), &b.abs());
        check(&(y * square - 1u8).nth_root(&3.into()).unwrap(), &(b.pow(3) - 1u8).cbrt());
        assert_eq!(x.is_prime(), Giant::from(a).is_prime());
    });
}

#[test]
fn text_reads_back() {
    for_pairs(8, 700, |x, a, _, _| {
        check(&x.to_expression().parse().unwrap(), a);
        assert_eq!(x.to_string(), a.to_string());
    });
}
