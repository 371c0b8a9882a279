//! One string, to and from formats that differ in what they make of it.
//!
//! Serde cannot ask a format what it is able to do, and no one request suits all. Asked for "any"
//! value, postcard fails, XML gives a map, and CSV turns long digits into a float. Asked for a
//! string, some others refuse an integer. So a string is asked for, which reads all that we write,
//! and the exceptions are known by name.

use std::any::type_name;
use std::fmt;

use serde::{Deserializer, Serializer, de};

use crate::error::Error;

fn crate_of<T>() -> &'static str {
    type_name::<T>().split("::").next().unwrap_or_default()
}

/// Whether `D` knows the type of its value, and gives no integer when asked for a string.
fn is_strict<'de, D: Deserializer<'de>>() -> bool {
    // Under `flatten`, `untagged` and `tag`, a value from any format comes out of serde's own buffer.
    let is_buffered = matches!(crate_of::<D>(), "serde" | "serde_core");
    is_buffered || matches!(crate_of::<D::Error>(), "serde_json" | "ciborium")
}

/// Whether `S` does not mark strings, so that its reader fills serde's buffer by guessing. Decimal
/// digits past 64 bits are then lost before they reach us.
pub(super) fn guesses_types<S: Serializer>() -> bool {
    crate_of::<S::Error>() == "csv"
}

/// Reads a string, or a plain integer as its digits.
pub(super) fn deserialize_text<'de, T, D: Deserializer<'de>>(
    deserializer: D,
    expected: &'static str,
    read: fn(&str) -> Result<T, Error>,
) -> Result<T, D::Error> {
    if is_strict::<D>() {
        deserializer.deserialize_any(Text { expected, read })
    } else {
        // Not `deserialize_str`, which a format may serve only as far as its buffer reaches.
        deserializer.deserialize_string(Text { expected, read })
    }
}

struct Text<T> {
    expected: &'static str,
    read: fn(&str) -> Result<T, Error>,
}

impl<T> de::Visitor<'_> for Text<T> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.expected)
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<T, E> {
        (self.read)(text).map_err(E::custom)
    }

    fn visit_u64<E: de::Error>(self, integer: u64) -> Result<T, E> {
        self.visit_u128(integer.into())
    }

    fn visit_i64<E: de::Error>(self, integer: i64) -> Result<T, E> {
        self.visit_i128(integer.into())
    }

    fn visit_u128<E: de::Error>(self, integer: u128) -> Result<T, E> {
        self.visit_str(&integer.to_string())
    }

    fn visit_i128<E: de::Error>(self, integer: i128) -> Result<T, E> {
        self.visit_str(&integer.to_string())
    }
}
