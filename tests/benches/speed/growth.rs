//! How time grows with size, and with threads.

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
    let on_threads = |count: usize| {
        std::thread::scope(|scope| {
            for _ in 0..count {
                scope.spawn(|| (0..20).for_each(|_| twin_towers(1001)));
            }
        });
    };
    let (one, two) = race(|| on_threads(1), || on_threads(2));
    println!(
        "\nTwo threads, each on its own towers, take {:.2} times as long as one.",
        two.seconds / one.seconds
    );
}
