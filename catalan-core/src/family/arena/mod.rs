//! Trees whose nodes lie in one list and name their children by index.
//!
//! Like a flat value, an arena can be built wrongly, so each operation reads it into a word, works
//! there, and builds a new one, with the nodes in preorder.

pub(crate) mod slot;

mod links;

mod forks;
mod lists;

pub(crate) mod node;

pub(crate) mod store;
