//! Work on giants that is run at two sizes, once for time and once for memory.

use catalan_core::Giant;

/// A name, the smaller size, and the work at a size.
pub type Case = (&'static str, u32, fn(u32));

pub const CASES: [Case; 4] = [
    ("build two towers, compare and drop them", 10_000, twin_towers),
    ("print a tower and read it back", 10_000, round_trip),
    ("add up powers of different sizes", 10_000, |terms| sum(&Giant::from(1_000_000), terms)),
    ("add up powers that look the same size", 1000, |terms| sum(&Giant::graham(), terms)),
];

fn tower(height: u32, top: u8) -> Giant {
    let three = Giant::from(3);
    (0..height).fold(Giant::from(top), |below, _| three.pow(&below) + 1)
}

fn twin_towers(height: u32) {
    assert!(tower(height, 100) < tower(height, 101));
}

fn round_trip(height: u32) {
    let tower = tower(height, 100);
    assert!(tower.to_string().parse() == Ok(tower));
}

fn sum(offset: &Giant, terms: u32) {
    let power = |step: u64| Giant::from(3).pow(&(offset + 1000 * step));
    // A stride that is coprime to the count visits every step once, out of order.
    let total: Giant =
        (0..u64::from(terms)).map(|step| power(step * 7919 % u64::from(terms))).sum();
    assert!(power(u64::from(terms) - 1) < total && total < power(terms.into()));
}
