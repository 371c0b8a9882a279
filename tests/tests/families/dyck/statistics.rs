//! Totals from the literature.

use std::collections::BTreeMap;
use std::ops::ControlFlow;

use catalan_core::{Arithmetic, ErrorKind, Limits, Nat, watch};
use catalan_instances::dyck::Statistic::{Area, Bounce, Dinv, Height, Peaks, Returns, Strahler};
use catalan_instances::dyck::{Statistic, distribution};

use super::{Subject, definitions};
use crate::words;

#[test]
fn the_totals_at_size_five_are_the_known_ones() {
    let q_catalan = &[1, 4, 6, 7, 7, 5, 5, 3, 2, 1, 1][..];
    let totals = [
        (Peaks, 1, &[1, 10, 20, 10, 1][..]),
        (Height, 1, &[1, 15, 18, 7, 1]),
        (Returns, 1, &[14, 14, 9, 4, 1]),
        (Area, 0, q_catalan),
        (Dinv, 0, q_catalan),
        (Bounce, 0, q_catalan),
        // A tree has the number 1 when it is a chain, with two choices at each link.
        (Strahler, 1, &[16, 26]),
    ];
    for (statistic, least, counts) in totals {
        let expected: BTreeMap<_, _> = (least..).map(|x| vec![x]).zip(counts.to_vec()).collect();
        assert_eq!(distribution(&[statistic], 5).unwrap(), expected, "{statistic}");
        for subject in Subject::all() {
            let mut found = BTreeMap::new();
            for word in words(5) {
                *found.entry(vec![(subject.statistic)(statistic, &word)]).or_insert(0) += 1;
            }
            assert_eq!(found, expected, "{statistic} {}", subject.name);
        }
    }
}

#[test]
fn a_joint_distribution_counts_the_plain_values() {
    for size in 0..=7 {
        let mut expected = BTreeMap::new();
        for word in words(size) {
            let values = Statistic::all().iter().map(|s| definitions::statistic(s.name(), &word));
            *expected.entry(values.collect()).or_insert(0) += 1;
        }
        assert_eq!(distribution(Statistic::all(), size).unwrap(), expected);
    }
    assert_eq!(distribution(&[], 4).unwrap(), [(vec![], 14)].into());
}

#[test]
fn the_q_t_catalan_numbers_are_symmetric() {
    let counts = distribution(&[Area, Dinv], 10).unwrap();
    assert_eq!(counts.values().sum::<u64>(), 16_796);
    assert_eq!(counts, distribution(&[Dinv, Area], 10).unwrap());
    assert_eq!(counts, distribution(&[Area, Bounce], 10).unwrap());
}

#[test]
fn a_distribution_takes_no_memory_for_its_objects() {
    let peak = |size| {
        allocation_counter::measure(|| drop(distribution(&[Peaks], size).unwrap())).bytes_max
    };
    // There are 208,012 objects, in twelve rows.
    assert!(peak(12) < 4096);
}

#[test]
fn a_distribution_is_bounded_and_can_be_cancelled() {
    assert_eq!(distribution(&[Area], 21).unwrap_err().kind(), ErrorKind::Intractable);
    let few_rows = Limits::default().with_max_bits(1 << 10);
    let refusal = few_rows.scope(|| distribution(&[Area, Dinv], 10)).unwrap_err();
    assert_eq!(refusal.kind(), ErrorKind::TooLarge);
    let cancelled = watch(|_| ControlFlow::Break(()), || distribution(&[Area], 20));
    assert_eq!(cancelled.unwrap_err().kind(), ErrorKind::Cancelled);
}

#[test]
fn a_word_past_the_limits_is_refused() {
    let full = (0..60).fold(catalan_instances::T::from(0), |tree, _| {
        catalan_core::Catalan::c(tree.clone(), tree)
    });
    assert_eq!(full.catsize(), Nat::from((1_u64 << 60) - 1));
    assert_eq!(Area.of(&full).unwrap_err().kind(), ErrorKind::TooLarge);
}
