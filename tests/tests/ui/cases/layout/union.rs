use catalan_core::Catalan;

#[derive(Catalan)]
union Tree {
    small: u32,
    large: u64,
}

fn main() {}
