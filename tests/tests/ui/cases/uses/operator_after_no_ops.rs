use catalan_core::Catalan;

#[derive(Catalan)]
#[catalan(no_ops)]
struct Rose(Vec<Rose>);

fn main() {
    let _ = Rose::e() * Rose::e();
}
