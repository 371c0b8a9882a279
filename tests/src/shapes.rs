//! One type for every kind of declaration that the derive accepts.
//!
//! Each is declared as a user would write it, and this crate is linted as a user's would be, so
//! these also show that generated code is silent under `clippy::pedantic`.

#![expect(missing_docs, reason = "each declaration is its own description")]

use std::cell::RefCell;
use std::collections::{LinkedList, VecDeque};
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher, Hash};
use std::marker::PhantomData;
use std::rc::{Rc, Weak};
use std::sync::{Arc, Mutex, RwLock};

use catalan_core::{Catalan, Error, Nat};

/// Calls `$each!(test_name, Type, sharing)` for every shape. `sharing` is `shared` if a subtree is
/// copied in constant time, and `owned` if not.
#[macro_export]
macro_rules! for_each_shape {
    ($each:ident) => {
        $each!(boxed, $crate::shapes::Boxed, owned);
        $each!(named_reversed, $crate::shapes::NamedReversed, owned);
        $each!(counted, $crate::shapes::Counted, shared);
        $each!(atomic_with_parity, $crate::shapes::AtomicWithParity, shared);
        $each!(half_shared, $crate::shapes::HalfShared, owned);
        $each!(shared_pair, $crate::shapes::SharedPair, shared);
        $each!(optional_pair, $crate::shapes::OptionalPair, owned);
        $each!(optional_array, $crate::shapes::OptionalArray, shared);
        $each!(search_tree, $crate::shapes::SearchTree<String>, owned);
        $each!(enum_root, $crate::shapes::EnumRoot, shared);
        $each!(tree, $crate::shapes::Tree, owned);
        $each!(forest, $crate::shapes::Forest, owned);
        $each!(list_tree, $crate::shapes::ListTree, owned);
        $each!(list_forest, $crate::shapes::ListForest, owned);
        $each!(rose, $crate::shapes::Rose, owned);
        $each!(deque_rose, $crate::shapes::DequeRose, owned);
        $each!(slice_rose, $crate::shapes::SliceRose, owned);
        $each!(shared_slice_rose, $crate::shapes::SharedSliceRose, shared);
        $each!(shared_children_rose, $crate::shapes::SharedChildrenRose, shared);
        $each!(shared_vec_rose, $crate::shapes::SharedVecRose, shared);
        $each!(labelled, $crate::shapes::Labelled<'static, u8, 3>, owned);
        $each!(puzzle, $crate::shapes::Puzzle, owned);
        $each!(book, $crate::shapes::Book, owned);
        $each!(locked, $crate::shapes::Locked, owned);
        $each!(boxed_cells, $crate::shapes::BoxedCells, owned);
        $each!(locked_rose, $crate::shapes::LockedRose, owned);
        $each!(binary_arena, $crate::shapes::BinaryArena<u32>, owned);
        $each!(rose_arena, $crate::shapes::RoseArena, owned);
        $each!(linked_rose, $crate::shapes::LinkedRose, owned);
        $each!(keyed, $crate::shapes::Keyed, owned);
        $each!(word, $crate::shapes::Word, owned);
        $each!(text, $crate::shapes::Text, owned);
        $each!(path, $crate::shapes::Path, owned);
        $each!(offsets, $crate::shapes::Offsets<u32>, owned);
        $each!(newtype, $crate::shapes::Newtype<$crate::shapes::Habitual>, owned);
        $each!(newtype_of_nat, $crate::shapes::Amount, shared);
        $each!(depths, $crate::shapes::Depths, owned);
        $each!(nested, $crate::shapes::Nested, owned);
        $each!(paper_t, catalan_instances::T, shared);
        $each!(paper_m, catalan_instances::M, owned);
        $each!(paper_p, catalan_instances::P, owned);
    };
}

#[derive(Catalan)]
#[catalan(impl_std)]
pub enum Boxed {
    Leaf,
    Node(Box<Boxed>, Box<Boxed>),
}

#[derive(Catalan)]
#[catalan(impl_std)]
pub enum NamedReversed {
    Branch {
        #[catalan(right)]
        rest: Box<Self>,
        first: Box<Self>,
    },
    Tip,
}

#[derive(Catalan)]
#[catalan(impl_std)]
pub enum Counted {
    Leaf,
    Node(Rc<Self>, Rc<Self>),
}

#[derive(Catalan)]
#[catalan(impl_std)]
pub enum AtomicWithParity {
    Leaf,
    Node(Arc<Self>, Arc<Self>, #[catalan(parity)] bool),
}

#[derive(Catalan)]
#[catalan(impl_std)]
pub enum HalfShared {
    Leaf,
    Node(Rc<Self>, Box<Self>),
}

#[derive(Catalan)]
#[catalan(impl_std)]
pub enum SharedPair {
    Leaf,
    Node(Rc<(Self, Self)>),
}

#[derive(Catalan)]
#[catalan(impl_std)]
pub struct OptionalPair(pub Option<Box<(Self, Self)>>);

#[derive(Catalan)]
#[catalan(impl_std)]
pub struct OptionalArray(pub Option<[Arc<Self>; 2]>);

#[derive(Catalan)]
#[catalan(impl_std)]
pub struct SearchTree<K: Default + Clone> {
    pub root: Option<Box<SearchNode<K>>>,
}

#[derive(Catalan)]
#[catalan(node, impl_std(Drop))]
pub struct SearchNode<K: Default + Clone> {
    #[catalan(skip)]
    pub key: K,
    pub left: Option<Box<SearchNode<K>>>,
    pub right: Option<Box<SearchNode<K>>>,
}

#[derive(Catalan)]
#[catalan(impl_std)]
pub enum EnumRoot {
    Empty,
    Full(Rc<EnumNode>),
}

#[derive(Catalan)]
#[catalan(node)]
pub struct EnumNode(pub EnumRoot, pub EnumRoot);

#[derive(Catalan)]
#[catalan(transparent, impl_std)]
pub struct Tree {
    pub children: Forest,
}

#[derive(Catalan)]
#[catalan(impl_std)]
pub struct Forest(pub Vec<Tree>);

#[derive(Catalan)]
#[catalan(transparent, impl_std)]
pub struct ListTree(pub Box<ListForest>);

#[derive(Catalan)]
#[catalan(impl_std)]
pub enum ListForest {
    Nil,
    Cons(ListTree, Box<ListForest>),
}

#[derive(Catalan)]
#[catalan(impl_std)]
pub struct Rose(pub Vec<Rose>);

/// The one shape without `impl_std`.
#[derive(Clone, Debug, PartialEq, Catalan)]
pub struct Habitual(pub Vec<Habitual>);

#[derive(Catalan)]
#[catalan(impl_std)]
pub enum DequeRose {
    Node(VecDeque<Box<Self>>),
}

#[derive(Catalan)]
#[catalan(impl_std)]
pub struct SliceRose(pub Box<[Self]>);

#[derive(Catalan)]
#[catalan(impl_std)]
pub struct SharedSliceRose(pub Arc<[Self]>);

#[derive(Catalan)]
#[catalan(impl_std)]
pub struct SharedChildrenRose(pub Vec<Rc<Self>>);

#[derive(Catalan)]
#[catalan(impl_std)]
pub struct SharedVecRose(pub Rc<Vec<Self>>);

#[derive(Catalan)]
#[catalan(impl_std)]
pub struct Labelled<'a, A, const N: usize>
where
    A: Default + Clone,
    Self: Sized,
{
    #[catalan(skip)]
    pub label: A,
    pub children: Vec<Self>,
    pub marker: PhantomData<&'a [A; N]>,
}

pub type PuzzleLink = Option<Rc<RefCell<PuzzleNode>>>;

#[derive(Catalan)]
#[catalan(impl_std)]
pub struct Puzzle(pub PuzzleLink);

#[derive(Default, Catalan)]
#[catalan(node)]
pub struct PuzzleNode {
    #[catalan(skip)]
    pub val: i32,
    pub left: PuzzleLink,
    pub right: PuzzleLink,
}

#[derive(Catalan)]
#[catalan(impl_std)]
pub struct Book {
    #[catalan(skip)]
    pub value: i32,
    #[catalan(skip)]
    pub up: RefCell<Weak<Book>>,
    pub kids: RefCell<Vec<Rc<Book>>>,
}

#[derive(Catalan)]
#[catalan(impl_std)]
pub enum Locked {
    Leaf,
    Node(Arc<Mutex<Self>>, Arc<Mutex<Self>>),
}

#[derive(Catalan)]
#[catalan(impl_std)]
pub struct BoxedCells(pub Option<Box<RefCell<BoxedCellsNode>>>);

#[derive(Catalan)]
#[catalan(node)]
pub struct BoxedCellsNode(pub [BoxedCells; 2], #[catalan(parity)] pub bool);

#[derive(Catalan)]
#[catalan(impl_std)]
pub struct LockedRose(pub RwLock<Vec<Self>>);

#[derive(Catalan)]
#[catalan(arena, impl_std)]
pub struct BinaryArena<I> {
    pub nodes: Vec<BinaryArenaNode<I>>,
    pub root: Option<I>,
}

#[derive(Debug, PartialEq, Catalan)]
#[catalan(node)]
pub struct BinaryArenaNode<I> {
    pub left: Option<I>,
    pub right: Option<I>,
}

#[derive(Catalan)]
#[catalan(arena, impl_std)]
pub struct RoseArena {
    pub root: Option<usize>,
    pub nodes: Vec<RoseArenaNode>,
}

#[derive(Catalan)]
#[catalan(node)]
pub struct RoseArenaNode {
    #[catalan(skip)]
    pub name: char,
    pub children: Vec<usize>,
}

#[derive(Catalan)]
#[catalan(impl_std)]
pub struct LinkedRose(#[catalan(list)] pub LinkedList<Self>);

/// A search tree with the keys `0..len`.
#[derive(Catalan)]
#[catalan(impl_std, finish = Self::number)]
pub struct Keyed {
    pub root: Option<Rc<KeyedNode>>,
    #[catalan(skip)]
    pub len: usize,
}

#[derive(Catalan)]
#[catalan(node)]
pub struct KeyedNode {
    #[catalan(skip)]
    pub key: usize,
    pub left: Option<Rc<Self>>,
    pub right: Option<Rc<Self>>,
}

impl Keyed {
    fn number(&mut self) {
        let (mut above, mut link) = (Vec::new(), &mut self.root);
        self.len = 0;
        loop {
            while let Some(node) = link {
                let node = Rc::get_mut(node).expect("a value to finish shares no node");
                above.push((&mut node.key, &mut node.right));
                link = &mut node.left;
            }
            let Some((key, right)) = above.pop() else { return };
            (*key, link) = (self.len, right);
            self.len += 1;
        }
    }
}

#[derive(Catalan)]
#[catalan(dyck, impl_std)]
pub struct Word(pub Vec<bool>);

#[derive(Catalan)]
#[catalan(dyck, impl_std)]
pub struct Text(pub String);

#[derive(Catalan)]
#[catalan(dyck, impl_std)]
pub struct Path(pub Box<[Step]>);

#[derive(Debug, PartialEq, Catalan)]
#[catalan(step)]
pub enum Step {
    Down,
    #[catalan(open)]
    Up,
}

#[derive(Catalan)]
#[catalan(offsets, impl_std)]
pub struct Offsets<U>(pub Vec<U>);

#[derive(Catalan)]
#[catalan(transparent, impl_std)]
pub struct Newtype<T: Catalan>(pub T);

#[derive(Catalan)]
#[catalan(transparent, impl_std)]
pub struct Amount(pub Nat);

/// The depth of each node of a plane tree below the root's children, in preorder.
#[derive(Catalan)]
#[catalan(with = Self, impl_std)]
pub struct Depths(pub Vec<usize>);

impl Depths {
    fn to_dyck(&self) -> Result<Vec<bool>, Error> {
        let mut steps = Vec::new();
        let mut height = 0;
        for (position, &depth) in self.0.iter().enumerate() {
            if depth > height {
                return Err(Error::invalid("a node has no parent").at(position));
            }
            steps.extend((depth..height).map(|_| false).chain([true]));
            height = depth + 1;
        }
        steps.resize(2 * self.0.len(), false);
        Ok(steps)
    }

    fn from_dyck(steps: &[bool]) -> Self {
        let mut depths = Vec::new();
        for (position, _) in steps.iter().enumerate().filter(|&(_, &opens)| opens) {
            depths.push(2 * depths.len() - position);
        }
        Self(depths)
    }
}

/// A family that only tells how it splits.
#[derive(Catalan)]
#[catalan(with = nested, split, impl_std)]
pub struct Nested(pub SharedPair);

mod nested {
    use super::{Error, Nested, Rc, SharedPair};

    pub fn empty() -> Nested {
        Nested(SharedPair::Leaf)
    }

    pub fn join(head: Nested, tail: Nested) -> Nested {
        Nested(SharedPair::Node(Rc::new((head.0, tail.0))))
    }

    #[expect(clippy::unnecessary_wraps, reason = "the derive asks for this signature")]
    pub fn split(value: &Nested) -> Result<Option<(Nested, Nested)>, Error> {
        Ok(match &value.0 {
            SharedPair::Leaf => None,
            SharedPair::Node(pair) => Some((Nested(pair.0.clone()), Nested(pair.1.clone()))),
        })
    }
}

/// A family that implements the trait without the derive.
#[derive(Clone, Debug, PartialEq)]
pub struct ByHand(pub Option<Box<(ByHand, ByHand)>>);

impl Catalan for ByHand {
    fn e() -> Self {
        Self(None)
    }

    fn c(head: Self, tail: Self) -> Self {
        Self(Some(Box::new((head, tail))))
    }

    fn c_inv(self) -> Option<(Self, Self)> {
        self.0.map(|pair| *pair)
    }

    fn is_e(&self) -> bool {
        self.0.is_none()
    }

    fn duplicate(&self) -> Self {
        self.clone()
    }
}

/// The word of a tree whose nodes all lie on its left spine: the paper's best case.
#[must_use]
pub fn tall(nodes: usize) -> Vec<bool> {
    [vec![true; nodes], vec![false; nodes]].concat()
}

/// The word of a tree whose nodes all lie on its right spine.
#[must_use]
pub fn wide(nodes: usize) -> Vec<bool> {
    [true, false].repeat(nodes)
}

pub fn hash_of(value: &impl Hash) -> u64 {
    BuildHasherDefault::<DefaultHasher>::default().hash_one(value)
}
