#![deny(warnings)]

use catalan_core::Catalan;

pub struct Label<K>(pub K);

#[derive(Catalan)]
pub struct Tree<K> {
    #[catalan(skip)]
    pub label: Label<K>,
    pub children: Vec<Self>,
}

fn main() {}
