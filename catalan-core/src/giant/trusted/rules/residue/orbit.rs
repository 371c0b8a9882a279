//! Residues along the orbit of `f(x) = (c a^x + r) / d`, for an x past the length of any modulus.

use rustc_hash::FxHashMap;

use super::{Closure, split_by};
use crate::context::limits::Limits;
use crate::context::watch;
use crate::dense::modular_cost;
use crate::error::Error;
use crate::giant::trusted::bits;
use crate::giant::trusted::kinds::iterate::{Map, inexact};
use crate::nat::Nat;

const OPERATION: &str = "the remainder of the iterate";

/// A cycle of residues is followed for at most so many steps, and so many word products.
const LONGEST_CYCLE: u64 = 1 << 18;
const CYCLE_PRODUCTS: u64 = 1 << 27;

impl Map {
    /// A multiple M of the modulus such that x modulo M gives f(x) modulo M.
    pub fn closed_modulus(&self, modulus: &Nat) -> Result<Nat, Error> {
        let [a, d] = [
            self.coefficients()[1].expanded_magnitude()?,
            self.coefficients()[3].expanded_magnitude()?,
        ];
        let closed = Closure::of(&modulus.checked_mul(&split_by(&d, &a)?.1)?)?.modulus().clone();
        let length = bits(&closed);
        Limits::current().check_products(OPERATION, length.saturating_pow(2), length)?;
        let (_, coprime) = split_by(&closed.checked_mul(&d)?, &a)?;
        if a.checked_modpow(&closed, &coprime)? != Nat::ONE.checked_rem(&coprime)? {
            return Err(Error::intractable(
                "each step of this rule needs more digits of the last, so no cycle shows its divisions to be exact",
            ));
        }
        Ok(closed)
    }

    /// The residues from a start up to the first repeat, and where their cycle begins. The primes
    /// that the modulus shares with a divide every power, so a few periods are added to each x.
    pub fn cycle(&self, start: Nat, closed: &Nat) -> Result<(Vec<Nat>, usize), Error> {
        let d = self.coefficients()[3].expanded_magnitude()?;
        let wide = closed.checked_mul(&d)?;
        let [c, a, r] = [
            self.coefficients()[0].residue(&wide)?,
            self.coefficients()[1].residue(&wide)?,
            self.coefficients()[2].residue(&wide)?,
        ];
        let length = bits(&wide);
        let periods = Nat::word(length).checked_div(closed)?.succ().checked_mul(closed)?;
        let longest = 2 * length + LONGEST_CYCLE.min(CYCLE_PRODUCTS / modular_cost(length, length));
        let (mut states, mut places, mut x) = (Vec::new(), FxHashMap::default(), start);
        for step in 0..longest {
            watch::poll(OPERATION, step, longest)?;
            if let Some(first) = places.insert(x.clone(), states.len()) {
                return Ok((states, first));
            }
            let power = a.checked_modpow(&x.checked_add(&periods)?, &wide)?;
            let (next, remainder) =
                c.checked_mul(&power)?.checked_add(&r)?.checked_rem(&wide)?.checked_div_rem(&d)?;
            if !remainder.is_zero() {
                return Err(inexact());
            }
            states.push(std::mem::replace(&mut x, next));
        }
        Err(Error::intractable("the residues of this iterate take too long to run into a cycle"))
    }
}
