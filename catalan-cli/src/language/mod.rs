//! The expression language: characters to tokens, tokens to syntax, syntax to values.

mod call;
mod characters;
mod evaluate;
pub(crate) mod functions;
mod lexer;
mod literal;
mod parser;
mod session;
mod syntax;
mod towers;

pub(crate) use self::parser::parse;
pub(crate) use self::session::Session;
use self::session::{LAST_RESULT, Value};
