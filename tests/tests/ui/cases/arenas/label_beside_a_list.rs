use catalan_core::Catalan;

#[derive(Catalan)]
#[catalan(arena)]
struct Outline(Vec<Heading>, Option<u32>);

#[derive(Catalan)]
#[catalan(node)]
struct Heading(char, Vec<u32>);

fn main() {}
