use catalan_core::Catalan;

#[derive(Catalan)]
#[catalan(impl_num)]
struct Rose(Vec<Rose>);

fn main() {
    let _ = Rose::from(1) + 0.5f64;
}
