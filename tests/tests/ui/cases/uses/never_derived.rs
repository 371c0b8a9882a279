use catalan_core::{Arithmetic, Nat};

struct Rose(Vec<Rose>);

fn main() {
    let _: Rose = Nat::ONE.view();
}
