//! The three things a family supplies, and their adapter to `#[catalan(with = ..)]`.

use crate::Result;
use crate::text::Dialect;

/// A family's membership check and its correspondence with Dyck words.
///
/// No method may recurse, and each must take O(n log n) time at worst.
pub(crate) trait Bijection: Sized {
    /// How other programs write the objects.
    const DIALECT: Dialect = Dialect::Lists;

    /// Sorts the parts whose order carries no meaning. Must cope with any data.
    fn normalise(&mut self) {}

    /// Refuses a non-member. Must cope with any normalised data, in memory proportional to it.
    fn check(&self) -> Result;

    /// The Dyck word of a member.
    fn encode(&self) -> Vec<bool>;

    /// The normalised member that has this Dyck word.
    fn decode(word: &[bool]) -> Self;
}

/// Never fails: fields are private, and every way to fill them goes through `check` or `decode`.
#[expect(clippy::unnecessary_wraps, reason = "the derive fixes the signature")]
pub(crate) fn to_dyck<F: Bijection>(member: &F) -> Result<Vec<bool>> {
    Ok(member.encode())
}

pub(crate) fn from_dyck<F: Bijection>(word: &[bool]) -> F {
    F::decode(word)
}
