//! The sum of the decimal digits, by form where the value is a few multiples of powers of ten.

use crate::error::Error;
use crate::giant::Giant;
use crate::giant::search::{attempt, rationed};
use crate::giant::trusted::{Fraction, Term, common_denominator};
use crate::nat::Nat;

const OPERATION: &str = "the digit sum";

impl Giant {
    /// The sum of the decimal digits of the magnitude.
    ///
    /// # Errors
    ///
    /// If the value is too long to write out, and is not a sum of multiples of powers of ten.
    ///
    /// ```
    /// use catalan_core::Giant;
    ///
    /// assert_eq!("10^10^100 - 1".parse::<Giant>()?.digit_sum()?, "9 * 10^100".parse()?);
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    pub fn digit_sum(&self) -> Result<Self, Error> {
        let magnitude = self.checked_abs()?;
        if self.held().is_none()
            && let Some(terms) =
                attempt(rationed(OPERATION, || magnitude.decimal_terms()))?.flatten()
        {
            return sum_by_runs(&terms);
        }
        let number = magnitude.try_to_nat().map_err(|error| error.in_course_of(OPERATION))?;
        number.digit_sum().map(Self::from)
    }

    /// The value times some power of ten, as whole coefficients with their exponents of ten.
    fn decimal_terms(&self) -> Result<Option<Vec<(Self, Self)>>, Error> {
        let terms = self.terms()?;
        let denominator = common_denominator(&terms)?;
        let scale = Nat::word(10).checked_pow(&denominator.checked_ilog2()?)?;
        if !scale.checked_rem(&denominator)?.is_zero() {
            return Ok(None);
        }
        let ten = Self::word(10);
        let mut decimal: Vec<(Self, Self)> = Vec::new();
        for Term { coefficient, product } in terms.into_iter().rev() {
            let bare = Term { coefficient: Fraction::ONE, product };
            let power = Self::of_whole(vec![bare])?;
            let exponent = power.trailing_zeros()?;
            let is_in_order = match decimal.last() {
                Some((_, below)) => below.checked_cmp(&exponent)?.is_le(),
                None => true,
            };
            if !is_in_order || !ten.checked_pow(&exponent)?.checked_eq(&power)? {
                return Ok(None);
            }
            let whole =
                Self::signed(coefficient.is_negative(), coefficient.numerator_over(&scale)?);
            decimal.push((whole, exponent));
        }
        Ok(Some(decimal))
    }
}

/// Adds the terms from the lowest. A long gap above what has been gathered is a run of zeros, or
/// of nines that borrow from the next term.
fn sum_by_runs(terms: &[(Giant, Giant)]) -> Result<Giant, Error> {
    let written = |value: &Giant| value.try_to_nat()?.digit_sum().map(Giant::from);
    let (mut sum, mut gathered, mut place) = (Giant::ZERO, Giant::ZERO, &Giant::ZERO);
    for (coefficient, exponent) in terms {
        let gap = exponent.checked_sub(place)?;
        if gap.checked_cmp(&gathered.digits()?)?.is_lt() {
            let shifted = coefficient.checked_mul(&Giant::word(10).checked_pow(&gap)?)?;
            gathered = gathered.checked_add(&shifted)?.expanded()?;
            continue;
        }
        let borrows = gathered.sign()?.is_lt();
        let below = if borrows {
            gap.checked_mul(&Giant::word(9))?.checked_sub(&written(&!gathered)?)?
        } else {
            written(&gathered)?
        };
        sum = sum.checked_add(&below)?;
        (gathered, place) = (coefficient.checked_sub(&u8::from(borrows).into())?, exponent);
    }
    sum.checked_add(&written(&gathered)?)
}
