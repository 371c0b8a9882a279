//! The names of the families in expressions.

use std::sync::LazyLock;

use catalan_instances::Family;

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

/// The name by which an expression calls this family.
pub(crate) fn of(family: &Family) -> Option<&'static str> {
    function_names().nth(Family::all().iter().position(|known| known == family)?)
}
