//! Families stored as nodes that own or share their children: [`binary`] and [`rose`] trees.
//!
//! The type that recurs is not always the user's. In `struct Rose(Vec<Rose>)` it is the vector, and
//! `Rose` is a [`link`] to it, like a `Box`. That one view also covers a tree with its forest, and
//! a root with its node.

pub(crate) mod child;

pub(crate) mod link;
pub(crate) mod node;

pub(crate) mod pair;
pub(crate) mod walk;

mod copy;

pub(crate) mod binary;
mod doors;
mod in_place;
mod rose;
mod survey;

mod guarded;

pub(crate) mod linked;

pub(crate) mod children;
