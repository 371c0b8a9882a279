//! Follows the rules of Pavel Kropitz's six-state Turing machine to its score, a tower of powers.
//!
//! Run it with `cargo run --example busy_beaver`.

use catalan_core::{Error, Giant};

/// The score, and the remainder that chose each rule.
#[must_use]
pub fn run() -> (Giant, String) {
    let (mut x, mut remainders) = (Giant::from(5), String::new());
    loop {
        let (k, r) = x.div_rem(&Giant::from(4));
        let c = if r == Giant::from(3) { 1 } else { -11 };
        x = (Giant::from(3).pow(&(k + 3)) + c) / 2;
        remainders += &r.to_string();
        if r.is_zero() {
            return (x, remainders);
        }
    }
}

fn main() -> Result<(), Error> {
    let (score, remainders) = run();
    assert_eq!(remainders, "1323132313132310");

    let tower = |height: u32| Giant::from(10).tetrate(&height.into());
    assert!(tower(15)? < score && score < tower(16)?);
    println!("The remainders are {remainders}.");
    println!("The score is about {}, and ends in {}.", score.approximate(), score.last_digits(10)?);
    Ok(())
}
