//! Peak memory and allocation counts. Counting slows the allocator, so nothing is timed here.

#[path = "common/scaling.rs"]
mod scaling;

use std::hint::black_box;

use allocation_counter::measure;
use catalan_core::{Arithmetic, Nat};

#[expect(clippy::cast_precision_loss)]
fn megabytes(bytes: u64) -> f64 {
    bytes as f64 / 1e6
}

fn main() {
    println!("\nPeak heap at ten times the size\n");
    println!("| work | size | MB | at ten times | growth |\n|---|---|---|---|---|");
    for (name, size, jobs) in scaling::cases() {
        let [small, large] = jobs.map(|job| megabytes(measure(job).bytes_max));
        println!("| {name} | {size} | {small:.1} | {large:.1} | {:.1} |", large / small);
    }

    let (a, b) = (Nat::from(4_000_000_007u64), Nat::from(65_537u64));
    let words = measure(|| {
        let (a, b) = black_box((&a, &b));
        black_box((a + b, a * b, a / b, a < b));
    });
    println!("\nAllocations to add, multiply, divide and compare words: {}", words.count_total);

    let start = Nat::best_case(100);
    for steps in [10_000, 100_000] {
        let mut last = Nat::ZERO;
        let orbit = measure(|| last = start.syracuse_orbit().nth(steps).unwrap().unwrap());
        let (peak, kept) = (orbit.bytes_max, orbit.bytes_current);
        println!("{steps} Syracuse steps from 2^^100 - 1: peak {peak} bytes, last term {kept}");
    }
}
