//! The instances, and the views of one as another.

use catalan_core::{Arithmetic, Catalan, Nat};

use crate::{M, Outcome, P, T, as_binary, as_multiway, of, value, values};

examples! {
    dense: pairing, transformers, lists, parentheses, sparse_set, dense_set, dense_bitset;
    giant:
}

fn pairing<X: Catalan>() -> Outcome {
    let paired = X::c(of(100), of(200));
    assert_eq!(paired.to_nat(), "509595541291748219401674688561151".parse()?);
    let (head, tail) = paired.c_inv().unwrap();
    assert_eq!(values([head, tail]), [100, 200]);

    let pairs = [[0, 0], [0, 1], [1, 0], [1, 1], [0, 2], [0, 3], [2, 0], [2, 1], [0, 4], [0, 5]];
    for (number, pair) in (1..).zip(pairs) {
        let (head, tail) = of::<X>(number).c_inv().unwrap();
        assert_eq!([value(&head), value(&tail)], pair);
        assert_eq!(value(&X::c(head, tail)), number);
    }
    Ok(())
}

fn transformers<X: Catalan>() -> Outcome {
    let binary: T = of::<X>(42).try_view()?;
    assert_eq!(as_binary(&binary), "C E (C E (C E (C E (C E (C E E)))))");
    let multiway: M = binary.view();
    assert_eq!(as_multiway(&multiway), "F [F [],F [],F [],F [],F [],F []]");
    let offsets: P = multiway.view();
    assert_eq!(offsets.offsets(), [1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0]);
    assert_eq!(value(&offsets.view::<X>()), 42);
    assert_eq!(of::<X>(24).view::<P>().offsets(), [3, 1, 0, 1, 0, 0, 2, 1, 0, 0]);
    Ok(())
}

fn lists<X: Catalan>() -> Outcome {
    assert_eq!(values(of::<X>(2020).to_list()?), [1, 0, 1, 5]);
    assert_eq!(value(&X::from_list([1, 0, 1, 5].map(of))?), 2020);
    Ok(())
}

fn parentheses<X: Catalan>() -> Outcome {
    let texts = [
        (0, "()"),
        (1, "(())"),
        (24, "((()())(()))"),
        (42, "(()()()()()())"),
        (12345, "(()(())(()())(()()())(()))"),
    ];
    for (number, text) in texts {
        assert_eq!(of::<X>(number).to_parens(), text);
        assert_eq!(value(&X::from_parens(text)?), number);
    }
    Ok(())
}

fn sparse_set<X: Catalan>() -> Outcome {
    assert_eq!(values(X::from_multiset([4, 1, 9, 3].map(of))?.to_list()?), [1, 2, 1, 5]);
    let set = X::from_multiset([42, 1234, 6789].map(of))?;
    assert_eq!((value(&set.bitsize()), value(&set.catsize())), (6792, 33));
    assert_eq!(values(set.to_multiset()?), [42, 1234, 6789]);
    assert_eq!(values(of::<X>(2).to_multiset()?), [0, 0]);
    Ok(())
}

fn nearly_full<X: Catalan>() -> impl Iterator<Item = X> {
    [1, 3, 5].into_iter().chain(6..=220).map(of)
}

fn dense_set<X: Catalan>() -> Outcome {
    let set = X::from_multiset(nearly_full())?;
    assert_eq!((value(&set.bitsize()), value(&set.catsize())), (438, 438));
    Ok(())
}

/// The compression that the paper claims for that set shows in the bitset view.
fn dense_bitset<X: Catalan>() -> Outcome {
    let set = X::from_bitset(nearly_full())?;
    assert_eq!(values(set.to_list()?), [0, 0, 0, 0, 0, 215]);
    assert_eq!(set.catsize(), Nat::from(6_u8) + Nat::from(215_u8).catsize());
    Ok(())
}
