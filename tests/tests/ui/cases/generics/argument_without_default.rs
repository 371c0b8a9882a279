use catalan_core::Catalan;

struct Key;

#[derive(Catalan)]
struct Tree<K> {
    #[catalan(skip)]
    key: K,
    children: Vec<Self>,
}

fn main() {
    let _ = <Tree<Key> as Catalan>::e();
}
