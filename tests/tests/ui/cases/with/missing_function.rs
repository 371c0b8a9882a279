use catalan_core::Catalan;

#[derive(Catalan)]
#[catalan(with = bijection, impl_std)]
struct Word(Vec<bool>);

mod bijection {
    pub fn to_dyck(word: &super::Word) -> Result<Vec<bool>, catalan_core::Error> {
        Ok(word.0.clone())
    }
}

fn main() {
    let sum = Word::from(2) + Word::c(Word::e(), Word::e());
    println!("{:?}", sum.clone());
}
