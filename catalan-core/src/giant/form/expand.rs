//! Working a value out as a `Nat`, or refusing before any work is spent on its parts.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::{Arrow, Atom, Factor, Sum, Term, common_denominator};
use crate::context::limits::Limits;
use crate::context::{effort, watch};
use crate::dense::Int;
use crate::error::{Error, ErrorKind};
use crate::giant::size::Interval;
use crate::giant::{Body, Giant};
use crate::nat::Nat;
use crate::nat::repr::weight::Weight;

const OPERATION: &str = "the number, written out in base 2,";
pub(in crate::giant) const OPERAND: &str = "an operand, written out in base 2,";

/// Each factor of a factorial takes about as long as merging this many terms.
const FACTOR_EFFORT: u64 = 4;

impl Giant {
    /// The value as a `Nat`, and so as any tree type. Costs what its powers do in a `Nat`, the
    /// first time.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Negative`] below zero, and [`ErrorKind::TooLarge`] if the value is not compact
    /// in base 2.
    ///
    /// ```
    /// use catalan_core::{ErrorKind, Giant, Nat};
    ///
    /// let to_nat = |text: &str| text.parse::<Giant>()?.try_to_nat();
    /// assert_eq!(to_nat("4^2^100")?, "2^(2^101)".parse::<Nat>()?);
    /// assert_eq!(to_nat("3^2^100").unwrap_err().kind(), ErrorKind::TooLarge);
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    pub fn try_to_nat(&self) -> Result<Nat, Error> {
        if self.checked_sign()?.is_lt() {
            return Err(Self::below_zero());
        }
        self.expanded_magnitude()
    }

    pub(in crate::giant) fn below_zero() -> Error {
        Error::new(ErrorKind::Negative, "the number is below zero")
    }

    pub(in crate::giant) fn expanded_magnitude(&self) -> Result<Nat, Error> {
        Ok(self.expanded_parts()?.1)
    }

    /// Whether the value is below zero, and its magnitude.
    pub(in crate::giant) fn expanded_parts(&self) -> Result<(bool, Nat), Error> {
        let value = self.expanded()?;
        Ok((value.negative, value.held().expect("an expanded value is held").clone()))
    }

    pub(in crate::giant) fn to_int(&self) -> Result<Int, Error> {
        let (negative, magnitude) = self.expanded_parts()?;
        let magnitude = magnitude.to_int("the number, written out,")?.into_owned();
        Ok(if negative { -magnitude } else { magnitude })
    }

    /// The same value, stored as a sign and a `Nat`.
    pub(in crate::giant) fn expanded(&self) -> Result<Self, Error> {
        let Body::Sum(root) = &self.body else { return Ok(self.clone()) };
        self.check_expansion(OPERATION)?;
        let value = Expansion::default().run(root)?;
        if let Some(number) = value.held().filter(|_| !value.negative) {
            root.value.get_or_init(|| number.clone());
        }
        Ok(value.negated_if(self.negative))
    }

    /// Refuses at once a value that plainly cannot be expanded.
    pub(in crate::giant) fn check_expansion(&self, role: &str) -> Result<(), Error> {
        self.as_sum().map_or(Ok(()), |sum| sum.bulk.check(role))
    }
}

/// Both values as `Nat`s. Neither is worked out if the other plainly cannot be.
pub(in crate::giant) fn expand_both(a: &Giant, b: &Giant) -> Result<[(bool, Nat); 2], Error> {
    a.check_expansion(OPERAND)?;
    b.check_expansion(OPERAND)?;
    Ok([a.expanded_parts()?, b.expanded_parts()?])
}

#[derive(Default)]
struct Expansion {
    values: FxHashMap<*const Sum, Giant>,
}

impl Expansion {
    fn run(mut self, root: &Arc<Sum>) -> Result<Giant, Error> {
        let mut pending = vec![root];
        while let Some(&sum) = pending.last() {
            let before = pending.len();
            if self.known(sum).is_none() {
                let parts = sum.parts().filter_map(Giant::as_sum);
                pending.extend(parts.filter(|part| self.known(part).is_none()));
                if pending.len() > before {
                    continue;
                }
                let value = self.sum(&sum.terms)?;
                self.values.insert(Arc::as_ptr(sum), value);
            }
            pending.pop();
        }
        Ok(self.known(root).expect("the root was the last to be worked out"))
    }

    fn known(&self, sum: &Arc<Sum>) -> Option<Giant> {
        sum.value.get().map(Giant::from).or_else(|| self.values.get(&Arc::as_ptr(sum)).cloned())
    }

    fn part(&self, part: &Giant) -> Nat {
        let value = part.as_sum().and_then(|sum| self.known(sum));
        value.as_ref().unwrap_or(part).held().expect("parts are worked out first").clone()
    }

    fn sum(&self, terms: &[Term]) -> Result<Giant, Error> {
        let denominator = common_denominator(terms)?;
        let (mut values, mut bits) = (Vec::new(), 0);
        for Term { coefficient, product } in terms {
            watch::tick("writing out a giant")?;
            let mut value = coefficient.numerator_over(&denominator)?;
            for Factor { atom, exponent } in product.factors() {
                value = value.checked_mul(&self.atom(atom)?.checked_pow(&self.part(exponent))?)?;
            }
            bits += Weight::of(&value).bits;
            values.push(Giant::signed(coefficient.negative, value));
            // Long terms are added up as they come, so that too many of them are seen early.
            if bits > Limits::current().max_bits() {
                let (negative, total) = Giant::total_of_held(&values)?;
                (values, bits) = (vec![Giant::signed(negative, total)], 0);
            }
        }
        let (negative, total) = Giant::total_of_held(&values)?;
        Ok(Giant::signed(negative, total.checked_div(&denominator)?))
    }

    fn atom(&self, atom: &Atom) -> Result<Nat, Error> {
        match atom {
            Atom::Number(number) => Ok(number.clone()),
            Atom::Group(sum) => Ok(self.part(sum)),
            Atom::Factorial(count) => {
                let count = self.part(count).to_u64().unwrap_or(u64::MAX);
                effort::spend(count, FACTOR_EFFORT)?;
                Nat::from_int(Int::factorial(count)?).admitted(OPERATION)
            }
            Atom::Arrow(arrow) => {
                debug_assert!(arrow.is_tower(), "more arrows have infinite bulk");
                self.part(&arrow.base).tetrate(&self.part(&arrow.height))
            }
        }
    }
}

/// A low estimate of the bits that have to be written out, because they come from powers of odd
/// numbers and so have no long runs. It refuses `3^3^10^8` without computing `3^10^8`.
#[derive(Clone, Copy)]
pub(super) struct Bulk {
    own: f64,
    /// The most in the number or any of its parts.
    widest: f64,
}

impl Bulk {
    pub const NONE: Self = Self { own: 0.0, widest: 0.0 };

    pub fn of_sum(terms: &[Term]) -> Self {
        terms.iter().fold(Self::NONE, |most, Term { coefficient, product }| {
            let Self { own, widest } = product.bulk();
            let coefficient = odd_bits(&coefficient.numerator) - odd_bits(&coefficient.denominator);
            Self { own: most.own.max(own + coefficient), widest: most.widest.max(widest) }
        })
    }

    pub fn of_product(factors: &[Factor]) -> Self {
        let power = |Factor { atom, exponent }: &Factor| match Self::of_atom(atom) {
            bits if bits > 0.0 => bits * exponent.at_least(),
            _ => 0.0,
        };
        let own = factors.iter().map(power).sum();
        let parts = factors.iter().flat_map(Factor::parts).filter_map(Giant::as_sum);
        Self { own, widest: parts.map(|sum| sum.bulk.widest).fold(own, f64::max) }
    }

    fn of_atom(atom: &Atom) -> f64 {
        let own = |value: &Giant| match &value.body {
            Body::Held(number) => odd_bits(number),
            Body::Sum(sum) if sum.terms.len() > 1 => sum.bulk.own.max(1.0),
            Body::Sum(sum) => sum.bulk.own,
        };
        match atom {
            Atom::Number(number) => odd_bits(number),
            Atom::Group(sum) => own(sum),
            // n! is above (n / e)^n, and has fewer than n twos.
            Atom::Factorial(count) => count.at_least() * (count.at_least().log2() - 2.5).max(0.0),
            Atom::Arrow(arrow) if !arrow.is_tower() => f64::INFINITY,
            Atom::Arrow(arrow) => match own(&arrow.base) {
                bits if bits > 0.0 => bits * exponent_of_tower(arrow),
                _ if arrow.height.to_u64().is_none() => f64::INFINITY,
                _ => 0.0,
            },
        }
    }

    #[expect(clippy::cast_possible_truncation, clippy::cast_sign_loss, reason = "it saturates")]
    fn check(self, operation: &str) -> Result<(), Error> {
        Limits::current().check_bits(operation, self.widest as u64)
    }
}

fn exponent_of_tower(tower: &Arrow) -> f64 {
    let levels = tower.height.to_u64().map_or(5, |height| height.min(5));
    (1..levels).fold(1.0, |below, _| tower.base.at_least().powf(below))
}

/// The logarithm of the odd part. However sparse that is, its powers gain a bit each.
fn odd_bits(number: &Nat) -> f64 {
    if let Some(mut terms) = number.sparse_terms() {
        return match (terms.len(), terms.next()) {
            (1, Some((_, coefficient, _))) => odd_bits(&coefficient),
            _ => 1.0,
        };
    }
    (Interval::log2_of(number).low - Giant::from(number.trailing_zeros()).at_least()).max(0.0)
}
