//! From the successor to the primality tests.

use std::cmp::Ordering::{Equal, Greater, Less};

use catalan_core::{Arithmetic, Catalan, ErrorKind, blockwise};

use crate::{Outcome, as_binary, as_multiway, of, table, value, values};

examples! {
    dense: counting, powers_of_two, comparison, sums, powers, division, modular_power,
        mersenne_primes, small_primes, corrected_edge_cases;
    giant: tower_of_seven, giant_product;
}

fn counting<X: Catalan>() -> Outcome {
    assert_eq!(table(0..=15, X::succ), (1..=16).collect::<Vec<_>>());
    assert_eq!(table(1..=16, X::pred), (0..=15).collect::<Vec<_>>());
    let first: Vec<_> = X::naturals().take(4).map(|x| as_binary(&x)).collect();
    assert_eq!(first, ["E", "C E E", "C E (C E E)", "C (C E E) E"]);
    assert_eq!(value(&blockwise::succ(&of::<X>(15))?), 16);
    Ok(())
}

fn powers_of_two<X: Catalan>() -> Outcome {
    let powers = [1, 2, 4, 8, 16, 32, 64, 128, 256, 512, 1024, 2048, 4096, 8192, 16384];
    for (exponent, power) in (0..).zip(powers) {
        assert_eq!(value(&of::<X>(exponent).exp2()), power);
        assert_eq!(value(&of::<X>(power).log2()?), exponent);
    }
    Ok(())
}

fn tower_of_seven<X: Catalan>() -> Outcome {
    let tower = of::<X>(7).iterated(X::e(), X::exp2)?;
    assert_eq!(as_binary(&tower), "C (C (C (C (C (C E E) E) E) E) E) (C E E)");
    assert_eq!(as_multiway(&tower), "F [F [F [F [F [F [F []]]]]],F []]");
    assert!((0..7).try_fold(tower, |tower, _| tower.log2())?.is_e());
    Ok(())
}

fn comparison<X: Catalan>() -> Outcome {
    for (x, y, order) in [(5, 10, Less), (10, 10, Equal), (10, 5, Greater)] {
        assert_eq!(of::<X>(x).compare(&of(y)), order);
        assert_eq!(blockwise::compare::<X>(&of(x), &of(y))?, order);
    }
    Ok(())
}

fn sums<X: Catalan>() -> Outcome {
    for x in 0..=15 {
        assert_eq!(value(&of::<X>(10).checked_add(&of(x))?), 10 + x);
        assert_eq!(value(&of::<X>(15).checked_sub(&of(x))?), 15 - x);
    }
    Ok(())
}

fn giant_product<X: Catalan>() -> Outcome {
    let term1 = of::<X>(12345).exp2().exp2().checked_sub(&of::<X>(6789).exp2())?;
    let term2 = of::<X>(123).exp2().exp2().checked_add(&of::<X>(456_789).exp2())?;
    for product in [term1.checked_mul(&term2)?, blockwise::mul(&term1, &term2)?] {
        let size = product.bitsize().bitsize();
        assert_eq!(
            as_binary(&size),
            "C E (C E (C E (C (C E (C E E)) (C (C E (C E (C E E))) (C (C E E) E)))))"
        );
        assert_eq!(value(&size), 12346);
    }
    Ok(())
}

fn powers<X: Catalan>() -> Outcome {
    for pow in [X::checked_pow, blockwise::pow] {
        assert_eq!(value(&pow(&of(10), &of(100))?.bitsize()), 333);
        assert_eq!(
            as_binary(&pow(&of(32), &of(10_000_000))?),
            "C (C (C E (C (C E E) E)) (C (C (C E E) (C E E)) (C (C (C E E) E) \
             (C E (C E (C E (C (C (C E E) (C E E)) (C E (C E E))))))))) (C E E)"
        );
    }
    Ok(())
}

fn division<X: Catalan>() -> Outcome {
    let (x, y) = (of::<X>(26), of::<X>(3));
    assert_eq!(values([x.checked_div(&y)?, x.checked_rem(&y)?]), [8, 2]);
    assert_eq!(values(<[X; 2]>::from(blockwise::div_rem(&x, &y)?)), [8, 2]);
    let root = of::<X>(101).isqrt();
    assert_eq!((as_binary(&root).as_str(), value(&root)), ("C E (C E (C E (C E E)))", 10));
    Ok(())
}

fn modular_power<X: Catalan>() -> Outcome {
    let power = of::<X>(3).checked_modpow(&of(3), &of(10))?;
    assert_eq!((as_binary(&power).as_str(), value(&power)), ("C (C E (C E E)) E", 7));
    Ok(())
}

fn mersenne_primes<X: Catalan>() -> Outcome {
    let mut exponents = Vec::new();
    for exponent in (3..=31).step_by(2) {
        if of::<X>(exponent).lucas_lehmer()? {
            exponents.push(exponent);
        }
    }
    assert_eq!(exponents, [3, 5, 7, 13, 17, 19, 31]);
    let primes = table(exponents, |exponent: X| exponent.exp2().pred());
    assert_eq!(primes, [7, 31, 127, 8191, 131_071, 524_287, 2_147_483_647]);
    Ok(())
}

fn small_primes<X: Catalan>() -> Outcome {
    let primes = [
        2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61, 67, 71, 73, 79, 83, 89,
        97,
    ];
    for number in 2..=100 {
        let random = catalan_tests::strategies::random_words(number);
        assert_eq!(of::<X>(number).miller_rabin(42, random)?, primes.contains(&number));
        assert_eq!(of::<X>(number).is_prime()?, primes.contains(&number));
    }
    Ok(())
}

/// Inputs on which the paper's code fails or loops.
fn corrected_edge_cases<X: Catalan>() -> Outcome {
    let (zero, one, five) = (X::e(), X::one(), of::<X>(5));
    assert_eq!(values([zero.checked_pow(&five)?, zero.checked_pow(&zero)?]), [0, 1]);
    assert_eq!(values([five.modpow(&zero, &five), five.modpow(&zero, &one)]), [1, 0]);
    assert!(!one.is_prime()? && !one.lucas_lehmer()?);

    let kind = |result: Result<X, catalan_core::Error>| result.err().map(|error| error.kind());
    assert_eq!(kind(one.checked_sub(&five)), Some(ErrorKind::Negative));
    assert_eq!(kind(X::e().checked_pred()), Some(ErrorKind::Negative));
    assert_eq!(kind(five.checked_div(&zero)), Some(ErrorKind::DivisionByZero));
    assert_eq!(kind(zero.dyadic_split().map(|(_, odd)| odd)), Some(ErrorKind::Domain));
    assert_eq!(kind(one.bitwise(&five, |a, b| a == b)), Some(ErrorKind::Domain));
    assert_eq!(kind(five.log2()), Some(ErrorKind::Domain));
    Ok(())
}
