//! `Nat` and derived types among other people's crates.

mod num;
mod serde;
