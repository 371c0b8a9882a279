use catalan_core::Catalan;

#[derive(Catalan)]
struct Point {
    x: i32,
    y: i32,
}

fn main() {}
