//! Declarations that work, though they are spelt like ones that do not.

#![deny(warnings)]

use catalan_core::{Arithmetic, Catalan, Nat};

fn check<T: Catalan>() {
    let product = T::from_nat(&Nat::from(6u8)).checked_mul(&T::from_nat(&Nat::from(7u8)));
    assert_eq!(product.unwrap().succ().to_nat(), Nat::from(43u8));
}

macro_rules! nodes_named {
    ($($test:ident $name:ident)*) => {$(
        #[test]
        #[allow(non_camel_case_types, reason = "some are named as primitives are")]
        fn $test() {
            mod linked {
                #[derive(catalan_core::Catalan)]
                pub struct Root(Option<Box<$name>>);

                #[derive(catalan_core::Catalan)]
                #[catalan(node)]
                struct $name(Option<Box<$name>>, Option<Box<$name>>);
            }
            mod in_an_enum {
                #[derive(catalan_core::Catalan)]
                pub enum Root {
                    Leaf,
                    Node(Box<$name>),
                }

                #[derive(catalan_core::Catalan)]
                #[catalan(node)]
                pub struct $name(Root, Root);
            }
            mod in_a_list {
                #[derive(catalan_core::Catalan)]
                pub struct Root(Vec<$name>);

                #[derive(catalan_core::Catalan)]
                #[catalan(transparent)]
                struct $name(Root);
            }
            check::<linked::Root>();
            check::<in_an_enum::Root>();
            check::<in_a_list::Root>();
        }
    )*};
}

nodes_named! {
    a_node_named_cell Cell
    a_node_named_weak Weak
    a_node_named_string String
    a_node_named_non_null NonNull
    a_node_named_mutex Mutex
    a_node_named_bool bool
    a_node_named_u32 u32
}

#[test]
fn a_container_may_have_a_standard_name() {
    type Weak<T> = Box<T>;
    type HashMap<T> = Vec<T>;
    type Rc<T> = Box<(T, T)>;
    type Arc<T> = std::collections::LinkedList<T>;
    type VecDeque<T> = Box<[T; 2]>;

    #[derive(Catalan)]
    enum Strong {
        Leaf,
        Node(Weak<Self>, Weak<Self>),
    }

    #[derive(Catalan)]
    struct Ordered(HashMap<Self>);

    #[derive(Catalan)]
    struct Paired(Option<Rc<Self>>);

    #[derive(Catalan)]
    struct Listed(#[catalan(list)] Arc<Self>);

    #[derive(Catalan)]
    enum Two {
        Leaf,
        Node(Fork),
    }

    #[derive(Catalan)]
    #[catalan(node)]
    struct Fork(VecDeque<Two>, #[catalan(parity)] bool);

    #[derive(Catalan)]
    struct Labelled<A>(Option<Rc<Self>>, #[catalan(skip)] A);

    check::<Strong>();
    check::<Ordered>();
    check::<Paired>();
    check::<Listed>();
    check::<Two>();
    check::<Labelled<u8>>();
}

#[test]
fn a_type_may_name_itself_without_holding_itself() {
    #[derive(Catalan)]
    #[catalan(transparent)]
    struct Tagged<Tag>(Nat, std::marker::PhantomData<Tag>);

    #[derive(Catalan)]
    #[catalan(transparent)]
    struct Metres(Tagged<Self>);

    trait Indexed {
        type Index;
    }

    impl Indexed for Slot {
        type Index = Option<u32>;
    }

    #[derive(Catalan)]
    #[catalan(node)]
    struct Slot(<Self as Indexed>::Index, <Self as Indexed>::Index);

    #[derive(Catalan)]
    #[catalan(arena)]
    struct Arena {
        below_root: Vec<Slot>,
        top: Index,
    }

    type Index = Option<u32>;

    check::<Metres>();
    check::<Arena>();
}

#[test]
fn a_bound_may_have_a_standard_name() {
    trait Hash {}

    impl Hash for char {}

    #[derive(Clone, Default)]
    struct Digest<K: Hash>(std::marker::PhantomData<K>);

    #[derive(Catalan)]
    struct Tree<K: Hash>(Option<Box<Node<K>>>);

    #[derive(Catalan)]
    #[catalan(node)]
    struct Node<K>(Option<Box<Self>>, Option<Box<Self>>, #[catalan(skip)] Digest<K>)
    where
        K: Hash;

    type Rc<T> = Box<(T, T)>;

    #[derive(Catalan)]
    struct Doubted<K: Hash>(Option<Rc<Self>>, #[catalan(skip)] Digest<K>);

    check::<Tree<char>>();
    check::<Doubted<char>>();
}
