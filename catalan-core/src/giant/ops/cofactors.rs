//! Division by a number that goes into the cofactors of every factor whose residue is out of reach.

use super::long_division::total_of;
use super::pay_for_round;
use crate::error::Error;
use crate::giant::Giant;
use crate::giant::search::{attempt, rationed};
use crate::giant::trusted::{Fraction, Term, common_denominator};

/// The quotient and the remainder, if the value is `s + u t + ...`, where the residues of s and t can
/// be had, and each t is a multiple of the divisor. The text of a product of quotients has that form.
pub(super) fn divide(value: &Giant, divisor: &Giant) -> Result<Option<(Giant, Giant)>, Error> {
    let Some(divisor) = divisor.held().filter(|_| value.held().is_none()) else { return Ok(None) };
    let search = || {
        let terms = value.terms()?;
        let denominator = common_denominator(&terms)?;
        let (wide, scale) =
            (divisor.checked_mul(&denominator)?, Fraction::whole(false, denominator.clone())?);
        let (mut plain, mut groups) = (Vec::new(), Vec::<(Giant, Vec<Term>)>::new());
        for Term { coefficient, product } in terms {
            let (mut known, mut unknown) = (Vec::new(), Vec::new());
            for factor in product.factors() {
                pay_for_round()?;
                let residue = attempt(Giant::of_factors([factor.clone()])?.residue(&wide))?;
                if residue.is_some() { &mut known } else { &mut unknown }.push(factor.clone());
            }
            let (term, shared) =
                (Term::new(coefficient.times(&scale)?, known)?, Giant::of_factors(unknown)?);
            match groups.iter_mut().find(|(other, _)| other.is_like(&shared)) {
                Some((_, cofactor)) => cofactor.push(term),
                None if shared.is_one() => plain.push(term),
                None => groups.push((shared, vec![term])),
            }
        }
        if groups.is_empty() {
            return Ok(None);
        }
        let over = |terms| total_of(terms)?.over_number(&wide);
        let (mut quotient, remainder) = over(plain)?;
        for (shared, cofactor) in groups {
            let (part, left) = over(cofactor)?;
            if !left.is_zero() {
                return Ok(None);
            }
            quotient = quotient.plus(&part.times(&shared)?)?;
        }
        Ok(Some((quotient, remainder.over_number(&denominator)?.0)))
    };
    Ok(attempt(rationed("the quotient", search))?.flatten())
}
