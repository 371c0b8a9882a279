//! Questions that people ask. The answers come from a separate model, mpmath or algebra.

use catalan_core::{ErrorKind, Giant};
use num_bigint::BigUint;

use crate::{check_orders, giant};

#[test]
fn sums_and_products() {
    check_orders(
        "5 - 7 = -2
         -2^2 = -4
         10^10^100 + 1 - 10^10^100 = 1
         3^^5 - 1 - 3^^5 = -1
         10^10^100 + 1 > 10^10^100
         9^3^100 = 3^(2 * 3^100)
         2^2^100 * 3^2^100 = 6^2^100
         (27^27)^(27^27) = 3^3^85
         3^(3^^4 + 1) = 3 * 3^^5
         (3^^5 + 1) * (3^^5 - 1) = 9^3^^4 - 1
         10^1600000000000000 = (10^16)^10^14
         20! = 2432902008176640000
         3!^2 = 36
         2^3! = 64",
    );
    assert_eq!(giant("2^^5 - 3^^5").abs(), giant("3^^5 - 2^^5"));
}

#[test]
fn towers() {
    check_orders(
        "2^3^3^3^3 < 3^3^3^3^3
         2^3^2^3^3 < 3^3^2^3^3
         2^2^3^2^3^3^3 < 3^3^3^2^3^3^3
         2^(19 * 3^^4) < 3^(12 * 3^^4)
         3^^1988 > 2^^1989
         2^^5 - 3^^5 < 0
         (10^100)! > 10^10^100
         2^^(10^100 + 1) < 3^^10^100
         2^^(10^100 + 2) > 3^^10^100
         (10^^10^16)^^10^16 < 10^^(2 * 10^16)",
    );
}

#[test]
fn all_towers_of_twos_and_threes_sort() {
    let mut towers = vec![(Giant::from(2), 2f64.ln()), (Giant::from(3), 3f64.ln())];
    for index in 0..62 {
        let (exponent, ln) = towers[index].clone();
        towers.extend(
            [2u8, 3].map(|b| (Giant::from(b).pow(&exponent), ln.exp() * f64::from(b).ln())),
        );
    }
    towers.sort_by(|a, b| a.0.cmp(&b.0));
    assert_eq!(towers.len(), 126);
    assert!(towers.windows(2).all(|pair| pair[0].0 < pair[1].0 && pair[0].1 <= pair[1].1));
}

#[test]
fn busy_beavers() {
    let scores: Vec<_> = include_str!("golden/scores.txt").lines().map(giant).collect();
    assert!(giant("10^^15") < scores[0] && scores[0] < giant("10^^16"));
    assert_eq!(scores[0].last_digits(10), Ok(giant("4185087515")));
    assert!(scores[1] > giant("10^^70"));
}

#[test]
fn quotients_and_remainders() {
    for (dividend, divisor, modulus, expected) in [
        ("10^10^100 - 1", "9", "7", "5"),
        ("2^2^100", "3", "1000", "45"),
        ("3^^5", "100", "10", "3"),
        ("1 - 3^^6", "1", "1000", "614"),
        ("5", "1", "3^^5", "5"),
        ("3^^6 + 5", "1", "3^^5", "5"),
        ("(10^100)! + 1", "1", "1000003", "1"),
        ("3^^^3", "1", "10^10", "2464195387"),
        ("3^^7 * (10^100 + 1)", "1", "10^100 + 1", "0"),
        ("(10^100)!", "1", "10^200", "0"),
        ("(2^61 - 3)!", "1", "2^61 - 1", "1"),
        ("1000000!", "1", "1000003", "500001"),
    ] {
        let quotient = giant(dividend).div_floor(&giant(divisor));
        assert_eq!(quotient.mod_floor(&giant(modulus)), giant(expected), "{dividend}");
    }
    for (dividend, divisor, quotient, remainder) in [
        ("-7", "2", "-4", "1"),
        ("10^10^100", "10^10^50", "10^(10^100 - 10^50)", "0"),
        ("27^10^100 + 2", "3^10^100 - 1", "9^10^100 + 3^10^100 + 1", "3"),
        ("3^^7 * (3^^5 + 1) + 2", "3^^5 + 1", "3^^7", "2"),
        ("-1", "3^^5", "-1", "3^^5 - 1"),
        ("(10^100 + 1)!", "(10^100)!", "10^100 + 1", "0"),
        ("3^10^12", "2^1584962500717", "17", "3^10^12 - 17 * 2^1584962500717"),
    ] {
        let answer = giant(dividend).div_mod_floor(&giant(divisor));
        assert_eq!(answer, (giant(quotient), giant(remainder)), "{dividend}");
    }
    assert_eq!(
        giant("3^^6").checked_div(&giant("2^^6")).unwrap_err().kind(),
        ErrorKind::Intractable
    );
}

#[test]
fn steinhaus_mega() {
    let raised = |start: u16, rounds| (0..rounds).fold(Giant::from(start), |m, _| m.pow(&m));
    assert_eq!(raised(256, 256).last_digits(14), Ok(giant("93539660742656")));
    // Modulo a power of ten, m^m depends only on m modulo the same power.
    let modulus = BigUint::from(10u8).pow(40);
    for start in [256u16, 3, 6] {
        let first = BigUint::from(start).pow(start.into());
        let expected = (1..60).fold(first, |m, _| {
            let large = m + &modulus;
            large.modpow(&large, &modulus)
        });
        assert_eq!(raised(start, 60).last_digits(40), Ok(expected.into()), "{start}");
    }
}

#[test]
fn divisors_bits_and_roots() {
    assert_eq!(giant("6^10^100").gcd(&giant("15^10^50")), giant("3^10^50"));
    assert_eq!(giant("3^^5").gcd(&giant("6")), giant("3"));
    assert_eq!(giant("3^^5 + 1").gcd(&giant("10^10^100")), giant("4"));
    assert_eq!(giant("3^^5").bit(&Giant::ZERO), Ok(true));
    assert_eq!(giant("10^10^100").trailing_zeros(), Ok(giant("10^100")));
    assert_eq!(giant("10^10^100 + 6^10^100").trailing_zeros(), Ok(giant("10^100 + 1")));
    assert_eq!(giant("(2^100)!").trailing_zeros(), Ok(giant("2^100 - 1")));
    assert_eq!(giant("9^10^100").isqrt(), giant("3^10^100"));
    assert_eq!(giant("(3^^5 + 7^^4)^2").isqrt(), giant("3^^5 + 7^^4"));
    assert_eq!(giant("2^4294967297").nth_root(&giant("2^31")), Ok(giant("4")));
    assert_eq!(giant("3^10^30").nth_root(&giant("3 * 10^29")), Ok(giant("38")));
    for composite in ["3^^11", "10^10^100 + 2", "10^10^100 + 1", "(10^100)!", "2^3^^5 - 1"] {
        assert_eq!(giant(composite).is_prime(), Ok(false), "{composite}");
    }
    assert_eq!(giant("(10^100)! + 1").is_prime().unwrap_err().kind(), ErrorKind::Intractable);
}

#[test]
fn digits() {
    for (value, count) in [
        ("9^9^9", "369693100"),
        ("3^^4", "3638334640025"),
        ("10^10^100", "10^100 + 1"),
        ("10^10^100 - 1", "10^100"),
        ("10^^5", "10^^4 + 1"),
        ("7 * 100^3^^5 - 1", "2 * 3^^5 + 1"),
        ("2524190^2097152 + 1", "13426224"),
        ("(10^9)!", "8565705523"),
        ("6561101970383!", "81244041273654"),
    ] {
        assert_eq!(giant(value).digits(), Ok(giant(count)), "{value}");
    }
    for (value, digits) in [
        ("9^9^9", "42812477317574704803698711593056352133905548224144"),
        ("3^^4", "12580142906274913178603906982032812155180467143165"),
        ("3^3^17", "4"),
        ("10^10^100 - 1", "99999"),
        ("(10^^9 - 1) / 9", "11111"),
        ("1000000!", "8263931688331240062376646103172666291135347978963873"),
    ] {
        assert_eq!(giant(value).leading_digits(digits.len()), Ok(giant(digits)), "{value}");
    }
    assert_eq!(giant("123").leading_digits(usize::MAX), Ok(giant("123")));
    for (value, base, logarithm) in [
        ("3^10^9", "2", "1584962500"),
        ("3^^6", "3", "3^^5"),
        ("3^^6", "3^^5", "3^(3^^4 - 3^^3)"),
        ("4^3^^5", "8", "2 * 3^^5 / 3"),
    ] {
        assert_eq!(giant(value).ilog(&giant(base)), Ok(giant(logarithm)), "{value}");
    }
    assert_eq!(giant("3^^5").digits().unwrap_err().kind(), ErrorKind::Intractable);
}

#[test]
fn rough_sizes() {
    for (value, size) in [
        ("3^100000", "1.3350e47712"),
        ("10^10^7", "1.0000e10000000"),
        ("-3^^4", "-1.2580e3638334640024"),
        ("10^10^100 * 7", "10^(1.0000e100)"),
        ("10^^5", "10^10^10^(1.0000e10)"),
        ("(10^100)!", "10^(9.9566e101)"),
        ("3^^10^100", "10^^(1.0000e100)"),
        ("2^4^^^5", "arrow(4, 3, 5)"),
    ] {
        assert_eq!(giant(value).approximate(), size);
    }
}
