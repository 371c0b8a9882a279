//! The residue that all tall towers of one base share: the solution of `x = a^x`.
//!
//! Modulo a power of p, `a^x` depends on x modulo p - 1, which smaller primes settle, and on x
//! modulo a lower power of p. Newton's method then doubles the known p-adic digits at each step.

use std::collections::BTreeMap;

use super::joined;
use crate::context::limits::Limits;
use crate::context::watch;
use crate::error::Error;
use crate::factor::factoring::factorise;
use crate::giant::trusted::bits;
use crate::nat::Nat;

/// A tower of this height is at least 2^65536, and so past the start of any period.
const TALL: u64 = 5;

/// A multiple of a modulus that is also a multiple of its own Carmichael function.
pub(crate) struct Closure {
    powers: BTreeMap<Nat, u64>,
    modulus: Nat,
}

impl Closure {
    pub fn of(modulus: &Nat) -> Result<Self, Error> {
        check_length(modulus)?;
        let (mut powers, mut pending) = (BTreeMap::<Nat, u64>::new(), vec![modulus.clone()]);
        while let Some(number) = pending.pop() {
            for (prime, count) in factorise(&*number.to_int("the modulus")?)? {
                let prime = Nat::from_int(prime);
                pending.extend((!powers.contains_key(&prime)).then(|| prime.offset(-1)));
                let most = powers.entry(prime).or_default();
                *most = count.max(*most);
            }
        }
        let modulus = powers.iter().try_fold(Nat::ONE, |product, (prime, &count)| {
            product.checked_mul(&prime.checked_pow(&count.into())?)
        })?;
        Ok(Self { powers, modulus })
    }

    pub fn modulus(&self) -> &Nat {
        &self.modulus
    }

    /// Whether a tower of this height has the settled residue. Carmichael's function takes p^k to 1
    /// within k steps more than p has bits, as it at least halves an even number.
    pub fn settles_by(&self, height: u64) -> bool {
        self.powers.iter().all(|(prime, count)| count + bits(prime) + TALL < height)
    }

    pub fn settled_tower(&self, base: &Nat) -> Result<Nat, Error> {
        check_length(&self.modulus)?;
        let (mut residue, mut modulus) = (Nat::ZERO, Nat::ONE);
        for (prime, &count) in &self.powers {
            let power = prime.checked_pow(&count.into())?;
            let part = if base.checked_rem(prime)?.is_zero() {
                Nat::ZERO
            } else {
                lift(base, prime, count, &residue.checked_rem(&prime.offset(-1))?)?
            };
            residue = joined((&residue, &modulus), (&part, &power))?;
            modulus = modulus.checked_mul(&power)?;
        }
        Ok(residue)
    }
}

/// Refuses a modulus that is too long to solve for.
fn check_length(modulus: &Nat) -> Result<(), Error> {
    let length = bits(modulus);
    Limits::current().check_products("the remainder", 16 * length.isqrt(), length)
}

/// The solution modulo `prime^count` that is `start` modulo `prime - 1`, for a base that is a unit.
fn lift(base: &Nat, prime: &Nat, count: u64, start: &Nat) -> Result<Nat, Error> {
    let (order, power) = (prime.offset(-1), |digits: u64| prime.checked_pow(&digits.into()));
    let steps = difference(start, &base.checked_modpow(start, prime)?, prime)?;
    let mut x = start.checked_add(&steps.checked_mul(&order)?)?;
    let mut known = 1;
    for halvings in (0..count.next_power_of_two().ilog2()).rev() {
        watch::poll("the remainder", known, count)?;
        let wanted = count.div_ceil(1 << halvings);
        let (unit, modulus) = (power(known)?, power(wanted)?);
        // Each stride added to x adds a^x (a^stride - 1) to a^x, to twice the known digits.
        let stride = order.checked_mul(&unit)?;
        let value = base.checked_modpow(&x, &modulus)?;
        let growth = base.checked_modpow(&stride, &modulus)?.pred().checked_mul(&value)?;
        let slope = difference(&stride, &growth, &modulus)?.checked_div(&unit)?;
        let error = difference(&value, &x, &modulus)?.checked_div(&unit)?;
        let strides = quotient(&error, &slope, &power(wanted - known)?)?;
        (x, known) = (x.checked_add(&strides.checked_mul(&stride)?)?, wanted);
    }
    x.checked_rem(&power(count)?)
}

fn difference(a: &Nat, b: &Nat, modulus: &Nat) -> Result<Nat, Error> {
    a.checked_add(&modulus.checked_sub(&b.checked_rem(modulus)?)?)?.checked_rem(modulus)
}

fn quotient(a: &Nat, unit: &Nat, modulus: &Nat) -> Result<Nat, Error> {
    let inverse = unit.checked_modinv(modulus)?.expect("the divisor is coprime to the modulus");
    a.checked_mul(&inverse)?.checked_rem(modulus)
}
