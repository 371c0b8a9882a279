//! `Giant` as a Rust number.

use std::collections::HashSet;
use std::panic::{RefUnwindSafe, UnwindSafe};

use catalan_core::{Arithmetic, Catalan, ErrorKind, Giant, Nat};
use num_bigint::BigInt;
use num_rational::Ratio;
use num_traits::{FromPrimitive, Num, ToPrimitive};

use crate::giant;

#[test]
fn it_crosses_threads() {
    fn shareable<T: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + 'static>(value: T) -> T {
        std::thread::spawn(move || value).join().unwrap()
    }
    assert_eq!(shareable(giant("3^^5")), giant("3^^5"));
}

#[test]
fn equal_values_are_one_key() {
    let keys = ["6^10^100", "2^10^100 * 3^10^100", "36^(10^100 / 2)", "6^(10^100 + 1) / 6"];
    assert_eq!(keys.map(giant).into_iter().collect::<HashSet<_>>().len(), 1);
}

#[test]
fn operators_take_primitives_on_either_side() {
    let mut x = giant("3^^5");
    x += 1;
    x *= -2i8;
    x <<= 3usize;
    assert_eq!(7u128 - &x, giant("16 * 3^^5 + 23"));
    let powers = [giant("3^^5"), giant("3^^6"), giant("-2")];
    assert_eq!(powers.iter().sum::<Giant>(), giant("3^^6 + 3^^5 - 2"));
    assert_eq!(powers.iter().product::<Giant>(), giant("-2 * 3^(3^^4 + 3^^5)"));
}

#[test]
fn words_agree_with_num_bigint_at_their_edges() {
    let edges = [0, 1, 2, 63, 64, 1 << 32, 1 << 63, u64::MAX.into(), 1i128 << 64];
    let edges = edges.into_iter().flat_map(|edge| [edge, -edge]);
    for (a, b) in edges.clone().flat_map(|a| edges.clone().map(move |b| (a, b))) {
        let (x, y, exact) = (&Giant::from(a), &Giant::from(b), &BigInt::from(a));
        let mut results = vec![(x + y, exact + b), (x - y, exact - b), (x * y, exact * b)];
        let other = &BigInt::from(b);
        results.extend([(x & y, exact & other), (x | y, exact | other), (x ^ y, exact ^ other)]);
        if b != 0 {
            results.extend([(x / y, exact / b), (x % y, exact % b)]);
            results
                .extend([(x.div_rem(y).0, exact / b), (x.rem_euclid(y), a.rem_euclid(b).into())]);
        }
        if (0..=64).contains(&b) {
            results.extend([(x << y, exact << b), (x >> y, exact >> b)]);
        }
        for (ours, expected) in results {
            assert_eq!(ours, Giant::from(expected), "{a} and {b}");
        }
    }
}

#[test]
fn conversions_are_exact_or_refused() {
    #[derive(Catalan)]
    struct Rose(Vec<Rose>);
    let tree = Rose::from_nat(&giant("4^2^100").try_to_nat().unwrap());
    assert_eq!(Giant::from(tree.to_nat()), giant("2^2^101"));

    assert_eq!(i128::try_from(Giant::from(i128::MIN)), Ok(i128::MIN));
    assert_eq!(u128::try_from(Giant::from(u128::MAX)), Ok(u128::MAX));
    assert_eq!(BigInt::try_from(giant("-3^50000")), Ok(-BigInt::from(3).pow(50_000)));
    assert_eq!(u8::try_from(giant("-1")).unwrap_err().kind(), ErrorKind::Negative);
    assert_eq!(i8::try_from(giant("128")).unwrap_err().kind(), ErrorKind::TooLarge);
    assert_eq!(Nat::try_from(giant("3^^5")).unwrap_err().kind(), ErrorKind::TooLarge);
    assert_eq!(giant("-3^^5").to_f64(), Some(f64::NEG_INFINITY));
    assert_eq!(Giant::from_f64(-2.5e3), Some(giant("-2500")));
    assert_eq!(Giant::from_str_radix("-ff", 16), Ok(giant("-255")));
}

#[test]
fn generic_code_runs_on_it() {
    let part = |denominator: &str| Ratio::new(Giant::ONE, giant(denominator));
    let sum = part("2 * 3^^5") + part("3 * 3^^5");
    assert_eq!((sum.numer(), sum.denom()), (&giant("5"), &giant("6 * 3^^5")));
}
