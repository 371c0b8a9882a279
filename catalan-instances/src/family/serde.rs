//! Families are stored as their text in one string, so that no format's nesting limit applies.

use serde::de::{Deserialize, Deserializer, Error};

use crate::text::{self, Text};

pub(crate) fn deserialize<'de, F: Text, D: Deserializer<'de>>(
    name: &str,
    deserializer: D,
) -> Result<F, D::Error> {
    text::parse(&String::deserialize(deserializer)?)
        .map_err(|error| D::Error::custom(format_args!("{name}: {error}")))
}
