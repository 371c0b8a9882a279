//! The names of the families, on the command line and in expressions.

use std::sync::LazyLock;

use catalan_instances::Family;
use clap::ValueEnum;
use clap::builder::PossibleValue;

/// For each family, its name with `_` for `-`, which in an expression would subtract.
static FUNCTION_NAMES: LazyLock<Vec<String>> =
    LazyLock::new(|| Family::all().iter().map(|family| family.name().replace('-', "_")).collect());

pub(crate) fn function_names() -> impl Iterator<Item = &'static str> {
    FUNCTION_NAMES.iter().map(String::as_str)
}

/// The family that an expression calls by this name.
pub(crate) fn called(name: &str) -> Option<&'static Family> {
    function_names().position(|known| known == name).map(|index| &Family::all()[index])
}

/// How options spell a family: by either of its names.
pub(crate) fn possible_value(family: &Family) -> PossibleValue {
    let index = Family::all().iter().position(|known| known == family);
    PossibleValue::new(family.name()).aliases(index.and_then(|index| function_names().nth(index)))
}

/// A family as the value of an option.
#[derive(Clone, Copy)]
pub(crate) struct Named(pub(super) &'static Family);

impl ValueEnum for Named {
    fn value_variants<'a>() -> &'a [Self] {
        static ALL: LazyLock<Vec<Named>> =
            LazyLock::new(|| Family::all().iter().map(Named).collect());
        &ALL
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        Some(possible_value(self.0))
    }
}
