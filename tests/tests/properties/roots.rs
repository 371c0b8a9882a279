//! Roots of any degree.

use std::ops::ControlFlow;

use catalan_core::{ErrorKind, Nat, watch};
use catalan_tests::strategies::{for_all, sparse};
use num_bigint::BigUint;
use proptest::prelude::*;

use crate::{exp2, n, refusal, tower};

#[test]
fn roots_of_sparse_numbers_agree_with_the_definition() {
    let degree = prop_oneof![3..12_u32, 12..5000_u32];
    for_all("sparse roots", 40, &(sparse(), degree), |(x, degree)| {
        let root = BigUint::try_from(Nat::from(&x).checked_nth_root(degree)?)?;
        prop_assert!(root.pow(degree) <= x && x < (root + 1_u8).pow(degree));
        Ok(())
    });
}

#[test]
fn giants_with_a_compact_root_have_it_on_both_sides_of_the_power() {
    let roots = [
        tower(7),
        tower(7) * 3_u8 - 1_u8,
        tower(9) + tower(7) * 12_345_u32 - exp2(70_000) + 7_u8,
        n(3).pow(&n(500)) << tower(5),
        exp2(1 << 40).pred(),
        exp2(20_000).succ(),
        n(3).pow(&n(100)) << 30_000_u32,
    ];
    for root in roots {
        for degree in [3_u32, 5, 6, 7] {
            let power = root.pow(&degree.into());
            assert_eq!(power.checked_nth_root(degree).as_ref(), Ok(&root));
            assert_eq!((&power + 1_u8).checked_nth_root(degree).as_ref(), Ok(&root));
            assert_eq!(power.pred().checked_nth_root(degree), Ok(&root - 1_u8));
        }
    }
}

#[test]
fn a_high_degree_needs_no_power() {
    assert_eq!(exp2((1 << 32) + 1).checked_nth_root(1 << 31), Ok(n(4)));
    assert_eq!(exp2(1 << 32).pred().checked_nth_root(1 << 31), Ok(n(3)));
    // The cube root of 2 is 1.2599210498..., and the number is 2^(1/3 + 20) to the power 3 * 2^30.
    assert_eq!(exp2(61 << 30).checked_nth_root(3 << 30), Ok(n(1_321_122)));
    let power = (tower(6) * u32::MAX).exp2();
    assert_eq!((&power + 1_u8).checked_nth_root(u32::MAX), Ok(tower(7)));
    assert_eq!(power.pred().checked_nth_root(u32::MAX), Ok(tower(7).pred()));
}

#[test]
fn other_roots_are_refused_or_cancelled() {
    assert_eq!(refusal(n(8).checked_nth_root(0)), ErrorKind::Domain);
    assert_eq!(refusal(tower(7).checked_nth_root(3)), ErrorKind::TooLarge);
    let cube = tower(6).pow(&n(3));
    assert_eq!(refusal((&cube * 2_u8).checked_nth_root(3)), ErrorKind::TooLarge);
    for index in [12, 14] {
        let series = Nat::var(&n(100), &n(index)).unwrap();
        assert_eq!(refusal(series.checked_isqrt()), ErrorKind::TooLarge);
    }
    let long = exp2(30_000_001);
    let cancelled = watch(|_| ControlFlow::Break(()), || long.checked_nth_root(3));
    assert_eq!(refusal(cancelled), ErrorKind::Cancelled);
}
