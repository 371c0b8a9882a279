//! Residues of values, from the residues of their parts.
//!
//! The powers of any `b` modulo `m` repeat with period λ(m), Carmichael's function, once the
//! exponent has reached the bit length of `m`. So an exponent is needed only modulo λ(m), and its
//! own exponents modulo λ(λ(m)), until that is 1.

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::settled::Closure;
use crate::context::limits::Limits;
use crate::context::{effort, watch};
use crate::error::Error;
use crate::factor::power::Powers;
use crate::giant::engine::{Engine, attempt, or_else};
use crate::giant::form::{
    Arrow, Atom, Factor, Fraction, Product, Sum, TERM_EFFORT, bits, common_denominator,
};
use crate::giant::order::multiplicity;
use crate::giant::{Body, Giant};
use crate::nat::Nat;
use crate::nat::theory::modular::carmichael;

pub(super) const OPERATION: &str = "the remainder";

/// By a modulus longer than this, one power can take so long that all should be planned first.
pub(super) const LONG_MODULUS_BITS: u64 = 1 << 16;

/// A tower up to this height is reduced a level at a time, which needs fewer prime factors.
const LOW_HEIGHT: u64 = 16;

pub(super) fn negated_if(negate: bool, residue: Nat, modulus: &Nat) -> Result<Nat, Error> {
    if negate && !residue.is_zero() { modulus.checked_sub(&residue) } else { Ok(residue) }
}

fn plus(a: &Nat, b: &Nat, modulus: &Nat) -> Result<Nat, Error> {
    twice_as_wide(|| a.checked_add(b)?.checked_rem(modulus))
}

fn times(a: &Nat, b: &Nat, modulus: &Nat) -> Result<Nat, Error> {
    twice_as_wide(|| a.checked_mul(b)?.checked_rem(modulus))
}

/// Residues that took long to find must not be refused on their way to another.
fn twice_as_wide(step: impl FnOnce() -> Result<Nat, Error>) -> Result<Nat, Error> {
    let limits = Limits::current();
    limits.with_max_bits(2 * limits.max_bits()).scope(step)
}

/// A number as a factor whose primes all divide `other`, and one that is coprime to it.
fn split_by(number: &Nat, other: &Nat) -> Result<(Nat, Nat), Error> {
    let mut coprime = number.clone();
    let mut common = coprime.checked_gcd(other)?;
    while !common.is_one() {
        coprime = multiplicity(&coprime, &common)?.0;
        common = coprime.checked_gcd(&common)?;
    }
    Ok((number.checked_div(&coprime)?, coprime))
}

/// Residues by address, each after its modulus.
#[derive(Default)]
struct Known(FxHashMap<usize, Vec<(Nat, Nat)>>);

impl Known {
    /// A residue also serves for every divisor of its modulus.
    fn get(&self, address: usize, modulus: &Nat) -> Result<Option<Nat>, Error> {
        for (multiple, residue) in self.0.get(&address).into_iter().flatten() {
            if multiple == modulus {
                return Ok(Some(residue.clone()));
            }
            if multiple.checked_rem(modulus)?.is_zero() {
                return residue.checked_rem(modulus).map(Some);
            }
        }
        Ok(None)
    }

    fn insert(&mut self, address: usize, modulus: &Nat, residue: &Nat) {
        self.0.entry(address).or_default().push((modulus.clone(), residue.clone()));
    }
}

/// Each method gives `None` if it needs residues that are not known yet. It leaves those pending,
/// and is called again once they are.
pub(super) struct Reduction<'a> {
    engine: &'a mut Engine,
    pending: Vec<(Arc<Sum>, Nat)>,
    /// Of sums and products, which the value or `lowered` keeps alive.
    known: Known,
    lowered: FxHashMap<*const Arrow, Giant>,
    periods: FxHashMap<Nat, Nat>,
    /// The modular products planned so far. A tower is planned to its top before any is done.
    products: u64,
    /// The sums that have been looked at once, and whether this is that first look, which only plans.
    planned: FxHashSet<usize>,
    is_planning: bool,
}

impl<'a> Reduction<'a> {
    pub fn new(engine: &'a mut Engine) -> Self {
        let (lowered, periods) = (FxHashMap::default(), FxHashMap::default());
        Self {
            engine,
            pending: Vec::new(),
            known: Known::default(),
            lowered,
            periods,
            products: 0,
            planned: FxHashSet::default(),
            is_planning: false,
        }
    }

    pub fn run(mut self, value: &Giant, modulus: &Nat) -> Result<Nat, Error> {
        loop {
            if let Some(residue) = self.value(value, modulus)? {
                return Ok(residue);
            }
            while let Some((sum, modulus)) = self.pending.last().cloned() {
                let done = self.known.0.len() as u64;
                watch::poll(OPERATION, done, done + self.pending.len() as u64)?;
                let (address, waiting) = (Arc::as_ptr(&sum).addr(), self.pending.len());
                if self.known.get(address, &modulus)?.is_none() {
                    self.is_planning =
                        !modulus.is_within(LONG_MODULUS_BITS) && self.planned.insert(address);
                    let Some(residue) = self.sum(&sum, &modulus)? else { continue };
                    self.known.insert(address, &modulus, &residue);
                }
                self.pending.truncate(waiting - 1);
            }
        }
    }

    fn value(&mut self, value: &Giant, modulus: &Nat) -> Result<Option<Nat>, Error> {
        let residue = match &value.body {
            _ if modulus.is_one() => Some(Nat::ZERO),
            Body::Held(number) => Some(number.checked_rem(modulus)?),
            Body::Sum(sum) => {
                let known = self.known.get(Arc::as_ptr(sum).addr(), modulus)?;
                self.pending.extend(known.is_none().then(|| (sum.clone(), modulus.clone())));
                known
            }
        };
        residue.map(|residue| negated_if(value.negative, residue, modulus)).transpose()
    }

    /// The sum is multiplied by its denominator. What that shares with the modulus widens the
    /// modulus and is divided out at the end, and the rest has an inverse.
    fn sum(&mut self, sum: &Sum, modulus: &Nat) -> Result<Option<Nat>, Error> {
        effort::spend(sum.terms.len() as u64, TERM_EFFORT)?;
        let denominator = common_denominator(&sum.terms)?;
        let (shared, unit) = split_by(&denominator, modulus)?;
        let wide = modulus.checked_mul(&shared)?;
        let (mut total, mut is_complete) = (Nat::ZERO, true);
        for term in &sum.terms {
            let Fraction { negative, .. } = term.coefficient;
            let coefficient = term.coefficient.numerator_over(&denominator)?.checked_rem(&wide)?;
            // What the coefficient shares with the modulus need not be factored.
            let needed = if wide.to_u64().is_some() && !coefficient.is_zero() {
                wide.clone()
            } else {
                wide.checked_div(&wide.checked_gcd(&coefficient)?)?
            };
            match self.product(&term.product, &needed)? {
                Some(product) if is_complete => {
                    let share = times(&coefficient, &product, &wide)?;
                    total = plus(&total, &negated_if(negative, share, &wide)?, &wide)?;
                }
                _ => is_complete = false,
            }
        }
        if !is_complete {
            return Ok(None);
        }
        let mut total = total.checked_div(&shared)?;
        if !unit.is_one() {
            let inverse = unit.checked_modinv(modulus)?.expect("it is coprime to the modulus");
            total = times(&total, &inverse, modulus)?;
        }
        Ok(Some(total))
    }

    fn product(&mut self, product: &Product, modulus: &Nat) -> Result<Option<Nat>, Error> {
        if product.is_one() || modulus.is_one() {
            return Nat::ONE.checked_rem(modulus).map(Some);
        }
        if let Some(residue) = self.known.get(product.address(), modulus)? {
            return Ok(Some(residue));
        }
        let mut powers = Vec::with_capacity(product.factors().len());
        for Factor { atom, exponent } in product.factors() {
            let Some(base) = self.atom(atom, modulus)? else { continue };
            powers
                .extend(self.exponent(&base, exponent, modulus)?.map(|exponent| (base, exponent)));
        }
        if self.is_planning || powers.len() < product.factors().len() {
            return Ok(None);
        }
        let residue = powers.iter().try_fold(Nat::ONE, |residue, (base, exponent)| {
            times(&residue, &base.checked_modpow(exponent, modulus)?, modulus)
        })?;
        self.known.insert(product.address(), modulus, &residue);
        Ok(Some(residue))
    }

    /// A number that gives the same power of `base` as the exponent does.
    fn exponent(
        &mut self,
        base: &Nat,
        exponent: &Giant,
        modulus: &Nat,
    ) -> Result<Option<Nat>, Error> {
        let length = bits(modulus);
        match exponent.held() {
            Some(number) if number.is_within(128) || modulus.to_u64().is_none() => {
                return Ok(Some(number.clone()));
            }
            _ if base.to_u64().is_some_and(|base| base < 2) => return Ok(Some(Nat::ONE)),
            None if self.engine.compare(exponent, &length.into())?.is_lt() => {
                return exponent.expanded_magnitude().map(Some);
            }
            _ => {}
        }
        let period = match self.period(base, modulus) {
            Ok(period) => period,
            Err(refusal) => {
                return or_else(Err(refusal), || exponent.expanded_magnitude()).map(Some);
            }
        };
        let Some(residue) = self.value(exponent, &period)? else {
            self.products += Powers::new(&*modulus.to_int(OPERATION)?, length)?.products(length);
            return Limits::current()
                .check_products(OPERATION, self.products, length)
                .map(|()| None);
        };
        let whole_periods = Nat::word(length).checked_div(&period)?.succ().checked_mul(&period)?;
        residue.checked_add(&whole_periods).map(Some)
    }

    /// A period of the powers of `base`. The primes that it shares with the modulus play no part.
    fn period(&mut self, base: &Nat, modulus: &Nat) -> Result<Nat, Error> {
        if base.offset(1) == *modulus {
            return Ok(Nat::word(2));
        }
        let (_, coprime) = split_by(modulus, base)?;
        if let Some(period) = self.periods.get(&coprime) {
            return Ok(period.clone());
        }
        let period = carmichael(&coprime)?;
        self.periods.insert(coprime, period.clone());
        Ok(period)
    }

    fn atom(&mut self, atom: &Atom, modulus: &Nat) -> Result<Option<Nat>, Error> {
        match atom {
            Atom::Number(number) => number.checked_rem(modulus).map(Some),
            Atom::Group(sum) => self.value(sum, modulus),
            Atom::Factorial(count) => self.engine.factorial_residue(count, modulus).map(Some),
            Atom::Arrow(arrow) => self.arrow(arrow, modulus),
        }
    }

    fn arrow(&mut self, arrow: &Arc<Arrow>, modulus: &Nat) -> Result<Option<Nat>, Error> {
        let Some(base) = self.value(&arrow.base, modulus)? else { return Ok(None) };
        if base.is_one() {
            return Ok(Some(base));
        }
        let height = arrow.height.to_u64().filter(|_| arrow.is_tower());
        if height.is_none_or(|height| height > LOW_HEIGHT) {
            let (shared, coprime) = split_by(modulus, &base)?;
            let closure = match Closure::of(&coprime) {
                closure if base.offset(1) == *modulus => attempt(closure)?,
                closure => Some(closure?),
            };
            if let Some(closure) = closure.filter(|c| height.is_none_or(|h| c.settles_by(h))) {
                let base = self.value(&arrow.base, closure.modulus())?;
                let Some(base) = base.filter(|_| !self.is_planning) else {
                    return Ok(None);
                };
                let residue = closure.settled_tower(&base)?.checked_rem(&coprime)?;
                let inverse = shared.checked_modinv(&coprime)?.expect("the two are coprime");
                let lifted = residue.checked_mul(&inverse)?.checked_rem(&coprime)?;
                return lifted.checked_mul(&shared).map(Some);
            }
        }
        let lowered = match self.lowered.get(&Arc::as_ptr(arrow)) {
            Some(lowered) => lowered.clone(),
            None => self.engine.exponent_of_arrow(arrow)?,
        };
        self.lowered.insert(Arc::as_ptr(arrow), lowered.clone());
        let exponent = self.exponent(&base, &lowered, modulus)?.filter(|_| !self.is_planning);
        exponent.map(|exponent| base.checked_modpow(&exponent, modulus)).transpose()
    }
}
