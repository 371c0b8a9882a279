//! Remainders, quotients, roots and common divisors of giants.

use catalan_core::{Arithmetic, ErrorKind, Nat};
use catalan_tests::model;
use catalan_tests::strategies::{for_all, runs, towers, words};
use num_bigint::BigUint;
use num_integer::Integer;
use proptest::prelude::*;

use crate::{decimal, exp2, exp10, n, refusal, tower};

#[test]
fn last_digits_of_towers() {
    assert_eq!(tower(100) % exp10(20), decimal("98615075353432948736"));
    assert_eq!(exp2(100).exp2() % n(1000), n(136));
    assert_eq!((Nat::best_case(100) * n(3) + n(1)) % n(1000), n(206));
    assert_eq!(exp2(136_279_841).pred() % exp10(20), decimal("55076706219486871551"));
}

#[test]
fn remainders_of_random_trees() {
    let modulus = prop_oneof![1..40_u64, 1..1_u64 << 24, (0..40_u32).prop_map(|k| 3_u64.pow(k))];
    for_all("remainders", 400, &(words(40), modulus), |(word, modulus)| {
        let expected = Nat::from(model::residue(&word, modulus));
        prop_assert_eq!(Nat::from_dyck(&word)?.checked_rem(&n(modulus))?, expected);
        Ok(())
    });
}

/// `2^exponent` is out of reach but `exponent` is not, so `BigUint` can take the modular power.
fn remainder_agrees(exponent: &BigUint, modulus: &BigUint) -> Result<(), TestCaseError> {
    let expected = (BigUint::from(2_u8).modpow(exponent, modulus) * 5_u8 + 7_u8) % modulus;
    let giant = Nat::from(exponent.clone()).exp2() * n(5) + n(7);
    prop_assert_eq!(giant.checked_rem(&modulus.clone().into())?, Nat::from(expected));
    Ok(())
}

#[test]
fn remainders_by_any_word() {
    for_all("words", 200, &(runs(8, 200), 1..=u64::MAX), |(exponent, modulus)| {
        remainder_agrees(&exponent, &modulus.into())
    });
}

#[test]
fn remainders_by_larger_moduli() {
    for_all("large moduli", 100, &(runs(8, 200), runs(8, 100)), |(exponent, modulus)| {
        remainder_agrees(&exponent, &(modulus + 1_u8))
    });
}

/// With `x = 2^2^k` for a `k` that `BigUint` can hold, `2^x mod m` needs the order of 2.
#[test]
fn remainders_by_moduli_that_are_hard_to_factor() {
    let semiprime = [4_294_967_279_u64, 4_294_967_291];
    let square = [4_294_967_291, 4_294_967_291];
    let largest_prime = [u64::MAX - 58, 1];
    let exponent = BigUint::from(10_u8).pow(40);
    for [p, q] in [semiprime, square, largest_prime] {
        let totient = if p == q { p * (p - 1) } else { (p - 1) * (q - 1).max(1) };
        let two = BigUint::from(2_u8);
        let expected = two.modpow(&two.modpow(&exponent, &totient.into()), &(p * q).into());
        assert_eq!(Nat::from(exponent.clone()).exp2().exp2() % n(p * q), expected.into());
    }
}

/// A tall tower is a fixed point of `x -> 2^x` in its last digits.
#[test]
fn hundreds_of_last_digits() {
    let modulus = BigUint::from(10_u8).pow(200);
    let digits = BigUint::try_from(&(tower(300) % exp10(200))).unwrap();
    assert_eq!(BigUint::from(2_u8).modpow(&digits, &modulus), digits);
    assert_eq!(digits % 1_000_000_u32, BigUint::from(948_736_u32));
}

#[test]
fn remainders_by_giant_powers_of_two_and_their_predecessors() {
    for_all("masks", 100, &towers(24), |[x, y, _]| {
        let cut = y.bitsize();
        let power = cut.clone().exp2();
        prop_assert_eq!(x.checked_rem(&power)?, &x & power.pred());
        Ok(())
    });
    let width = exp2(100);
    let giant = (n(7) << (&width * n(3) + n(2))) + n(5);
    assert_eq!(giant.rem_mersenne(&width).unwrap(), n(33));
    assert_eq!(tower(9).rem_mersenne(&n(61)).unwrap(), tower(9) % exp2(61).pred());
}

#[test]
fn modular_powers_with_giant_exponents() {
    for_all("modpow", 200, &(0..50_u64, words(30), 1..100_000_u64), |(base, word, modulus)| {
        let exponent =
            model::number(&word).filter(|small| small.bits() < 64).unwrap_or_else(|| {
                let period = model::totient(modulus);
                model::residue(&word, period) + 64 * period
            });
        let expected = BigUint::from(base).modpow(&exponent, &modulus.into());
        let power = n(base).checked_modpow(&Nat::from_dyck(&word)?, &n(modulus))?;
        prop_assert_eq!(power, Nat::from(expected));
        Ok(())
    });
    assert_eq!(n(2).modpow(&tower(99), &exp10(20)), decimal("98615075353432948736"));
}

#[test]
fn a_product_divides_by_its_factor() {
    for_all("quotients", 300, &towers(24), |[x, y, z]| {
        let (remainder, divisor) = (y.minimum(&z), y.maximum(&z).succ());
        let product = &x * &divisor;
        prop_assert_eq!(&product.checked_div(&divisor)?, &x);
        prop_assert_eq!((product + &remainder).checked_div_rem(&divisor)?, (x, remainder));
        Ok(())
    });
}

#[test]
fn roots_at_and_around_a_square() {
    for_all("roots", 300, &towers(24), |[x, y, _]| {
        let (extra, root) = (x.minimum(&y), x.maximum(&y).succ());
        let square = root.square();
        prop_assert_eq!(&square.checked_isqrt()?, &root);
        prop_assert_eq!(&(&square + extra).checked_isqrt()?, &root);
        prop_assert_eq!(&(&square + &root + &root).checked_isqrt()?, &root);
        prop_assert_eq!(square.pred().checked_isqrt()?, root.pred());
        Ok(())
    });
}

#[test]
fn results_that_are_not_compact_are_refused() {
    let giant = exp2(100).exp2();
    let refused = [
        giant.checked_div(&n(3)),
        giant.checked_div(&exp2(70).succ()),
        tower(9).checked_div(&tower(7).succ()),
        giant.clone().double().checked_isqrt(),
        n(3).checked_pow(&giant),
        n(3).tetrate(&n(5)),
    ];
    for result in refused {
        assert!(matches!(refusal(result), ErrorKind::TooLarge | ErrorKind::Intractable));
    }
}

#[test]
fn powers_and_tetration() {
    let giant = tower(9);
    assert_eq!([0, 1, 2].map(|base| n(base).pow(&giant)), [n(0), n(1), tower(10)]);
    assert_eq!(n(8).pow(&giant), (&giant * n(3)).exp2());
    assert_eq!(giant.pow(&giant), (tower(8) * &giant).exp2());
    let cube = giant.pow(&n(3)) + giant.square() * n(3) + &giant * n(3) + n(1);
    assert_eq!(giant.clone().succ().pow(&n(3)), cube);

    assert_eq!(n(2).tetrate(&n(1000)).unwrap(), tower(1000));
    assert_eq!(n(3).tetrate(&n(3)).unwrap(), n(7_625_597_484_987));
    assert_eq!(n(4).tetrate(&n(3)).unwrap(), exp2(512));
    assert_eq!(n(1).tetrate(&giant).unwrap(), n(1));
    assert_eq!(
        [giant.clone(), giant.succ()].map(|height| n(0).tetrate(&height).unwrap()),
        [n(1), n(0)]
    );
}

#[test]
fn common_divisors_of_a_giant_and_a_word() {
    for_all("gcd", 200, &(words(30), 1..100_000_u64), |(word, small)| {
        let giant = Nat::from_dyck(&word)?;
        let divisor = Nat::from(model::residue(&word, small).gcd(&small.into()));
        prop_assert_eq!(&giant.checked_gcd(&n(small))?, &divisor);
        prop_assert_eq!(giant.checked_lcm(&n(small))? * divisor, giant * n(small));
        Ok(())
    });
}

#[test]
fn common_divisors_of_two_giants() {
    for_all("gcd of multiples", 100, &(towers(20), 1..500_u64, 1..500_u64), |([x, ..], a, b)| {
        prop_assert_eq!((&x * n(a)).checked_gcd(&(&x * n(b)))?, &x * n(a.gcd(&b)));
        prop_assert_eq!(x.checked_gcd(&x.clone().succ())?, n(1));
        let common = Nat::from(model::residue(&x.to_dyck()?, b).gcd(&b.into()));
        prop_assert_eq!(x.checked_gcd(&(&x * n(a) + n(b)))?, common);
        Ok(())
    });
    let mersenne = |factor| (exp2(100) * n(factor)).exp2().pred();
    assert_eq!(mersenne(15).gcd(&mersenne(21)), mersenne(3));
    assert_eq!(tower(9).gcd(&(tower(7) * n(6))), tower(7).double());
    assert_eq!(tower(9).lcm(&(tower(7) * n(6))), tower(9) * n(3));
}

#[test]
fn a_divisor_that_reaches_far_down_is_not_quadratic() {
    let quotient = Nat::var(&n(100), &n(14)).unwrap();
    for divisor in [exp2(101).exp2() + 3_u8, exp2(99).exp2() - exp2(70).exp2() - 1_u8] {
        let dividend = &quotient * &divisor + 2_u8;
        assert_eq!(dividend.div_rem(&divisor), (quotient.clone(), n(2)));
    }
}

#[test]
fn a_quotient_of_long_operands_with_no_end_in_reach_is_refused() {
    let dividend = Nat::var(&n(100), &n(17)).unwrap();
    for divisor in [exp2(65_536).succ(), Nat::var(&n(80), &n(14)).unwrap()] {
        let kind = refusal(dividend.checked_div(&divisor));
        assert!(matches!(kind, ErrorKind::TooLarge | ErrorKind::Intractable));
    }
}
