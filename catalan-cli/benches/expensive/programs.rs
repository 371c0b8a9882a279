//! Programs in the calculator's language, and the time that each may take.

use std::fs;

use super::{LATEST_REFUSAL, Outcome, run};

/// The seconds for a million calls of a function on words.
const MILLION_CALLS: f64 = 1.0;

/// The tables that `catalan-calc` is tested on, and the seconds for each of their questions.
const TABLES: [(&str, f64); 3] = [("giants", 0.1), ("proofs", 1.0), ("sequences", 0.1)];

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
    let tables = TABLES.map(|(name, allowed)| is_table_in_time(name, allowed));
    calls.into_iter().chain(endless).chain(tables).all(|is_quick| is_quick)
}

fn is_table_in_time(name: &str, allowed: f64) -> bool {
    let path = format!("{}/../catalan-calc/tests/calc/{name}.tsv", env!("CARGO_MANIFEST_DIR"));
    let table = fs::read_to_string(path).expect("this is a checkout");
    let rows = table.lines().filter(|row| !row.starts_with('#'));
    let questions = rows.filter_map(|row| row.split('\t').next());
    let times = questions.map(|question| (run(question, 10).1, question));
    let (time, question) = times.max_by(|a, b| a.0.total_cmp(&b.0)).expect("it has rows");
    println!("Slowest\t{time:.2} s of {allowed}\t{name}.tsv: {question:.100}");
    time <= allowed
}

fn is_in_time(line: &str, expected: Outcome, allowed: f64) -> bool {
    let (outcome, time, _) = run(line, 10);
    println!("{outcome:?}\t{time:.2} s of {allowed}\t{line}");
    outcome == expected && time <= allowed
}
