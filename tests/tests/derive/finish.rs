//! The function that `finish = path` names.

use std::cell::{Cell, RefCell};
use std::mem;
use std::rc::{Rc, Weak};

use catalan_core::{Arithmetic, Catalan, ErrorKind, Nat, strategies};
use catalan_tests::shapes::{Counted, Keyed, KeyedNode};
use proptest::strategy::{Strategy, ValueTree};
use proptest::test_runner::TestRunner;

thread_local!(static CALLS: Cell<usize> = const { Cell::new(0) });

#[derive(Catalan)]
#[catalan(impl_std, impl_num, finish = measure)]
struct Measured {
    #[catalan(skip)]
    len: Nat,
    children: Vec<Self>,
}

fn measure(tree: &mut Measured) {
    CALLS.set(CALLS.get() + 1);
    // This makes a value of the same type, which must not be finished in its turn.
    let taken = mem::take(tree);
    *tree = taken;
    tree.len = tree.catsize();
}

#[test]
fn it_runs_once_on_each_value_handed_over() {
    type Operation = fn(Measured, Measured) -> Vec<Measured>;
    let operations: [Operation; 21] = [
        |_, _| vec![Measured::e(), Measured::default(), Measured::one(), Measured::from(9)],
        |_, _| vec!["2^^5".parse().unwrap(), Measured::best_case(3), Nat::ONE.view()],
        |x, y| vec![Measured::c(x, y)],
        |x, _| <[_; 2]>::from(x.c_inv().unwrap()).into(),
        |x, _| vec![x.clone(), x.duplicate(), x.dual(), x.trailing_zeros()],
        |x, y| vec![x.succ(), y.pred()],
        |x, y| vec![x.double(), y.half()],
        |x, y| vec![x.log2().unwrap(), y.exp2()],
        |x, y| vec![&x * &y, &x + 1, 100 - &y, x.pow(&y), x.maximum(&y), x.isqrt()],
        |x, y| <[_; 2]>::from(x.div_rem(&y)).into(),
        |mut x, y| {
            x += y;
            vec![x]
        },
        |x, y| vec![[x, y].into_iter().sum()],
        |x, _| x.to_list().unwrap(),
        |x, _| x.to_set().unwrap(),
        |x, y| vec![Measured::from_list([x, y]).unwrap()],
        |x, _| x.syracuse_orbit().take(3).map(Result::unwrap).collect(),
        |_, _| Measured::naturals().take(5).collect(),
        |_, _| Measured::enumerate(4).unwrap().collect(),
        |_, _| Measured::catsized(3).unwrap(),
        |_, _| vec![Measured::random(9, || 7).unwrap(), Measured::unrank(4, &Nat::ONE).unwrap()],
        |_, _| {
            let tree = strategies::trees(5..9).new_tree(&mut TestRunner::deterministic());
            vec![tree.unwrap().current()]
        },
    ];
    for (index, operation) in operations.into_iter().enumerate() {
        let (x, y) = (Measured::from(64), Measured::from(5));
        CALLS.set(0);
        let results = operation(x, y);
        assert_eq!(CALLS.get(), results.len(), "operation {index}");
        assert!(results.iter().all(|tree| tree.len == tree.catsize()), "operation {index}");
    }
}

#[test]
fn a_wrapper_runs_that_of_the_family_inside() {
    #[derive(Catalan)]
    #[catalan(transparent, no_ops)]
    struct Outer(Rc<Measured>);

    let one = Outer::one();
    assert_eq!(one.0.len, Nat::ONE);
    assert_eq!(one.duplicate().succ().0.len, Nat::from(2u8));
    assert_eq!(one.0.len, Nat::ONE);
}

#[test]
fn it_may_change_every_node_of_a_tree_that_would_share_them() {
    fn keys(link: Option<&Rc<KeyedNode>>) -> Vec<usize> {
        let around = |node: &Rc<KeyedNode>| {
            [keys(node.left.as_ref()), vec![node.key], keys(node.right.as_ref())].concat()
        };
        link.map(around).unwrap_or_default()
    }
    let is_sorted = |tree: &Keyed| keys(tree.root.as_ref()).into_iter().eq(0..tree.len);
    assert_eq!(Keyed::enumerate(5).unwrap().filter(|it| it.len == 5 && is_sorted(it)).count(), 42);

    let tree = Keyed::from(0x3333_3333);
    assert!(is_sorted(&Keyed::c(tree.clone(), tree.clone())) && is_sorted(&tree));

    let full = (0..100).fold(Counted::e(), |tree, _| Counted::c(tree.clone(), tree));
    assert_eq!(full.try_view::<Keyed>().unwrap_err().kind(), ErrorKind::TooLarge);
}

#[test]
fn it_sets_parent_links() {
    #[derive(Catalan)]
    #[catalan(transparent, impl_std, finish = link)]
    struct Tree(Rc<RefCell<Node>>);

    #[derive(Catalan)]
    #[catalan(no_ops)]
    struct Node {
        #[catalan(skip)]
        parent: Weak<RefCell<Self>>,
        children: Vec<Rc<RefCell<Self>>>,
    }

    fn edges(tree: &Tree) -> Vec<[Rc<RefCell<Node>>; 2]> {
        let (mut edges, mut pending) = (Vec::new(), vec![Rc::clone(&tree.0)]);
        while let Some(parent) = pending.pop() {
            let children = parent.borrow().children.clone();
            edges.extend(children.iter().map(|child| [Rc::clone(&parent), Rc::clone(child)]));
            pending.extend(children);
        }
        edges
    }

    fn link(tree: &mut Tree) {
        for [parent, child] in edges(tree) {
            child.borrow_mut().parent = Rc::downgrade(&parent);
        }
    }

    let tree = Tree::from(2020);
    for tree in [tree.clone(), tree.clone().succ(), &tree * &tree, tree] {
        let edges = edges(&tree);
        assert_eq!(Nat::from(edges.len()), tree.catsize());
        assert!(edges.iter().all(|[up, node]| node.borrow().parent.as_ptr() == Rc::as_ptr(up)));
    }
}
