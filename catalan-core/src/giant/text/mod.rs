//! Giants as text. `docs/formats.md` specifies it.

mod literal;
mod outline;
mod read;
mod rough;
mod write;

use std::fmt;
use std::str::FromStr;

pub use self::rough::RoughSize;
pub(super) use self::write::brief;
use super::Giant;
use crate::context::limits::Limits;
use crate::context::watch;
use crate::error::{Error, OrPanic};
use crate::nat::text::write::Style;
use crate::nat::text::{is_written_as_digits, pad_expression};

impl Giant {
    /// An exact expression in the bases that the value was built from, which [`FromStr`] reads
    /// back. No power is written out, and a part that is used twice or nested deeply is named with
    /// `let`, so the length and the time follow the memory that the value takes.
    ///
    /// Equal values that were built differently may give different text.
    ///
    /// ```
    /// use catalan_core::Giant;
    ///
    /// let ones = (Giant::from(10).pow(&Giant::from(1_000_000)) - 1u8) / 9u8;
    /// assert_eq!(ones.to_expression(), "(10^1000000 - 1) / 9");
    /// ```
    #[must_use]
    pub fn to_expression(&self) -> String {
        self.to_styled(Style::in_radix(10))
    }

    /// As [`to_expression`](Self::to_expression), but it can be cancelled. That matters where a
    /// coefficient has millions of digits.
    ///
    /// # Errors
    ///
    /// If it is cancelled through [`watch`](crate::watch).
    ///
    /// ```
    /// assert!(catalan_core::Giant::graham().try_to_expression()?.ends_with(", 3)"));
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    pub fn try_to_expression(&self) -> Result<String, Error> {
        Limits::NONE.scope(|| write::expression(self, Style::in_radix(10), false))
    }

    /// An exact expression for people to read, which [`FromStr`] reads back. It looks for powers in
    /// the numbers that are written out, so it is slower than [`to_expression`](Self::to_expression).
    ///
    /// # Errors
    ///
    /// If it is cancelled through [`watch`](crate::watch).
    ///
    /// ```
    /// let value: catalan_core::Giant = "5^((3^22146 + 7) / 8) + 14".parse()?;
    /// assert_eq!(value.to_short_expression()?, "5^((3^22146 + 7) / 8) + 14");
    /// assert!(value.to_expression().len() > 10_000);
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    pub fn to_short_expression(&self) -> Result<String, Error> {
        Limits::NONE.scope(|| write::expression(self, Style::in_radix(10), true))
    }

    pub(crate) fn to_styled(&self, style: Style) -> String {
        watch::unhindered(|| write::expression(self, style, false)).or_panic()
    }
}

impl FromStr for Giant {
    type Err = Error;

    /// Reads an [expression](Giant::to_expression), or any text of a [`Nat`](crate::Nat).
    fn from_str(text: &str) -> Result<Self, Error> {
        read::expression(text)
    }
}

impl fmt::Display for Giant {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let expanded = Limits::default().scope(|| watch::unwatched(|| self.expanded()));
        fmt::Debug::fmt(expanded.as_ref().unwrap_or(self), f)
    }
}

/// As `Display`, but no power is written out that is not stored so.
impl fmt::Debug for Giant {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.held() {
            Some(number) if !self.is_below_zero() => fmt::Display::fmt(number, f),
            Some(number) if is_written_as_digits(number) => {
                f.pad_integral(false, "", &number.to_string())
            }
            _ => {
                let mut text = self.to_expression();
                let last_sum = text.rfind("; ").map_or(0, |end| end + 2);
                if f.sign_plus() && !self.is_below_zero() && !text[last_sum..].starts_with('-') {
                    text.insert(last_sum, '+');
                }
                pad_expression(f, &text)
            }
        }
    }
}
