use catalan_core::Catalan;

#[derive(Catalan)]
#[catalan(impl_std)]
struct Word(Vec<bool>);

fn main() {
    let sum = Word::from(2) + Word::c(Word::e(), Word::e());
    println!("{:?}", sum.clone());
}
