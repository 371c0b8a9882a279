//! Residues of values, from the residues of their parts.
//!
//! The powers of any `b` modulo `m` repeat with period λ(m), Carmichael's function, once the
//! exponent has reached the bit length of `m`. So an exponent is needed only modulo λ(m), and its
//! own exponents modulo λ(λ(m)), until that is 1.

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::{LONG_MODULUS_BITS, OPERATION, negated_if, split_by};
use crate::context::limits::Limits;
use crate::context::{effort, watch};
use crate::error::Error;
use crate::factor::known;
use crate::factor::power::Powers;
use crate::giant::search::or_else;
use crate::giant::trusted::form::Sum;
use crate::giant::trusted::{
    Atom, Factor, Giant, Opaque, Product, TERM_EFFORT, bits, common_denominator, divisors,
};
use crate::nat::Nat;
use crate::nat::theory::modular::carmichael;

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

/// Moduli are made from these numbers, so their factors help to factor those.
fn remember(number: &Nat) {
    if let Some(number) = number.flat() {
        known::remember(&number);
    }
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
#[derive(Default)]
pub(crate) struct Reduction {
    pending: Vec<(Arc<Sum>, Nat)>,
    /// Of sums and their products.
    known: Known,
    /// Every sum that has been reduced, so that no other can take its address.
    alive: Vec<Arc<Sum>>,
    derived: FxHashMap<usize, (Opaque, Vec<Giant>)>,
    periods: FxHashMap<Nat, Nat>,
    /// The modular products planned so far. A tower is planned to its top before any is done.
    products: u64,
    /// The sums that have been looked at once.
    planned: FxHashSet<usize>,
    is_planning: bool,
    is_for_a_hash: bool,
}

impl Reduction {
    pub(super) fn for_a_hash() -> Self {
        Self { is_for_a_hash: true, ..Self::default() }
    }

    /// What a hash takes for a quotient of giant factorials, which nearly every small prime divides.
    pub fn zero_for_a_hash(&self) -> Option<Nat> {
        self.is_for_a_hash.then_some(Nat::ZERO)
    }
    pub(super) fn run(mut self, value: &Giant, modulus: &Nat) -> Result<Nat, Error> {
        let _factors = known::Remembering::begin();
        remember(modulus);
        loop {
            if let Some(residue) = self.value(value, modulus)? {
                return Ok(residue);
            }
            while let Some((sum, modulus)) = self.pending.last().cloned() {
                let done = self.known.0.len() as u64;
                watch::poll(OPERATION, done, done + self.pending.len() as u64)?;
                let (address, waiting) = (Arc::as_ptr(&sum).addr(), self.pending.len());
                if self.known.get(address, &modulus)?.is_none() {
                    self.alive.push(sum.clone());
                    self.is_planning =
                        !modulus.is_within(LONG_MODULUS_BITS) && self.planned.insert(address);
                    let Some(residue) = self.sum(&sum, &modulus)? else { continue };
                    self.known.insert(address, &modulus, &residue);
                }
                self.pending.truncate(waiting - 1);
            }
        }
    }

    /// The least residue of a part, or of a value [derived](Self::derived) from the parts.
    pub fn value(&mut self, value: &Giant, modulus: &Nat) -> Result<Option<Nat>, Error> {
        let Some((sum, negative)) = value.as_sum().filter(|_| !modulus.is_one()) else {
            let residue =
                value.held().map_or(Ok(Nat::ZERO), |number| number.checked_rem(modulus))?;
            return negated_if(value.is_below_zero(), residue, modulus).map(Some);
        };
        let known = self.known.get(Arc::as_ptr(sum).addr(), modulus)?;
        self.pending.extend(known.is_none().then(|| (sum.clone(), modulus.clone())));
        known.map(|residue| negated_if(negative, residue, modulus)).transpose()
    }

    /// The sum is multiplied by its denominator. What that shares with the modulus widens the
    /// modulus and is divided out at the end, and the rest has an inverse.
    fn sum(&mut self, sum: &Sum, modulus: &Nat) -> Result<Option<Nat>, Error> {
        effort::spend(sum.terms().len() as u64, TERM_EFFORT)?;
        let denominator = common_denominator(sum.terms())?;
        divisors(sum.terms()).into_iter().for_each(remember);
        let (shared, unit) = split_by(&denominator, modulus)?;
        let wide = modulus.checked_mul(&shared)?;
        let (mut total, mut is_complete) = (Nat::ZERO, true);
        for term in sum.terms() {
            let negative = term.coefficient.is_negative();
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
            let base = match atom {
                Atom::Number(number) => Some(number.checked_rem(modulus)?),
                Atom::Opaque(opaque) => opaque.kind().residue(opaque, modulus, self)?,
            };
            let Some(base) = base else { continue };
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
            None if exponent.order(&length.into())?.is_lt() => {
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

    /// The least residue of a power, from that of its base.
    pub fn power(
        &mut self,
        base: &Nat,
        exponent: &Giant,
        modulus: &Nat,
    ) -> Result<Option<Nat>, Error> {
        let exponent = self.exponent(base, exponent, modulus)?.filter(|_| !self.is_planning);
        exponent.map(|exponent| base.checked_modpow(&exponent, modulus)).transpose()
    }

    /// Values that are made from the parts of an atom, the same ones each time that it asks.
    pub fn derived(
        &mut self,
        atom: &Opaque,
        make: impl FnOnce() -> Result<Vec<Giant>, Error>,
    ) -> Result<Vec<Giant>, Error> {
        if let Some((_, derived)) = self.derived.get(&atom.address()) {
            return Ok(derived.clone());
        }
        let derived = make()?;
        self.derived.insert(atom.address(), (atom.clone(), derived.clone()));
        Ok(derived)
    }

    /// Whether this is a first look, which asks for what it will need and does no long work.
    pub fn is_planning(&self) -> bool {
        self.is_planning
    }
}
