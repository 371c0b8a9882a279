//! Terms and the invariant: how a number is stored, compared, weighed and put in canonical form.

pub(crate) mod assemble;
pub(crate) mod coefficient;
pub(crate) mod collect;
pub(crate) mod compare;
mod convert;
pub(crate) mod cut;
pub(crate) mod density;
mod ends;
mod flatten;
pub(crate) mod held;
pub(crate) mod rough;
pub(crate) mod table;
pub(crate) mod value;
pub(crate) mod weight;
