//! Giants of base 2 agree with `Nat`, also on the way through other bases.

use catalan_core::strategies::trees;
use catalan_core::{Giant, Nat};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::giant;

proptest! {
    #![proptest_config(ProptestConfig { cases: 100, rng_seed: RngSeed::Fixed(2), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn operations_agree(a in trees::<Nat>(0..40), b in trees::<Nat>(0..40), m in 1..u64::MAX) {
        let (x, y, odd) = (Giant::from(&a), Giant::from(&b), giant("3^^7"));
        prop_assert_eq!((&x + &odd + &y - &odd).try_to_nat(), a.checked_add(&b));
        prop_assert_eq!((&x + &odd - &y - &odd).try_to_nat().ok(), a.checked_sub(&b).ok());
        prop_assert_eq!((&x * &odd * &y / &odd).try_to_nat(), a.checked_mul(&b));
        prop_assert_eq!((&x * &odd).cmp(&(&y * &odd)), a.cmp(&b));
        let power = |exponent: &Giant| Giant::from(3).pow(exponent);
        prop_assert_eq!(power(&x).cmp(&power(&y)), a.cmp(&b));
        prop_assert_eq!((&x * &odd + &y) % m, (Giant::from(&a % m) * (odd % m) + Giant::from(&b % m)) % m);
        prop_assert_eq!(x.to_string(), a.to_string());
        prop_assert_eq!(giant(&a.to_expression()).try_to_nat(), Ok(a.clone()));
        prop_assert_eq!(giant(&(-&x).to_string()), -x);
    }
}
