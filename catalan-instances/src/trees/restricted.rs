//! Plane trees with a condition on their shape. Messages count vertices from 1, in preorder.

use super::PlaneTree;
use crate::family::Bijection;
use crate::paths::odd_returns;
use crate::word::{self, D, U};
use crate::{PeaklessSchroderPath, Result, SchroderStep};

family! {
    name: "even-spine-trees",
    definition: "Plane trees with n + 1 edges in which each subtree of the root has a rightmost \
        branch of even length. The text of a vertex is the array of its children.",
    numbering: "Walk around the tree, writing U down and D up, but leave out both steps along \
        the first edge of the root.",
    eight: "[[[[],[]]],[]]",
    pub struct EvenSpineTree {
        /// The tree itself.
        tree: PlaneTree,
    }
}

impl Bijection for EvenSpineTree {
    fn check(&self) -> Result {
        ensure!(!self.tree.children().is_empty(), "the root must have a child");
        for (subtree, number) in self.tree.children().iter().zip(1_usize..) {
            let below = std::iter::successors(subtree.children().last(), |v| v.children().last());
            let length = below.count();
            ensure!(
                length.is_multiple_of(2),
                "subtree {number} of the root has a rightmost branch of odd length {length}"
            );
        }
        Ok(())
    }

    fn encode(&self) -> Vec<bool> {
        odd_returns::lower_first_arch(self.tree.encode())
    }

    fn decode(word: &[bool]) -> Self {
        Self { tree: PlaneTree::decode(&odd_returns::lift_first_arch(word)) }
    }
}

fn check_unary_binary(tree: &PlaneTree) -> Result {
    for (degree, vertex) in tree.degrees().zip(1_usize..) {
        ensure!(degree <= 2, "vertex {vertex} in preorder has {degree} children, more than 2");
    }
    Ok(())
}

family! {
    name: "right-unary-trees",
    definition: "Plane trees in which n vertices have one or two children and the others none, \
        the root has at most one, and only vertices on the rightmost branch have exactly one. \
        The text of a vertex is the array of its children.",
    numbering: "Below the root, in preorder, write U for two children, DU for one and D for none. \
        Unless the root is alone, put a U in front.",
    eight: "[[[],[[],[[]]]]]",
    pub struct RightUnaryTree {
        /// The tree itself.
        tree: PlaneTree,
    }
}

impl Bijection for RightUnaryTree {
    fn check(&self) -> Result {
        check_unary_binary(&self.tree)?;
        ensure!(self.tree.children().len() < 2, "the root has two children");
        let mut awaited_to_the_right = 0_usize;
        for (degree, vertex) in self.tree.degrees().zip(1_usize..) {
            ensure!(
                degree != 1 || awaited_to_the_right == 0,
                "vertex {vertex} in preorder has one child but is off the rightmost branch"
            );
            awaited_to_the_right = (awaited_to_the_right + degree).saturating_sub(1);
        }
        Ok(())
    }

    fn encode(&self) -> Vec<bool> {
        let steps = |degree| -> &[bool] {
            match degree {
                0 => &[D],
                1 => &[D, U],
                _ => &[U],
            }
        };
        self.tree.degrees().flat_map(steps).skip(1).copied().collect()
    }

    fn decode(word: &[bool]) -> Self {
        let degree = |step| match step {
            (U, 0) => Some(1),
            (U, _) => Some(2),
            (D, 1) => None,
            (D, _) => Some(0),
        };
        let degrees: Vec<_> = word::with_heights(word).filter_map(degree).chain([0]).collect();
        Self { tree: PlaneTree::from_degrees(degrees.into_iter()) }
    }
}

family! {
    name: "left-heavy-unary-binary-trees",
    definition: "Plane trees in which n vertices have one or two children and the others none, \
        and no leaf has a sibling to its right. \
        The text of a vertex is the array of its children.",
    numbering: "In preorder, write U for two children, UD for one and D for none, \
        leaving out the last leaf.",
    eight: "[[[[]]],[[]]]",
    pub struct LeftHeavyUnaryBinaryTree {
        /// The tree itself.
        tree: PlaneTree,
    }
}

impl Bijection for LeftHeavyUnaryBinaryTree {
    fn check(&self) -> Result {
        check_unary_binary(&self.tree)?;
        let mut previous = 0;
        for (degree, vertex) in self.tree.degrees().zip(1_usize..) {
            ensure!(
                (previous, degree) != (2, 0),
                "vertex {vertex} in preorder is a leaf with a sibling to its right"
            );
            previous = degree;
        }
        Ok(())
    }

    fn encode(&self) -> Vec<bool> {
        let steps = |degree| -> &[bool] {
            match degree {
                0 => &[D],
                1 => &[U, D],
                _ => &[U],
            }
        };
        let mut word: Vec<_> = self.tree.degrees().flat_map(steps).copied().collect();
        word.pop();
        word
    }

    fn decode(word: &[bool]) -> Self {
        let path = PeaklessSchroderPath::decode(word);
        let degrees = path.steps().iter().map(|step| match step {
            SchroderStep::Down => 0,
            SchroderStep::Level => 1,
            SchroderStep::Up => 2,
        });
        Self { tree: PlaneTree::from_degrees(degrees.chain([0])) }
    }
}
