//! Residues of factorials.

use crate::context::limits::Limits;
use crate::context::{effort, watch};
use crate::dense::{Int, word};
use crate::error::Error;
use crate::factor::factoring::factorise;
use crate::giant::Giant;
use crate::giant::engine::{Engine, attempt};
use crate::giant::form::bits;
use crate::nat::Nat;

const OPERATION: &str = "the remainder of the factorial";

/// Factors are multiplied this many at a time.
const BATCH: u64 = 1 << 12;

/// Each factor counts as this many word products, which keeps the longest run to seconds.
const STEPS_PER_FACTOR: u64 = 1 << 10;

impl Engine {
    pub(super) fn factorial_residue(&mut self, count: &Giant, modulus: &Nat) -> Result<Nat, Error> {
        if self.compare(count, &modulus.into())?.is_ge() {
            return Ok(Nat::ZERO);
        }
        let count = count.expanded_magnitude()?;
        if !count.is_within(word::bit_length(BATCH) + 4)
            && let Some(powers) = attempt(effort::rationed(OPERATION, || {
                factorise(&*modulus.to_int("the modulus")?)
            }))?
        {
            if let [(_, 1)] = powers[..] {
                return by_prime(&count, modulus);
            }
            let mut divides = true;
            for (prime, power) in powers {
                divides &= has_power(&count, &Nat::from_int(prime), power)?;
            }
            if divides {
                return Ok(Nat::ZERO);
            }
        }
        multiplied(&count, modulus)
    }
}

/// Whether `prime^power` divides `count!`, by Legendre's formula.
fn has_power(count: &Nat, prime: &Nat, mut power: u64) -> Result<bool, Error> {
    let mut multiples = count.checked_div(prime)?;
    while power > 0 && !multiples.is_zero() {
        power = power.saturating_sub(multiples.to_u64().unwrap_or(u64::MAX));
        multiples = multiples.checked_div(prime)?;
    }
    Ok(power == 0)
}

/// Goes from the nearer end, since `n! (p - 1 - n)!` is `(-1)^(n + 1)` by Wilson's theorem.
fn by_prime(count: &Nat, prime: &Nat) -> Result<Nat, Error> {
    let rest = prime.offset(-1).checked_sub(count)?;
    if *count <= rest {
        return multiplied(count, prime);
    }
    let inverse =
        multiplied(&rest, prime)?.checked_modinv(prime)?.expect("the prime divides no factor");
    if count.is_odd() { Ok(inverse) } else { prime.checked_sub(&inverse) }
}

fn multiplied(count: &Nat, modulus: &Nat) -> Result<Nat, Error> {
    let count = count.to_u64().unwrap_or(u64::MAX);
    let each = STEPS_PER_FACTOR.max(64 * bits(modulus).isqrt());
    Limits::current().check_steps(OPERATION, count.saturating_mul(each))?;
    effort::spend(count, 1)?;
    let mut residue = Nat::ONE.checked_rem(modulus)?;
    for first in (1..=count).step_by(word::index(BATCH)) {
        watch::poll(OPERATION, first, count)?;
        let factors = first..=count.min(first + BATCH - 1);
        residue = match residue.to_u64().zip(modulus.to_u64()) {
            Some((0, _)) => break,
            Some((residue, modulus)) => factors
                .fold(residue, |residue, factor| word::mul_mod(residue, factor, modulus))
                .into(),
            None => {
                residue.checked_mul(&Nat::from_int(Int::product(factors)?))?.checked_rem(modulus)?
            }
        };
    }
    Ok(residue)
}
