use catalan_core::Catalan;

#[derive(Catalan)]
enum Tree<A> {
    Leaf(std::marker::PhantomData<A>),
    Node(Box<Tree<A>>, Box<Tree<u8>>),
}

fn main() {}
