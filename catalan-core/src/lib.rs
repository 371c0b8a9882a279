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
//! - [`Giant`] is a signed integer in any base, for what is not compact in base 2.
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
mod combinatorics;
mod context;
mod dense;
#[cfg(feature = "rand")]
#[path = "integrations/rand.rs"]
pub mod distributions;
mod error;
mod factor;
mod family;
mod giant;
mod interchange;
pub mod laws;
mod nat;
pub mod primes;
#[cfg(feature = "serde")]
#[path = "integrations/serde.rs"]
pub mod serde;
#[cfg(feature = "proptest")]
#[path = "integrations/proptest.rs"]
pub mod strategies;

#[doc(hidden)]
#[path = "derive/mod.rs"]
pub mod __private;

pub use arithmetic::{Arithmetic, SyracuseOrbit};
#[doc = include_str!("derive/macro.md")]
pub use catalan_macros::Catalan;
pub use combinatorics::Enumeration;
pub use context::carry::Context;
pub use context::limits::Limits;
pub use context::watch::{Progress, watch};
pub use error::{Error, ErrorKind, Limit, Overrun};
pub use family::catalan::Catalan;
pub use giant::{Explanation, Formula, Giant, Reason, Recurrence, RoughSize};
pub use interchange::{Dag, Depths};
pub use nat::Nat;
pub use nat::theory::factors::Factors;
