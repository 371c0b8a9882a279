//! Plane trees, which also hold the data of the restricted kinds of tree.

use std::iter::repeat_n;

use catalan_core::Catalan;

use crate::Result;
use crate::family::Bijection;
use crate::text::{self, Reader, Text};
use crate::word::{D, U};

register! {
    name: "plane-trees",
    definition: "Rooted trees with n edges, in which the order of children matters. \
        The text of a vertex is the array of its children.",
    numbering: "A walk around the tree spells the word: U away from the root and D towards it. \
        This is the paper's type M.",
    eight: "[[[],[]],[]]",
    example: ["assert_eq!(PlaneTree::new(x.children().to_vec()), x);"],
    #[derive(Catalan)]
    #[catalan(impl_num(keep_inference))]
    #[catalan(impl_std(Clone, PartialEq, Eq, PartialOrd, Ord, Hash, Debug, Default, Drop))]
    pub struct PlaneTree {
        children: Vec<PlaneTree>,
    }
}

impl PlaneTree {
    /// The tree whose root has these subtrees, in constant time. Every list makes a member.
    #[must_use]
    pub fn new(children: Vec<Self>) -> Self {
        Self { children }
    }

    /// The subtrees of the root, from the left.
    #[must_use]
    pub fn children(&self) -> &[Self] {
        &self.children
    }

    /// The number of children of each vertex, in preorder.
    pub(super) fn degrees(&self) -> impl Iterator<Item = usize> {
        let mut pending = vec![self];
        std::iter::from_fn(move || {
            let vertex = pending.pop()?;
            pending.extend(vertex.children.iter().rev());
            Some(vertex.children.len())
        })
    }

    /// The inverse of [`Self::degrees`].
    pub(super) fn from_degrees(degrees: impl DoubleEndedIterator<Item = usize>) -> Self {
        let mut subtrees = Vec::new();
        for degree in degrees.rev() {
            let children = subtrees.drain(subtrees.len() - degree..).rev().collect();
            subtrees.push(Self { children });
            // A tall stack gives its memory back as the tree takes over its entries.
            if subtrees.capacity() > 1 << 16 && subtrees.len() < subtrees.capacity() / 4 {
                subtrees.shrink_to(subtrees.capacity() / 3);
            }
        }
        subtrees.pop().expect("a tree has a root")
    }
}

/// The number of children of each vertex, in preorder, of the tree that has this word.
pub(super) fn degrees_of_word(word: &[bool]) -> Vec<usize> {
    let mut degrees = Vec::with_capacity(word.len() / 2 + 1);
    degrees.push(0);
    let mut ancestors = Vec::new();
    let mut vertex = 0;
    for &up in word {
        if up {
            degrees[vertex] += 1;
            ancestors.push(vertex);
            vertex = degrees.len();
            degrees.push(0);
        } else if let Some(parent) = ancestors.pop() {
            vertex = parent;
        }
    }
    degrees
}

/// The inverse of [`degrees_of_word`].
pub(super) fn word_of_degrees(degrees: impl Iterator<Item = usize>) -> Vec<bool> {
    let mut word = Vec::new();
    // For each vertex still to come, the number of edges that end when its subtree does.
    let mut pending = vec![0];
    for degree in degrees {
        let closes = pending.pop().expect("each vertex is awaited");
        if degree == 0 {
            word.extend(repeat_n(D, closes));
        } else {
            pending.push(closes + 1);
            pending.extend(repeat_n(1, degree - 1));
        }
        word.push(U);
    }
    word.pop();
    word
}

impl Bijection for PlaneTree {
    fn check(&self) -> Result {
        Ok(())
    }

    fn encode(&self) -> Vec<bool> {
        word_of_degrees(self.degrees())
    }

    fn decode(word: &[bool]) -> Self {
        Self::from_degrees(degrees_of_word(word).into_iter())
    }
}

impl Text for PlaneTree {
    fn read(reader: &mut Reader<'_>) -> Result<Self> {
        Ok(Self::decode(&reader.nested_arrays()?))
    }

    fn write(&self, out: &mut String) {
        text::write_nested_arrays(&self.encode(), out);
    }
}
