//! Which object each kind of declaration takes for which number.

use std::collections::VecDeque;
use std::rc::Rc;

use catalan_core::{Arithmetic, Catalan, laws};
use catalan_instances::{M, N, P, T};
use catalan_tests::shapes::{Boxed, NamedReversed, Path, Rose, SearchTree, Step, Text, Word};

#[test]
fn the_snippet_that_fixes_the_names() {
    use catalan_core::Nat;

    let tower = Boxed::best_case(100);
    let x = &tower * &Boxed::from(3u64) + Boxed::from(1u64);
    let rose: Rose = x.view();
    assert_eq!(rose.to_nat() % Nat::from(1000u64), Nat::from(206u64));
    assert_eq!(Word::from(41u64).succ().to_parens(), "(()()()()()())");
}

#[test]
fn the_papers_instances() {
    assert_eq!(P::from(24).offsets(), [3, 1, 0, 1, 0, 0, 2, 1, 0, 0]);
    assert_eq!(P::from(42).offsets(), [1, 0].repeat(6));
    assert_eq!(M::from(42).0, vec![M(Vec::new()); 6]);
    assert_eq!(T::from(42), (0..6).fold(T::e(), |tail, _| T::c(T::e(), tail)));
    let splits = [(0, 0), (0, 1), (1, 0), (1, 1), (0, 2), (0, 3), (2, 0), (2, 1), (0, 4), (0, 5)];
    for (number, (head, tail)) in (1..).zip(splits) {
        assert_eq!(N::from(number).c_inv(), Some((N::from(head), N::from(tail))));
    }
    // The largest object of size 5 has 65536 bits; that of size 6 does not fit.
    laws::check::<N>(5).unwrap();
}

#[test]
fn the_first_child_is_the_head() {
    // 2 is c(0, 1).
    assert!(matches!(&Boxed::from(2), Boxed::Node(head, tail) if head.is_e() && tail.is_one()));
    let tree = SearchTree::<u8>::from(2);
    let root = tree.root.as_ref().unwrap();
    assert!(root.left.is_none() && root.right.is_some());
}

#[test]
fn left_and_right_override_the_order() {
    #[derive(Catalan)]
    enum Marked {
        Leaf,
        Node(Box<Self>, #[catalan(left)] Box<Self>),
    }
    assert!(matches!(Marked::from(2), Marked::Node(_, head) if head.is_e()));
    assert!(matches!(&NamedReversed::from(2), NamedReversed::Branch { first, .. } if first.is_e()));
}

#[test]
fn words_have_no_outer_pair() {
    assert_eq!(Word::from(3).0, [true, true, false, false]);
    assert_eq!(Text::from(4).0, "(())()");
    assert_eq!(*Path::from(1).0, [Step::Up, Step::Down]);
}

#[test]
fn the_first_step_opens_unless_one_is_marked() {
    #[derive(Debug, PartialEq, Catalan)]
    #[catalan(step)]
    enum Move {
        Push,
        Pop,
    }
    #[derive(Catalan)]
    #[catalan(dyck)]
    struct Program(VecDeque<Move>);

    assert_eq!(Program::from(1).0, [Move::Push, Move::Pop]);
}

#[test]
fn a_public_root_may_have_a_private_node() {
    mod library {
        use catalan_core::Catalan;

        #[derive(Catalan)]
        #[catalan(no_ops)]
        pub struct Tree<K>(Option<Box<Node<K>>>);

        #[derive(Catalan)]
        #[catalan(node)]
        struct Node<K> {
            #[catalan(skip)]
            key: K,
            children: [Tree<K>; 2],
        }
    }
    assert_eq!(library::Tree::<char>::best_case(3).succ().to_nat().to_u64(), Some(16));
}

#[test]
fn a_generic_tree_and_forest() {
    #[derive(Catalan)]
    #[catalan(transparent, no_ops)]
    struct Tree<A>(#[catalan(skip)] A, Rc<Forest<A>>);

    #[derive(Catalan)]
    #[catalan(no_ops)]
    enum Forest<A> {
        Nil,
        Cons(Tree<A>, Rc<Forest<A>>),
    }
    assert_eq!(Tree::<u8>::best_case(3).succ().to_nat().to_u64(), Some(16));
}

#[test]
fn declarations_written_by_a_macro() {
    macro_rules! declare {
        ($name:ident, $children:ty, $marker:ty, $kind:meta) => {
            #[derive(Catalan)]
            #[catalan($kind)]
            struct $name($children, $marker);
        };
    }
    declare!(Declared, Vec<Self>, std::marker::PhantomData<u8>, no_ops);
    assert_eq!(Declared::worst_case(4).0.len(), 4);
}
