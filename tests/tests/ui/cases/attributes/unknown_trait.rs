use catalan_core::Catalan;

#[derive(Catalan)]
#[catalan(impl_std(Copy, Clone, Debug))]
struct Rose(Vec<Rose>);

fn main() {
    let sum = Rose::from(2) + Rose::c(Rose::e(), Rose::e());
    println!("{:?}", sum.clone());
}
