//! Factors, totients, binomials and digit sums by form, against algebra and the written-out value.

use catalan_core::{ErrorKind, Giant, Limits};

use crate::giant;

#[test]
fn factors_follow_the_form() {
    // Each value, its primes with their exponents, and whether those are all.
    let cases = [
        ("-1", &[][..], true),
        ("10^10^100", &[("2", "10^100"), ("5", "10^100")], true),
        ("-7 * 12^10^10 / 6", &[("2", "2 * 10^10 - 1"), ("3", "10^10 - 1"), ("7", "1")], true),
        ("6^^20", &[("2", "6^^19"), ("3", "6^^19")], true),
        ("3^^^3", &[("3", "3^^(3^27 - 1)")], true),
        ("2^^100 * 9", &[("2", "2^^99"), ("3", "2")], true),
        ("3^(3^^4 + 2) + 3^^5", &[("2", "1"), ("3", "3^^4"), ("5", "1")], true),
        // Any odd factor of 2^2^100 + 1 is 1 modulo 2^101.
        ("(2^2^100 + 1)^10^10 * 3^10^20", &[("3", "10^20")], false),
        ("(2^2^100 + 1) * 7^10^20 * 7", &[("7", "10^20 + 1")], false),
        ("(10^100)!", &[], false),
        ("arrow(3, 10^100, 3)", &[("3", "ilog(arrow(3, 10^100, 3), 3)")], true),
    ];
    for (text, primes, is_complete) in cases {
        let factors = giant(text).factor().unwrap();
        let expected: Vec<_> = primes.iter().map(|&(p, e)| (giant(p), giant(e))).collect();
        assert_eq!((factors.primes(), factors.is_complete()), (&*expected, is_complete), "{text}");
    }
    assert_eq!(Giant::ZERO.factor().unwrap_err().kind(), ErrorKind::Domain);
}

#[test]
fn factors_multiply_back() {
    let texts = [
        "-360",
        "10^10^100 + 2",
        "10^10^100 + 10^10^50",
        "2^2^100 - 1",
        "(3^^5 - 1) / 2",
        "(3^^5 + 1)^1000 / 16",
        "(10^100)! / 6",
        "20000!",
    ];
    for text in texts {
        let (value, factors) = (giant(text), giant(text).factor().unwrap());
        let powers = factors.primes().iter().chain(factors.unfactored());
        let product: Giant = powers.map(|(base, exponent)| base.pow(exponent)).product();
        // Differently grouped powers of sums need not be seen to be equal, but their residues are.
        for modulus in [1_000_000_007_u64, 1 << 40, 3_u64.pow(30)] {
            assert_eq!(&product % modulus, value.abs() % modulus, "{text}: {factors}");
        }
        assert_eq!(factors.is_negative(), value.is_negative());
        assert!(factors.primes().iter().all(|(p, e)| p.is_prime().unwrap() && e.is_positive()));
    }
    let fermat_primes = giant("2^2^100 - 1").factor().unwrap();
    let found: Vec<_> = fermat_primes.primes().iter().map(|(prime, _)| prime.clone()).collect();
    assert_eq!(found, [3, 5, 17, 257, 641].map(Giant::from));
}

#[test]
fn totients_of_giants_follow_from_their_primes() {
    assert_eq!(giant("6^^20").totient().unwrap() * 3, giant("6^^20"));
    assert_eq!(Giant::graham().totient().unwrap() * 3, Giant::graham() * 2);
    assert_eq!(giant("2^2^100 + 1").totient().unwrap_err().kind(), ErrorKind::Intractable);
    assert_eq!(giant("-5").totient().unwrap_err().kind(), ErrorKind::Domain);
}

#[test]
fn recurrences_hold_on_both_sides_of_zero() {
    let fibonacci = |index: i32| Giant::from(index).fibonacci().unwrap();
    let binomial = |n: i32, k: i32| Giant::from(n).binomial(&k.into());
    for n in -20..20 {
        assert_eq!(fibonacci(n) + fibonacci(n + 1), fibonacci(n + 2));
        for k in 0..20 {
            let above = binomial(n, k).unwrap() + binomial(n, k + 1).unwrap();
            assert_eq!(above, binomial(n + 1, k + 1).unwrap());
        }
        assert_eq!(binomial(n, 0).unwrap(), Giant::ONE);
        assert_eq!(binomial(n, -1).ok(), (n >= 0).then_some(Giant::ZERO));
    }
    assert_eq!(giant("-(3^^5)").next_prime().unwrap(), Giant::from(2));
    assert_eq!(giant("-(3^^5)").primorial().unwrap(), Giant::ONE);
    for function in [Giant::primorial, Giant::next_prime] {
        assert_eq!(function(&giant("3^^5")).unwrap_err().kind(), ErrorKind::TooLarge);
    }
}

#[test]
fn a_binomial_of_a_giant_is_a_falling_product() {
    let modulus = 1_000_003;
    for text in ["3^^5", "2^^9", "10^10^100 + 7", "-(3^^5)"] {
        let n = giant(text);
        for k in [3_u32, 10, 30] {
            // Modulo a prime above k, only the residue of n matters.
            let expected = n.mod_floor(&modulus.into()).binomial(&k.into()).unwrap() % modulus;
            assert_eq!(
                n.binomial(&k.into()).unwrap().mod_floor(&modulus.into()),
                expected,
                "{text}"
            );
        }
    }
    let n = giant("3^^5");
    assert_eq!(n.binomial(&(&n - 1)).unwrap(), n);
    assert_eq!(n.binomial(&(&n / 2)), n.binomial(&(&n / 2 + 1)));
}

#[test]
fn digit_sums_by_form_are_those_of_the_digits() {
    let texts = [
        "10^70000",
        "-10^70000 + 1",
        "25 * 10^90000 - 987 * 10^50000 - 10^25000 + 123456789",
        "10^90000 / 8 - 3^50 * 10^30000 - 3^70",
        "100^40000 - 1000^20000 + 10^30000 - 3^40000",
    ];
    for text in texts {
        let digits = giant(text).abs().try_to_nat().unwrap().to_str_radix(10).unwrap();
        let sum: u32 = digits.chars().filter_map(|digit| digit.to_digit(10)).sum();
        let too_tight_to_expand = Limits::default().with_max_bits(200_000);
        assert_eq!(too_tight_to_expand.scope(|| giant(text).digit_sum()), Ok(sum.into()), "{text}");
    }
    assert_eq!(giant("10^^5 - 10^^4").digit_sum().unwrap(), giant("9 * (10^^4 - 10^^3)"));
    assert_eq!(giant("3^^5").digit_sum().unwrap_err().kind(), ErrorKind::TooLarge);
}
