use std::cell::RefCell;
use std::rc::{Rc, Weak};

use catalan_core::Catalan;

#[derive(Catalan)]
struct Node {
    value: i32,
    up: RefCell<Weak<Node>>,
    kids: RefCell<Vec<Rc<Node>>>,
}

fn main() {}
