//! The dense library that `Nat` is compared with: the one that it is built on.

use catalan_core::Nat;
use num_bigint::BigUint;

#[cfg(not(feature = "gmp"))]
mod chosen {
    use num_bigint::BigUint;
    use num_integer::Integer;

    pub type Peer = BigUint;
    pub const NAME: &str = "num-bigint";

    pub fn modpow(base: &Peer, exponent: &Peer, modulus: &Peer) -> Peer {
        base.modpow(exponent, modulus)
    }

    pub fn sqrt(square: &Peer) -> Peer {
        square.sqrt()
    }

    pub fn gcd(a: &Peer, b: &Peer) -> Peer {
        a.gcd(b)
    }

    pub fn from_biguint(value: &BigUint) -> Peer {
        value.clone()
    }

    pub fn to_biguint(value: &Peer) -> BigUint {
        value.clone()
    }
}

#[cfg(feature = "gmp")]
mod chosen {
    use num_bigint::BigUint;
    use rug::integer::Order;

    pub type Peer = rug::Integer;
    pub const NAME: &str = "GMP";

    pub fn modpow(base: &Peer, exponent: &Peer, modulus: &Peer) -> Peer {
        base.pow_mod_ref(exponent, modulus).unwrap().into()
    }

    pub fn sqrt(square: &Peer) -> Peer {
        square.sqrt_ref().into()
    }

    pub fn gcd(a: &Peer, b: &Peer) -> Peer {
        a.gcd_ref(b).into()
    }

    pub fn from_biguint(value: &BigUint) -> Peer {
        Peer::from_digits(&value.to_u64_digits(), Order::Lsf)
    }

    pub fn to_biguint(value: &Peer) -> BigUint {
        BigUint::new(value.to_digits(Order::Lsf))
    }
}

pub use chosen::*;

/// One value, in both libraries.
pub struct Both {
    pub ours: Nat,
    pub theirs: Peer,
}

impl From<BigUint> for Both {
    fn from(value: BigUint) -> Self {
        Self { theirs: from_biguint(&value), ours: value.into() }
    }
}

/// Our time over the peer's, once the answers are seen to agree.
pub fn ratio<Theirs: Into<Peer>>(
    ours: impl FnMut() -> Nat,
    mut theirs: impl FnMut() -> Theirs,
) -> f64 {
    let (ours, theirs) = crate::timing::race(ours, || theirs().into());
    assert!(ours.answer == to_biguint(&theirs.answer).into(), "the answers differ");
    ours.seconds / theirs.seconds
}
