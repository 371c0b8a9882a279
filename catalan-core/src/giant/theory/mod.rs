//! Number theory: what can be known of a value from its residues.

mod digit_sum;
mod factors;
mod gcd;
pub(super) mod near_powers;
mod prime;
mod residue;
mod sequences;
mod valuation;

pub(super) use self::gcd::gcd_of_kin;
pub(super) use self::residue::FINGERPRINT_MODULUS;

/// How many primes are tried as factors of a value that cannot be written out.
const TRIED_PRIMES: usize = 1 << 10;
