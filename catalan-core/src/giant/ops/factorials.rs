//! Quotients of factorials, as products of binomial coefficients.
//!
//! This only proposes a term of a quotient. Long division multiplies it back and subtracts.

use super::pay_for_round;
use crate::error::Error;
use crate::giant::Giant;
use crate::giant::search::attempt;
use crate::giant::trusted::kinds::binomial::cancellable;
use crate::giant::trusted::kinds::quotient::quotient;
use crate::giant::trusted::{Atom, Factor, Fraction, Ratio, Term, short_bits};

/// Counts of factorials, each with its exponent.
#[derive(Default)]
struct Counts(Vec<(Giant, Giant)>);

/// The term that is a coefficient times a ratio, if the factorials in it show that to be whole, or
/// whole but for a short denominator.
pub(super) fn as_term(coefficient: &Fraction, ratio: &Ratio) -> Result<Option<Term>, Error> {
    let (mut counts, mut others) = (Counts::default(), Vec::new());
    for factor in ratio.factors() {
        match factor.atom.as_opaque().and_then(|atom| atom.factorial_count()) {
            Some(count) => counts.0.push((count.clone(), factor.exponent)),
            None => others.push(factor),
        }
    }
    if counts.0.is_empty() {
        return Ok(None);
    }
    let Some(binomials) = counts.pair_off()? else { return Ok(None) };
    for (count, exponent) in counts.0 {
        let factorial = count.factorial()?;
        let is_short = factorial.is_within(4 * short_bits());
        others.push(power(&if is_short { factorial.expanded()? } else { factorial }, &exponent)?);
    }
    let mut fallback = None;
    for as_catalan in [false, true] {
        let mut factors = others.clone();
        for [n, k, times] in &binomials {
            if as_catalan && n.is_like(&k.times(&Giant::TWO)?) {
                factors
                    .extend([power(&k.catalan()?, times)?, power(&k.plus(&Giant::ONE)?, times)?]);
            } else {
                factors.push(power(&cancellable(n, k)?, times)?);
            }
        }
        let ratio = Ratio::of_factors(&factors)?;
        let term = attempt(Term::new(coefficient.clone(), ratio.factors()))?;
        if term.as_ref().is_some_and(|term| term.coefficient.is_whole()) {
            return Ok(term);
        }
        fallback.get_or_insert((term, ratio));
    }
    match fallback {
        Some((None, ratio)) => over_powers(coefficient, &ratio),
        fallback => Ok(fallback.and_then(|(term, _)| term)),
    }
}

/// A power of a positive value.
fn power(base: &Giant, exponent: &Giant) -> Result<Factor, Error> {
    let atom =
        base.as_opaque().map_or_else(|| Atom::of(base), |atom| Ok(Atom::Opaque(atom.clone())))?;
    Ok(Factor::new(atom, exponent.clone()))
}

fn over_powers(coefficient: &Fraction, ratio: &Ratio) -> Result<Option<Term>, Error> {
    let side = |is_below: bool, scale| {
        let factors = ratio.factors().filter(|factor| factor.exponent.is_below_zero() == is_below);
        let factors =
            factors.map(|factor| Factor::new(factor.atom, factor.exponent.negated_if(is_below)));
        Giant::of_factors(factors)?.times(&Giant::from(scale))
    };
    let whole =
        quotient(side(false, coefficient.numerator())?, side(true, coefficient.denominator())?)?;
    whole
        .map(|whole| Ok(whole.terms()?.swap_remove(0).negated_if(coefficient.is_negative())))
        .transpose()
}

impl Counts {
    /// Trades each factorial below for a binomial, by `n! / k! = binomial(n, k) (n - k)!`. Gives n,
    /// k and the exponent of each, unless some factorial below is above all those that are left.
    fn pair_off(&mut self) -> Result<Option<Vec<[Giant; 3]>>, Error> {
        let mut binomials = Vec::new();
        while let Some((k, below)) = self.greatest(true)? {
            pay_for_round()?;
            let Some((n, above)) = self.partner(&k)? else { return Ok(None) };
            let times = if above.order(&-&below)?.is_le() { above } else { -below };
            self.add(n.minus(&k)?, &times)?;
            self.add(k.clone(), &times)?;
            self.add(n.clone(), &-&times)?;
            binomials.push([n, k, times]);
        }
        Ok(Some(binomials))
    }

    fn side(&self, is_below: bool) -> impl Iterator<Item = &(Giant, Giant)> {
        self.0.iter().filter(move |(_, exponent)| exponent.is_below_zero() == is_below)
    }

    fn greatest(&self, is_below: bool) -> Result<Option<(Giant, Giant)>, Error> {
        let mut greatest: Option<&(Giant, Giant)> = None;
        for pair in self.side(is_below) {
            if greatest
                .map_or(Ok(true), |most| pair.0.order(&most.0).map(std::cmp::Ordering::is_gt))?
            {
                greatest = Some(pair);
            }
        }
        Ok(greatest.cloned())
    }

    /// A count above that is k and another count below, or else the greatest, if that reaches k.
    fn partner(&self, k: &Giant) -> Result<Option<(Giant, Giant)>, Error> {
        for pair in self.side(false) {
            let rest = pair.0.minus(k)?;
            if self.side(true).any(|(count, _)| count.is_like(&rest)) {
                return Ok(Some(pair.clone()));
            }
        }
        let Some(pair) = self.greatest(false)? else { return Ok(None) };
        Ok(pair.0.order(k)?.is_ge().then_some(pair))
    }

    fn add(&mut self, count: Giant, more: &Giant) -> Result<(), Error> {
        for (index, (known, exponent)) in self.0.iter().enumerate() {
            if known.order(&count)?.is_eq() {
                self.0[index].1 = exponent.plus(more)?.decided()?;
                self.0.retain(|(_, exponent)| !exponent.is_zero());
                return Ok(());
            }
        }
        self.0.push((count, more.clone()));
        Ok(())
    }
}
