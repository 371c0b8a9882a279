//! Full binary trees.

use catalan_core::Catalan;

use super::plane::{degrees_of_word, word_of_degrees};
use crate::Result;
use crate::family::Bijection;
use crate::text::{self, Dialect, Reader, Text};
use crate::word::{self, D};

register! {
    name: "full-binary-trees",
    definition: "Rooted trees in which n vertices have a left and a right child and the others \
        have none. The text of a vertex is the array of its children.",
    numbering: "A leaf is the empty word, and a vertex with subtrees L and R is `U L D R`. \
        This is the paper's type T.",
    eight: "[[[],[[],[]]],[[],[]]]",
    example: ["assert!(matches!(&x, FullBinaryTree::Node(left, _) if **left == 2.into()));"],
    #[derive(Catalan)]
    #[catalan(impl_num(keep_inference))]
    #[catalan(impl_std(Clone, PartialEq, Eq, PartialOrd, Ord, Hash, Debug, Default, Drop))]
    pub enum FullBinaryTree {
        /// A vertex without children.
        Leaf,
        /// A vertex with its left and right subtrees.
        Node(Box<FullBinaryTree>, Box<FullBinaryTree>),
    }
}

impl Bijection for FullBinaryTree {
    const DIALECT: Dialect = Dialect::BinaryTree;

    fn check(&self) -> Result {
        Ok(())
    }

    fn encode(&self) -> Vec<bool> {
        word::unfold(self, |tree| match tree {
            Self::Leaf => None,
            Self::Node(left, right) => Some([left, right]),
        })
    }

    fn decode(word: &[bool]) -> Self {
        let mut rights = Vec::new();
        let mut tree = Self::Leaf;
        for &up in word.iter().rev() {
            if up {
                let right = rights.pop().expect("the word is balanced");
                tree = Self::Node(Box::new(tree), right);
            } else {
                rights.push(Box::new(std::mem::replace(&mut tree, Self::Leaf)));
            }
        }
        tree
    }
}

// In preorder, the inner vertices are the U steps and all leaves but the last are the D steps.
impl Text for FullBinaryTree {
    fn read(reader: &mut Reader<'_>) -> Result<Self> {
        let mut word = Vec::new();
        for (degree, vertex) in degrees_of_word(&reader.nested_arrays()?).into_iter().zip(1_usize..)
        {
            ensure!(
                matches!(degree, 0 | 2),
                "vertex {vertex} in preorder must have 0 or 2 children, but has {degree}"
            );
            word.push(degree == 2);
        }
        word.pop();
        Ok(Self::decode(&word))
    }

    fn write(&self, out: &mut String) {
        let degrees = self.encode().into_iter().chain([D]).map(|up| if up { 2 } else { 0 });
        text::write_nested_arrays(&word_of_degrees(degrees), out);
    }
}
