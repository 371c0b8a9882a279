//! Ranges and orbits.

use catalan_calc::Rule;
use catalan_core::{ErrorKind, Giant};
use num_bigint::BigInt;

use crate::{assert_all_hold, assert_answers, assert_refusals, evaluate};

#[test]
fn ranges_of_every_short_length_match_a_plain_loop() {
    for to in -4..36 {
        let terms = || (-2..=to).map(|k| BigInt::from(2 * k + 1));
        assert_answers(&[
            (&format!("sum(k, -2, {to}, 2 * k + 1)"), &terms().sum::<BigInt>().to_string()),
            (&format!("product(k, -2, {to}, 2 * k + 1)"), &terms().product::<BigInt>().to_string()),
        ]);
    }
}

/// The first is problem 48 of Project Euler.
#[test]
fn ranges_nest_and_take_giants() {
    assert_answers(&[
        ("sum(k, 1, 1000, k^k) % 10^10", "9110846700"),
        ("sum(i, 1, 4, sum(j, 1, i, i * j))", "65"),
        ("1 + 2 * sum(k, 1, 3, sum(k, k, 3, k) * k)", "51"),
        ("f(n) = n + sum(k, 1, n, k * n); 1 + f(3)", "22"),
        ("sum(k, graham, 0, 1 / 0)", "0"),
    ]);
    assert_all_hold(&[
        "product(k, 1, 5, 3^^k) == 3^(1 + 3 + 27 + 3^^3 + 3^^4)",
        "sum(k, graham, graham + 2, k) == 3 * graham + 3",
        "product(k, 1, 20000, k) == 20000!",
    ]);
}

#[test]
fn a_malformed_or_endless_range_is_explained() {
    assert_refusals(&[
        ("sum(k, 1, 10^12, k)", "too long to count"),
        ("f(n) = product(k, -n, 0, k); f(graham)", "too long to count"),
        ("sum(1, 2, 3)", "a name for its index"),
        ("sum(k^2, k, 1, 3)", "sum(k, from, to, term)"),
        ("sum()", "a name for its index"),
        ("sum(k, 1, 3)", "takes 4 arguments, not 3"),
        ("sum(k, 1, 3, k, 2)", "takes 4 arguments, not 5"),
        ("sum(k, 1, k, 1)", "unknown name `k`"),
        ("sum(k, 1, 2, k) + k", "unknown name `k`"),
        ("sum(k, 1, 1, k > 0)", "this is `true`"),
    ]);
}

#[test]
fn orbits_of_every_short_length_match_a_plain_loop() {
    let (mut x, mut sum) = (27, 0);
    for n in 0..40 {
        let rule = "f(x) = if(x % 2 == 0, x / 2, 3 * x + 1)";
        assert_answers(&[
            (&format!("{rule}; iterate(f, {n}, 27)"), &x.to_string()),
            (&format!("{rule}; orbit_sum(f, {n}, 27)"), &sum.to_string()),
        ]);
        sum += x;
        x = if x % 2 == 0 { x / 2 } else { 3 * x + 1 };
    }
}

#[test]
fn any_function_of_one_argument_can_be_iterated_as_often_as_can_be_counted() {
    assert_all_hold(&[
        "iterate(exp2, 100, 1) == 2^^100",
        "f(x) = 1 / x; orbit_sum(f, 2, 2) == 2",
        "f(x) = 3 * x + 1; iterate(f, 5000, 0) == (3^5000 - 1) / 2",
        "f(x) = x / 2; orbit_sum(f, 5000, 2^70 - 1) == 2^71 - 72",
        "g(x) = sum(k, 1, 2, x % 7); f(x) = g(x) / 2 + 1; 1 + iterate(f, 7003, 0) == 4",
        "f(x) = iterate(succ, 2000, x); iterate(f, 1100, 0) == 2200000",
    ]);
}

#[test]
fn an_orbit_that_cannot_be_followed_is_explained() {
    let forms = "`(c * x + r) / d` or `(c * a^(p * x + q) + r) / d`";
    assert_refusals(&[
        ("f(x) = x * x + 1; iterate(f, googol, 2)", forms),
        ("f(x) = if(x > 0, x, 1); orbit_sum(f, 10^12, 2)", forms),
        ("iterate(isqrt, graham, 2)", forms),
        ("iterate(succ, -1, 0)", "cannot be negative"),
        ("iterate(x + 1, 2, 0)", "the name of a function"),
        ("iterate(f, 2, 0)", "unknown function `f`"),
        ("f(x, y) = x; iterate(f, 2, 0)", "takes 2 arguments, not 1"),
        ("iterate(is_prime, 1, 2)", "this is `true`"),
        ("iterate(succ, 0, true)", "this is `true`"),
    ]);
    let line = "f(x) = 3 * x + x % 2; iterate(f, googol, 1)";
    assert_eq!(&line[evaluate(line).unwrap_err().span().unwrap()], "%");
}

#[test]
fn a_rule_is_read_from_an_expression_or_a_definition() {
    let [zero, four] = [0, 4].map(Giant::from);
    for text in ["2**X", " next(n) = 1 << n;  # a tower"] {
        let rule: Rule = text.parse().unwrap();
        assert_eq!(rule.iterate(&four, &zero), Ok(16.into()));
        assert_eq!(rule.orbit_sum(&four, &zero), Ok(7.into()));
    }
    for (text, place) in [("x + y", "y"), (" x; 2", "2"), ("f(x, y) = x", "f(x, y) = x"), ("", "")]
    {
        assert_eq!(&text[text.parse::<Rule>().unwrap_err().span().unwrap()], place);
    }
    let fault = "  1 / x".parse::<Rule>().unwrap().iterate(&four, &zero).unwrap_err();
    assert_eq!((fault.kind(), fault.span()), (ErrorKind::DivisionByZero, Some(4..5)));
}
