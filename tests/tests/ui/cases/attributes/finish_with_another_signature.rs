use catalan_core::Catalan;

#[derive(Catalan)]
#[catalan(finish = count)]
struct Rose(Vec<Rose>);

fn count(_: &Rose) -> usize {
    0
}

fn main() {}
