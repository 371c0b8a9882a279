use catalan_core::Arithmetic;

struct Rose(Vec<Rose>);

fn main() {
    let _ = Rose(Vec::new()).succ();
}
