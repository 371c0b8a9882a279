use std::cell::RefCell;
use std::rc::Rc;

use catalan_core::Catalan;

#[derive(Debug, PartialEq, Eq, Catalan)]
struct Node {
    val: i32,
    left: Option<Rc<RefCell<Node>>>,
    right: Option<Rc<RefCell<Node>>>,
}

fn main() {}
