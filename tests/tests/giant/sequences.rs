//! Fibonacci numbers and quotients of factorials. Low limits keep short ones opaque, so that plain
//! integers can check them.

use std::collections::HashSet;

use catalan_core::{ErrorKind, Giant, Limits};
use num_bigint::BigInt;
use num_integer::Integer;

use crate::{check_orders, giant};

const MODULI: [&str; 12] = [
    "2", "4", "8", "1000", "1024", "3^7 * 5", "97", "97^2", "1009^3", "1000003", "2^61 - 1",
    "10^25",
];

fn check(make: impl Fn() -> Giant, exact: &BigInt) {
    let low = Limits::default().with_max_bits(128);
    let (opaque, written) = (low.scope(make), Giant::from(exact));
    let case = opaque.to_expression();
    assert!(case.contains(['(', '!']), "{case} is written out");
    for modulus in MODULI.map(giant) {
        let residue = opaque.checked_mod_floor(&modulus);
        assert_eq!(residue, Ok(written.mod_floor(&modulus)), "{case} modulo {modulus}");
    }
    assert_eq!(
        (opaque.digits(), opaque.leading_digits(20)),
        (written.digits(), written.leading_digits(20)),
        "{case}"
    );
    for base in [2, 10, 49].map(Giant::from) {
        assert_eq!(opaque.valuation(&base), written.valuation(&base), "{case} in base {base}");
    }
    assert!(&written - 1u8 < opaque && opaque < &written + 1u8, "{case}");
    assert_eq!(opaque.approximate(), written.approximate(), "{case}");
    assert_eq!(BigInt::try_from(&opaque).as_ref(), Ok(exact), "{case}");
    assert_eq!(HashSet::from([low.scope(|| giant(&case)), opaque, written]).len(), 1, "{case}");
}

fn factorial(n: u32) -> BigInt {
    (1..=n).map(BigInt::from).product()
}

#[test]
fn fibonacci_and_lucas_numbers_follow_their_recurrence() {
    type Sequence = fn(&Giant) -> Giant;
    let sequences: [([i32; 2], Sequence); 2] =
        [([0, 1], |n| n.fibonacci().unwrap()), ([2, 1], |n| n.lucas().unwrap())];
    for (start, at) in sequences {
        for direction in [1, -1] {
            let [mut own, mut next] = start.map(BigInt::from);
            for index in (0..700).map(|step| step * direction) {
                match index {
                    -100..100 => assert_eq!(at(&index.into()), Giant::from(&own)),
                    300.. | ..=-300 if index % 37 == 0 => check(|| at(&index.into()), &own),
                    _ => {}
                }
                (own, next) =
                    if direction > 0 { (next.clone(), next + own) } else { (next - &own, own) };
            }
        }
    }
}

#[test]
fn a_long_index_is_reduced_by_a_period() {
    let index = giant("7^1000 + 3");
    for modulus in (2..60u32).chain([125, 1000, 1024]) {
        let step = |(own, next): (u32, u32)| (next, (own + next) % modulus);
        let pairs = || std::iter::successors(Some((0, 1)), |&pair| Some(step(pair)));
        let period = 1 + pairs().skip(1).position(|pair| pair == (0, 1)).unwrap();
        let (expected, _) = pairs().nth((&index % period).try_into().unwrap()).unwrap();
        assert_eq!(index.fibonacci().unwrap() % modulus, expected.into());
    }
}

#[test]
fn binomials_and_catalan_numbers_are_their_factorials() {
    for (n, k) in [(300, 150), (301, 200), (512, 256), (1023, 500), (2187, 100), (1100, 97)] {
        let exact = factorial(n) / (factorial(k) * factorial(n - k));
        check(|| Giant::from(n).binomial(&k.into()).unwrap(), &exact);
    }
    for n in [127, 128, 200, 364, 511] {
        check(
            || Giant::from(n).catalan().unwrap(),
            &(factorial(2 * n) / (factorial(n) * factorial(n + 1))),
        );
    }
}

#[test]
fn whole_quotients_of_factorials_and_powers_are_values() {
    let power = |base: u32, exponent| BigInt::from(base).pow(exponent);
    for (text, exact) in [
        ("1000! / 10^249", factorial(1000) / power(10, 249)),
        ("1000! / 900!", factorial(1000) / factorial(900)),
        ("600! / (6^200 * 200!)", factorial(600) / (power(6, 200) * factorial(200))),
        ("900! / 300!^3", factorial(900) / factorial(300).pow(3)),
        ("800! / (400! * 401!)", factorial(800) / (factorial(400) * factorial(401))),
        (
            "700! * 500! / (400! * 300!^2 * 200!)",
            factorial(700) * factorial(500)
                / (factorial(400) * factorial(300).pow(2) * factorial(200)),
        ),
    ] {
        check(|| giant(text), &exact);
    }
    let (above, below) = (giant("(10^12)!"), giant("10^249999999998"));
    assert_eq!(above.checked_div(&below).unwrap_err().kind(), ErrorKind::Intractable);
}

#[test]
fn factorials_cancel_at_any_distance() {
    const PRIME: u64 = 1_000_000_007;
    let n = 1_000_000_000u64;
    for distance in [64, 65, 1000, 3000, 5000, 10_000, 18_000, 100_000, 250_000, 1_000_000] {
        let expected = (0..distance).fold(1, |product, less| product * (n - less) % PRIME);
        let quotient = giant(&format!("{n}! / ({n} - {distance})!"));
        assert_eq!(quotient % PRIME, expected.into(), "{distance}");
    }
}

#[test]
fn a_quotient_times_a_factor_with_no_residue_reads_back() {
    let unknown = ["catalan(3^^5)", "5^catalan(3^^5)", "catalan(10^100 + 1)"].map(giant);
    for quotient in ["(3^^5 - 2) / 5", "(3^^5 - 1) / 2 / 13", "(10^12)! / 2^100000"] {
        for factor in &unknown {
            let value = giant(quotient) * factor + giant("(7^^4 - 1) / 6");
            assert_eq!(giant(&value.to_expression()), value);
        }
    }
    let multiple = giant("(3^^5 - 1) * catalan(3^^5) + 3^^4 + 4");
    assert_eq!(multiple.checked_mod_floor(&13.into()), Ok(5.into()));
    assert!(multiple.checked_mod_floor(&7.into()).is_err());
}

#[test]
fn a_giant_n_has_the_residues_of_its_falling_product() {
    let n = giant("3^^5 + 17");
    for modulus in [1000, 97 * 97, 1_000_003] {
        let wide = factorial(70) * modulus;
        let near = BigInt::try_from(&n % Giant::from(&wide)).unwrap() + &wide;
        let falling: BigInt = (0..70).map(|less| &near - less).product();
        let expected = (falling / factorial(70)).mod_floor(&modulus.into());
        assert_eq!(n.binomial(&70.into()).unwrap() % modulus, expected.into());
    }
}

#[test]
fn identities_hold_between_giants() {
    check_orders(
        "fib(3^^5 + 2) = fib(3^^5 + 1) + fib(3^^5)
         fib(10^100 + 10) = 55 * fib(10^100 + 1) + 34 * fib(10^100)
         lucas(10^100) = fib(10^100 - 1) + fib(10^100 + 1)
         fib(2 * 10^100) = fib(10^100) * lucas(10^100)
         1618 * fib(3^^5) < 1000 * fib(3^^5 + 1)
         1619 * fib(3^^5) > 1000 * fib(3^^5 + 1)
         fib(3^^5)^10 < 2^(7 * 3^^5)
         binomial(10^18 + 1, 10^9 + 1) = binomial(10^18, 10^9) + binomial(10^18, 10^9 + 1)
         binomial(2 * 10^100, 10^100) = (10^100 + 1) * catalan(10^100)
         (2 * 10^100)! / ((10^100)! * (10^100 + 1)!) = catalan(10^100)
         (2 * 3^^5)! / ((3^^5)! * (3^^5 + 1)!) = catalan(3^^5)
         catalan(3^^5) < 4^3^^5
         catalan(3^^5) > 3^3^^5
         catalan(3^^5) < catalan(3^^5 + 1)
         binomial(3^^6, 3^^5) < binomial(3^^6 + 1, 3^^5)
         (3^^5 + 1000)! / (3^^5)! > (3^^5)^999",
    );
}

#[test]
fn a_remainder_of_zero_is_found_and_an_unknown_one_says_why() {
    for (value, modulus) in [
        ("(10^10^100)!", "10^10^100"),
        ("(10^100)!", "10^10^50"),
        ("(3^^5)!", "(2^^5)!"),
        ("(3^^5)!", "3^^4 + 2"),
        ("fib(10^100)", "fib(10^50)"),
    ] {
        assert_eq!(giant(value).checked_rem(&giant(modulus)), Ok(Giant::ZERO), "{value}");
    }
    let catalan = giant("catalan(3^^5)");
    assert!(catalan.checked_rem(&7.into()).unwrap_err().to_string().contains("every digit"));
    let equal = [catalan * giant("(3^^5)! * (3^^5 + 1)!") + 5, giant("(2 * 3^^5)! + 5")];
    assert_eq!(HashSet::from(equal).len(), 1);
}
