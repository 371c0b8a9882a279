use catalan_core::Catalan;

#[derive(Catalan)]
struct Word(#[catalan(list)] std::collections::LinkedList<bool>);

fn main() {
    let sum = Word::from(2) + Word::c(Word::e(), Word::e());
    println!("{}", sum.is_e());
}
