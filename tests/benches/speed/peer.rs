//! The dense libraries that `Nat` is compared with.

use catalan_core::Nat;
use num_bigint::BigUint;

use crate::timing::race;

pub trait Peer {
    fn from_biguint(value: &BigUint) -> Self;
    fn to_biguint(&self) -> BigUint;
}

impl Peer for BigUint {
    fn from_biguint(value: &BigUint) -> Self {
        value.clone()
    }

    fn to_biguint(&self) -> BigUint {
        self.clone()
    }
}

/// One value, in both libraries.
pub struct Both<P> {
    pub ours: Nat,
    pub theirs: P,
}

impl<P: Peer> From<BigUint> for Both<P> {
    fn from(value: BigUint) -> Self {
        Self { theirs: P::from_biguint(&value), ours: value.into() }
    }
}

/// Our time over the peer's, once the numbers are seen to agree.
pub fn ratio<P: Peer>(ours: impl FnMut() -> Nat, theirs: impl FnMut() -> P) -> f64 {
    let (ours, theirs) = race(ours, theirs);
    assert!(ours.answer == theirs.answer.to_biguint().into(), "the answers differ");
    ours.seconds / theirs.seconds
}

/// The same, for answers of one type.
pub fn agreeing<T: PartialEq>(ours: impl FnMut() -> T, theirs: impl FnMut() -> T) -> f64 {
    let (ours, theirs) = race(ours, theirs);
    assert!(ours.answer == theirs.answer, "the answers differ");
    ours.seconds / theirs.seconds
}
