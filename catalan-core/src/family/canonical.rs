//! Equality and hashing without arithmetic.

use crate::interchange::Interchange;
use crate::nat::Nat;

/// What two values of one type have in common exactly when they are equal.
#[derive(PartialEq, Hash)]
pub enum Canonical {
    Steps(Vec<bool>),
    Pairs(Vec<[u32; 2]>),
    Number(Nat),
}

impl From<Interchange> for Canonical {
    fn from(object: Interchange) -> Self {
        match object {
            Interchange::Steps(steps) => Self::Steps(steps),
            // Folding keeps the nodes in order of first appearance. Sharing does not affect that
            // order, since it only makes a walk skip subtrees that have already appeared.
            Interchange::Graph(dag) => Self::Pairs(dag.folded().pairs().to_vec()),
            Interchange::Number(number) => Self::Number(number),
        }
    }
}
