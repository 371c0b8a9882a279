//! What can be told from how a type is written.
//!
//! A macro sees no definitions, so nothing here refuses what the traits of `catalan-core` would
//! accept: these are hints for messages and where clauses.

mod holding;
mod syntax;

pub(crate) use self::holding::{Holding, Subtrees, holding, lacks_default};
pub(crate) use self::syntax::{
    UNSIGNED, argument_of, innermost, is_generic, is_named, own_type, replace_self, self_mentions,
    text, words,
};
