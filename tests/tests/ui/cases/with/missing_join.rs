use catalan_core::Catalan;

#[derive(Catalan)]
#[catalan(with = parts, split)]
struct Tree(Option<std::rc::Rc<(Tree, Tree)>>);

mod parts {
    use super::Tree;

    pub fn empty() -> Tree {
        Tree(None)
    }

    pub fn split(tree: &Tree) -> Result<Option<(Tree, Tree)>, catalan_core::Error> {
        Ok(tree.0.as_ref().map(|pair| (Tree(pair.0.0.clone()), Tree(pair.1.0.clone()))))
    }
}

fn main() {}
