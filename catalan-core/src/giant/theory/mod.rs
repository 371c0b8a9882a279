//! Number theory: what can be known of a value from its residues.

mod digit_sum;
mod factorial;
mod factors;
mod gcd;
mod prime;
mod reduction;
mod residue;
mod sequences;
mod settled;
