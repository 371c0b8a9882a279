use catalan_core::Catalan;

#[derive(Catalan)]
struct Tree<A>(std::marker::PhantomData<A>);

fn main() {}
