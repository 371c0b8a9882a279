//! What one row of the table says.

use catalan_core::{Error, Factors, Giant, Nat};

use crate::language::code::{Orbit, Total};

/// A function that expressions can call.
///
/// ```
/// let gcd = catalan_calc::Function::named("gcd")?;
/// assert_eq!((gcd.signature(), gcd.example()), ("gcd(x, y)", "gcd(12, 18) == 6"));
/// # Ok::<(), catalan_calc::Diagnostic>(())
/// ```
#[derive(Debug)]
pub struct Function {
    signature: &'static str,
    summary: &'static str,
    example: &'static str,
    pub(super) body: Body,
}

#[derive(Debug)]
pub(super) enum Body {
    /// What each operand must be, as far as any has a condition, and the result.
    Number(&'static [Need], fn(&[Giant]) -> Result<Giant, Error>),
    Test(&'static [Need], fn(&[Giant]) -> Result<bool, Error>),
    /// Takes one number or more, and joins them two at a time. One alone is joined with itself.
    Fold(fn(&Giant, &Giant) -> Result<Giant, Error>),
    Factors(fn(&Giant) -> Result<Factors<Giant>, Error>),
    /// Takes only numbers that have trees.
    Tree(fn(&[Nat]) -> Result<Nat, Error>),
    /// Takes a tree in quotes.
    Text,
    /// Decides when its arguments are worked out, and how often.
    Control(Control),
}

#[derive(Clone, Copy, Debug)]
pub(in crate::language) enum Control {
    If,
    /// Joins the terms of a range.
    Range(Total),
    Orbit(Orbit),
}

/// A condition on one operand. It is checked as soon as that operand is known.
#[derive(Clone, Copy, Debug)]
pub(super) enum Need {
    Any,
    AtLeast(u8),
    Nonzero,
    /// If positive, it must be compact.
    Compact,
    /// It must be natural and compact.
    Tree,
}

pub(super) const fn row(
    signature: &'static str,
    summary: &'static str,
    example: &'static str,
    body: Body,
) -> Function {
    Function { signature, summary, example, body }
}

impl Function {
    /// The name that it is called by.
    #[must_use]
    pub fn name(&self) -> &'static str {
        self.signature.split_once('(').map_or(self.signature, |(name, _)| name)
    }

    /// How it is called, with a name for each argument.
    #[must_use]
    pub fn signature(&self) -> &'static str {
        self.signature
    }

    /// What it gives, in a few words.
    #[must_use]
    pub fn summary(&self) -> &'static str {
        self.summary
    }

    /// A call and its result, as a comparison that holds.
    #[must_use]
    pub fn example(&self) -> &'static str {
        self.example
    }

    pub(in crate::language) fn arity(&self) -> usize {
        self.signature.bytes().filter(|&byte| byte == b',').count() + 1
    }

    pub(in crate::language) fn is_variadic(&self) -> bool {
        matches!(self.body, Body::Fold(_))
    }

    /// Whether it looks for primes or factors, which takes long even on a word.
    pub(in crate::language) fn searches(&self) -> bool {
        matches!(self.body, Body::Test(..) | Body::Factors(_) | Body::Number([Need::Compact], _))
    }

    pub(in crate::language) fn control(&self) -> Option<Control> {
        match self.body {
            Body::Control(control) => Some(control),
            _ => None,
        }
    }

    /// Whether its argument is quoted text, and not a number.
    #[must_use]
    pub fn takes_text(&self) -> bool {
        matches!(self.body, Body::Text)
    }

    /// Whether it gives a [`Value::Truth`](crate::Value::Truth).
    #[must_use]
    pub fn is_test(&self) -> bool {
        matches!(self.body, Body::Test(..))
    }

    /// The name of each argument.
    pub fn parameters(&self) -> impl Iterator<Item = &'static str> + use<> {
        self.signature[self.name().len()..].trim_matches(['(', ')']).split(", ")
    }
}
