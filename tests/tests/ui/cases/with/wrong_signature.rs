use catalan_core::Catalan;

#[derive(Catalan)]
#[catalan(with = bijection)]
struct Word(Vec<bool>);

mod bijection {
    pub fn to_dyck(word: &super::Word) -> Vec<bool> {
        word.0.clone()
    }

    pub fn from_dyck(steps: &[bool]) -> super::Word {
        super::Word(steps.to_vec())
    }
}

fn main() {}
