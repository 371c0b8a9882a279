//! How time grows with size, and with threads.

use std::hint::black_box;

use num_bigint::BigUint;

use crate::scaling::{cases, twin_towers};
use crate::timing::{duration, race, table};

pub fn run() {
    table("Time at ten times the size", &["work", "size", "time", "at ten times", "growth"]);
    for (name, size, [small, large]) in cases() {
        let (small, large) = race(small, large);
        let growth = large.seconds / small.seconds;
        println!(
            "| {name} | {size} | {} | {} | {growth:.1} |",
            duration(small.seconds),
            duration(large.seconds)
        );
    }
}

pub fn threads() {
    let towers = || (0..10).for_each(|_| twin_towers(1001));
    // Work that shares nothing shows what the machine itself does to a second thread.
    let control = || drop(black_box(BigUint::from(black_box(3u8)).pow(1_000_000)));
    table("Two threads on separate numbers", &["work", "time over that of one thread"]);
    for (name, work) in
        [("twin towers on Nat", towers as fn()), ("a power in num-bigint, as a control", control)]
    {
        let on_threads = |count: usize| {
            std::thread::scope(|scope| (0..count).for_each(|_| drop(scope.spawn(work))));
        };
        let (one, two) = race(|| on_threads(1), || on_threads(2));
        println!("| {name} | {:.2} |", two.seconds / one.seconds);
    }
}
