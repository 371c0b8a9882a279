//! Reading the values of options.

use std::ffi::OsStr;

use catalan_calc::{Calculator, Notation};
use catalan_instances::Family;
use catalan_instances::dyck::{Map, Statistic};
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use clap::{Arg, Command};

/// Reads an expression, so that `2^32` and `1e6` serve as counts.
pub(crate) fn count(text: &str) -> Result<u64, String> {
    let number = Calculator::default().number(text).map_err(|diagnostic| diagnostic.to_string())?;
    number.to_u64().ok_or_else(|| "it must be at least 0 and less than 2^64".to_owned())
}

/// A count of nodes. One past the machine's range is left for the limits to refuse.
pub(crate) fn size(text: &str) -> Result<usize, String> {
    Ok(usize::try_from(count(text)?).unwrap_or(usize::MAX))
}

/// One value of an argument. Were it spelt as a `Vec`, clap would take it for many.
pub(crate) type Statistics = Vec<Statistic>;

pub(crate) fn statistics() -> impl TypedValueParser<Value = Statistics> {
    Completed {
        parser: |names: &str| names.split(',').map(str::parse).collect::<Result<Statistics, _>>(),
        names: Statistic::all().iter().map(|statistic| statistic.name()).collect(),
    }
}

pub(crate) fn map() -> impl TypedValueParser<Value = Map> {
    Completed {
        parser: |name: &str| name.parse::<Map>(),
        names: Map::all().iter().map(|map| map.name()).collect(),
    }
}

/// A parser that takes more than the names which a shell completes.
#[derive(Clone)]
struct Completed<P> {
    parser: P,
    names: Vec<&'static str>,
}

impl<P: TypedValueParser> TypedValueParser for Completed<P> {
    type Value = P::Value;

    fn parse_ref(
        &self,
        command: &Command,
        argument: Option<&Arg>,
        value: &OsStr,
    ) -> Result<P::Value, clap::Error> {
        self.parser.parse_ref(command, argument, value)
    }

    fn possible_values(&self) -> Option<Box<dyn Iterator<Item = PossibleValue> + '_>> {
        Some(Box::new(self.names.iter().copied().map(PossibleValue::new)))
    }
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
