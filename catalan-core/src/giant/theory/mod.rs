//! Number theory: what can be known of a value from its residues.

mod digit_sum;
mod factorial;
mod factors;
mod gcd;
mod prime;
mod residue;
mod sequences;
mod settled;

use crate::error::Error;
use crate::nat::Nat;

fn inverse(unit: &Nat, modulus: &Nat) -> Result<Option<Nat>, Error> {
    let [unit, modulus] = [unit, modulus].map(|number| number.to_int("the inverse"));
    Ok(unit?.modinv(&*modulus?)?.map(Nat::from_int))
}
