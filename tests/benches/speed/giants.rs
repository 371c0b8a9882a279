//! Record primes, which a dense library can still just hold.

use std::hint::black_box;

use catalan_core::{Nat, primes};
use num_bigint::BigUint;

use crate::peer::{self, Both, ratio};
use crate::timing::{race, table};

pub fn run() {
    table("Record primes", &["work", "peer", "times faster"]);
    // num-bigint would need minutes for each of these.
    if cfg!(feature = "gmp") {
        let both = |prime: Nat| Both::from(BigUint::try_from(prime).unwrap());
        let largest = both(Nat::from(136_279_841u32).exp2().pred());
        let (mersenne, proth) = (both(primes::mersenne()), both(primes::proth_19249()));
        for (work, a, b) in [
            ("square of 2^136279841 - 1", &largest, &largest),
            ("(2^82589933 - 1) * (19249 * 2^13018586 + 1)", &mersenne, &proth),
        ] {
            let product =
                ratio(|| black_box(&a.ours) * black_box(&b.ours), || &a.theirs * &b.theirs);
            println!("| {work} | {} | {:.0} |", peer::NAME, product.recip());
        }
    }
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
