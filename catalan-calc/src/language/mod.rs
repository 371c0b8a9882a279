//! The expression language: characters to tokens, tokens to steps, steps to values.
//!
//! No syntax tree is built. The parser hands on one step at a time, in postfix order, and is run
//! once for each pass over a line: to check its names, to rehearse it, and to compute it.

mod calculator;
mod call;
mod characters;
mod footprint;
mod functions;
mod lexer;
mod literal;
mod machine;
mod operand;
mod operators;
mod parser;
mod primorial_sign;
mod rehearsal;
mod scope;
mod step;

pub use self::calculator::Calculator;
pub use self::functions::Function;
pub(crate) use self::functions::ilog2star;
pub use self::parser::check_syntax;
pub(crate) use self::primorial_sign::check as check_primorial_sign;
