//! Statistics, maps and the Tamari order, for any family and any type that derives `Catalan`.
//!
//! **All of them belong to an object's Dyck word,** the one that
//! [`to_dyck`](catalan_core::Arithmetic::to_dyck) gives, and not to the data that the object shows.
//! The peaks of a permutation are those of its word, and not those of its entries. So objects with
//! the same number have the same statistics in every family.
//!
//! ```
//! use catalan_core::{Arithmetic, Catalan};
//! use catalan_instances::PermutationAvoiding132;
//! use catalan_instances::dyck::{Map, Statistic};
//!
//! // The entries have no peak. The word is UDUDUD.
//! let permutation: PermutationAvoiding132 = "[3,2,1]".parse()?;
//! assert_eq!(Statistic::Peaks.of(&permutation)?, 3);
//! assert_eq!(Map::Zeta.apply(&permutation)?.entries(), [1, 2, 3]);
//!
//! #[derive(Catalan)]
//! struct Rose(Vec<Rose>);
//!
//! let stalk = Rose(vec![Rose(vec![Rose(vec![])])]);
//! assert_eq!(Statistic::Height.of(&stalk)?, 2);
//! # Ok::<(), catalan_core::Error>(())
//! ```
//!
//! A word of size n has n steps U and n steps D. Its *area sequence* a(0) to a(n - 1) lists the
//! heights at which the steps U start. An *arch* is a U, the D that closes it, and what is between.
//! Nothing here recurses.

#[macro_use]
mod catalogue;

mod distribution;
mod map;
mod statistic;
mod tamari;

pub use self::distribution::distribution;
pub use self::map::Map;
pub use self::statistic::Statistic;
pub use self::tamari::Tamari;
