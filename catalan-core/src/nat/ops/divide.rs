//! Division with remainder.

use super::add::dense_pair;
use super::window::Pace;
use crate::context::limits::Limits;
use crate::error::{Error, OrPanic};
use crate::nat::repr::assemble::expand;
use crate::nat::repr::compare::Memo;
use crate::nat::repr::cut::terms_of;
use crate::nat::repr::density::extent;
use crate::nat::repr::value::{Nat, Repr, Term, is_negative};

const OPERATION: &str = "the quotient";

impl Nat {
    /// The quotient, as [`Arithmetic::checked_div`](crate::Arithmetic::checked_div).
    #[inline]
    pub fn checked_div(&self, divisor: &Self) -> Result<Self, Error> {
        match (&self.0, &divisor.0) {
            (Repr::Word(a), Repr::Word(b @ 1..)) => Ok(Self::word(a / b)),
            (Repr::Dense(a), Repr::Dense(b)) => a.quotient(b).map(Self::from_int),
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

impl Memo {
    /// How far below the top of `rest` the dividend's next term lies, if it is near.
    fn distance_to_next(&mut self, rest: &[Term], dividend: &[Term]) -> Option<u64> {
        let reached = &rest.last()?.position;
        let below = dividend.partition_point(|term| self.compare(&term.position, reached).is_le());
        self.distance(reached, &dividend[..below].last()?.position)
    }

    fn divide(&mut self, dividend: &[Term], divisor: &[Term]) -> Result<[Vec<Term>; 2], Error> {
        let mut pace = Pace::new(OPERATION, dividend, divisor);
        let (mut quotient, mut rest) = (Vec::new(), dividend.to_vec());
        while let Some(length) = self.quotient_length(&rest, divisor)? {
            if pace.is_suspect() {
                if extent(dividend).is_some_and(|bits| bits - 1 <= Limits::current().max_bits()) {
                    let (quotient, remainder) = expand(dividend).div_rem(&expand(divisor))?;
                    return Ok([terms_of(&quotient), terms_of(&remainder)]);
                }
                pace.check_outlook(&length, self.distance_to_next(&rest, dividend))?;
            }
            let window = self.window(&rest, divisor, &length, pace.width)?;
            let product = self.multiply(&window, divisor)?;
            pace.record(&window, self.accumulate(&mut rest, &product, true)?)?;
            quotient.extend(window.into_iter().rev());
        }
        // What is left is a few divisors at most, of either sign.
        let mut units = 0i128;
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
