//! The two case studies: record primes and Syracuse orbits.

use catalan_core::{Arithmetic, Catalan, Error, Nat, primes};

use crate::{Outcome, as_binary, of, value, values};

examples! {
    dense: table_of_primes, primes_as_parentheses, orbit_of_2019;
    giant: duals_of_primes, orbit_of_a_tower, orbit_of_twin_towers;
}

fn table_of_primes<X: Catalan>() -> Outcome {
    let (lower_twin, upper_twin) = primes::twins::<X>();
    let rows = [
        (primes::mersenne(), 82_589_933, 27),
        (primes::proth_27653(), 9_167_448, 37),
        (primes::cullen(), 6_679_904, 46),
        (primes::woodall(), 3_752_970, 37),
        (primes::sophie_germain(), 666_712, 62),
        (lower_twin, 666_711, 59),
        (upper_twin, 666_711, 60),
    ];
    for (prime, bitsize, catsize) in rows {
        assert_eq!((value(&prime.bitsize()), value(&prime.checked_catsize()?)), (bitsize, catsize));
    }
    Ok(())
}

fn primes_as_parentheses<X: Catalan>() -> Outcome {
    let (lower_twin, upper_twin) = primes::twins::<X>();
    let rows = [
        (primes::mersenne(), "(((())(())()(()())(()())(()())((()))(())()(()())(())()))"),
        (
            primes::proth_27653(),
            "(()((()())(()())()(())()(()())((())())()()(()())())()()()(()(()))(())()(()))",
        ),
        (
            primes::cullen(),
            "(()((()())(()())()()()()(())()((()))()()(())(()))()\
             (())()(())()()()()(())()((()))()()(())(()))",
        ),
        (
            primes::woodall(),
            "((()()()()(()()())((()))()()()(())(()()))(())(()()())((()))()()()(())(()()))",
        ),
        (
            primes::sophie_germain(),
            "((()()()()()()((()))(())()()(()())()()())()()(()())(()())(())\
             (())()()(())(())(())((()))()(())((()))(())()(()())()(())((()))())",
        ),
        (
            lower_twin,
            "(((())(())()()((()))(())()()(()())()()())(())()(()())(()(()))(())\
             ()(())()()()()(())()()(())(())()()()()()()()(())()(()))",
        ),
        (
            upper_twin,
            "(()((())()()()()((()))(())()()(()())()()())()()()(()())(()(()))(())\
             ()(())()()()()(())()()(())(())()()()()()()()(())()(()))",
        ),
    ];
    for (prime, text) in rows {
        assert_eq!(prime.try_to_parens()?, text);
    }
    Ok(())
}

fn duals_of_primes<X: Catalan>() -> Outcome {
    let (germain, proth) =
        (primes::sophie_germain::<X>().dual(), primes::proth_19249::<X>().dual());
    let sizes = [germain.catsize(), proth.catsize(), proth.checked_add(&germain)?.catsize()];
    assert_eq!(
        sizes.each_ref().map(as_binary),
        [
            "C E (C (C (C E E) (C E E)) E)",
            "C E (C (C E E) (C E (C E (C E E))))",
            "C (C E E) (C E (C E (C E (C (C E E) (C (C E E) E)))))",
        ]
    );
    assert_eq!(values(sizes), [62, 41, 404]);
    Ok(())
}

fn orbit_of_2019<X: Catalan>() -> Outcome {
    assert_eq!(
        values(of::<X>(2019).syracuse_orbit().collect::<Result<Vec<_>, _>>()?),
        [
            2019, 3029, 4544, 3408, 2556, 1917, 2876, 2157, 3236, 2427, 3641, 5462, 2048, 1536,
            1152, 864, 648, 486, 182, 68, 51, 77, 116, 87, 131, 197, 296, 222, 83, 125, 188, 141,
            212, 159, 239, 359, 539, 809, 1214, 455, 683, 1025, 1538, 288, 216, 162, 30, 11, 17,
            26, 2, 0
        ]
    );
    Ok(())
}

fn catsizes_along<X: Catalan>(start: &X, terms: usize) -> Result<Vec<u64>, Error> {
    start.syracuse_orbit().take(terms).map(|term| Ok(value(&term?.catsize()))).collect()
}

fn orbit_of_a_tower<X: Catalan>() -> Outcome {
    let sizes = catsizes_along(&X::best_case(100), 100)?;
    assert_eq!(sizes[..5], [100, 199, 297, 298, 300]);
    assert_eq!(sizes[94..], [440, 436, 429, 434, 445, 439]);
    Ok(())
}

fn twin_towers<X: Catalan>(height: usize) -> Result<Vec<u64>, Error> {
    catsizes_along(&X::best_case(height).checked_add(&X::best_case(height + 2))?, 2)
}

fn orbit_of_twin_towers<X: Catalan>() -> Outcome {
    assert_eq!(twin_towers::<X>(101)?, [10206, 10500]);
    Ok(())
}

#[test]
fn twin_towers_a_hundred_times_taller() -> Outcome {
    assert_eq!(twin_towers::<Nat>(10001)?, [100_020_006, 100_050_000]);
    Ok(())
}
