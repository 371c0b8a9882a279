//! The instance on which the specification runs, and the bounds on its work.

use std::cell::{Cell, RefCell};
use std::cmp::Ordering;
use std::hash::Hash;

use rustc_hash::FxHashMap;

use crate::context::limits::Limits;
use crate::context::watch;
use crate::error::Error;
use crate::family::catalan::Catalan;
use crate::interchange::{Dag, Interchange};

/// How deep the algorithms may call one another; sized for a 2 MiB stack in a debug build.
const MAX_NESTING: u32 = 512;

const STEPS_BETWEEN_POLLS: u64 = 1 << 14;

/// A tree of a [`Forest`]. Equal trees have equal handles.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Tree(usize);

pub(super) const ZERO: Tree = Tree(0);
pub(super) const ONE: Tree = Tree(1);

struct Node {
    parts: Option<(Tree, Tree)>,
    is_odd: bool,
}

/// Answers already found. Without them the algorithms take exponential time on towers.
pub(super) type Memo<Key, Answer> = RefCell<FxHashMap<Key, Answer>>;

/// Binary trees in which `c`, `c_inv`, parity, copying and equality each take one step.
pub(super) struct Forest {
    operation: &'static str,
    nodes: RefCell<Vec<Node>>,
    handles: Memo<(Tree, Tree), Tree>,
    steps: Cell<u64>,
    max_steps: u64,
    nesting: Cell<u32>,
    pub(super) sums: Memo<(Tree, Tree), Tree>,
    pub(super) differences: Memo<(Tree, Tree), Tree>,
    pub(super) orders: Memo<(Tree, Tree), Ordering>,
    pub(super) bitsizes: Memo<Tree, Tree>,
}

impl Forest {
    pub(super) fn new(operation: &'static str) -> Self {
        let zero = Node { parts: None, is_odd: false };
        let one = Node { parts: Some((ZERO, ZERO)), is_odd: true };
        Self {
            operation,
            nodes: RefCell::new(vec![zero, one]),
            handles: RefCell::new([((ZERO, ZERO), ONE)].into_iter().collect()),
            steps: Cell::new(0),
            max_steps: Limits::current().max_nodes(),
            nesting: Cell::new(0),
            sums: Memo::default(),
            differences: Memo::default(),
            orders: Memo::default(),
            bitsizes: Memo::default(),
        }
    }

    pub(super) fn c(&self, head: Tree, tail: Tree) -> Result<Tree, Error> {
        self.step()?;
        Ok(*self.handles.borrow_mut().entry((head, tail)).or_insert_with(|| {
            let node = Node { parts: Some((head, tail)), is_odd: !self.is_odd(tail) };
            let mut nodes = self.nodes.borrow_mut();
            nodes.push(node);
            Tree(nodes.len() - 1)
        }))
    }

    pub(super) fn c_inv(&self, tree: Tree) -> Result<Option<(Tree, Tree)>, Error> {
        self.step()?;
        Ok(self.nodes.borrow()[tree.0].parts)
    }

    /// Whether the right spine has odd length, which `c` keeps track of.
    pub(super) fn is_odd(&self, tree: Tree) -> bool {
        self.nodes.borrow()[tree.0].is_odd
    }

    /// Runs one level of a recursion, unless the stack is already as deep as is safe.
    pub(super) fn nested<A>(&self, work: impl FnOnce() -> Result<A, Error>) -> Result<A, Error> {
        let nesting = self.nesting.get();
        if nesting == MAX_NESTING {
            return Err(self.gave_up("nested calls", MAX_NESTING.into()));
        }
        self.nesting.set(nesting + 1);
        let answer = work();
        self.nesting.set(nesting);
        answer
    }

    /// As [`Forest::nested`], but at most once for each key.
    pub(super) fn once<Key: Eq + Hash, A: Copy>(
        &self,
        memo: &Memo<Key, A>,
        key: Key,
        work: impl FnOnce() -> Result<A, Error>,
    ) -> Result<A, Error> {
        self.step()?;
        if let Some(&answer) = memo.borrow().get(&key) {
            return Ok(answer);
        }
        let answer = self.nested(work)?;
        memo.borrow_mut().insert(key, answer);
        Ok(answer)
    }

    /// Copies a value of any family into the forest.
    pub(super) fn read<T: Catalan>(&self, value: &T) -> Result<Tree, Error> {
        self.read_dag(&value.lower()?.into_dag()?)
    }

    /// Copies a tree out into any family.
    pub(super) fn write<T: Catalan>(&self, tree: Tree) -> Result<T, Error> {
        T::raise(Interchange::Graph(self.write_dag(tree)?))
    }

    fn read_dag(&self, dag: &Dag) -> Result<Tree, Error> {
        let mut trees = vec![ZERO];
        for &[head, tail] in dag.pairs() {
            trees.push(self.c(trees[head as usize], trees[tail as usize])?);
        }
        Ok(trees[dag.root() as usize])
    }

    fn write_dag(&self, root: Tree) -> Result<Dag, Error> {
        // Parts are older than their whole: one sweep down finds them and one sweep up copies them.
        let nodes = &self.nodes.borrow()[..=root.0];
        let mut is_used = vec![false; nodes.len()];
        is_used[root.0] = true;
        for (index, node) in nodes.iter().enumerate().rev() {
            if let (true, Some((head, tail))) = (is_used[index], node.parts) {
                (is_used[head.0], is_used[tail.0]) = (true, true);
            }
        }
        let mut dag = Dag::default();
        let mut copies = vec![0; nodes.len()];
        for (index, node) in nodes.iter().enumerate() {
            if let (true, Some((head, tail))) = (is_used[index], node.parts) {
                copies[index] = dag.push(copies[head.0], copies[tail.0])?;
            }
        }
        Ok(dag)
    }

    fn step(&self) -> Result<(), Error> {
        let steps = self.steps.get() + 1;
        self.steps.set(steps);
        if steps > self.max_steps {
            return Err(self.gave_up("steps", self.max_steps));
        }
        if steps.is_multiple_of(STEPS_BETWEEN_POLLS) {
            watch::tick(self.operation)?;
        }
        Ok(())
    }

    fn gave_up(&self, resource: &str, limit: u64) -> Error {
        Error::intractable(format_args!("{} needs more than {limit} {resource}", self.operation))
    }
}
