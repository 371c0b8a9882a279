//! Timing that holds up on a noisy machine: the two sides take turns, and each keeps its best.

use std::hint::black_box;
use std::time::Instant;

/// How long one turn should last, and all the turns of one comparison, in seconds.
const TURN: f64 = 0.002;
const ALL_TURNS: f64 = 0.4;

/// Work longer than this is timed once only.
const LONG: f64 = 3.0;

pub struct Timed<T> {
    pub answer: T,
    pub seconds: f64,
}

impl<T> Timed<T> {
    pub fn once(work: impl FnOnce() -> T) -> Self {
        let start = Instant::now();
        let answer = black_box(work());
        Self { answer, seconds: start.elapsed().as_secs_f64() }
    }

    fn take_turn(&mut self, work: &mut impl FnMut() -> T) {
        if self.seconds < LONG {
            #[expect(clippy::cast_possible_truncation, clippy::cast_sign_loss)]
            let repeats = (TURN / self.seconds.max(1e-9)).ceil() as u32;
            let turn = Timed::once(|| (0..repeats).for_each(|_| drop(black_box(work()))));
            self.seconds = self.seconds.min(turn.seconds / f64::from(repeats));
        }
    }
}

pub fn race<A, B>(
    mut first: impl FnMut() -> A,
    mut second: impl FnMut() -> B,
) -> (Timed<A>, Timed<B>) {
    let (mut a, mut b) = (Timed::once(&mut first), Timed::once(&mut second));
    let (start, mut turns) = (Instant::now(), 0);
    while turns < 4 || start.elapsed().as_secs_f64() < ALL_TURNS {
        a.take_turn(&mut first);
        b.take_turn(&mut second);
        turns += 1;
    }
    (a, b)
}

pub fn best<T>(work: impl FnMut() -> T) -> Timed<T> {
    race(work, || ()).0
}

pub fn duration(seconds: f64) -> String {
    match seconds {
        ..1e-6 => format!("{:.1} ns", seconds * 1e9),
        ..1e-3 => format!("{:.1} µs", seconds * 1e6),
        ..1.0 => format!("{:.1} ms", seconds * 1e3),
        _ => format!("{seconds:.2} s"),
    }
}

/// Starts a Markdown table.
pub fn table(title: &str, columns: &[&str]) {
    println!("\n{title}\n\n| {} |\n|{}", columns.join(" | "), "---|".repeat(columns.len()));
}
