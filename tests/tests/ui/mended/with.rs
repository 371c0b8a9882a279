use catalan_core::Catalan;

use super::computes;

// Mends: drop missing_function missing_module no_path skip_has_no_effect wrong_signature
#[derive(Catalan)]
#[catalan(with = bijection)]
struct Word(Vec<bool>);
#[expect(clippy::unnecessary_wraps)]
mod bijection {
    pub fn to_dyck(word: &super::Word) -> Result<Vec<bool>, catalan_core::Error> {
        Ok(word.0.clone())
    }
    pub fn from_dyck(steps: &[bool]) -> super::Word {
        super::Word(steps.to_vec())
    }
}

// Mends: missing_join split_alone
#[derive(Catalan)]
#[catalan(with = parts, split)]
struct Tree(Option<Box<(Tree, Tree)>>);
#[expect(clippy::unnecessary_wraps)]
mod parts {
    use super::Tree;
    pub fn empty() -> Tree {
        Tree(None)
    }
    pub fn join(head: Tree, tail: Tree) -> Tree {
        Tree(Some(Box::new((head, tail))))
    }
    pub fn split(tree: &Tree) -> Result<Option<(Tree, Tree)>, catalan_core::Error> {
        Ok(tree.0.as_ref().map(|pair| (copy(&pair.0), copy(&pair.1))))
    }
    fn copy(tree: &Tree) -> Tree {
        Tree(tree.0.as_ref().map(|pair| Box::new((copy(&pair.0), copy(&pair.1)))))
    }
}

#[test]
fn both() {
    computes::<Word>();
    computes::<Tree>();
}
