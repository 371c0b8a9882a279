//! `Rc` and `Arc` trees cost what their distinct nodes do.

use std::hash::Hash;
use std::rc::Rc;

use catalan_core::{Arithmetic, Catalan, ErrorKind, Limits, Nat};
use catalan_tests::for_each_shape;
use catalan_tests::shapes::{Boxed, Counted, HalfShared, SharedChildrenRose, SharedSliceRose};

use crate::hash_of;

fn doubled<T: Catalan>(times: usize) -> T {
    (0..times).fold(T::e(), |tree, _| T::c(tree.duplicate(), tree))
}

fn check<T: Catalan + Clone + Eq + Hash>() {
    let full = doubled::<T>(100);
    assert_eq!(full.catsize(), Nat::from((1u128 << 100) - 1));

    assert_eq!(full.try_view::<Boxed>().unwrap_err().kind(), ErrorKind::TooLarge);
    assert!(full.clone().succ() != full);

    // A trillion nodes, through the engine and back.
    let full = doubled::<T>(40);
    let returned = T::from_nat(&full.to_nat());
    assert!(returned == full && hash_of(&returned) == hash_of(&full));
}

macro_rules! test {
    ($name:ident, $shape:ty, shared) => {
        #[test]
        fn $name() {
            check::<$shape>();
        }
    };
    ($name:ident, $shape:ty, owned) => {};
}

for_each_shape!(test);

#[test]
fn half_shared_trees_are_read_by_their_distinct_nodes() {
    let full = doubled::<HalfShared>(100);
    assert_eq!(full.catsize(), Nat::from((1u128 << 100) - 1));
    assert_eq!(full, doubled(100));
}

#[test]
fn equality_and_hash_ignore_how_nodes_are_shared() {
    fn unshared(height: usize) -> Counted {
        let child = || Rc::new(unshared(height - 1));
        if height == 0 { Counted::Leaf } else { Counted::Node(child(), child()) }
    }
    assert_eq!(unshared(6), doubled(6));
    assert_eq!(hash_of(&unshared(6)), hash_of(&doubled::<Counted>(6)));
}

#[test]
fn a_slice_with_many_owners_is_read_once() {
    let many = |child: SharedSliceRose| SharedSliceRose(vec![child; 100_000].into());
    assert_eq!(many(many(SharedSliceRose::e())).catsize(), Nat::from(10_000_100_000u64));
}

#[test]
fn lists_that_cannot_share_their_tails_obey_the_limits() {
    let full = doubled::<Counted>(100);
    let tight = Limits::default().with_max_bits(16 * 1000);
    let refused = tight.scope(|| full.try_view::<SharedChildrenRose>());
    assert_eq!(refused.unwrap_err().kind(), ErrorKind::TooLarge);
}

#[test]
fn a_shared_tree_prints_as_its_number() {
    assert_eq!(doubled::<Counted>(20).to_string(), doubled::<Nat>(20).to_string());
}
