use catalan_core::Catalan;

#[derive(Catalan)]
#[catalan(with = Self)]
struct Word(Vec<bool>, #[catalan(skip)] u8);

fn main() {}
