//! The ways to write a number.

use std::fmt;
use std::str::FromStr;

use catalan_core::{Arithmetic, Error, Nat};
use catalan_instances::{DyckPath, Family};

use crate::diagnostic::{Diagnostic, abridge};

/// Up to this many bits, which is four lines of digits, a number is short.
const SHORT_BITS: u64 = 1024;

/// A way to write a number. It displays as its name, and is parsed from that in any letter case.
///
/// ```
/// use catalan_calc::Notation;
/// use catalan_core::Nat;
///
/// let notation: Notation = "area-sequences".parse()?;
/// assert_eq!(notation.write(&Nat::from(24u64))?, "[0,1,1,0,1]");
/// # Ok::<(), catalan_calc::Diagnostic>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Notation {
    /// Decimal when short, else an exact expression.
    #[default]
    Auto,
    /// Decimal.
    Dec,
    /// Hexadecimal, after `0x`.
    Hex,
    /// Binary, after `0b`.
    Bin,
    /// The tree as balanced parentheses.
    Parens,
    /// The number's object in a family.
    Object(&'static Family),
}

impl Notation {
    /// Every notation, with those of the families last.
    pub fn all() -> impl Iterator<Item = Self> {
        let plain = [Self::Auto, Self::Dec, Self::Hex, Self::Bin, Self::Parens];
        plain.into_iter().chain(Family::all().iter().map(Self::Object))
    }

    /// The name that it displays as.
    #[must_use]
    pub fn name(self) -> &'static str {
        match self {
            Self::Auto => "auto",
            Self::Dec => "dec",
            Self::Hex => "hex",
            Self::Bin => "bin",
            Self::Parens => "parens",
            Self::Object(family) => family.name(),
        }
    }

    /// The other name that it is parsed from, if any. A family's has `_` for `-`, and is how
    /// expressions call it.
    #[must_use]
    pub fn alias(self) -> Option<&'static str> {
        match self {
            Self::Dec => Some("decimal"),
            Self::Bin => Some("binary"),
            Self::Object(family) => crate::family_names::of(family),
            _ => None,
        }
    }

    /// The text of a number, which [`Calculator::convert`](crate::Calculator::convert) reads back.
    ///
    /// # Errors
    ///
    /// If the text would be past the limits.
    pub fn write(self, number: &Nat) -> Result<String, Error> {
        match self {
            Self::Auto => auto(number),
            Self::Dec => number.to_str_radix(10),
            Self::Hex => Ok(format!("0x{}", number.to_str_radix(16)?)),
            Self::Bin => Ok(format!("0b{}", number.to_str_radix(2)?)),
            Self::Parens => number.try_to_parens(),
            Self::Object(family) => family.format(&number.to_dyck()?),
        }
    }

    /// Like [`Self::write`], but works out the number only if the notation needs it.
    ///
    /// # Errors
    ///
    /// If the number or the text would be past the limits.
    pub fn write_path(self, path: &DyckPath) -> Result<String, Error> {
        match self {
            Self::Parens => path.try_to_parens(),
            Self::Object(family) => family.format(path.steps()),
            _ => self.write(&path.try_to_nat()?),
        }
    }
}

/// Decimal if the number is short or has no pattern, and an exact expression otherwise.
pub(crate) fn auto(number: &Nat) -> Result<String, Error> {
    if number.bitsize() <= Nat::from(SHORT_BITS) {
        Ok(number.to_string())
    } else {
        number.try_to_expression()
    }
}

impl FromStr for Notation {
    type Err = Diagnostic;

    fn from_str(name: &str) -> Result<Self, Diagnostic> {
        let name = name.to_lowercase();
        let found = Self::all().find(|known| known.name() == name || known.alias() == Some(&name));
        found.ok_or_else(|| {
            Diagnostic::new(format!("unknown form `{}`", abridge(&name)))
                .help("a form is auto, dec, hex, bin, parens or the name of a family")
                .suggest(&name, Self::all().map(|known| -> &str { known.name() }))
        })
    }
}

impl fmt::Display for Notation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}
