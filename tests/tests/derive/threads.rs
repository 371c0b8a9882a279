//! Trees with locks, read by several threads at once.

use std::collections::HashSet;
use std::sync::{Arc, Barrier, Mutex, RwLock};
use std::thread;
use std::time::Duration;

use catalan_core::{Arithmetic, Catalan, Error, Nat};
use catalan_tests::shapes::{Locked, LockedRose};

use crate::{hash_of, panic_message};

#[derive(Catalan)]
#[catalan(impl_std)]
struct Guarded(Mutex<Vec<Self>>);

fn on_four_threads(work: impl Fn(usize) + Sync) {
    let start = Barrier::new(4);
    thread::scope(|threads| {
        for index in 0..4 {
            let (start, work) = (&start, &work);
            threads.spawn(move || {
                start.wait();
                work(index);
            });
        }
    });
}

#[test]
fn readers_find_a_tree_in_a_set() {
    fn check<T: Catalan + std::hash::Hash + Eq + Sync>() {
        let set = HashSet::from([T::worst_case(20_000)]);
        let member = set.iter().next().unwrap();
        on_four_threads(|_| assert!((0..3).all(|_| set.contains(member))));
    }
    check::<Guarded>();
    check::<LockedRose>();
    check::<Locked>();
}

/// Zero, and slower to read than the library's patience with a lock that other code holds.
#[derive(Catalan)]
#[catalan(with = slowly)]
struct Slow;

mod slowly {
    use super::{Duration, Error, Slow, thread};

    #[expect(clippy::unnecessary_wraps, reason = "`with` asks for this signature")]
    pub fn to_dyck(_: &Slow) -> Result<Vec<bool>, Error> {
        thread::sleep(Duration::from_millis(400));
        Ok(Vec::new())
    }

    pub fn from_dyck(_: &[bool]) -> Slow {
        Slow
    }
}

#[test]
fn a_reader_outlasts_any_other() {
    #[derive(Catalan)]
    #[catalan(transparent)]
    struct Shut(Mutex<Slow>);

    let tree = Shut(Mutex::new(Slow));
    on_four_threads(|_| assert_eq!(tree.try_to_nat(), Ok(Nat::ZERO)));
}

#[test]
fn readers_that_enter_a_cycle_apart_do_not_wait_for_each_other() {
    #[derive(Catalan)]
    struct Ring(Mutex<Vec<Arc<Self>>>);

    let ring = [(); 4].map(|()| Arc::new(Ring::e()));
    for (index, node) in ring.iter().enumerate() {
        node.0.lock().unwrap().push(Arc::clone(&ring[(index + 1) % 4]));
    }
    on_four_threads(|index| {
        for _ in 0..200 {
            assert!(ring[index].validate().unwrap_err().to_string().contains("cycle"));
        }
    });
    ring[0].0.lock().unwrap().clear();
}

#[test]
fn a_lock_directly_within_another_is_no_cycle() {
    #[derive(Catalan)]
    struct Twice(RwLock<Mutex<Mutex<Vec<Self>>>>);

    assert_eq!(Twice::from(2020).to_nat(), Nat::from(2020u16));
}

#[test]
fn a_tree_that_cannot_be_read_has_no_hash() {
    let tree = Guarded::from(5);
    let _guard = tree.0.lock().unwrap();
    assert!(panic_message(|| hash_of(&tree)).contains("stays locked"));
}
