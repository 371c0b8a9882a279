//! Greatest common divisor and least common multiple.

use num_integer::Integer;

use crate::context::watch;
use crate::error::{Error, ErrorKind, OrPanic};
use crate::nat::repr::value::Nat;
use crate::nat::repr::weight::Weight;

/// The terms that Euclid's algorithm may go through on giants, on top of its operands' share.
const FREE_TERMS: u64 = 1 << 16;

/// A quotient up to this long is cheap, whatever the operands.
const SHORT_QUOTIENT_BITS: i64 = 1 << 12;

impl Nat {
    /// The greatest common divisor, as [`Arithmetic::checked_gcd`](crate::Arithmetic::checked_gcd).
    pub fn checked_gcd(&self, other: &Self) -> Result<Self, Error> {
        match (self.to_u64(), other.to_u64()) {
            (Some(a), Some(b)) => return Ok(Self::word(a.gcd(&b))),
            (Some(0), _) => return Ok(other.clone()),
            (_, Some(0)) => return Ok(self.clone()),
            _ => {}
        }
        if let (Some(a), Some(b)) = (self.flat(), other.flat()) {
            return a.gcd(&b).map(Self::from_int);
        }
        let twos = self.trailing_zeros().min(other.trailing_zeros());
        let (large, small) = (self.max(other), self.min(other));
        odd_gcd(large.checked_shr(&twos)?, small.checked_shr(&twos)?)
            .map_err(|error| error.in_course_of("the gcd"))?
            .checked_shl(&twos)
    }

    /// The greatest common divisor, as [`Arithmetic::gcd`](crate::Arithmetic::gcd).
    #[must_use]
    #[track_caller]
    pub fn gcd(&self, other: &Self) -> Self {
        self.checked_gcd(other).or_panic()
    }

    /// The least common multiple, as [`Arithmetic::checked_lcm`](crate::Arithmetic::checked_lcm).
    pub fn checked_lcm(&self, other: &Self) -> Result<Self, Error> {
        if self.is_zero() || other.is_zero() {
            return Ok(Self::ZERO);
        }
        let common = self.checked_gcd(other)?;
        // One of the two quotients may be compact where the other is not.
        let (small, large) = (self.min(other), self.max(other));
        match small.checked_div(&common) {
            Err(error) if error.kind() == ErrorKind::TooLarge => {
                large.checked_div(&common)?.checked_mul(small)
            }
            cofactor => cofactor?.checked_mul(large),
        }
    }

    /// The least common multiple, as [`Arithmetic::lcm`](crate::Arithmetic::lcm).
    #[must_use]
    #[track_caller]
    pub fn lcm(&self, other: &Self) -> Self {
        self.checked_lcm(other).or_panic()
    }
}

/// Euclid's algorithm until both numbers are ordinary ones, for `a >= b` that are not both even.
fn odd_gcd(mut a: Nat, mut b: Nat) -> Result<Nat, Error> {
    let mut terms_left = FREE_TERMS + 64 * (Weight::of(&a) + Weight::of(&b)).terms;
    while a.as_sparse().is_some() || b.as_sparse().is_some() {
        watch::tick("the gcd")?;
        let Some(left) = terms_left.checked_sub(Weight::of(&b).terms) else { break };
        terms_left = left;
        // Twos only lengthen the way, unless dropping them would part two numbers that are close.
        if a.bitsize() > b.bitsize().offset(SHORT_QUOTIENT_BITS) {
            b = b.dyadic_split()?.1;
            if let Some([only]) = a.as_sparse().map(|sparse| &sparse.terms[..]) {
                let odd = Nat::from_int(only.coefficient.to_int().into_owned());
                if odd.to_u64().is_some() {
                    return odd.checked_gcd(&b.checked_rem(&odd)?);
                }
            }
        }
        let remainder = a.checked_rem(&b)?;
        if remainder.is_zero() {
            return Ok(b);
        }
        (a, b) = (b, remainder);
    }
    a.to_int("the gcd's operand")?.gcd(&*b.to_int("the gcd's operand")?).map(Nat::from_int)
}
