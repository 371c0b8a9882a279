//! Programs in the calculator's language, and the time that each may take.

use super::{LATEST_REFUSAL, Outcome, run};

/// The seconds for a million calls of a function on words.
const MILLION_CALLS: f64 = 1.0;

const CALLS: [&str; 3] = [
    "f(x) = (x * x + 1) % 1000003; iterate(f, 10^6, 2)",
    "f(x, y) = if(x % 2 == 0, x / 2, y * x + 1); sum(k, 1, 10^6, f(k, 3))",
    "s(n) = if(n == 0, 0, n + s(n - 1)); s(10^6)",
];

const ENDLESS: [&str; 11] = [
    "f(x) = f(x) + 1; f(1)",
    "f(x) = g(x); g(x) = f(x); f(1)",
    "f(n) = if(n == 0, 1, n * f(n - 1)); f(-1)",
    "f(x) = if(x == 0, 0, f(3 * x)); f(1)",
    "f(x) = if(x == 0, 0, f(3^x)); f(1)",
    "f(x) = if(x == 0, 0, f(x + 1)); f(3^^5)",
    "f(x) = if(x == 0, 0, sum(k, 1, 1000, k) + f(x + 1)); f(1)",
    "f(x) = if(x == 0, 0, f(x * x)); f(3)",
    "f(x) = if(x == 0, 0, f(x^x)); f(3)",
    "f(x) = if(x == 0, 0, f(next_prime(x))); f(2^62)",
    "sum(k, 1, 10^12, k)",
];

/// Prints the time of each, and says whether all ended as they should and in time.
pub(crate) fn time_all() -> bool {
    let calls = CALLS.map(|line| is_in_time(line, Outcome::Answered, MILLION_CALLS));
    let endless = ENDLESS.map(|line| is_in_time(line, Outcome::Refused, LATEST_REFUSAL));
    calls.into_iter().chain(endless).all(|is_quick| is_quick)
}

fn is_in_time(line: &str, expected: Outcome, allowed: f64) -> bool {
    let (outcome, time, _) = run(line, 10);
    println!("{outcome:?}\t{time:.2} s of {allowed}\t{line}");
    outcome == expected && time <= allowed
}
