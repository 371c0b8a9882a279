use catalan_core::Catalan;

#[derive(Catalan)]
#[catalan(transparent, impl_std)]
struct Amount(u64);

fn main() {
    let sum = Amount::from(2) + Amount::c(Amount::e(), Amount::e());
    println!("{:?}", sum.clone());
}
