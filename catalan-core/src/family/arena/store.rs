//! The list of nodes and the root, as a number.

use std::borrow::Borrow;
use std::marker::PhantomData;
use std::ops::Deref;

use super::links::{Links, node_at};
use super::node::ArenaNode;
use super::slot::Slot;
use crate::error::Error;
use crate::family::canonical::Canonical;
use crate::family::collection::{Collection, Listed, Plain};
use crate::family::flat::codec::{Codec, Flat};
use crate::family::graph;
use crate::interchange::{Dag, Interchange};

/// An `arena` type, which holds these two and perhaps fields that are not part of the number.
pub trait Arena<Nodes, Root> {
    /// A new arena, with defaults in its other fields.
    fn new(nodes: Nodes, root: Root) -> Self;

    /// The nodes and the root.
    fn parts(&self) -> (&Nodes, &Root);

    /// A copy of the arena, with other nodes and another root.
    #[must_use]
    fn rebuild(&self, nodes: Nodes, root: Root) -> Self;
}

/// The field of an arena that holds its nodes.
#[diagnostic::on_unimplemented(
    message = "`{Self}` with a root of `{Root}` is not an arena",
    label = "expected a `Vec` of nodes that hold indices",
    note = "the node derives `Catalan` with `#[catalan(node)]`, and holds two `Option`s of one \
            unsigned type or a `Vec` of unsigned indices",
    note = "the root is an `Option` of an unsigned type",
    note = "a collection other than a `Vec` or a boxed slice needs `#[catalan(list)]`"
)]
pub trait Store<Root, Mark>: Sized {
    /// What it holds.
    type Node: ArenaNode<Root>;

    /// The nodes.
    fn nodes(&self) -> impl Deref<Target = [impl Borrow<Self::Node>]>;

    /// A store of these nodes.
    fn from_nodes(nodes: Vec<Self::Node>) -> Self;

    /// The index in a root. These are here so that a bad root breaks no second bound.
    fn index(root: &Root) -> Option<u128>;

    /// A root at the first node, or at none.
    fn root(is_present: bool) -> Root;

    /// A copy.
    fn copy_root(root: &Root) -> Root;
}

#[diagnostic::do_not_recommend]
impl<Root: Slot, Mark, S: Nodes<Mark, Item: ArenaNode<Root>>> Store<Root, Mark> for S {
    type Node = S::Item;

    #[inline]
    fn nodes(&self) -> impl Deref<Target = [impl Borrow<S::Item>]> {
        self.indexed()
    }

    #[inline]
    fn from_nodes(nodes: Vec<S::Item>) -> Self {
        Self::of(nodes.into_iter())
    }

    #[inline]
    fn index(root: &Root) -> Option<u128> {
        root.get()
    }

    #[inline]
    fn root(is_present: bool) -> Root {
        Root::new(is_present.then_some(0))
    }

    #[inline]
    fn copy_root(root: &Root) -> Root {
        *root
    }
}

/// A collection that can be indexed in constant time, at once or after one pass.
trait Nodes<Mark>: Collection {
    fn indexed(&self) -> impl Deref<Target = [impl Borrow<Self::Item>]>;
}

impl<N> Nodes<Plain> for Vec<N> {
    fn indexed(&self) -> impl Deref<Target = [impl Borrow<N>]> {
        self.as_slice()
    }
}

impl<N> Nodes<Plain> for Box<[N]> {
    fn indexed(&self) -> impl Deref<Target = [impl Borrow<N>]> {
        &**self
    }
}

impl<C: Collection> Nodes<Listed> for C {
    fn indexed(&self) -> impl Deref<Target = [impl Borrow<C::Item>]> {
        self.each().collect::<Vec<_>>()
    }
}

/// The codec of an arena with these fields.
pub struct Indexed<S, Root, Mark>(PhantomData<fn(S, Root, Mark)>);

impl<S, Root, Mark> Indexed<S, Root, Mark> {
    /// The shape of the arena.
    pub const SHAPE: Flat<Self> = Flat(Self(PhantomData));
}

impl<A: Arena<S, Root>, S: Store<Root, Mark>, Root, Mark> Codec<A> for Indexed<S, Root, Mark> {
    fn decode(&self, arena: &A) -> Result<Vec<bool>, Error> {
        self.lower(arena)?.into_steps()
    }

    fn lower(&self, arena: &A) -> Result<Interchange, Error> {
        let (store, root) = arena.parts();
        let Some(root) = S::index(root) else { return Ok(Interchange::Steps(Vec::new())) };
        let (links, nodes) = (S::Node::links(), store.nodes());
        match links.read(&nodes, root) {
            Some(steps) => Ok(Interchange::Steps(steps)),
            None => to_dag(&links, &nodes, root).map(Interchange::Graph),
        }
    }

    fn canonical(&self, arena: &A) -> Result<Canonical, Error> {
        let (store, root) = arena.parts();
        let dag = S::index(root).map(|root| to_dag(&S::Node::links(), &store.nodes(), root));
        Ok(Interchange::Graph(dag.transpose()?.unwrap_or_default()).into())
    }

    fn encode(&self, steps: Vec<bool>) -> Result<A, Error> {
        let nodes = S::Node::links().build(&steps)?;
        let root = S::root(!nodes.is_empty());
        Ok(A::new(S::from_nodes(nodes), root))
    }

    fn is_empty(&self, arena: &A) -> bool {
        let (store, root) = arena.parts();
        let is_childless = |node| S::Node::links().children(node).next().is_none();
        let nodes = store.nodes();
        S::index(root).is_none_or(|root| node_at(&nodes, root).is_some_and(is_childless))
    }

    fn copy(&self, arena: &A) -> Result<A, Error> {
        let ((store, root), links) = (arena.parts(), S::Node::links());
        Ok(arena.rebuild(
            S::from_nodes(store.nodes().iter().map(|node| links.copy(node.borrow())).collect()),
            S::copy_root(root),
        ))
    }

    fn same(&self, left: &A, right: &A) -> Option<bool> {
        let word = |arena: &A| {
            let (store, root) = arena.parts();
            S::Node::links().read(&store.nodes(), S::index(root)?)
        };
        Some(word(left)? == word(right)?)
    }
}

/// Reads each shared node once, and says what is wrong with an arena that is not a tree.
fn to_dag<N>(links: &impl Links<N>, nodes: &[impl Borrow<N>], root: u128) -> Result<Dag, Error> {
    let count = nodes.len();
    let admit = |what: &str, index: u128| {
        usize::try_from(index).ok().filter(|&index| index < count).ok_or_else(|| {
            Error::invalid(format_args!("{what} {index} is outside an arena of length {count}"))
        })
    };
    let children = |parent: usize| {
        links.children(nodes[parent].borrow()).map(move |child| {
            let child = child.map(|child| admit("the child index", child));
            child.transpose().map_err(|error| error.at(parent))
        })
    };
    let cycle = |node| Error::invalid("the arena has a cycle through the node").at(node);
    graph::to_dag(count, admit("the root index", root)?, children, links.pair_up(), cycle)
}
