//! Words for the things that claims are about.

use std::cmp::Ordering;

use super::Claim;
use crate::error::Error;
use crate::giant::text::brief;
use crate::giant::trusted::kinds::arrow::{Chain, arrow};
use crate::giant::trusted::{
    Anchor, Factor, Fraction, Giant, Interval, Lead, Opaque, Point, Product, Race, Ratio, Relation,
    Size, Term,
};

/// A longer sum or product is cut short.
const MOST_ITEMS: usize = 6;

pub(crate) trait Shown {
    fn shown(&self) -> Result<String, Error>;
}

impl Claim {
    pub(super) fn in_words(&self) -> Result<String, Error> {
        let mut words = String::new();
        for (index, piece) in self.0.split("{}").enumerate() {
            words += piece;
            words += &self.1.get(index).map_or(Ok(String::new()), |value| value.shown())?;
        }
        Ok(words)
    }
}

macro_rules! shown {
    ($($Type:ty = |$value:ident| $words:expr;)*) => {$(
        impl Shown for $Type {
            fn shown(&self) -> Result<String, Error> {
                let $value = self;
                Ok($words)
            }
        }
    )*};
}

shown! {
    &'static str = |words| (*words).to_owned();
    u64 = |number| number.to_string();
    Ordering = |order| ["<", "=", ">"][usize::from(order.is_ge()) + usize::from(order.is_gt())].to_owned();
    Giant = |value| brief(value)?;
    Opaque = |atom| brief(&atom.value()?)?;
    Chain = |chain| chain.parts().shown()?;
    [Giant; 3] = |parts| brief(&arrow(&parts[0], &parts[1], &parts[2])?)?;
    Product = |product| self::product(product.factors().iter().map(factor))?;
    Fraction = |fraction| {
        let above = brief(&Giant::signed(fraction.is_negative(), fraction.numerator().clone()))?;
        quotient(above, brief(&fraction.denominator().into())?)
    };
    Vec<Term> = |terms| sum(terms)?;
    Ratio = |ratio| self::ratio(ratio)?;
    Interval = |log2| range(*log2);
    [Size; 2] = |sizes| apart(sizes[0].low(), sizes[1].high())?;
    Relation = |relation| self::relation(relation)?;
    Anchor = |anchor| self::anchor(anchor)?;
    Race = |race| {
        let (a, b) = (race.subjects()[0].shown()?, race.subjects()[1].shown()?);
        match race.lead() {
            Lead::By(lead) => format!("{a} - {} = {lead}", bracketed(b, "+-")),
            Lead::Far(order) => format!("{a} {} {b}, by over 2^110", order.shown()?),
            Lead::Unknown => format!("{a} against {b}"),
        }
    };
}

/// In brackets, if it has one of these signs outside its own.
fn bracketed(text: String, signs: &str) -> String {
    let mut depth = 0;
    let is_loose = text.chars().any(|sign| {
        depth += i32::from(sign == '(') - i32::from(sign == ')');
        depth == 0 && signs.contains(sign)
    });
    if is_loose { format!("({text})") } else { text }
}

fn power(base: String, exponent: &Giant) -> Result<String, Error> {
    if exponent.is_one() {
        return Ok(bracketed(base, "+-/"));
    }
    Ok(format!("{}^{}", bracketed(base, "^*+-/"), bracketed(brief(exponent)?, "*+-/")))
}

fn factor(Factor { atom, exponent }: &Factor) -> Result<String, Error> {
    power(brief(&atom.value()?)?, &exponent.magnitude()?)
}

fn product(factors: impl Iterator<Item = Result<String, Error>>) -> Result<String, Error> {
    let mut factors = factors.take(MOST_ITEMS + 1).collect::<Result<Vec<_>, _>>()?;
    if let Some(last) = factors.get_mut(MOST_ITEMS) {
        "…".clone_into(last);
    }
    Ok(if factors.is_empty() { "1".to_owned() } else { factors.join(" * ") })
}

fn quotient(above: String, below: String) -> String {
    if below == "1" {
        above
    } else {
        format!("{} / {}", bracketed(above, "+-"), bracketed(below, "*+-/"))
    }
}

fn sum(terms: &[Term]) -> Result<String, Error> {
    let mut text = String::new();
    for Term { coefficient, product } in
        terms.iter().filter(|term| !term.coefficient.is_zero()).take(MOST_ITEMS)
    {
        let signs = if text.is_empty() { ["", "-"] } else { [" + ", " - "] };
        text += signs[usize::from(coefficient.is_negative())];
        let scale = coefficient.clone().negated_if(coefficient.is_negative()).shown()?;
        let term = match (scale == "1", product.is_one()) {
            (_, true) => scale,
            (true, _) => product.shown()?,
            _ => format!("{} * {}", bracketed(scale, "+-"), product.shown()?),
        };
        text += &term;
    }
    text += if terms.len() > MOST_ITEMS { " + …" } else { "" };
    Ok(if text.is_empty() { "0".to_owned() } else { text })
}

fn ratio(ratio: &Ratio) -> Result<String, Error> {
    let side = |is_below: bool| {
        let factors = ratio.factors().filter(|factor| factor.exponent.is_below_zero() == is_below);
        let rests =
            ratio.rests().iter().filter(|(_, exponent)| exponent.is_below_zero() == is_below);
        let rest = |(atom, exponent): &(Opaque, Giant)| {
            power(format!("rest({})", atom.shown()?), &exponent.magnitude()?)
        };
        let constants =
            ratio.constants().iter().filter(|(_, exponent)| exponent.is_below_zero() == is_below);
        let constants =
            constants.map(|(base, exponent)| power(base.name.to_owned(), &exponent.magnitude()?));
        product(factors.map(|own| factor(&own)).chain(constants).chain(rests.map(rest)))
    };
    Ok(quotient(side(false)?, side(true)?))
}

/// The height of a chain is that of the tower that it stands for.
fn anchor(anchor: &Anchor) -> Result<String, Error> {
    let mut summands = Vec::new();
    for anchor in std::iter::successors(Some(anchor), |anchor| anchor.chain()?.below()) {
        if summands.len() >= MOST_ITEMS {
            return Ok(summands.join(" + ") + " + …");
        }
        if let Some(chain) = anchor.chain() {
            summands.push(format!("height({})", chain.shown()?));
        }
        if !anchor.count().is_zero() {
            summands.push(brief(anchor.count())?);
        }
    }
    Ok(summands.join(" + "))
}

fn relation(relation: &Relation) -> Result<String, Error> {
    let [a, b] = relation.subjects();
    let ratio = quotient(a.shown()?, b.shown()?);
    Ok(match relation.exact() {
        Some(exact) => format!("{ratio} = {}", exact.shown()?),
        None => format!("{ratio} is {}", range(relation.log2())),
    })
}

/// A number, by bounds on its base-2 logarithm.
fn range(Interval { low, high }: Interval) -> String {
    const FAR: f64 = 1e16;
    let end = |end: f64, direction| {
        if end.abs() > FAR {
            format!("{:e}", FAR.copysign(end))
        } else {
            rounded(end, 6, direction)
        }
    };
    let [from, to] = [end(low, -1.0), end(high, 1.0)];
    match (low > -FAR, high < FAR) {
        (true, true) => format!("between 2^{from} and 2^{to}"),
        (true, false) => format!("above 2^{from}"),
        (false, true) => format!("below 2^{to}"),
        (false, false) => "of unknown size".to_owned(),
    }
}

/// With so many digits after the first, and moved in a `direction` by more than the rounding.
fn rounded(value: f64, digits: usize, direction: f64) -> String {
    let step = 0.6
        * 0.1f64.powi(i32::try_from(digits).unwrap_or(i32::MAX))
        * 10f64.powf(value.abs().log10().floor());
    let text = format!("{:.digits$e}", value + direction * step);
    let short: f64 = text.parse().unwrap_or(value);
    if (1e-4..1e9).contains(&short.abs()) || short == 0.0 { short.to_string() } else { text }
}

/// A lower bound on the logarithm of one number, and a lesser upper bound on that of another.
fn apart(low: &Point, high: Option<&Point>) -> Result<String, Error> {
    let Some(high) = high else { return Ok(String::new()) };
    let (x, y) = (low.parts().2, high.parts().2);
    let tells = |&digits: &usize| {
        (x - y).abs()
            > 40.0 * x.abs().max(y.abs()) * 0.1f64.powi(i32::try_from(digits).unwrap_or(0))
    };
    let top = |top: f64, direction| {
        (3..15)
            .find(tells)
            .map_or_else(|| format!("{top:?}"), |digits| rounded(top, digits, direction))
    };
    let tower = |point: &Point, top: String| {
        Ok::<_, Error>(match point.parts() {
            (None, levels @ ..4, _) => (0..=levels).fold(top, |tower, _| format!("2^{tower}")),
            (None, levels, _) => format!("{} twos under {top}", levels + 1),
            (Some(anchor), levels, _) => {
                let sign = if levels < -1 { '-' } else { '+' };
                format!("({} {sign} {}) twos under {top}", anchor.shown()?, (levels + 1).abs())
            }
        })
    };
    Ok(format!(
        "the greater magnitude is above {}, and the lesser below {}",
        tower(low, top(x, -1.0))?,
        tower(high, top(y, 1.0))?
    ))
}
