//! Reading the values of options.

use catalan_calc::{Calculator, Notation};
use catalan_instances::Family;
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};

/// Reads an expression, so that `2^32` and `1e6` serve as counts.
pub(crate) fn count(text: &str) -> Result<u64, String> {
    let number = Calculator::default().number(text).map_err(|diagnostic| diagnostic.to_string())?;
    number.to_u64().ok_or_else(|| "it must be at least 0 and less than 2^64".to_owned())
}

pub(crate) fn notation() -> impl TypedValueParser<Value = Notation> {
    one_of(Notation::all())
}

pub(crate) fn family() -> impl TypedValueParser<Value = &'static Family> {
    one_of(Family::all().iter().map(Notation::Object)).map(|notation| match notation {
        Notation::Object(family) => family,
        _ => unreachable!("only families are offered"),
    })
}

fn one_of(notations: impl Iterator<Item = Notation>) -> impl TypedValueParser<Value = Notation> {
    let names = notations.map(|known| PossibleValue::new(known.name()).aliases(known.alias()));
    PossibleValuesParser::new(names).try_map(|name| name.parse::<Notation>())
}
