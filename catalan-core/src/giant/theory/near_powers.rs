//! Numbers of the form `a^m ± 1`: their gcds, their remainders, and the form of their factors.

use crate::context::watch;
use crate::dense::word;
use crate::error::Error;
use crate::giant::Giant;
use crate::giant::ops::{div_mod_floor, mod_floor};
use crate::giant::search::attempt;
use crate::giant::trusted::{
    Atom, Factor, Ratio, bits, common_denominator, coprime_basis, exponent_of, multiplicity,
};
use crate::nat::Nat;

/// The most candidates that are tried as a factor. Those past a word count for many.
const MOST_CANDIDATES: u64 = 1 << 17;
const LONG_CANDIDATE: u64 = 1 << 6;

/// A value of n bits is worth about `n^2` over this many candidates, beside a test of n products.
const BITS_SQUARED_PER_CANDIDATE: u64 = 1 << 14;

/// A longer exponent makes candidates too slow to try.
const LONGEST_EXPONENT: u64 = 1 << 9;

/// A product of powers, with one added or taken.
struct NearPower {
    powers: Vec<(Nat, Giant)>,
    is_plus: bool,
}

impl NearPower {
    fn of(value: &Giant) -> Result<Option<Self>, Error> {
        if value.term_count() > 2 {
            return Ok(None);
        }
        for is_plus in [false, true] {
            let power = value.minus(&Giant::ONE.negated_if(!is_plus))?;
            if power.term_count() == 1
                && power.ordinary().is_none_or(|n| n.exact_log2().is_some())
                && power.sign()?.is_gt()
            {
                if let Some(twos) =
                    power.held().and_then(Nat::exact_log2).filter(|twos| !twos.is_zero())
                {
                    return Ok(Some(Self { powers: vec![(Nat::word(2), twos.into())], is_plus }));
                }
                let ratio = Ratio::of(&power)?.opened(false)?;
                return Ok(ratio
                    .is_plain()
                    .then(|| Self { powers: ratio.numbers().to_vec(), is_plus }));
            }
        }
        Ok(None)
    }

    /// A base and an exponent, with the greatest exponent that the members of a coprime basis allow.
    fn over(&self, basis: &[Nat]) -> Result<[Giant; 2], Error> {
        let exponents = basis
            .iter()
            .map(|member| exponent_of(member, &self.powers))
            .collect::<Result<Vec<_>, _>>()?;
        let common = exponents
            .iter()
            .try_fold(Giant::ZERO, |common, exponent| common.checked_gcd(exponent))?;
        let factor = |(member, exponent): (&Nat, &Giant)| {
            Ok(Factor::new(Atom::Number(member.clone()), exponent.checked_div(&common)?))
        };
        let factors =
            basis.iter().zip(&exponents).map(factor).collect::<Result<Vec<_>, Error>>()?;
        Ok([Giant::of_factors(factors)?, common])
    }
}

/// The exponent of such a number, and its sign.
type Shape = (Giant, bool);

/// Two such numbers with one base: that base, and the shape of each.
fn with_one_base(a: &Giant, b: &Giant) -> Result<Option<(Giant, [Shape; 2])>, Error> {
    let (Some(a), Some(b)) = (NearPower::of(a)?, NearPower::of(b)?) else { return Ok(None) };
    if a.powers.is_empty() || b.powers.is_empty() {
        return Ok(None);
    }
    let basis = coprime_basis(a.powers.iter().chain(&b.powers).map(|(base, _)| base.clone()))?;
    let ([base, m], [other, n]) = (a.over(&basis)?, b.over(&basis)?);
    Ok(base.checked_eq(&other)?.then_some((base, [(m, a.is_plus), (n, b.is_plus)])))
}

/// With g the gcd of the exponents, `a^g - 1` divides each that has a minus. And `a^g + 1` divides
/// each that is an odd power of `a^g` with a plus, or an even one with a minus. Otherwise the two
/// share at most a 2.
pub(super) fn gcd(a: &Giant, b: &Giant) -> Result<Option<Giant>, Error> {
    let Some((base, both)) = with_one_base(a, b)? else { return Ok(None) };
    let common = both[0].0.checked_gcd(&both[1].0)?;
    if both.iter().all(|(_, is_plus)| !is_plus) {
        return base.power(&common)?.minus(&Giant::ONE).map(Some);
    }
    for (exponent, is_plus) in &both {
        if exponent.checked_div(&common)?.has_odd_value()? != *is_plus {
            return Ok(Some(Giant::word(1 + u64::from(base.has_odd_value()?))));
        }
    }
    base.power(&common)?.plus(&Giant::ONE).map(Some)
}

/// Modulo `a^n ± 1`, each `a^n` in a power is `∓1`.
pub(crate) fn remainder(value: &Giant, modulus: &Giant) -> Result<Option<Giant>, Error> {
    let Some((base, [(m, is_plus), (n, negates)])) = with_one_base(value, modulus)? else {
        return Ok(None);
    };
    let (turns, rest) = div_mod_floor(&m, &n)?;
    if turns.is_zero() {
        return Ok(None);
    }
    let power = base.power(&rest)?.negated_if(negates && turns.has_odd_value()?);
    mod_floor(&power.plus(&Giant::ONE.negated_if(!is_plus))?, modulus).map(Some)
}

/// A proper factor of a Fermat number, a Mersenne number, a repunit or their like. Each prime that
/// is new in `a^m ± 1` is 1 modulo 2m, for an m that is odd or has a plus.
pub(super) fn small_factor(value: &Giant) -> Result<Option<Nat>, Error> {
    let length = value.held().map_or(u64::MAX, bits);
    let mut fuel = MOST_CANDIDATES.min(length.saturating_pow(2) / BITS_SQUARED_PER_CANDIDATE);
    if fuel < LONG_CANDIDATE {
        return Ok(None);
    }
    let Some((base, exponent, is_plus)) = attempt(as_repunit(value))?.flatten() else {
        return Ok(None);
    };
    let (step, mut candidate) = (exponent.checked_add(&exponent)?, Nat::ONE);
    while fuel > 0 {
        candidate = candidate.checked_add(&step)?;
        let power = match (base.to_u64(), exponent.to_u64(), candidate.to_u64()) {
            (.., Some(word))
                if word > 7 && [3, 5, 7].iter().any(|&prime| word.is_multiple_of(prime)) =>
            {
                continue;
            }
            (Some(base), Some(exponent), Some(word)) => {
                word::pow_mod(base % word, exponent, word).into()
            }
            _ => {
                fuel = fuel.saturating_sub(LONG_CANDIDATE);
                base.checked_modpow(&exponent, &candidate)?
            }
        };
        fuel = fuel.saturating_sub(1);
        if fuel.is_multiple_of(LONG_CANDIDATE.pow(2)) {
            watch::tick("the search for a factor")?;
        }
        let is_likely = if is_plus { power.succ() == candidate } else { power.is_one() };
        if is_likely
            && value.residue(&candidate)?.is_zero()
            && value.order(&(&candidate).into())?.is_gt()
        {
            return Ok(Some(candidate));
        }
    }
    Ok(None)
}

/// The base, exponent and sign of an `a^m ± 1` that the value plainly divides.
fn as_repunit(value: &Giant) -> Result<Option<(Nat, Nat, bool)>, Error> {
    if let Some(number) = value.ordinary().filter(|number| !number.is_sparse()) {
        // Written out, it shows no base, so the small ones are tried.
        for base in [2u64, 3, 5, 6, 7, 10, 11, 12] {
            for (scale, is_plus) in [(base - 1, false), (1, true), (2, true), (base + 1, true)] {
                let multiple = number.checked_mul(&scale.into())?;
                let (rest, exponent) = multiplicity(
                    &if is_plus { multiple.pred() } else { multiple.succ() },
                    &base.into(),
                )?;
                if rest.is_one() {
                    return Ok(Some((base.into(), exponent.into(), is_plus)));
                }
            }
        }
        return Ok(None);
    }
    let scale = common_denominator(value.stored_terms())?;
    let Some(near) = NearPower::of(&value.times(&scale.into())?)? else { return Ok(None) };
    let basis: Vec<Nat> = near.powers.iter().map(|(base, _)| base.clone()).collect();
    let [base, exponent] = near.over(&basis)?;
    let is_short = base.is_within(64) && exponent.is_within(LONGEST_EXPONENT);
    is_short.then(|| Ok((base.try_to_nat()?, exponent.try_to_nat()?, near.is_plus))).transpose()
}
