//! `Giant`, on values that nothing else can hold.

mod arrows;
mod binary;
mod constructors;
mod disguises;
mod iterates;
mod laws;
mod limits;
mod moduli;
mod near_powers;
mod operations;
mod ordinary;
mod questions;
mod random_text;
mod rough;
mod sequences;
mod tall;
mod text;
mod theory;
mod ties;
mod traits;
mod why;
mod wide;

use std::cmp::Ordering;

use catalan_core::Giant;

#[track_caller]
fn giant(text: &str) -> Giant {
    text.parse().unwrap_or_else(|error| panic!("{text}: {error}"))
}

/// Checks each line `a < b`, `a = b` or `a > b`, both ways round and by the sign of the difference.
fn check_orders(lines: &str) {
    let mut faults = Vec::new();
    for line in lines.lines().map(str::trim).filter(|line| !line.is_empty()) {
        let signs = [(" < ", Ordering::Less), (" = ", Ordering::Equal), (" > ", Ordering::Greater)];
        let found = signs.iter().find_map(|(sign, order)| Some((line.split_once(sign)?, *order)));
        let ((a, b), order) = found.unwrap();
        let (a, b) = (giant(a), giant(b));
        let answers =
            [a.checked_cmp(&b), b.checked_cmp(&a).map(Ordering::reverse), (&a - &b).checked_sign()];
        if answers.iter().any(|answer| answer != &Ok(order)) {
            faults.push(format!("{line}: {:?}", answers.map(Result::ok)));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}
