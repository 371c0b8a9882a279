//! The Tamari order, against the closure of its covers.

use std::cmp::Ordering;
use std::collections::{BTreeMap, BTreeSet};

use catalan_core::{Arithmetic, Catalan, Error};
use catalan_instances::dyck::Tamari;
use catalan_instances::{BracketVector, DyckPath, Triangulation};

use super::{Tree, definitions, spelt, tree};
use crate::large::{extremes, on_a_small_stack};
use crate::words;

type Words = BTreeSet<Vec<bool>>;

fn collected<T: Catalan>(covers: Result<impl Iterator<Item = Result<T, Error>>, Error>) -> Words {
    covers.unwrap().map(|cover| cover.unwrap().to_dyck().unwrap()).collect()
}

/// Every way to turn one `(ab)c` into `a(bc)`.
fn right_rotations(tree: &Tree) -> Vec<Tree> {
    let node = |left: &Tree, right: &Tree| Tree::Node(left.clone().into(), right.clone().into());
    let Tree::Node(left, c) = tree else { return Vec::new() };
    let mut rotations = Vec::new();
    if let Tree::Node(a, b) = &**left {
        rotations.push(node(a, &node(b, c)));
    }
    rotations.extend(right_rotations(left).iter().map(|left| node(left, c)));
    rotations.extend(right_rotations(c).iter().map(|right| node(left, right)));
    rotations
}

fn plain_covers(order: Tamari, word: &[bool]) -> Words {
    let swap = |start: usize| {
        let end = definitions::partner(word, start);
        [&word[..start - 1], &word[start..=end], &[false], &word[end + 1..]].concat()
    };
    match order {
        Tamari::Trees => {
            right_rotations(&tree(word)).iter().map(|t| t.to_dyck().unwrap()).collect()
        }
        Tamari::Paths => (1..word.len()).filter(|&i| word[i] && !word[i - 1]).map(swap).collect(),
    }
}

#[test]
fn covers_are_rotations_of_a_tree_or_swaps_in_a_path() {
    for order in [Tamari::Trees, Tamari::Paths] {
        for size in 0..=8 {
            let mut below: BTreeMap<_, Words> = BTreeMap::new();
            for word in words(size) {
                let above = plain_covers(order, &word);
                assert_eq!(collected(order.upper_covers(&tree(&word))), above);
                for cover in above {
                    below.entry(cover).or_default().insert(word.clone());
                }
            }
            for word in words(size) {
                let expected = below.remove(&word).unwrap_or_default();
                assert_eq!(collected(order.lower_covers(&tree(&word))), expected);
            }
        }
    }
}

#[test]
fn comparison_is_the_closure_of_the_covers() {
    for order in [Tamari::Trees, Tamari::Paths] {
        for (size, intervals) in [1, 1, 3, 13, 68, 399, 2530].into_iter().enumerate() {
            let mut pairs = BTreeSet::new();
            let mut pending: Vec<_> = words(size).into_iter().map(|w| (w.clone(), w)).collect();
            while let Some((low, high)) = pending.pop() {
                if pairs.insert((low.clone(), high.clone())) {
                    pending
                        .extend(plain_covers(order, &high).into_iter().map(|c| (low.clone(), c)));
                }
            }
            assert_eq!(pairs.len(), intervals);
            for (x, y) in
                words(size).iter().flat_map(|x| words(size).into_iter().map(move |y| (x, y)))
            {
                let holds = |x: &[bool], y: &[bool]| pairs.contains(&(x.to_vec(), y.to_vec()));
                let expected = match (holds(x, &y), holds(&y, x)) {
                    (true, true) => Some(Ordering::Equal),
                    (true, false) => Some(Ordering::Less),
                    (false, true) => Some(Ordering::Greater),
                    (false, false) => None,
                };
                assert_eq!(order.compare(&tree(x), &tree(&y)).unwrap(), expected);
            }
        }
        assert_eq!(order.compare(&tree(&spelt("UD")), &tree(&spelt("UUDD"))).unwrap(), None);
    }
}

/// From `tamari_succ` and `tamari_lequal` of Sage 10.8.
#[test]
fn the_two_forms_differ_as_they_do_in_sage() {
    let above = |order: Tamari, word| collected(order.upper_covers(&tree(&spelt(word))));
    assert_eq!(above(Tamari::Trees, "UUDUDD"), [spelt("UDUUDD")].into());
    assert_eq!(above(Tamari::Trees, "UUUDDD"), ["UUDDUD", "UUDUDD"].map(spelt).into());
    assert_eq!(above(Tamari::Paths, "UUDDUD"), [spelt("UUDUDD")].into());
    assert_eq!(above(Tamari::Paths, "UDUUDD"), [spelt("UUUDDD")].into());
}

#[test]
fn a_cover_flips_one_diagonal_or_raises_one_entry() {
    for word in words(6) {
        let polygon = Triangulation::from_dyck(&word).unwrap();
        for flipped in Tamari::Trees.upper_covers(&polygon).unwrap().map(Result::unwrap) {
            let new = flipped.triangles().iter().filter(|t| !polygon.triangles().contains(t));
            assert_eq!(new.count(), 2);
        }
        let vector = BracketVector::from_dyck(&word).unwrap();
        for raised in Tamari::Paths.upper_covers(&vector).unwrap().map(Result::unwrap) {
            let pairs = vector.entries().iter().zip(raised.entries());
            let changes: Vec<_> = pairs.map(|(x, y)| x.cmp(y)).filter(|c| c.is_ne()).collect();
            assert_eq!(changes, [Ordering::Less]);
        }
    }
}

#[test]
fn deep_objects_are_compared_and_their_covers_come_lazily() {
    on_a_small_stack(|| {
        let [tall, wide] = extremes().map(|word| DyckPath::new(word).unwrap());
        assert_eq!(Tamari::Paths.compare(&wide, &tall).unwrap(), Some(Ordering::Less));
        assert_eq!(Tamari::Trees.compare(&wide, &tall).unwrap(), Some(Ordering::Greater));
        let first = Tamari::Paths.upper_covers(&wide).unwrap().next().unwrap().unwrap();
        assert!(first.steps().starts_with(&spelt("UUDDUD")));
    });
}
