//! Objects far too deep for recursion on the stack that these tests allow.

use catalan_core::Arithmetic;
use catalan_instances::{DyckPath, Family};
use rand::rngs::Xoshiro256PlusPlus;
use rand::{Rng, SeedableRng};

use crate::oracles;

const SIZE: usize = 10_000;

/// Runs `work` with about six bytes of stack for each level of the deepest object.
pub fn on_a_small_stack(work: impl FnOnce() + Send + 'static) {
    std::thread::Builder::new().stack_size(64 << 10).spawn(work).unwrap().join().unwrap();
}

/// The tallest word and the widest.
pub fn extremes() -> [Vec<bool>; 2] {
    [[[true].repeat(SIZE), [false].repeat(SIZE)].concat(), [true, false].repeat(SIZE)]
}

fn random_word(size: usize, seed: u64) -> Vec<bool> {
    let mut generator = Xoshiro256PlusPlus::seed_from_u64(seed);
    DyckPath::random(size, || generator.next_u64()).unwrap().steps().to_vec()
}

#[test]
fn the_tallest_the_widest_and_a_random_object_read_back() {
    on_a_small_stack(|| {
        for word in extremes().into_iter().chain([random_word(SIZE, 1)]) {
            for family in Family::all() {
                let text = family.format(&word).unwrap();
                assert!(family.parse(&text).unwrap() == word, "{family:?}");
            }
        }
    });
}

#[test]
fn random_objects_of_middling_size_are_members() {
    for (size, seed) in (9..=24).zip(1..) {
        let word = random_word(size, seed);
        for family in Family::all() {
            let text = family.format(&word).unwrap();
            assert_eq!(oracles::size(family.name(), &text), Some(size), "{family:?} {text}");
            assert_eq!(family.parse(&text).unwrap(), word, "{family:?} {text}");
        }
    }
}
