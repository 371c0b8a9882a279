use catalan_core::Catalan;

#[derive(Catalan)]
#[catalan(dyck, impl_std)]
struct Word(Vec<u8>);

fn main() {
    let sum = Word::from(2) + Word::c(Word::e(), Word::e());
    println!("{:?}", sum.clone());
}
