//! Numbers next to a power.

use catalan_core::{Giant, Limits};
use num_bigint::BigInt;
use num_integer::Integer;

use crate::giant;

#[test]
fn gcds_and_remainders_are_those_of_the_digits() {
    let near = |base: u32| {
        [(600, 1), (600, -1), (900, 1), (900, -1), (1500, 1), (1800, -1), (750, 1)]
            .map(|(exponent, sign)| (base, exponent, sign))
    };
    for bases in [[3, 3], [6, 36], [4, 8]] {
        for ((a, m, s), (b, n, t)) in
            near(bases[0]).into_iter().flat_map(|x| near(bases[1]).map(|y| (x, y)))
        {
            let exact: [BigInt; 2] = [BigInt::from(a).pow(m) + s, BigInt::from(b).pow(n) + t];
            let ours = Limits::default().with_max_bits(128).scope(|| {
                let (x, y): (Giant, Giant) =
                    (giant(&format!("{a}^{m}")) + s, giant(&format!("{b}^{n}")) + t);
                [x.checked_gcd(&y), x.checked_rem(&y)]
            });
            assert_eq!(
                ours,
                [exact[0].gcd(&exact[1]), &exact[0] % &exact[1]].map(|n| Ok(n.into())),
                "{a}^{m} + {s} and {b}^{n} + {t}"
            );
        }
    }
}

#[test]
fn factors_are_sought_in_their_known_forms() {
    // Each factor is far above the small primes, and each test would take hours or be refused.
    for (number, factor) in [
        ("2^2^23 + 1", 167_772_161u64),
        ("2^2^36 + 1", 2_748_779_069_441),
        ("2^1000000087 - 1", 16_000_001_393),
        ("(10^1000000033 - 1) / 9", 4_000_000_133),
    ] {
        let number = giant(number);
        assert_eq!(&number % factor, Giant::ZERO);
        assert_eq!(number.is_prime(), Ok(false));
    }
    let factors = giant("(10^1000000033 - 1) / 9").factor().unwrap();
    assert_eq!(factors.primes(), [(4_000_000_133u64.into(), Giant::ONE)]);
    assert_eq!(giant("2^2203 - 1").is_prime(), Ok(true));
}
