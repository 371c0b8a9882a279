//! Shows the last digits of towers of twos settling down, one more with each storey.
//!
//! Run it with `cargo run --example last_digits`.

use catalan_core::{Error, Nat};

const DIGITS: usize = 20;

fn main() -> Result<(), Error> {
    let (two, ten) = (Nat::from(2_u8), Nat::from(10_u8));
    let modulus = ten.checked_pow(&DIGITS.into())?;

    for height in [5_u32, 6, 7, 8, 10, 15, 20, 25, 100, 100_000] {
        let tower = two.tetrate(&height.into())?;
        println!("2^^{height:<6} ends in {:0DIGITS$}", tower.checked_rem(&modulus)?);
    }

    // Both ends of a number are within reach as long as its count of digits can be written out.
    let giant: Nat = "2^(2^100)".parse()?;
    let (first, last) = (giant.leading_digits(DIGITS)?, giant.checked_rem(&modulus)?);
    println!("{giant} = {first}...{last:0DIGITS$} has {} digits", giant.digits()?);
    Ok(())
}
