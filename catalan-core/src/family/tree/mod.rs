//! Families stored as nodes that own or share their children: [`binary`] and [`rose`] trees.
//!
//! The type that recurs is not always the user's. In `struct Rose(Vec<Rose>)` it is the vector, and
//! `Rose` is a [`link`] to it, like a `Box`. That one view also covers a tree with its forest, and
//! a root with its node.

pub(crate) mod link;

mod node;
pub(crate) mod pair;

mod walk;

pub(crate) mod binary;
pub(crate) mod linked;
mod rose;

pub(crate) mod children;
