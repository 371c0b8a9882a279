use catalan_core::Catalan;

#[derive(Catalan)]
struct Trie {
    is_word: bool,
    next: std::collections::HashMap<char, Trie>,
}

fn main() {}
