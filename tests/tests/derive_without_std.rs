//! The derive in a `no_std` crate that knows the library by another name.

#![no_std]

extern crate alloc;
extern crate catalan_core as cat;
// Takes the usual name away, as renaming the dependency would.
extern crate core as catalan_core;

use alloc::boxed::Box;
use alloc::string::ToString;
use alloc::vec::Vec;

use cat::Arithmetic;

#[derive(cat::Catalan)]
#[catalan(crate = cat, impl_std)]
struct Rose(Vec<Rose>);

#[derive(cat::Catalan)]
#[catalan(crate = "::cat", impl_std)]
enum Bin {
    Leaf,
    Node(Box<Bin>, Box<Bin>),
}

#[test]
fn computes() {
    let product = Rose::from(6) * Rose::from(7);
    assert_eq!(product.view::<Bin>().to_string(), "42");
}
