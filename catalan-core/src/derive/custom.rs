//! What the code generated for `with = path` imports, just outside the user's module.
//!
//! The functions here stand in for any that the module lacks. Their bounds are never met, and the
//! message says what to write.

#![expect(missing_docs, clippy::must_use_candidate, reason = "never called")]

use crate::error::Error;
use crate::family::flat::bijection::{Bijection, ToDyck};
use crate::family::flat::codec::Flat;
use crate::family::split::{Split, Splitter};

/// The receiver for [`Gather`]. The user's module is imported under this name too, so if there is
/// no such module the whole call is in error, and the compiler says nothing about the stand-ins.
#[expect(non_upper_case_globals, reason = "it is named as a module")]
pub const __module: () = ();

/// Makes a shape of the user's functions.
pub trait Gather: Sized {
    #[inline]
    fn __bijection<T>(self, to_dyck: ToDyck<T>, from_dyck: fn(&[bool]) -> T) -> Flat<Bijection<T>> {
        Flat(Bijection { to_dyck, from_dyck })
    }

    #[inline]
    fn __split<T>(self, empty: fn() -> T, join: fn(T, T) -> T, split: Splitter<T>) -> Split<T> {
        Split { empty, join, split }
    }
}

// For any receiver, because a function may share its name with the user's module.
impl<Any> Gather for Any {}

#[diagnostic::on_unimplemented(
    message = "the `with` module of `{Self}` has no visible `to_dyck`",
    label = "add `pub fn to_dyck(value: &{Self}) -> Result<Vec<bool>, Error>` to this module",
    note = "if the module has `empty`, `join` and `split` instead, write `with = path, split`"
)]
pub trait HasToDyck {}

pub fn to_dyck<T: HasToDyck>(_: &T) -> Result<Vec<bool>, Error> {
    unreachable!()
}

#[diagnostic::on_unimplemented(
    message = "the `with` module of `{Self}` has no visible `from_dyck`",
    label = "add `pub fn from_dyck(steps: &[bool]) -> {Self}` to this module"
)]
pub trait HasFromDyck {}

pub fn from_dyck<T: HasFromDyck>(_: &[bool]) -> T {
    unreachable!()
}

#[diagnostic::on_unimplemented(
    message = "the `with` module of `{Self}` has no visible `empty`",
    label = "add `pub fn empty() -> {Self}` to this module"
)]
pub trait HasEmpty {}

pub fn empty<T: HasEmpty>() -> T {
    unreachable!()
}

#[diagnostic::on_unimplemented(
    message = "the `with` module of `{Self}` has no visible `join`",
    label = "add `pub fn join(head: {Self}, tail: {Self}) -> {Self}` to this module"
)]
pub trait HasJoin {}

pub fn join<T: HasJoin>(_: T, _: T) -> T {
    unreachable!()
}

#[diagnostic::on_unimplemented(
    message = "the `with` module of `{Self}` has no visible `split`",
    label = "add `pub fn split(value: &{Self}) -> Result<Option<({Self}, {Self})>, Error>` to this module"
)]
pub trait HasSplit {}

pub fn split<T: HasSplit>(_: &T) -> Result<Option<(T, T)>, Error> {
    unreachable!()
}
