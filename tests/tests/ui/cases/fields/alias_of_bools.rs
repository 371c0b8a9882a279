use catalan_core::Catalan;

type Steps = Vec<bool>;

#[derive(Catalan)]
#[catalan(impl_std)]
struct Word(Steps);

fn main() {
    let sum = Word::from(2) + Word::c(Word::e(), Word::e());
    println!("{:?}", sum.clone());
}
