//! Arithmetic on an unknown, as long as the result keeps the form of a rule.
//!
//! The language's `/` rounds down and a form's is exact. So a form stands for an expression in this
//! sense: *at each x where its division is exact, the two are equal*. Each step here keeps that true.

use catalan_core::{Error, ErrorKind, Giant, Recurrence};

use crate::diagnostic::Diagnostic;
use crate::language::operation::Operation;
use crate::language::operators::check_right_operand;
use crate::language::step::Operator;

type Formed = Result<Form, Diagnostic>;

/// `(c * term + r) / d`, where the term is a power or else x, and `d` is positive.
#[derive(Clone)]
pub(in crate::language) struct Form {
    c: Giant,
    power: Option<Power>,
    r: Giant,
    d: Giant,
}

/// `a^(p * x + q)`.
#[derive(Clone)]
struct Power {
    a: Giant,
    p: Giant,
    q: Giant,
}

impl Form {
    pub(in crate::language) fn unknown() -> Self {
        Self::whole(Giant::ONE, None)
    }

    pub(in crate::language) fn constant(r: Giant) -> Self {
        Self { r, ..Self::whole(Giant::ZERO, None) }
    }

    /// The result of an operation, or a refusal that names the forms.
    pub(in crate::language) fn of(operation: Operation, operands: &[Self]) -> Formed {
        use Operator::{Add, Arrows, Divide, Multiply, ShiftLeft, ShiftRight};
        let number = |word: i8| Self::constant(word.into());
        let exp2 = |x| number(2).raised(x);
        match (operation, operands) {
            (Operation::Negate, [x]) => x.times(&number(-1)),
            (Operation::Binary(Add), [x, y]) => x.plus(y),
            (Operation::Binary(Multiply), [x, y]) => x.times(y),
            (Operation::Binary(Divide), [x, y]) => x.over(y),
            (Operation::Binary(Arrows(1)), [x, y]) => x.raised(y),
            (Operation::Binary(ShiftLeft), [x, y]) => x.times(&exp2(y)?),
            (Operation::Binary(ShiftRight), [x, y]) => x.over(&exp2(y)?),
            (Operation::Apply(function), _) => match (function.name(), operands) {
                ("succ", [x]) => x.plus(&number(1)),
                ("pred", [x]) => x.plus(&number(-1)),
                ("double", [x]) => x.times(&number(2)),
                ("half", [x]) => x.over(&number(2)),
                ("exp2", [x]) => exp2(x),
                ("pow", [x, y]) => x.raised(y),
                ("floor", [x]) => Ok(x.clone()),
                _ => Err(of_no_form()),
            },
            _ => Err(of_no_form()),
        }
    }

    /// The library's map, which refuses an orbit unless each of its divisions is exact.
    pub(in crate::language) fn recurrence(self) -> Result<Recurrence, Error> {
        match self.power {
            None => Recurrence::affine(self.c, self.r, self.d),
            Some(Power { a, p, q }) => Recurrence::exponential(self.c, a, p, q, self.r, self.d),
        }
    }

    /// c, r and d, and then a, p and q if it has a power.
    #[cfg(test)]
    pub(in crate::language) fn coefficients(self) -> ([Giant; 3], Option<[Giant; 3]>) {
        ([self.c, self.r, self.d], self.power.map(|Power { a, p, q }| [a, p, q]))
    }

    fn whole(c: Giant, power: Option<Power>) -> Self {
        Self { c, power, r: Giant::ZERO, d: Giant::ONE }
    }

    fn as_constant(&self) -> Option<&Giant> {
        (self.c.is_zero() && self.d.is_one()).then_some(&self.r)
    }

    /// Its power, if it is only a multiple of that.
    fn as_multiple(&self) -> Option<&Power> {
        self.power.as_ref().filter(|_| self.r.is_zero())
    }

    fn plus(&self, other: &Self) -> Formed {
        // A whole sum of two fractions has whole parts only if their denominators are coprime.
        check_coprime(&self.d, &other.d)?;
        let (x, y) = (self.c.checked_mul(&other.d)?, other.c.checked_mul(&self.d)?);
        let (c, power) = match (&self.power, &other.power) {
            (_, power) if x.is_zero() => (y, power.clone()),
            (power, _) if y.is_zero() => (x, power.clone()),
            (None, None) => (x.checked_add(&y)?, None),
            (Some(first), Some(second)) => {
                let (power, [more, other_more]) = first.common(second)?;
                (x.checked_mul(&more)?.checked_add(&y.checked_mul(&other_more)?)?, Some(power))
            }
            _ => return Err(of_no_form()),
        };
        let r = self.r.checked_mul(&other.d)?.checked_add(&other.r.checked_mul(&self.d)?)?;
        Self { c, power, r, d: self.d.checked_mul(&other.d)? }.reduced()
    }

    fn times(&self, other: &Self) -> Formed {
        if let Some((form, factor)) = other
            .as_constant()
            .map(|factor| (self, factor))
            .or_else(|| self.as_constant().map(|factor| (other, factor)))
        {
            // `2 * (x / 2)` is not x, though the division of `2 * x / 2` is always exact.
            check_coprime(factor, &form.d)?;
            let (c, r) = (form.c.checked_mul(factor)?, form.r.checked_mul(factor)?);
            return Self { c, r, ..form.clone() }.reduced();
        }
        let (first, second) = (self.as_multiple().zip(other.as_multiple()))
            .filter(|_| self.d.is_one() && other.d.is_one())
            .ok_or_else(of_no_form)?;
        let c = self.c.checked_mul(&other.c)?;
        if first.a.checked_eq(&second.a)? {
            let (p, q) = (first.p.checked_add(&second.p)?, first.q.checked_add(&second.q)?);
            return Ok(Self::whole(c, Some(Power { a: first.a.clone(), p, q })));
        }
        let ((base, factor), (other_base, other_factor)) = (first.split()?, second.split()?);
        let c = c.checked_mul(&factor)?.checked_mul(&other_factor)?;
        Ok(Self::whole(c, Some(Power::of(base.checked_mul(&other_base)?))))
    }

    fn over(&self, divisor: &Self) -> Formed {
        let divisor = divisor.as_constant().ok_or_else(of_no_form)?;
        check_right_operand(Operator::Divide, divisor)?;
        let signed = self.times(&Self::constant((divisor.checked_sign()? as i8).into()))?;
        Self { d: self.d.checked_mul(&divisor.checked_abs()?)?, ..signed }.reduced()
    }

    fn raised(&self, exponent: &Self) -> Formed {
        match (self.as_constant(), exponent.as_constant()) {
            (Some(base), Some(exponent)) => Ok(Self::constant(base.checked_pow(exponent)?)),
            (Some(a), None) if exponent.power.is_none() && exponent.d.is_one() => {
                let (a, p, q) = (a.clone(), exponent.c.clone(), exponent.r.clone());
                Ok(Self::whole(Giant::ONE, Some(Power { a, p, q })))
            }
            (None, Some(exponent)) if exponent.is_one() => Ok(self.clone()),
            (None, Some(exponent)) if self.d.is_one() && exponent.checked_sign()?.is_gt() => {
                let Power { a, p, q } = self.as_multiple().ok_or_else(of_no_form)?;
                let (p, q) = (p.checked_mul(exponent)?, q.checked_mul(exponent)?);
                Ok(Self::whole(self.c.checked_pow(exponent)?, Some(Power { a: a.clone(), p, q })))
            }
            _ => Err(of_no_form()),
        }
    }

    /// In lowest terms, and without a power that is multiplied by 0.
    fn reduced(self) -> Formed {
        let power = self.power.filter(|_| !self.c.is_zero());
        let common = self.d.checked_gcd(&self.c)?.checked_gcd(&self.r)?;
        let [c, r, d] = [self.c, self.r, self.d].map(|part| part.checked_div(&common));
        Ok(Self { c: c?, power, r: r?, d: d? })
    }
}

impl Power {
    /// `a^x`.
    fn of(a: Giant) -> Self {
        Self { a, p: Giant::ONE, q: Giant::ZERO }
    }

    /// The base and the factor with which it is `factor * base^x`.
    fn split(&self) -> Result<(Giant, Giant), Diagnostic> {
        if self.p.checked_sign()?.is_lt() || self.q.checked_sign()?.is_lt() {
            return Err(of_no_form());
        }
        Ok((self.a.checked_pow(&self.p)?, self.a.checked_pow(&self.q)?))
    }

    /// A power of which both are multiples, and the two factors.
    fn common(&self, other: &Self) -> Result<(Self, [Giant; 2]), Diagnostic> {
        if self.a.checked_eq(&other.a)? && self.p.checked_eq(&other.p)? {
            let lower = if self.q.checked_cmp(&other.q)?.is_le() { self } else { other };
            let factor = |power: &Self| -> Result<Giant, Error> {
                power.a.checked_pow(&power.q.checked_sub(&lower.q)?)
            };
            return Ok((lower.clone(), [factor(self)?, factor(other)?]));
        }
        let ((base, factor), (other_base, other_factor)) = (self.split()?, other.split()?);
        if !base.checked_eq(&other_base)? {
            return Err(of_no_form());
        }
        Ok((Self::of(base), [factor, other_factor]))
    }
}

fn check_coprime(x: &Giant, y: &Giant) -> Result<(), Diagnostic> {
    if x.checked_gcd(y)?.is_one() { Ok(()) } else { Err(of_no_form()) }
}

pub(in crate::language) fn of_no_form() -> Diagnostic {
    let message = "an orbit that is too long to count needs a function of the form \
                   `(c * x + r) / d` or `(c * a^(p * x + q) + r) / d`, and this step leaves them";
    Diagnostic::of_kind(ErrorKind::Intractable, message.to_owned())
}
