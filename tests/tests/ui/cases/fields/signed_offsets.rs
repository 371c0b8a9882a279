use catalan_core::Catalan;

#[derive(Catalan)]
#[catalan(offsets, impl_std)]
struct Offsets(Vec<i32>);

fn main() {
    let sum = Offsets::from(2) + Offsets::c(Offsets::e(), Offsets::e());
    println!("{:?}", sum.clone());
}
