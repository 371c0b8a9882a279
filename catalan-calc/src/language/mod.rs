//! The expression language: characters to tokens, tokens to syntax, syntax to values.

mod calculator;
mod call;
mod characters;
mod evaluate;
mod functions;
mod lexer;
mod literal;
mod parser;
mod syntax;
mod towers;

use self::calculator::LAST_RESULT;
pub use self::calculator::{Calculator, Value};
pub use self::functions::Function;
pub use self::parser::check_syntax;
use self::parser::parse;
