//! Tests one's own tree code on uniformly random trees, and shrinks the tree that breaks it.
//!
//! Run it with `cargo run --example random_trees --features proptest`.

use catalan_core::Catalan;
use catalan_core::strategies::trees;
use proptest::prop_assert_eq;
use proptest::test_runner::{Config, TestRunner};

#[derive(Debug, Catalan)]
#[catalan(no_ops)]
enum Tree {
    Leaf,
    Fork(Box<Tree>, Box<Tree>),
}

impl Tree {
    fn height(&self) -> usize {
        match self {
            Self::Leaf => 0,
            Self::Fork(left, right) => 1 + left.height().max(right.height()),
        }
    }

    fn forks(&self) -> usize {
        match self {
            Self::Leaf => 0,
            Self::Fork(left, right) => 1 + left.forks() + right.forks(),
        }
    }

    /// The code under test, with a plausible mistake: that the larger side is the taller one.
    fn height_of_larger_side(&self) -> usize {
        match self {
            Self::Leaf => 0,
            Self::Fork(left, right) => {
                let larger = if left.forks() >= right.forks() { left } else { right };
                1 + larger.height_of_larger_side()
            }
        }
    }
}

fn main() {
    let mut runner = TestRunner::new(Config { failure_persistence: None, ..Config::default() });
    let outcome = runner.run(&trees::<Tree>(0..=200), |tree| {
        prop_assert_eq!(tree.height_of_larger_side(), tree.height(), "{} forks", tree.forks());
        Ok(())
    });
    match outcome {
        Ok(()) => println!("No tree told the two apart."),
        Err(failure) => println!("{failure}"),
    }
}
