//! Prints the least seconds that the Rust example's rules take, for `speed.py` to compare with.

use std::hint::black_box;
use std::time::Instant;

#[expect(dead_code, reason = "its `main` is not timed")]
#[path = "../../catalan-core/examples/busy_beaver.rs"]
mod busy_beaver;

const RUNS: usize = 500;

fn main() {
    let times = (0..RUNS).map(|_| {
        let start = Instant::now();
        black_box(busy_beaver::run());
        start.elapsed().as_secs_f64()
    });
    println!("{}", times.fold(f64::INFINITY, f64::min));
}
