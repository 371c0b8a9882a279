//! Laws of rings, order and residues, on true giants.

use std::hash::{BuildHasher, RandomState};

use catalan_core::Giant;
use catalan_core::strategies::giants;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

fn config() -> ProptestConfig {
    let cases = std::env::var("PROPTEST_CASES").map_or(300, |cases| cases.parse().unwrap());
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(13),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

proptest! {
    #![proptest_config(config())]

    #[test]
    fn ring(a in giants(3), b in giants(3), c in giants(2)) {
        prop_assert_eq!(&a + &b, &b + &a);
        prop_assert_eq!(&a + &b + &c, &a + (&b + &c));
        prop_assert_eq!(&a * &b * &c, &a * (&b * &c));
        prop_assert_eq!(&a * (&b + &c), &a * &b + &a * &c);
        prop_assert_eq!(&a + &b - &a, b);
    }

    #[test]
    fn powers(a in giants(1), m in giants(2), n in giants(2)) {
        let (a, m, n) = (a.abs(), m.abs(), n.abs());
        let (left, right) = (a.pow(&(&m + &n)), a.pow(&m) * a.pow(&n));
        let hasher = RandomState::new();
        prop_assert_eq!(hasher.hash_one(&left), hasher.hash_one(&right));
        prop_assert_eq!(left, right);
        let (six, two, three) = (Giant::from(6), Giant::from(2), Giant::from(3));
        prop_assert_eq!(six.pow(&m).pow(&n), two.pow(&(&m * &n)) * three.pow(&n).pow(&m));
    }

    #[test]
    fn order(a in giants(3), b in giants(3), c in giants(3)) {
        let order = a.cmp(&b);
        prop_assert_eq!(b.cmp(&a), order.reverse());
        prop_assert_eq!((&a + &c).cmp(&(&b + &c)), order);
        let factor = c.abs() + 1u8;
        prop_assert_eq!((&a * &factor).cmp(&(&b * &factor)), order);
        let power = |x: &Giant| Giant::from(7).pow(&x.abs());
        prop_assert_eq!(power(&a).cmp(&power(&b)), a.abs().cmp(&b.abs()));
        prop_assert!(order != b.cmp(&c) || a.cmp(&c) == order);
    }

    #[test]
    fn residues(a in giants(3), b in giants(3), m in 1..1u64 << 40, k in 1..1000u64) {
        let residue = |x: &Giant| x.mod_floor(&m.into());
        prop_assert_eq!(residue(&(&a + &b)), residue(&(residue(&a) + residue(&b))));
        prop_assert_eq!(residue(&(&a * &b)), residue(&(residue(&a) * residue(&b))));
        prop_assert_eq!(residue(&a.mod_floor(&(m * k).into())), residue(&a));
        let (quotient, remainder) = a.div_mod_floor(&k.into());
        prop_assert_eq!(residue(&(residue(&quotient) * k + &remainder)), residue(&a));
        prop_assert_eq!(quotient * k + remainder, a);
    }

    #[test]
    fn text(a in giants(4)) {
        prop_assert_eq!(a.to_expression().parse::<Giant>().unwrap(), a);
    }
}
