use catalan_core::Catalan;

#[derive(Catalan)]
struct Rose(Vec<Rose>, #[catalan(parity)] bool);

fn main() {}
