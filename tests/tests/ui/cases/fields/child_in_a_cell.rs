use catalan_core::Catalan;

use std::cell::RefCell;
use std::rc::Rc;

#[derive(Catalan)]
struct Tree(Vec<Rc<RefCell<Tree>>>);

fn main() {}
