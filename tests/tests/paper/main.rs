//! Every worked example of Tarau's paper, on each of its instances and on `Nat`.
//!
//! Where the paper misprints an answer the right one is tested; docs/paper.md lists them.

/// Makes a module of tests, one for each instance, out of each generic function named.
/// `dense` examples also run on `N`, which cannot hold the `giant` ones.
macro_rules! examples {
    (dense: $($dense:ident),*; giant: $($giant:ident),* $(;)?) => {
        $(examples!(@on $dense: t T, m M, p P, n N, nat Nat);)*
        $(examples!(@on $giant: t T, m M, p P, nat Nat);)*
    };
    (@on $example:ident: $($test:ident $instance:ident),*) => {
        mod $example {
            $(#[test]
            fn $test() -> $crate::Outcome {
                super::$example::<$crate::$instance>()
            })*
        }
    };
}

mod arithmetic;
mod bits;
mod giants;
mod structure;
mod views;

use catalan_core::{Arithmetic, Catalan, Error, Nat};
use catalan_instances::{M, N, P, T};
use catalan_tests::model;

type Outcome = Result<(), Error>;

fn of<X: Catalan>(value: u64) -> X {
    X::from_nat(&value.into())
}

#[track_caller]
fn value<X: Catalan>(x: &X) -> u64 {
    x.to_nat().to_u64().expect("the answer fits a word")
}

fn values<X: Catalan>(xs: impl IntoIterator<Item = X>) -> Vec<u64> {
    xs.into_iter().map(|x| value(&x)).collect()
}

/// The values of `function` at each of `inputs`.
fn table<X: Catalan>(inputs: impl IntoIterator<Item = u64>, function: impl Fn(X) -> X) -> Vec<u64> {
    values(inputs.into_iter().map(of).map(function))
}

/// A value as the paper prints a binary tree.
fn as_binary<X: Catalan>(x: &X) -> String {
    fn show(word: &[bool], is_operand: bool) -> String {
        let Some((head, tail)) = model::split(word) else { return "E".to_owned() };
        let text = format!("C {} {}", show(head, true), show(tail, true));
        if is_operand { format!("({text})") } else { text }
    }
    show(&x.to_dyck().unwrap(), false)
}

/// A value as the paper prints a multiway tree.
fn as_multiway<X: Catalan>(x: &X) -> String {
    x.to_parens().replace(")(", "),(").replace('(', "F [").replace(')', "]")
}
