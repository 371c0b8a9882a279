use catalan_core::Catalan;

#[derive(Catalan)]
#[repr(C, packed)]
struct Rose(Vec<Rose>);

fn main() {}
