//! Remainders and modular powers, which are small even where the quotient could never be held.

use super::residue::{OPERATION, PLAIN_EXPONENT_BITS};
use crate::context::limits::Limits;
use crate::context::watch;
use crate::error::{Error, ErrorKind, OrPanic};
use crate::factor::carmichael::odd_period;
use crate::factor::power::{Powers, series_products};
use crate::nat::ops::add::dense_pair;
use crate::nat::ops::divide::pay_for_division;
use crate::nat::repr::compare::Memo;
use crate::nat::repr::value::{Nat, Repr, Term, is_negative};

/// Reducing by `2^p - 1` reduces positions by `p`, which may have that form again. Only so many
/// levels are followed, to keep the stack and the work bounded.
const MERSENNE_LEVELS: u32 = 4;

/// Past this length, looking for what a base shares with its modulus would only delay a refusal.
const LONGEST_GCD_BITS: u64 = 1 << 20;

/// The distinct primes that can be found in a modulus have fewer bits than this together, and its
/// period is no more than that shorter than it is.
const RADICAL_BITS: u64 = 100_000;

impl Nat {
    /// The remainder, as [`Arithmetic::checked_rem`](crate::Arithmetic::checked_rem).
    #[inline]
    pub fn checked_rem(&self, modulus: &Self) -> Result<Self, Error> {
        match (&self.0, &modulus.0) {
            (Repr::Word(a), Repr::Word(m @ 1..)) => Ok(Self::word(a % m)),
            _ => self.reduced(modulus, MERSENNE_LEVELS),
        }
    }

    fn reduced(&self, modulus: &Self, levels: u32) -> Result<Self, Error> {
        if modulus.is_zero() {
            return Err(Error::division_by_zero());
        }
        if self < modulus {
            return Ok(self.clone());
        }
        if let Some(exponent) = modulus.exact_log2() {
            return self.low_bits(&exponent);
        }
        if let Some([a, m]) = dense_pair(self, modulus) {
            pay_for_division(&a, &m)?;
            return a.modulo(&m).map(Self::from_int);
        }
        if modulus.as_sparse().is_some() && !modulus.is_odd() {
            let (twos, odd) = modulus.dyadic_split()?;
            let high = self.checked_shr(&twos)?.reduced(&odd, levels)?;
            return high.checked_shl(&twos)?.checked_add(&self.low_bits(&twos)?);
        }
        if levels > 0 && modulus.to_u64().is_none() {
            if let Some(exponent) = modulus.offset(1).exact_log2() {
                return self.folded(&exponent, levels - 1);
            }
            if let Some(exponent) = modulus.offset(-1).exact_log2() {
                // 2^p + 1 divides 2^2p - 1.
                let folded = self.folded(&exponent.checked_add(&exponent)?, levels - 1)?;
                return folded.checked_div_rem(modulus).map(|(_, remainder)| remainder);
            }
        }
        if modulus.as_sparse().is_some() {
            match self.checked_div_rem(modulus) {
                Err(error)
                    if error.kind() == ErrorKind::TooLarge
                        && modulus.is_within(Limits::current().max_bits()) => {}
                outcome => {
                    return outcome
                        .map(|(_, remainder)| remainder)
                        .map_err(|error| error.in_course_of(OPERATION));
                }
            }
        }
        self.residue(&*modulus.to_int(OPERATION)?).map(Self::from_int)
    }

    /// The remainder by `2^exponent - 1`, as
    /// [`Arithmetic::rem_mersenne`](crate::Arithmetic::rem_mersenne).
    pub fn rem_mersenne(&self, exponent: &Self) -> Result<Self, Error> {
        if exponent.is_zero() {
            return Err(Error::division_by_zero());
        }
        self.folded(exponent, MERSENNE_LEVELS)
    }

    fn folded(&self, exponent: &Self, levels: u32) -> Result<Self, Error> {
        let (mut value, mut negative) = (self.clone(), false);
        if let Some(sparse) = self.as_sparse() {
            watch::tick(OPERATION)?;
            let wrapped = |term: &Term| {
                Ok(Term::new(term.coefficient.clone(), term.position.reduced(exponent, levels)?))
            };
            let sum = Memo::default()
                .collect(sparse.terms.iter().map(wrapped).collect::<Result<_, Error>>()?)?;
            negative = is_negative(&sum);
            let magnitude = sum.iter().map(|term| term.negated_if(negative)).collect();
            value = Self::checked_from_terms(magnitude, OPERATION)?;
        }
        while let length = value.bitsize()
            && length > *exponent
        {
            // Any multiple of the exponent will do, and one near the middle halves the length.
            let place = match (length.to_u64(), exponent.to_u64()) {
                (Some(length), Some(exponent)) => {
                    Self::word((length / 2).max(1).next_multiple_of(exponent))
                }
                _ => exponent.clone(),
            };
            value = value.checked_shr(&place)?.checked_add(&value.low_bits(&place)?)?;
        }
        let complement = Self::exp2(exponent.clone()).offset(-1).checked_sub(&value)?;
        Ok(match negative {
            _ if complement.is_zero() || value.is_zero() => Self::ZERO,
            true => complement,
            false => value,
        })
    }

    /// The modular power, as [`Arithmetic::checked_modpow`](crate::Arithmetic::checked_modpow).
    pub fn checked_modpow(&self, exponent: &Self, modulus: &Self) -> Result<Self, Error> {
        let base = self.checked_rem(modulus)?;
        if exponent.is_zero() || base.is_one() || (base.offset(1) == *modulus && !exponent.is_odd())
        {
            return Self::ONE.checked_rem(modulus);
        }
        if base.is_zero() || base.offset(1) == *modulus {
            return Ok(base);
        }
        if modulus.as_sparse().is_some() {
            let has_short_power = || {
                let bits = base.bitsize().to_u64()?.checked_mul(exponent.to_u64()?)?;
                Some(!modulus.is_within(bits))
            };
            let is_giant = !modulus.is_within(Limits::current().max_bits());
            if is_giant || base.exact_log2().is_some() || has_short_power() == Some(true) {
                return base.checked_pow(exponent)?.checked_rem(modulus);
            }
        }
        let shortened = match exponent.as_sparse().map(|_| exponent.shortened(&base, modulus)) {
            Some(Err(error))
                if error.kind() != ErrorKind::Intractable
                    || !exponent.is_within(PLAIN_EXPONENT_BITS) =>
            {
                return Err(error);
            }
            Some(Ok(shortened)) => shortened,
            _ => exponent.clone(),
        };
        let [base, exponent, modulus] =
            [&base, &shortened, modulus].map(|number| number.to_int("the modular power"));
        let (base, exponent, modulus) = (base?, exponent?, modulus?);
        Powers::new(&modulus, exponent.bits())?.raise(&base, &exponent).map(Self::from_int)
    }

    /// The modular power, as [`Arithmetic::modpow`](crate::Arithmetic::modpow).
    #[must_use]
    #[track_caller]
    pub fn modpow(&self, exponent: &Self, modulus: &Self) -> Self {
        self.checked_modpow(exponent, modulus).or_panic()
    }

    /// An exponent with the same effect on `base` modulo `modulus`. It stays at least the modulus's
    /// length, by when the primes that the two share have divided out: they need not be found.
    fn shortened(&self, base: &Self, modulus: &Self) -> Result<Self, Error> {
        let (start, mut coprime) = (modulus.bitsize(), modulus.to_int(OPERATION)?.into_owned());
        if (65..=LONGEST_GCD_BITS).contains(&coprime.bits()) {
            // Squaring what is shared takes out a high power in a few rounds.
            let mut shared = base.to_int(OPERATION)?.gcd(&coprime)?;
            while !shared.is_one() {
                coprime = coprime.quotient(&shared)?;
                shared = shared.times(&shared)?.gcd(&coprime)?;
            }
        }
        self.checked_sub(&start)?
            .checked_rem(&carmichael(&Self::from_int(coprime))?)?
            .checked_add(&start)
    }
}

/// Refuses a modulus by which a unit cannot be raised to an exponent as long as its period.
pub(crate) fn check_long_power(modulus: &Nat) -> Result<(), Error> {
    let bits = modulus.bitsize().to_u64().unwrap_or(u64::MAX).min(1 << 48);
    Limits::current().check_products(OPERATION, series_products(bits), bits)?;
    let shortest_period = bits.saturating_sub(RADICAL_BITS);
    match Limits::current().check_products(OPERATION, shortest_period, bits) {
        Err(_)
            if Powers::new(&*modulus.to_int("the modulus")?, bits)?.deepest_factor().is_some() =>
        {
            Ok(())
        }
        by_squaring => by_squaring,
    }
}

/// The least exponent that takes every unit modulo a positive `modulus` to one.
pub(crate) fn carmichael(modulus: &Nat) -> Result<Nat, Error> {
    let (twos, odd) = modulus.dyadic_split()?;
    // Factoring a long modulus is slow, and of no use if not even the quickest power could follow.
    check_long_power(&odd)?;
    let even_part = Nat::exp2(match twos.to_u64() {
        Some(0 | 1) => Nat::ZERO,
        Some(2) => Nat::ONE,
        _ => twos.offset(-2),
    });
    Nat::from_int(odd_period(&*odd.to_int("the modulus")?)?).checked_lcm(&even_part)
}
