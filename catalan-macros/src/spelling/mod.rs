//! What can be told from how a type is written.
//!
//! A macro sees no definitions, and `Cell` or `String` may be the user's own node. So these are
//! hints for messages and where clauses: see `Record::judged`.

mod holding;
mod syntax;

pub(crate) use self::holding::{Holding, Subtrees, holding, lacks_default};
pub(crate) use self::syntax::{
    UNSIGNED, argument_of, has_parameters, innermost, is_generic, is_named, own_type, replace_self,
    self_mentions, text, words,
};
