//! The [`Catalan`](catalan::Catalan) trait, and each way to store a number in a tree.
//!
//! The derive only writes accessors and names a [`shape::Shape`]; all logic is here. There are five
//! kinds: pointer [`tree`]s, [`arena`]s, [`flat`] words, types known only by their [`split`], and
//! integers ([`number`]). A [`wrapper`] carries any of them over to a struct around it.
//!
//! Each group of modules uses only the groups above it.

pub(crate) mod canonical;
mod cell;
pub(crate) mod collection;
mod graph;
pub(crate) mod runs;
pub(crate) mod sharing;

pub(crate) mod pointer;
pub(crate) mod sequence;
pub(crate) mod shape;

pub(crate) mod catalan;
pub(crate) mod wrapper;

pub(crate) mod flat;
mod in_cell;

pub(crate) mod split;
pub(crate) mod transparent;
pub(crate) mod tree;
mod turn;

pub(crate) mod arena;
pub(crate) mod number;

mod nat;
