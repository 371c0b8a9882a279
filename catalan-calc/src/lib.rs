//! An exact calculator for giant numbers, as a library.
//!
//! It takes text and returns data: values, diagnostics with spans, and pictures. It knows no
//! terminal, file, clock or thread, so a command line, a notebook or a web page can be a thin layer
//! over it. Work obeys the caller's [`Limits`](catalan_core::Limits) and
//! [`watch`](catalan_core::watch).
//!
//! - A [`Calculator`] runs lines of the language and remembers variables.
//! - A [`Notation`] writes numbers, and a [`Function`] describes one that the language can call.
//! - A [`Rule`] is a function given as text, to be iterated.
//! - [`Why`] gives the reasons for a comparison.
//! - [`Facts`] describe a number, and [`picture`] draws it.
//! - What cannot be answered is a [`Diagnostic`].
//!
//! ```
//! use catalan_calc::{Calculator, Notation};
//!
//! let mut calculator = Calculator::default();
//! calculator.evaluate("x = 3^^1000")?;
//! assert_eq!(calculator.answer("x % 10^10", Notation::Auto)?.unwrap(), "2464195387");
//!
//! let fault = calculator.evaluate("1 + bitsze(x)").unwrap_err();
//! assert_eq!((fault.message(), fault.span()), ("unknown function `bitsze`", Some(4..10)));
//! # Ok::<(), catalan_calc::Diagnostic>(())
//! ```

mod convert;
mod diagnostic;
mod facts;
mod family_names;
mod language;
mod latex;
mod magnitude;
mod notation;
mod operands;
pub mod picture;
mod value;
mod why;

pub use diagnostic::{Advice, Diagnostic};
pub use facts::Facts;
pub use language::Rule;
pub use language::{Calculator, Function, check_syntax};
pub use latex::latex;
pub use magnitude::{log10, tower_height};
pub use notation::Notation;
pub use value::Value;
pub use why::Why;
