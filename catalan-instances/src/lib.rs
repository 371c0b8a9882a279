//! Catalan families as number types: trees, paths, triangulations, permutations and more.
//!
//! Each family has Catalan(n) objects of size n. Its type holds an object's natural data and
//! derives [`Catalan`](catalan_core::Catalan), so it has all of
//! [`Arithmetic`](catalan_core::Arithmetic) and the operators, and converts to every other.
//!
//! ```
//! use catalan_core::Arithmetic;
//! use catalan_instances::{NoncrossingPartition, Triangulation};
//!
//! let pentagon: Triangulation = "[[0,1,4], [1,2,3], [1,3,4]]".parse()?;
//! let partition: NoncrossingPartition = pentagon.view();
//! assert_eq!(partition.blocks(), [vec![1], vec![2, 3]]);
//! assert_eq!(partition, NoncrossingPartition::from(6));
//!
//! let crossing = NoncrossingPartition::new(vec![vec![1, 3], vec![2, 4]]);
//! assert_eq!(crossing.unwrap_err().to_string(), "the arcs [1,3] and [2,4] cross");
//! # Ok::<(), catalan_core::Error>(())
//! ```
//!
//! # What every family has
//!
//! - **Only members.** Constructors and `FromStr` refuse anything else.
//! - **A fixed numbering.** Each type's docs say which Dyck word, a balanced word of steps U and
//!   D, an object stands for; the word gives the number. `Ord` is the order of the numbers.
//! - **One text per object.** `Display` writes JSON without spaces. `FromStr` also takes white
//!   space, words of steps without quotes or in lower case, and set-like parts in any order.
//!   A fault in the syntax has a [`position`](catalan_core::Error::position) in bytes;
//!   a non-member's message names the place, counting from 1.
//! - **A full number.** It has the derive's `impl_num(keep_inference)`: `x + 1`, `Sum`, num-traits.
//! - **Conversions in O(n log n) time** or better, without recursion.
//! - **An entry in [`Family::all`]**, for choosing a family by name at run time.
//!   [`Family::read`] also takes what Sage, Python and others print.
//! - **Statistics, maps and the Tamari order,** in [`dyck`]. They serve your own types too.
//!
//! [`T`], [`M`], [`P`] and [`N`] are the four instances of Tarau's paper, written as it writes them.
//!
//! # Features
//!
//! `serde` stores each object as its text in one string, and checks it on the way in.

#[macro_use]
mod family;

mod check;
mod chords;
mod dissections;
pub mod dyck;
mod heaps;
mod orders;
mod paper;
mod partitions;
mod paths;
mod permutations;
mod sequences;
mod tableaux;
mod text;
mod trees;
mod word;

pub use chords::*;
pub use dissections::*;
pub use family::Family;
pub use heaps::*;
pub use orders::*;
pub use paper::{M, N, P, T};
pub use partitions::*;
pub use paths::*;
pub use permutations::*;
pub use sequences::*;
pub use tableaux::*;
pub use trees::*;

type Result<T = (), E = catalan_core::Error> = std::result::Result<T, E>;
