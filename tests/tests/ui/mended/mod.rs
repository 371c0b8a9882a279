//! The cases, each with its error's advice taken. A comment names the cases that the code after it
//! mends, and `main.rs` holds it to the words of the advice.

#![expect(dead_code, reason = "labels are declared, and never read")]

mod arenas;
mod attributes;
mod fields;
mod generics;
mod layout;
mod lists;
mod not_families;
mod people;
mod uses;
mod with;

use catalan_core::{Arithmetic, Catalan};

#[track_caller]
fn computes<T: Catalan>() {
    let word = [true, true, false, false, true, false];
    assert_eq!(T::from_dyck(&word).unwrap().to_dyck().unwrap(), word);
}
