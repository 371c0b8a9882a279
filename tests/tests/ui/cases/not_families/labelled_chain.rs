use catalan_core::Catalan;

#[derive(Catalan)]
struct List {
    value: i32,
    next: Option<Box<List>>,
}

fn main() {}
