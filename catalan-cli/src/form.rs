//! The ways to write a number.

use std::fmt;
use std::sync::LazyLock;

use catalan_core::{Arithmetic, Error, Nat};
use catalan_instances::{DyckPath, Family};
use clap::ValueEnum;
use clap::builder::PossibleValue;

use crate::family;

/// Up to this many bits, which is four lines of digits, a number is short.
const SHORT_BITS: u64 = 1024;

#[derive(Clone, Copy, Default)]
pub(crate) enum Form {
    #[default]
    Auto,
    Dec,
    Hex,
    Bin,
    Parens,
    Family(&'static Family),
}

impl Form {
    /// The text of a number, which `catalan convert` reads back as that number.
    pub(crate) fn write(self, number: &Nat) -> Result<String, Error> {
        match self {
            Self::Auto => auto(number),
            Self::Dec => number.to_str_radix(10),
            Self::Hex => Ok(format!("0x{}", number.to_str_radix(16)?)),
            Self::Bin => Ok(format!("0b{}", number.to_str_radix(2)?)),
            Self::Parens => number.try_to_parens(),
            Self::Family(family) => family.format(&number.to_dyck()?),
        }
    }

    /// Like [`Self::write`], but works out the number only if the form needs it.
    pub(crate) fn write_path(self, path: &DyckPath) -> Result<String, Error> {
        match self {
            Self::Parens => path.try_to_parens(),
            Self::Family(family) => family.format(path.steps()),
            _ => self.write(&path.try_to_nat()?),
        }
    }

    fn describe(self) -> PossibleValue {
        let form = |name, help| PossibleValue::new(name).help(help);
        match self {
            Self::Auto => form("auto", "Decimal when short, else an exact expression"),
            Self::Dec => form("dec", "Decimal").alias("decimal"),
            Self::Hex => form("hex", "Hexadecimal, after 0x"),
            Self::Bin => form("bin", "Binary, after 0b").alias("binary"),
            Self::Parens => form("parens", "The tree as balanced parentheses"),
            Self::Family(family) => family::possible_value(family),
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

impl ValueEnum for Form {
    fn value_variants<'a>() -> &'a [Self] {
        static ALL: LazyLock<Vec<Form>> = LazyLock::new(|| {
            let plain = [Form::Auto, Form::Dec, Form::Hex, Form::Bin, Form::Parens];
            plain.into_iter().chain(Family::all().iter().map(Form::Family)).collect()
        });
        &ALL
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        Some(self.describe())
    }
}

impl fmt::Display for Form {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.describe().get_name())
    }
}
