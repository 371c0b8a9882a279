use std::cell::RefCell;
use std::collections::LinkedList;
use std::rc::Rc;

use catalan_core::Catalan;

#[derive(Catalan)]
struct Tree(#[catalan(list)] RefCell<LinkedList<Rc<Tree>>>);

fn main() {}
