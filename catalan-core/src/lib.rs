//! Exact arithmetic on giant numbers, for any tree type.
//!
//! Every Catalan family (binary trees, rose trees, Dyck words, triangulations...) is a number system,
//! as Paul Tarau showed in *A Generic Numbering System based on Catalan Families of Combinatorial
//! Objects*: a tree is a number's run-length encoding, applied again to the lengths. Cost follows the
//! size of the tree, so towers of exponents can be added, multiplied and compared.
//!
//! - [`Catalan`] is what a family provides, and is usually derived.
//! - [`Arithmetic`] is what it gets in return.
//! - [`Nat`] is the family that the heavy work is done in, and the fastest one to use directly.
//! - [`Limits`] and [`watch`] bound and observe that work. What cannot be answered is an [`Error`].
//!
//! ```
//! use catalan_core::{Arithmetic, Nat};
//!
//! let tower = Nat::best_case(100) + 1u64; // 2^2^...^2, a hundred high
//! assert_eq!((tower % 10u128.pow(20)).to_string(), "98615075353432948736");
//! ```

mod arithmetic;
pub mod blockwise;
mod catalan;
mod dense;
#[cfg(feature = "rand")]
#[path = "integrations/rand.rs"]
pub mod distributions;
mod enumeration;
mod error;
mod form;
mod formula;
pub mod laws;
mod limits;
mod members;
mod nat;
pub mod primes;
#[cfg(feature = "serde")]
#[path = "integrations/serde.rs"]
pub mod serde;
mod shape;
#[cfg(feature = "proptest")]
#[path = "integrations/proptest.rs"]
pub mod strategies;
mod truth_table;
mod watch;

#[doc(hidden)]
#[path = "private.rs"]
pub mod __private;

pub use arithmetic::{Arithmetic, SyracuseOrbit};
pub use catalan::Catalan;
#[doc = include_str!("derive.md")]
pub use catalan_macros::Catalan;
pub use enumeration::Enumeration;
pub use error::{Error, ErrorKind};
pub use form::{Dag, Depths};
pub use formula::Formula;
pub use limits::Limits;
pub use nat::Nat;
pub use watch::{Progress, watch};
