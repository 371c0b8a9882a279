//! Trees.

mod alternating;
mod binary;
mod plane;
mod restricted;
mod search;

pub use alternating::{NoncrossingAlternatingTree, NonnestingAlternatingTree};
pub use binary::FullBinaryTree;
pub use plane::PlaneTree;
pub use restricted::{EvenSpineTree, LeftHeavyUnaryBinaryTree, RightUnaryTree};
pub use search::BinarySearchTree;
