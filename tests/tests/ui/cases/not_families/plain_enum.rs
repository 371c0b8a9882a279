use catalan_core::Catalan;

#[derive(Catalan)]
enum Token {
    Number(i64),
    Name(String),
}

fn main() {}
