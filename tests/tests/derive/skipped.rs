//! Fields that are not part of the number.

use std::sync::Mutex;

use catalan_core::{Arithmetic, Catalan};
use catalan_tests::shapes::{SearchNode, SearchTree};

#[derive(Catalan)]
#[catalan(impl_std)]
enum Expression {
    Name(#[catalan(skip)] String),
    Apply(Box<Self>, #[catalan(skip)] char, Box<Self>),
}

fn a_plus_b() -> Expression {
    let name = |text: &str| Box::new(Expression::Name(text.to_owned()));
    Expression::Apply(name("a"), '+', name("b"))
}

fn text(expression: &Expression) -> String {
    match expression {
        Expression::Name(name) => name.clone(),
        Expression::Apply(left, operator, right) => {
            format!("{}{operator}{}", text(left), text(right))
        }
    }
}

#[test]
fn they_survive_a_clone() {
    assert_eq!(text(&a_plus_b().clone()), "a+b");

    let node = |key, left| Some(Box::new(SearchNode { key, left, right: None }));
    let copy = SearchTree { root: node(2, node(1, None)) }.clone();
    let root = copy.root.as_ref().unwrap();
    assert_eq!((root.key, root.left.as_ref().unwrap().key), (2, 1));
}

#[test]
fn they_do_not_count_in_comparisons() {
    assert_eq!(a_plus_b(), Expression::one());
    assert_eq!(crate::hash_of(&a_plus_b()), crate::hash_of(&Expression::one()));
}

#[test]
fn arithmetic_fills_them_with_defaults() {
    assert_eq!(text(&(a_plus_b() * Expression::one())), char::default().to_string());
}

#[test]
fn they_need_not_be_clone() {
    #[derive(Catalan)]
    struct Cached(Vec<Cached>, #[catalan(skip)] Mutex<u8>);

    let copy = Cached(vec![Cached::e()], Mutex::new(7)).duplicate();
    assert!(copy.is_one());
    assert_eq!(*copy.1.lock().unwrap(), 0);
}
