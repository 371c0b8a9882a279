//! Number text: digits in any radix, and expressions for giants.

pub(crate) mod cursor;
mod decimal;
pub(crate) mod digits;
mod read;
pub(crate) mod write;

use std::fmt;
use std::str::FromStr;

use self::digits::{LONGEST_SPARSE_DIGITS, read_digits};
use self::write::Style;
use crate::context::limits::Limits;
use crate::context::watch;
use crate::error::{Error, OrPanic};
use crate::nat::repr::value::Nat;

impl Nat {
    /// All the digits in a radix from 2 to 36, with lower-case letters.
    ///
    /// Linear in the bit length for a radix that is a power of two, else the cost of a few products.
    ///
    /// # Errors
    ///
    /// If the radix is out of range, or the bit length is past the [`Limits`].
    ///
    /// ```
    /// use catalan_core::Nat;
    ///
    /// assert_eq!(Nat::from(255u64).to_str_radix(16)?, "ff");
    /// assert!("2^^6".parse::<Nat>()?.to_str_radix(10).is_err());
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    pub fn to_str_radix(&self, radix: u32) -> Result<String, Error> {
        check_radix(radix)?;
        self.to_int("the number, written out,")?.to_radix(radix)
    }

    /// Reads digits in a radix from 2 to 36, in either case, with `_` allowed after the first.
    ///
    /// Linear in the length for a radix that is a power of two, else the cost of a few products.
    ///
    /// # Errors
    ///
    /// If the radix is out of range, the text holds anything else, or it is past the [`Limits`].
    ///
    /// ```
    /// use catalan_core::Nat;
    ///
    /// assert_eq!(Nat::from_str_radix("1_0000", 2)?, Nat::from(16u64));
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    pub fn from_str_radix(text: &str, radix: u32) -> Result<Self, Error> {
        check_radix(radix)?;
        read_digits(text, usize::from(text.starts_with('+')), text.len(), radix)
    }

    /// An exact expression, short where the number has long runs of equal bits. Equal numbers give
    /// equal text, and [`FromStr`] reads it back.
    ///
    /// A part that is used twice or nested deeply is named first, with `let`, so the length and
    /// the time follow the number's folded size.
    ///
    /// ```
    /// use catalan_core::{Arithmetic, Nat};
    ///
    /// assert_eq!(Nat::best_case(100).to_expression(), "2^^100 - 1");
    /// assert_eq!((Nat::from(3u64) << 1000u64).succ().to_expression(), "3 * 2^1000 + 1");
    /// ```
    #[must_use]
    pub fn to_expression(&self) -> String {
        self.to_styled(Style::in_radix(10))
    }

    /// As [`to_expression`](Nat::to_expression), but it can be cancelled. That matters where a
    /// coefficient has millions of digits.
    ///
    /// # Errors
    ///
    /// If it is cancelled through [`watch`](crate::watch).
    ///
    /// ```
    /// assert_eq!(catalan_core::Nat::from(u128::MAX).try_to_expression()?, "2^128 - 1");
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    pub fn try_to_expression(&self) -> Result<String, Error> {
        Limits::NONE.scope(|| write::expression(self, Style::in_radix(10)))
    }

    pub(crate) fn to_styled(&self, style: Style) -> String {
        watch::unhindered(|| write::expression(self, style)).or_panic()
    }

    pub(crate) fn from_styled(text: &str, style: Style) -> Result<Self, Error> {
        read::expression(text, style.tallest)
    }

    fn format(&self, f: &mut fmt::Formatter<'_>, radix: u32, upper: bool) -> fmt::Result {
        let style =
            Style { is_upper_case: upper, is_signed: f.sign_plus(), ..Style::in_radix(radix) };
        if !is_written_as_digits(self) {
            return pad_expression(f, &self.to_styled(style));
        }
        let mut digits = watch::unhindered(|| self.to_str_radix(radix)).or_panic();
        if upper {
            digits.make_ascii_uppercase();
        }
        f.pad_integral(true, style.prefix(), &digits)
    }
}

pub(crate) fn is_written_as_digits(number: &Nat) -> bool {
    // Digits that are past the limits would not read back.
    number.is_within(LONGEST_SPARSE_DIGITS)
        || !(number.as_sparse().is_some() || number.is_dense_past_the_limit())
}

/// Honours only the width: zeros in front would not read back, and a precision would cut it short.
pub(crate) fn pad_expression(f: &mut fmt::Formatter<'_>, text: &str) -> fmt::Result {
    let spare = f.width().unwrap_or(0).saturating_sub(text.len());
    let before = match f.align() {
        Some(fmt::Alignment::Left) => 0,
        Some(fmt::Alignment::Center) => spare / 2,
        _ => spare,
    };
    let fill = |count| f.fill().to_string().repeat(count);
    let (before, after) = (fill(before), fill(spare - before));
    write!(f, "{before}{text}{after}")
}

pub(crate) fn check_radix(radix: u32) -> Result<(), Error> {
    match radix {
        2..=36 => Ok(()),
        _ => Err(Error::domain(format_args!("the radix {radix} is not between 2 and 36"))),
    }
}

impl FromStr for Nat {
    type Err = Error;

    /// Reads digits, with `0x`, `0o` or `0b` in front for another radix, or an
    /// [expression](Nat::to_expression).
    fn from_str(text: &str) -> Result<Self, Error> {
        Self::from_styled(text, Style::in_radix(10))
    }
}

macro_rules! formats {
    ($($Trait:ident $radix:literal $upper:literal),*) => {$(
        impl fmt::$Trait for Nat {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                match self.to_u64() {
                    Some(word) => fmt::$Trait::fmt(&word, f),
                    None => self.format(f, $radix, $upper),
                }
            }
        }
    )*};
}
formats!(Display 10 false, Binary 2 false, Octal 8 false, LowerHex 16 false, UpperHex 16 true);

impl fmt::Debug for Nat {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
