//! The expression language: characters to tokens, tokens to steps, steps to code, code to values.
//!
//! No syntax tree is built, and nothing recurses to the depth of a line or of its calls. The parser
//! hands on one step at a time, in postfix order. The compiler checks names and makes code, a piece
//! at a time. A short line's code is rehearsed, and then the machine runs it.

mod calculator;
mod chain;
mod characters;
mod code;
mod compiler;
mod constants;
mod footprint;
mod functions;
mod lexer;
mod literal;
mod machine;
mod operation;
mod operators;
mod parser;
mod primorial_sign;
mod rehearsal;
mod rule;
mod scope;
mod step;
mod trial;

pub use self::calculator::Calculator;
pub use self::functions::Function;
pub(crate) use self::functions::ilog2star;
pub use self::parser::check_syntax;
pub(crate) use self::primorial_sign::check as check_primorial_sign;
pub use self::rule::Rule;
