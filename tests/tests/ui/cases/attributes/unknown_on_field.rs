use catalan_core::Catalan;

#[derive(Catalan)]
struct Tree {
    #[catalan(ignore)]
    name: String,
    children: Vec<Tree>,
}

fn main() {}
