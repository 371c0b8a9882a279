//! Derives `Catalan` on a binary tree and computes with giants on it.

use catalan_core::{Arithmetic, Catalan};

#[derive(Catalan)]
#[catalan(impl_std)]
enum Tree {
    Leaf,
    Node(Box<Tree>, Box<Tree>),
}

fn main() {
    let tower = Tree::best_case(100).succ(); // 2^2^...^2, a hundred high
    println!("{tower} ends in {}", &tower % &Tree::from(10_000_000_000));

    let prime = Tree::from(82_589_933).exp2().pred();
    println!("{prime} is a tree of {} nodes", prime.catsize());

    let twins = Tree::best_case(101) + Tree::best_case(103);
    println!("{twins} is a tree of {} nodes", twins.catsize());
}
