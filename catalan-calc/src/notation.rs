//! The ways to write a number.

use std::cmp::Ordering;
use std::fmt;
use std::str::FromStr;

use catalan_core::{Arithmetic, Error, ErrorKind, Giant, Nat};
use catalan_instances::{DyckPath, Family};

use crate::diagnostic::{Diagnostic, abridge};
use crate::operands::{expanded, tree_of};

/// Up to this many bits, which is four lines of digits, a number is short.
const SHORT_BITS: u64 = 1024;

/// A way to write a number. It displays as its name, and is parsed from that in any letter case.
///
/// ```
/// use catalan_calc::Notation;
/// use catalan_core::Giant;
///
/// let notation: Notation = "area-sequences".parse()?;
/// assert_eq!(notation.write(&Giant::from(24))?, "[0,1,1,0,1]");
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
    /// A rough size, as in `1.2345e67`. Only this one is not exact.
    Sci,
    /// The tree as balanced parentheses.
    Parens,
    /// The number's object in a family.
    Object(&'static Family),
    /// An exact expression for people to read, with powers found in long numbers.
    Short,
}

impl Notation {
    /// Every notation, with those of the families last.
    pub fn all() -> impl Iterator<Item = Self> {
        let plain =
            [Self::Auto, Self::Dec, Self::Hex, Self::Bin, Self::Sci, Self::Parens, Self::Short];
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
            Self::Sci => "sci",
            Self::Parens => "parens",
            Self::Short => "short",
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
            Self::Sci => Some("scientific"),
            Self::Object(family) => crate::family_names::of(family),
            _ => None,
        }
    }

    /// The text of a number. If it is exact, [`Calculator::convert`](crate::Calculator::convert)
    /// reads it back under the same limits.
    ///
    /// # Errors
    ///
    /// If the text would be past the limits, or the notation is that of a tree and the number is
    /// negative. [`Self::Auto`], [`Self::Short`] and [`Self::Sci`] write a number of any size.
    pub fn write(self, number: &Giant) -> Result<String, Diagnostic> {
        let in_radix = |prefix: &str, radix| {
            let sign = if number.checked_sign()?.is_lt() { "-" } else { "" };
            let digits = expanded(&number.checked_abs()?, &"this number")?.to_str_radix(radix)?;
            Ok(prefixed(&[sign, prefix].concat(), digits))
        };
        let tree = || tree_of(number, &"this number");
        let text = match self {
            Self::Auto => return Ok(auto(number)?),
            Self::Short => return Ok(number.to_short_expression()?),
            Self::Sci => return Ok(number.checked_sign().map(|_| number.approximate())?),
            Self::Dec => in_radix("", 10),
            Self::Hex => in_radix("0x", 16),
            Self::Bin => in_radix("0b", 2),
            Self::Parens => tree().and_then(|tree| Ok(tree.try_to_parens()?)),
            Self::Object(family) => tree().and_then(|tree| Ok(family.format(&tree.to_dyck()?)?)),
        };
        text.map_err(|fault: Diagnostic| match fault.kind() {
            ErrorKind::TooLarge => {
                fault.help("the forms `auto` and `sci` write a number of any size")
            }
            _ => fault,
        })
    }

    /// Like [`Self::write`], but works out the number only if the notation needs it.
    ///
    /// # Errors
    ///
    /// If the number or the text would be past the limits.
    pub fn write_path(self, path: &DyckPath) -> Result<String, Diagnostic> {
        match self {
            Self::Parens => Ok(path.try_to_parens()?),
            Self::Object(family) => Ok(family.format(path.steps())?),
            _ => self.write(&path.try_to_nat()?.into()),
        }
    }
}

/// The text of the number's binary form if it has one, and else an expression in its own bases.
pub(crate) fn auto(number: &Giant) -> Result<String, Error> {
    let text = number.checked_sign().and_then(|sign| {
        let text = auto_natural(&number.checked_abs()?.try_to_nat()?)?;
        Ok(match sign {
            Ordering::Less if text.bytes().all(|byte| byte.is_ascii_digit()) => prefixed("-", text),
            // Only the library knows where the sign goes among several terms.
            Ordering::Less => {
                (-Giant::from(number.checked_abs()?.try_to_nat()?)).try_to_expression()?
            }
            _ => text,
        })
    });
    match text {
        Err(error) if error.kind() != ErrorKind::Cancelled => number.try_to_expression(),
        text => text,
    }
}

/// Decimal if the number is short or has no pattern, and an exact expression otherwise.
fn auto_natural(number: &Nat) -> Result<String, Error> {
    if number.bitsize() <= Nat::from(SHORT_BITS) {
        Ok(number.to_string())
    } else {
        number.try_to_expression()
    }
}

/// Makes no second copy of a long text.
fn prefixed(prefix: &str, mut text: String) -> String {
    text.reserve_exact(prefix.len());
    text.insert_str(0, prefix);
    text
}

impl FromStr for Notation {
    type Err = Diagnostic;

    fn from_str(name: &str) -> Result<Self, Diagnostic> {
        let name = name.to_lowercase();
        let found = Self::all().find(|known| known.name() == name || known.alias() == Some(&name));
        found.ok_or_else(|| {
            Diagnostic::new(format!("unknown form `{}`", abridge(&name)))
                .help("a form is auto, short, dec, hex, bin, sci, parens or the name of a family")
                .suggest(&name, Self::all().map(|known| -> &str { known.name() }))
        })
    }
}

impl fmt::Display for Notation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}
