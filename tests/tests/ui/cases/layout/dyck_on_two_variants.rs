use catalan_core::Catalan;

#[derive(Catalan)]
#[catalan(dyck)]
enum Word {
    Empty,
    Steps(Vec<bool>),
}

fn main() {}
