//! Working a value out as a `Nat`, or refusing before any work is spent on its parts.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::value::Body;
use super::{Atom, Factor, Giant, Sum, Term, common_denominator};
use crate::context::limits::Limits;
use crate::context::watch;
use crate::dense::Int;
use crate::error::Error;
use crate::giant::trusted::{Interval, Round};
use crate::nat::Nat;
use crate::nat::repr::weight::Weight;

const OPERATION: &str = "the number, written out in base 2,";
pub(crate) const OPERAND: &str = "an operand, written out in base 2,";

impl Giant {
    pub(crate) fn expanded_magnitude(&self) -> Result<Nat, Error> {
        Ok(self.expanded_parts()?.1)
    }

    /// Whether the value is below zero, and its magnitude.
    pub(crate) fn expanded_parts(&self) -> Result<(bool, Nat), Error> {
        let value = self.expanded()?;
        Ok((value.negative, value.held().expect("an expanded value is held").clone()))
    }

    pub(crate) fn to_int(&self) -> Result<Int, Error> {
        let (negative, magnitude) = self.expanded_parts()?;
        let magnitude = magnitude.to_int("the number, written out,")?.into_owned();
        Ok(if negative { -magnitude } else { magnitude })
    }

    /// The same value, stored as a sign and a `Nat`.
    pub(crate) fn expanded(&self) -> Result<Self, Error> {
        let Body::Sum(root) = &self.body else { return Ok(self.clone()) };
        self.check_expansion(OPERATION)?;
        let value = Expansion::default().run(root)?;
        if let Some(number) = value.held().filter(|_| !value.negative) {
            root.value.get_or_init(|| Box::new(number.clone()));
        }
        Ok(value.negated_if(self.negative))
    }

    /// Refuses at once a value that plainly cannot be expanded.
    pub(crate) fn check_expansion(&self, role: &str) -> Result<(), Error> {
        self.as_sum().map_or(Ok(()), |(sum, _)| sum.bulk.check(role))
    }

    /// A low estimate of the bits that each power of this gains in dense form.
    pub(in crate::giant::trusted) fn dense_bits(&self) -> f64 {
        match &self.body {
            Body::Held(number) => odd_bits(number),
            Body::Sum(sum) if sum.terms().len() > 1 => sum.bulk.own.max(1.0),
            Body::Sum(sum) => sum.bulk.own,
        }
    }

    /// A rough lower bound on the magnitude, for estimates of cost.
    #[expect(clippy::cast_precision_loss, reason = "an estimate")]
    pub(in crate::giant::trusted) fn at_least(&self) -> f64 {
        let log = match (self.short_magnitude(), self.stored_size()) {
            (Some(word), _) => return word as f64,
            (_, Some(size)) => size.low().as_flat(),
            _ => Some(if self.is_open() { 0.0 } else { 64.0 }),
        };
        log.map_or(f64::INFINITY, |log| Round::Down.exp2(log))
    }
}

/// Both values as `Nat`s. Neither is worked out if the other plainly cannot be.
pub(crate) fn expand_both(a: &Giant, b: &Giant) -> Result<[(bool, Nat); 2], Error> {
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
                let parts = sum.parts().filter_map(|part| Some(part.as_sum()?.0));
                pending.extend(parts.filter(|part| self.known(part).is_none()));
                if pending.len() > before {
                    continue;
                }
                let value = self.sum(sum.terms())?;
                self.values.insert(Arc::as_ptr(sum), value);
            }
            pending.pop();
        }
        Ok(self.known(root).expect("the root was the last to be worked out"))
    }

    fn known(&self, sum: &Arc<Sum>) -> Option<Giant> {
        sum.value.get().map(Giant::from).or_else(|| self.values.get(&Arc::as_ptr(sum)).cloned())
    }

    fn part(&self, part: &Giant) -> Giant {
        let Some((sum, negative)) = part.as_sum() else { return part.clone() };
        self.known(sum).expect("parts are worked out first").negated_if(negative)
    }

    fn sum(&self, terms: &[Term]) -> Result<Giant, Error> {
        let denominator = common_denominator(terms)?;
        let (mut values, mut bits) = (Vec::new(), 0);
        for Term { coefficient, product } in terms {
            watch::tick("writing out a giant")?;
            let mut value = coefficient.numerator_over(&denominator)?;
            for Factor { atom, exponent } in product.factors() {
                let exponent = self.part(exponent).expanded_magnitude()?;
                value = value.checked_mul(&self.atom(atom)?.checked_pow(&exponent)?)?;
            }
            bits += Weight::of(&value).bits;
            values.push(Giant::signed(coefficient.is_negative(), value));
            // Long terms are added up as they come, so that too many of them are seen early.
            if bits > Limits::current().max_bits() {
                (values, bits) = (vec![Giant::total_of_held(&values)?], 0);
            }
        }
        let (negative, total) = Giant::total_of_held(&values)?.expanded_parts()?;
        Ok(Giant::signed(negative, total.checked_div(&denominator)?))
    }

    fn atom(&self, atom: &Atom) -> Result<Nat, Error> {
        match atom {
            Atom::Number(number) => Ok(number.clone()),
            Atom::Opaque(opaque) => {
                let parts: Vec<Giant> = opaque.parts().iter().map(|part| self.part(part)).collect();
                opaque.kind().expand(&parts)?.admitted(OPERATION)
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

    /// That of a sum with one more term.
    pub fn with(self, Term { coefficient, product }: &Term) -> Self {
        let Self { own, widest } = product.bulk();
        let scale = odd_bits(coefficient.numerator()) - odd_bits(coefficient.denominator());
        Self { own: self.own.max(own + scale), widest: self.widest.max(widest) }
    }

    pub fn of_product(factors: &[Factor]) -> Self {
        let power = |Factor { atom, exponent }: &Factor| {
            let bits = match atom {
                Atom::Number(number) => odd_bits(number),
                Atom::Opaque(opaque) => opaque.kind().dense_bits(opaque.parts()),
            };
            if bits > 0.0 { bits * exponent.at_least() } else { 0.0 }
        };
        let own = factors.iter().map(power).sum();
        let parts = factors.iter().flat_map(Factor::parts).filter_map(Giant::as_sum);
        Self { own, widest: parts.map(|(sum, _)| sum.bulk.widest).fold(own, f64::max) }
    }

    #[expect(clippy::cast_possible_truncation, clippy::cast_sign_loss, reason = "it saturates")]
    fn check(self, operation: &str) -> Result<(), Error> {
        Limits::current().check_bits(operation, self.widest as u64)
    }
}

/// The logarithm of the odd part. However sparse that is, its powers gain a bit each.
#[inline]
fn odd_bits(number: &Nat) -> f64 {
    if number.to_u64().is_some_and(u64::is_power_of_two) { 0.0 } else { bits_past_twos(number) }
}

fn bits_past_twos(number: &Nat) -> f64 {
    if let Some(mut terms) = number.sparse_terms() {
        return match (terms.len(), terms.next()) {
            (1, Some((_, coefficient, _))) => odd_bits(&coefficient),
            _ => 1.0,
        };
    }
    (Interval::log2_of(number).low - Giant::from(number.trailing_zeros()).at_least()).max(0.0)
}
