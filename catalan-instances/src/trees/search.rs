//! Binary search trees.

use crate::family::Bijection;
use crate::text::Dialect;
use crate::{Result, word};

family! {
    name: "binary-search-trees",
    definition: "Binary trees whose n vertices, read from left to right, carry the keys 1 to n. \
        The text lists the parent of each key, with 0 for the root.",
    numbering: "An empty tree is the empty word, and a root with subtrees L and R is `U L D R`.",
    eight: "[3,1,0,3]",
    pub struct BinarySearchTree {
        /// The parent of each key from 1 to n, or 0 for the root.
        parents: Vec<usize>,
    }
}

impl BinarySearchTree {
    /// Follows the children from the root, checking that each subtree has the keys it should.
    fn walk(&self) -> Result<Vec<bool>> {
        let n = self.parents.len();
        // The root is the right child of key 0, and 0 stands for a missing child.
        let mut children = vec![[0, 0]; n + 1];
        for (&parent, key) in self.parents.iter().zip(1..) {
            ensure!(parent <= n, "the parent of key {key} is {parent}, but the last key is {n}");
            ensure!(parent != key, "key {key} is its own parent");
            let rival = std::mem::replace(&mut children[parent][usize::from(key > parent)], key);
            ensure!(rival == 0 || parent != 0, "keys {rival} and {key} are both roots");
            ensure!(rival == 0, "keys {rival} and {key} are children on one side of key {parent}");
        }
        word::try_unfold((children[0][1], 1..n + 1), |(key, keys)| {
            if key == 0 {
                let lost = keys.start;
                ensure!(keys.is_empty(), "a search from the root does not find key {lost}");
                return Ok(None);
            }
            let ancestor = if key < keys.start { keys.start - 1 } else { keys.end };
            ensure!(keys.contains(&key), "key {key} is on the wrong side of key {ancestor}");
            let [left, right] = children[key];
            Ok(Some([(left, keys.start..key), (right, key + 1..keys.end)]))
        })
    }
}

impl Bijection for BinarySearchTree {
    const DIALECT: Dialect = Dialect::BinaryTree;

    fn check(&self) -> Result {
        self.walk().map(drop)
    }

    fn encode(&self) -> Vec<bool> {
        self.walk().expect("the tree was checked")
    }

    fn decode(word: &[bool]) -> Self {
        let mut parents = vec![0; word.len() / 2];
        word::descend(word, (0, 1), |(parent, least), left, _| {
            let key = least + left;
            parents[key - 1] = parent;
            [(key, least), (key, key + 1)]
        });
        Self { parents }
    }
}
