//! A limit or a cancellation may turn an answer into an error, but never into a panic or into
//! another answer.

use std::ops::ControlFlow;

use catalan_core::{Arithmetic, Catalan, Error, ErrorKind, Limits, Nat, watch};
use catalan_instances::{M, T};
use catalan_tests::strategies::{for_all, random_words, runs, sparse, towers};
use num_bigint::BigUint;
use proptest::prelude::*;

type Checked<X> = (&'static str, fn(&X, &X) -> Result<X, Error>);

fn checked_operations<X: Catalan>() -> [Checked<X>; 26] {
    [
        ("add", X::checked_add),
        ("sub", X::checked_sub),
        ("mul", X::checked_mul),
        ("div", |x, y| x.checked_mul(y)?.checked_div(y)),
        ("rem", |x, y| x.checked_rem(&y.checked_catsize()?.try_view()?)),
        ("isqrt", |x, _| x.checked_mul(x)?.checked_isqrt()),
        ("lcm", |x, _| x.checked_lcm(&x.checked_add(x)?)),
        ("shl", X::checked_shl),
        ("shr", X::checked_shr),
        ("shl_ones", X::shl_ones),
        ("shl_twos", X::shl_twos),
        ("xor", X::checked_bitxor),
        ("and_not", X::and_not),
        ("not_within", X::not_within),
        ("pred", |x, _| x.duplicate().checked_pred()),
        ("log2", |x, _| x.duplicate().log2()),
        ("ilog2", |x, _| x.checked_ilog2()),
        ("dual", |x, _| x.checked_dual()),
        ("syracuse", |x, _| x.syracuse()),
        ("cons", X::cons),
        ("tl", |x, _| x.tl()),
        ("list", |x, _| X::from_list(x.to_list()?)),
        ("set", |x, _| X::from_set(x.to_multiset()?)),
        ("bitset", |x, _| X::from_bitset(x.to_set()?)),
        ("rank", |x, _| x.rank()?.try_view()),
        ("parens", |x, _| X::from_parens(&x.try_to_parens()?)),
    ]
}

fn answers_are_kept<X: Catalan>(cases: u32) {
    let number = || prop_oneof![sparse(), runs(9, 300)].prop_map(Nat::from);
    let operands = prop_oneof![towers(30), [number(), number(), number()]];
    let bits = prop_oneof![128..2000_u64, 128..100_000_u64];
    let strategy = (operands, bits, 1..12_u64, 0..6_u32);
    for_all("interruption", cases, &strategy, |([x, y, _], bits, terms, polls)| {
        let (x, y) = (x.view::<X>(), y.view::<X>());
        let limits = Limits::default().with_max_bits(bits).with_max_terms(terms);
        for (name, operation) in checked_operations::<X>() {
            let mut polls_left = 0..polls;
            let stop = move |_: &_| {
                polls_left.next().map_or(ControlFlow::Break(()), |_| ControlFlow::Continue(()))
            };
            let limited = limits.scope(|| operation(&x, &y));
            let cancelled = watch(stop, || operation(&x, &y));
            let plain =
                |result: Result<X, Error>| result.map(|x| x.to_nat()).map_err(|error| error.kind());
            let free = plain(operation(&x, &y));
            let is_past_a_limit = limited.as_ref().is_err_and(|error| error.overrun().is_some());
            let (limited, cancelled) = (plain(limited), plain(cancelled));
            prop_assert!(limited == free || is_past_a_limit, "{name}: {limited:?}");
            prop_assert!(
                cancelled == free || cancelled == Err(ErrorKind::Cancelled),
                "{name}: {cancelled:?}"
            );
        }
        Ok(())
    });
}

#[test]
fn on_the_engine() {
    answers_are_kept::<Nat>(150);
}

#[test]
fn on_trees() {
    answers_are_kept::<T>(15);
    answers_are_kept::<M>(15);
}

/// Under an observer, long products and quotients are cut into stages that can be stopped.
#[test]
fn staged_work_gives_the_same_answer() {
    let mut random = random_words(0);
    let mut dense = |bits: usize| {
        BigUint::from_bytes_le(
            &(0..bits / 64).flat_map(|_| random().to_le_bytes()).collect::<Vec<_>>(),
        )
    };
    let (a, b, rest) = (dense(4_500_000), dense(4_300_000), dense(1000));
    let dividend = Nat::from(&a * &b + &rest);
    let [a, b, rest] = [a, b, rest].map(Nat::from);
    watch(
        |_| ControlFlow::Continue(()),
        || {
            assert!(&a * &b + &rest == dividend);
            assert!(dividend.div_rem(&b) == (a, rest));
        },
    );
}
