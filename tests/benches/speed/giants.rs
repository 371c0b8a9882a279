//! Record primes, which a dense library can still just hold.

use catalan_core::Nat;
use num_bigint::BigUint;

use crate::timing::{race, table};

pub fn run() {
    table("Record primes", &["work", "peer", "times faster"]);
    #[cfg(feature = "against-gmp")]
    crate::gmp::record_products();
    let (ours, theirs) =
        race(|| Nat::from(9689u32).lucas_lehmer().unwrap(), || plain_lucas_lehmer(9689));
    assert!(ours.answer && theirs.answer);
    println!(
        "| Lucas-Lehmer for 9689 | a num-bigint loop with `%` | {:.1} |",
        theirs.seconds / ours.seconds
    );
}

fn plain_lucas_lehmer(exponent: u32) -> bool {
    let modulus = (BigUint::from(1u8) << exponent) - 1u8;
    (2..exponent).fold(BigUint::from(4u8), |s, _| (&s * &s - 2u8) % &modulus) == BigUint::ZERO
}
