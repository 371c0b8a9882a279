use std::rc::{Rc, Weak};

use catalan_core::Catalan;

#[derive(Catalan)]
#[catalan(node)]
struct Node {
    up: Option<Weak<Node>>,
    left: Option<Rc<Node>>,
    right: Option<Rc<Node>>,
}

fn main() {}
