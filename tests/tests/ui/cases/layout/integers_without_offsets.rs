use catalan_core::Catalan;

#[derive(Catalan)]
struct Offsets(Vec<u32>);

fn main() {}
