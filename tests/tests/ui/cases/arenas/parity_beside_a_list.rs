use catalan_core::Catalan;

#[derive(Catalan)]
#[catalan(node)]
struct Node(Vec<usize>, #[catalan(parity)] bool);

fn main() {}
