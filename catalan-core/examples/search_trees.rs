//! Makes valid search trees of every shape, and uses them to find a bug in a deletion.
//!
//! Run it with `cargo run --example search_trees --features proptest`.

use std::cmp::Ordering;
use std::fmt::{self, Debug, Formatter};

use catalan_core::strategies::trees;
use catalan_core::{Arithmetic, Catalan};
use proptest::prop_assert_eq;
use proptest::test_runner::{Config, TestError, TestRunner};

type Link = Option<Box<Node>>;

#[derive(Catalan)]
#[catalan(no_ops, finish = Self::assign_keys)]
struct SearchTree {
    root: Link,
    #[catalan(skip)]
    len: u32,
}

#[derive(Catalan)]
#[catalan(node)]
struct Node {
    #[catalan(skip)]
    key: u32,
    left: Link,
    right: Link,
}

impl SearchTree {
    /// The library gives the shape. Numbering its nodes from the left makes it a search tree.
    fn assign_keys(&mut self) {
        fn assign(link: &mut Link, next: &mut u32) {
            let Some(node) = link else { return };
            assign(&mut node.left, next);
            node.key = *next;
            *next += 1;
            assign(&mut node.right, next);
        }
        self.len = 0;
        assign(&mut self.root, &mut self.len);
    }
}

fn keys(link: Option<&Node>) -> Vec<u32> {
    let Some(node) = link else { return Vec::new() };
    [keys(node.left.as_deref()), vec![node.key], keys(node.right.as_deref())].concat()
}

/// The code under test.
fn remove(link: &mut Link, key: u32) {
    let Some(node) = link else { return };
    match key.cmp(&node.key) {
        Ordering::Less => remove(&mut node.left, key),
        Ordering::Greater => remove(&mut node.right, key),
        Ordering::Equal if node.left.is_none() => *link = node.right.take(),
        Ordering::Equal => match remove_least(&mut node.right) {
            Some(successor) => node.key = successor,
            None => *link = node.left.take(),
        },
    }
}

fn remove_least(link: &mut Link) -> Option<u32> {
    let node = link.as_mut()?;
    // The planted bug: the least node's right subtree goes with it.
    remove_least(&mut node.left).or_else(|| link.take().map(|least| least.key))
}

/// Writes each node as `(left key right)`.
impl Debug for SearchTree {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        fn text(link: Option<&Node>) -> String {
            let Some(node) = link else { return ".".to_owned() };
            format!("({} {} {})", text(node.left.as_deref()), node.key, text(node.right.as_deref()))
        }
        f.write_str(&text(self.root.as_deref()))
    }
}

fn main() -> Result<(), catalan_core::Error> {
    println!("The search trees of three keys:");
    SearchTree::enumerate(3)?.for_each(|tree| println!("  {tree:?}"));

    let mut runner = TestRunner::new(Config { failure_persistence: None, ..Config::default() });
    let outcome = runner.run(&trees::<SearchTree>(0..=100), |tree| {
        for key in 0..tree.len {
            let mut copy = tree.duplicate();
            remove(&mut copy.root, key);
            let others: Vec<u32> = (0..tree.len).filter(|&other| other != key).collect();
            prop_assert_eq!(keys(copy.root.as_deref()), others, "after removing {}", key);
        }
        Ok(())
    });
    let Err(TestError::Fail(reason, smallest)) = outcome else { panic!("the bug was not found") };
    println!("The deletion fails on {smallest:?}: {reason}");
    assert_eq!(smallest.len, 4, "no smaller tree shows the bug");
    Ok(())
}
