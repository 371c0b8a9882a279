//! Trees with a `RefCell` or a lock.

use std::cell::RefCell;
use std::collections::HashSet;
use std::rc::Rc;
use std::sync::{Arc, Mutex, RwLock};
use std::thread;

use catalan_core::{Arithmetic, Catalan, Error, ErrorKind, Nat};
use catalan_tests::shapes::{
    Book, BoxedCells, Locked, LockedRose, Puzzle, PuzzleLink, PuzzleNode, Rose,
};

use crate::{hash_of, panic_message};

fn node(left: PuzzleLink, right: PuzzleLink) -> Rc<RefCell<PuzzleNode>> {
    Rc::new(RefCell::new(PuzzleNode { val: 0, left, right }))
}

/// Every node, as often as it is reached.
fn nodes(tree: &Puzzle) -> Vec<Rc<RefCell<PuzzleNode>>> {
    let (mut found, mut pending) = (Vec::new(), Vec::from_iter(tree.0.clone()));
    while let Some(node) = pending.pop() {
        pending.extend(node.borrow().left.iter().chain(&node.borrow().right).cloned());
        found.push(node);
    }
    found
}

#[track_caller]
fn assert_refused<T>(result: Result<T, Error>, cause: &str) {
    let error = result.err().expect("it should have been refused");
    assert!(error.kind() == ErrorKind::Invalid && error.to_string().contains(cause), "{error}");
}

#[test]
fn a_result_shares_no_node_with_an_operand_or_itself() {
    let shared = Puzzle::from(0x5a5a_0ff0).0.clone();
    let operand = Puzzle(Some(node(shared.clone(), shared)));
    let (number, alias) = (operand.to_nat(), || Puzzle(operand.0.clone()));
    let (head, tail) = alias().c_inv().unwrap();
    let results = [
        operand.clone(),
        operand.view(),
        operand.minimum(&operand),
        &operand * &Puzzle::one(),
        Puzzle::c(alias(), alias()),
        alias().succ(),
        alias().half(),
        head,
        tail,
    ];
    let mut seen: HashSet<_> = nodes(&operand).iter().map(Rc::as_ptr).collect();
    assert!(results.iter().flat_map(nodes).all(|node| seen.insert(Rc::as_ptr(&node))));
    assert_eq!(operand.to_nat(), number);
}

#[test]
fn a_node_that_someone_else_holds_is_not_changed() {
    let tree = Book::from(1 << 20);
    let held = Rc::clone(&tree.kids.borrow()[0]);
    assert_eq!(tree.double(), Book::from(1 << 21));
    assert_eq!(*held, Book::from(19));
}

#[test]
fn a_copy_keeps_its_labels() {
    let tree = Puzzle::from(2020);
    nodes(&tree).iter().zip(1..).for_each(|(node, val)| node.borrow_mut().val = val);
    assert!(nodes(&tree.clone()).iter().map(|node| node.borrow().val).eq(1..=9));
}

#[test]
fn shared_nodes_are_read_once_and_not_copied_past_the_limits() {
    let full = Puzzle((0..100).fold(None, |below, _| Some(node(below.clone(), below))));
    assert_eq!(full.catsize(), Nat::from((1u128 << 100) - 1));
    assert_eq!(Puzzle(full.0.clone()).checked_pred().unwrap_err().kind(), ErrorKind::TooLarge);
    assert!(panic_message(|| full.clone()).contains("too large"));

    let small = Puzzle((0..3).fold(None, |below, _| Some(node(below.clone(), below))));
    assert!(small == small.clone() && hash_of(&small) == hash_of(&small.clone()));
}

#[test]
fn a_cycle_is_an_error() {
    let tree = Puzzle::from(2020);
    let last = nodes(&tree).pop().unwrap();
    last.borrow_mut().left.clone_from(&tree.0);
    assert_refused(tree.checked_add(&tree), "cycle");
    assert_refused(Puzzle(tree.0.clone()).checked_pred(), "cycle");
    assert!(panic_message(|| tree.clone()).contains("cycle"));
    assert!(tree.to_string().contains("cycle"));
    last.borrow_mut().left = None;

    let book = Rc::new(Book::e());
    book.kids.borrow_mut().push(Rc::clone(&book));
    assert_refused(book.validate(), "cycle");
    book.kids.borrow_mut().clear();

    let lock = Arc::new(Mutex::new(Locked::Leaf));
    let around = || Locked::Node(Arc::clone(&lock), Arc::clone(&lock));
    *lock.lock().unwrap() = around();
    assert_refused(around().validate(), "cycle");
    *lock.lock().unwrap() = Locked::Leaf;
}

#[test]
fn a_held_borrow_or_lock_is_an_error() {
    let tree = Puzzle::from(2020);
    let last = nodes(&tree).pop().unwrap();
    let reading = last.borrow();
    assert_eq!(tree.validate(), Ok(()));
    drop(reading);
    let _writing = last.borrow_mut();
    assert_refused(tree.try_to_nat(), "borrowed");
    drop(tree);

    let tree = BoxedCells::from(5);
    let _writing = tree.0.as_ref().unwrap().borrow_mut();
    assert_refused(tree.validate(), "borrowed");

    let lock = Arc::new(Mutex::new(Locked::one()));
    let _guard = lock.lock().unwrap();
    assert_refused(Locked::Node(Arc::default(), Arc::clone(&lock)).validate(), "locked");

    let tree = LockedRose::from(5);
    let _guard = tree.0.write().unwrap();
    assert_refused(tree.validate(), "locked");
}

#[test]
fn a_poisoned_lock_is_an_error() {
    fn poison(lock: &RwLock<Vec<LockedRose>>) {
        panic_message(|| {
            let mut guard = lock.write().unwrap();
            guard.reverse();
            panic!("with {} children", guard.len());
        });
    }
    for depth in 0..3 {
        let mut tree = LockedRose::best_case(4);
        let deep = (0..depth).fold(&mut tree, |node, _| &mut node.0.get_mut().unwrap()[0]);
        poison(&deep.0);
        assert_refused(tree.validate(), "poisoned");
        assert_refused(tree.checked_pred(), "poisoned");
    }
}

#[test]
fn threads_may_read_one_tree_at_once() {
    let tree = Locked::worst_case(200);
    let expected = Nat::worst_case(200);
    thread::scope(|scope| {
        for _ in 0..4 {
            scope.spawn(|| assert!((0..50).all(|_| tree.to_nat() == expected)));
        }
    });
}

#[test]
fn a_parity_inside_a_cell_is_written() {
    for number in 1..20 {
        assert_eq!(BoxedCells::from(number).0.as_ref().unwrap().borrow().1, number % 2 == 1);
    }
}

#[test]
fn a_cell_may_be_anywhere_on_the_way() {
    #[derive(Catalan)]
    #[catalan(no_ops)]
    struct AroundItems(Vec<Rc<RefCell<Self>>>);

    #[derive(Catalan)]
    #[catalan(no_ops)]
    struct BehindPointer(Arc<Mutex<Vec<Self>>>);

    #[derive(Catalan)]
    #[catalan(no_ops)]
    struct AroundLinks(RefCell<Option<Rc<Node>>>);

    #[derive(Catalan)]
    #[catalan(node)]
    struct Node(RefCell<Option<Rc<Self>>>, RefCell<Option<Rc<Self>>>);

    fn check<T: Catalan>() {
        let tree: T = Rose::from(2020).view();
        assert_eq!(tree.duplicate().succ().to_nat(), Nat::from(2021u16));
        assert_eq!(tree.to_nat(), Nat::from(2020u16));
    }
    check::<AroundItems>();
    check::<BehindPointer>();
    check::<AroundLinks>();

    let tree = BehindPointer::one();
    assert!(!Arc::ptr_eq(&tree.0, &tree.duplicate().0));
    assert!(BehindPointer(Arc::clone(&tree.0)).pred().is_e() && tree.is_one());
}
