//! The expression language: characters to tokens, tokens to syntax, syntax to values.

mod calculator;
mod call;
mod characters;
mod evaluate;
pub(crate) mod functions;
mod lexer;
mod literal;
mod parser;
mod syntax;
mod towers;

pub(crate) use self::calculator::Calculator;
use self::calculator::{LAST_RESULT, Value};
pub(crate) use self::parser::parse;
