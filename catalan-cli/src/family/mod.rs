//! The commands that deal in the objects of Catalan families, and the families' own pictures.

mod convert;
mod generate;
mod list;
mod names;
mod pictures;

pub(crate) use self::convert::Convert;
pub(crate) use self::generate::{Enumerate, Random};
pub(crate) use self::list::Families;
pub(crate) use self::names::{Named, called, function_names, possible_value};
pub(crate) use self::pictures::sheet;
