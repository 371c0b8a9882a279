//! `Serialize` and `Deserialize` for `Nat` and `Giant`.

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::formats::{deserialize_text, guesses_types};
use crate::giant::Giant;
use crate::nat::Nat;
use crate::nat::text::write::Style;

/// Long literals are in hexadecimal, which converts in linear time. Tall towers are spelt out, so
/// that reading never builds much more than it was given.
const STORED: Style = Style { decimal_bits: 256, tallest: 128, ..Style::in_radix(16) };

/// Writes plain digits, which are decimal unless the format would take them for a float.
fn digits<S: Serializer>(
    serializer: S,
    sign: &str,
    magnitude: &Nat,
    is_word: bool,
) -> Result<S::Ok, S::Error> {
    if is_word || !guesses_types::<S>() {
        serializer.collect_str(&format_args!("{sign}{magnitude}"))
    } else {
        serializer.collect_str(&format_args!("{sign}{magnitude:#x}"))
    }
}

/// Written as a string: digits, or an [expression](Nat::to_expression) whose length follows the
/// folded size.
impl Serialize for Nat {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if self.is_within(STORED.decimal_bits) {
            digits(serializer, "", self, self.to_u64().is_some())
        } else {
            serializer.serialize_str(&self.to_styled(STORED))
        }
    }
}

/// Reads a string as [`FromStr`](std::str::FromStr) does, but with `2^^128` as the tallest tower.
impl<'de> Deserialize<'de> for Nat {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let read = |text: &str| Self::from_styled(text, STORED);
        deserialize_text(deserializer, "a natural number, as a string or an integer", read)
    }
}

/// Written as a string: as a [`Nat`] is if it is held as one, and otherwise as an
/// [expression](Giant::to_expression).
impl Serialize for Giant {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.held() {
            Some(number) if self.is_positive() || self.is_zero() => number.serialize(serializer),
            Some(number) if number.is_within(STORED.decimal_bits) => {
                digits(serializer, "-", number, self.to_i64().is_some())
            }
            _ => serializer.serialize_str(&self.to_styled(STORED)),
        }
    }
}

/// Reads a string as [`FromStr`](std::str::FromStr) does.
impl<'de> Deserialize<'de> for Giant {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserialize_text(deserializer, "an integer, as a string or a number", str::parse)
    }
}
