//! Division with remainder.

use super::add::dense_pair;
use super::pace::{Pace, not_compact};
use super::rest::Rest;
use super::window::GUARD_BITS;
use crate::context::effort;
use crate::context::limits::Limits;
use crate::dense::{Int, product_cost, word};
use crate::error::{Error, OrPanic};
use crate::nat::repr::assemble::expand;
use crate::nat::repr::compare::{Gap, Memo};
use crate::nat::repr::cut::terms_of;
use crate::nat::repr::density::extent;
use crate::nat::repr::value::{Nat, Repr, Term, is_negative};

const OPERATION: &str = "the quotient";

/// With no more terms than this in the divisor, the limit on terms bounds the time too.
const SHORT_DIVISOR: usize = 64;

impl Nat {
    /// The quotient, as [`Arithmetic::checked_div`](crate::Arithmetic::checked_div).
    #[inline]
    pub fn checked_div(&self, divisor: &Self) -> Result<Self, Error> {
        match (&self.0, &divisor.0) {
            (Repr::Word(a), Repr::Word(b @ 1..)) => Ok(Self::word(a / b)),
            (Repr::Dense(a), Repr::Dense(b)) => {
                pay_for_division(a, b)?;
                a.quotient(b).map(Self::from_int)
            }
            _ => self.checked_div_rem(divisor).map(|(quotient, _)| quotient),
        }
    }

    /// The quotient and the remainder, as [`Arithmetic::div_rem`](crate::Arithmetic::div_rem).
    #[must_use]
    #[track_caller]
    pub fn div_rem(&self, divisor: &Self) -> (Self, Self) {
        self.checked_div_rem(divisor).or_panic()
    }

    /// The quotient and the remainder, as
    /// [`Arithmetic::checked_div_rem`](crate::Arithmetic::checked_div_rem).
    pub fn checked_div_rem(&self, divisor: &Self) -> Result<(Self, Self), Error> {
        match (self.to_u64(), divisor.to_u64()) {
            (_, Some(0)) => return Err(Error::division_by_zero()),
            (Some(a), Some(b)) => return Ok((Self::word(a / b), Self::word(a % b))),
            _ => {}
        }
        if self < divisor {
            return Ok((Self::ZERO, self.clone()));
        }
        if let Some(exponent) = divisor.exact_log2() {
            return Ok((self.checked_shr(&exponent)?, self.low_bits(&exponent)?));
        }
        if let Some([a, b]) = dense_pair(self, divisor) {
            pay_for_division(&a, &b)?;
            let (quotient, remainder) = a.div_rem(&b)?;
            return Ok((Self::from_int(quotient), Self::from_int(remainder)));
        }
        let [quotient, remainder] = Memo::default().divide(&self.terms(), &divisor.terms())?;
        Ok((
            Self::checked_from_terms(quotient, OPERATION)?,
            Self::checked_from_terms(remainder, "the remainder")?,
        ))
    }
}

#[inline]
pub(crate) fn pay_for_division(dividend: &Int, divisor: &Int) -> Result<(), Error> {
    let quotient_limbs = dividend.bits().saturating_sub(divisor.bits()) / 64 + 1;
    effort::spend_steps(3 * product_cost(quotient_limbs, divisor.bits() / 64 + 1))
}

impl Memo {
    /// Refuses a quotient with no end in reach, given the position that the top of what is left has
    /// `reached`. It can end only at the units, `length` away, or at a term of the dividend.
    fn outlook(
        &mut self,
        pace: &Pace,
        [dividend, divisor]: [&[Term]; 2],
        reached: &Nat,
        length: &Nat,
    ) -> Result<(), Error> {
        let mut up_to = |place: &Nat| {
            dividend.partition_point(|term| self.compare(&term.position, place).is_le())
        };
        let (ahead, too_low) = (up_to(reached), up_to(&divisor[divisor.len() - 1].position));
        let next = dividend[..ahead].last().map(|next| &next.position);
        if pace.is_suspect() {
            pace.check_outlook(length, next.and_then(|next| self.distance(reached, next)))?;
        }
        if pace.is_due() {
            let to_next = next.map(|next| self.sub(reached, next)).transpose()?;
            let to_end = to_next.as_ref().unwrap_or(length).min(length);
            let to_next = pace.stretches(length, to_end)?;
            pace.check_growth(length, to_next)?;
            // The whole way is judged by its length or by the dividend's terms, whichever is kinder.
            let (passed, left) = (dividend.len() - ahead, ahead.saturating_sub(too_low) as u64);
            let by_terms = left.saturating_mul(to_next.max(1)) / (passed as u64 + 1);
            if divisor.len() > SHORT_DIVISOR {
                pace.check_time(pace.stretches(length, length)?.min(by_terms))?;
            }
        }
        Ok(())
    }

    /// Until a term of the dividend cancels what is left, the quotient has no run longer than the
    /// divisor is wide. Refuses one that has too many digits on the way from the top term to the next.
    fn check_first_stretch(&mut self, dividend: &[Term], divisor: &[Term]) -> Result<(), Error> {
        let ([.., top], [lowest, ..]) = (dividend, divisor) else { return Ok(()) };
        let mut end = divisor[divisor.len() - 1].position.clone();
        if let [.., next, _] = dividend {
            end = end.max(self.top(next));
        }
        let limit = Limits::current().max_bits();
        match self.gap(&top.position, &end) {
            Gap::FarAbove => {}
            Gap::Near(distance) if distance > limit.cast_signed() => {}
            _ => return Ok(()),
        }
        let highest = self.top(&divisor[divisor.len() - 1]);
        let (distance, width) =
            (self.sub(&top.position, &end)?, self.sub(&highest, &lowest.position)?);
        let is_too_long = match (distance.to_u64(), width.to_u64()) {
            // Such runs are too short to part terms.
            (Some(distance), Some(width @ ..=60)) => distance - 2 * width > limit,
            (Some(distance), Some(width)) => distance / width / 2 > limit + 2,
            _ => {
                distance.bitsize()
                    > width.bitsize().offset(word::bit_length(limit).cast_signed() + 2)
            }
        };
        let is_inexact = || match divisor {
            [only] => Ok(!top.coefficient.to_int().modulo(&only.coefficient.to_int())?.is_zero()),
            _ => Ok::<_, Error>(width > Nat::word(top.coefficient.bits() + 1)),
        };
        if is_too_long && is_inexact()? {
            let length = self.quotient_length(dividend, divisor)?.unwrap_or(distance);
            return Err(not_compact(OPERATION, &length));
        }
        Ok(())
    }

    fn divide(&mut self, dividend: &[Term], divisor: &[Term]) -> Result<[Vec<Term>; 2], Error> {
        self.check_first_stretch(dividend, divisor)?;
        let mut pace = Pace::new(OPERATION, dividend, divisor);
        let (mut quotient, mut rest) = (Vec::new(), Rest::new(dividend));
        loop {
            let top = rest.top(self, pace.width + GUARD_BITS)?;
            let Some(length) = self.quotient_length(top, divisor)? else { break };
            let reached = top[top.len() - 1].position.clone();
            let window = self.window(top, divisor, &length, pace.width)?;
            if pace.is_suspect() || pace.is_due() {
                let outlook = self.outlook(&pace, [dividend, divisor], &reached, &length);
                if let Some(bits) = extent(dividend)
                    && bits - 1 <= Limits::current().max_bits()
                    && (pace.is_suspect() || outlook.is_err())
                {
                    Limits::current().check_bits(OPERATION, bits - 1)?;
                    let (quotient, remainder) = expand(dividend).div_rem(&expand(divisor))?;
                    return Ok([terms_of(&quotient), terms_of(&remainder)]);
                }
                outlook?;
            }
            let product = self.multiply(&window, divisor)?;
            rest.subtract(self, &product)?;
            pace.record(&window, &length, rest.take_work())?;
            quotient.extend(window.into_iter().rev());
        }
        // What is left is a few divisors at most, of either sign.
        let (mut rest, mut units) = (rest.into_terms(self)?, 0i128);
        while !is_negative(&rest) {
            self.accumulate(&mut rest, divisor, true)?;
            units += 1;
        }
        while is_negative(&rest) {
            self.accumulate(&mut rest, divisor, false)?;
            units -= 1;
        }
        quotient.push(Term::new(units, Nat::ZERO));
        Ok([self.collect(quotient)?, rest])
    }
}
