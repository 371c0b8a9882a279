//! An exact calculator for giant numbers.

fn main() {}
