//! The user's functions.

use std::ops::ControlFlow;
use std::panic::{RefUnwindSafe, UnwindSafe};

use catalan_calc::{Advice, Calculator, Diagnostic, Notation};
use catalan_core::{ErrorKind, Limits, watch};

use crate::{assert_answers, assert_refusals, evaluate};

/// The answer to the last of some lines.
fn after(lines: &[&str]) -> Result<String, Diagnostic> {
    let mut calculator = Calculator::default();
    let answers = lines.iter().map(|line| calculator.answer(line, Notation::Auto));
    answers.last().unwrap().map(Option::unwrap)
}

/// The Collatz count is that of a loop in Python.
#[test]
fn functions_recurse() {
    assert_answers(&[
        ("f(x, y) = x - y; f(5, 3)", "2"),
        ("seven() = 7; seven() * seven()", "49"),
        ("F(N) = if(n < 2, 1, n * f(n - 1)); f(20) == 20!", "true"),
        ("g(n) = if(n < 2, n, g(n - 1) + g(n - 2)); g(20)", "6765"),
        ("a(m, n) = if(m == 0, n + 1, a(m - 1, if(n == 0, 1, a(m, n - 1)))); a(3, 4)", "125"),
        (
            "even(n) = if(n == 0, true, odd(n - 1)); odd(n) = if(n == 0, false, even(n - 1)); odd(7)",
            "true",
        ),
        ("c(n) = if(n == 1, 0, 1 + c(if(n % 2 == 0, n / 2, 3 * n + 1))); c(2^127 - 1)", "1660"),
        ("t(n) = if(n == 0, 1, 3^t(n - 1)); t(1000) == 3^^1000", "true"),
        ("f(x) = x + tree('(()())') + 0x10²; f(1)", "259"),
    ]);
}

#[test]
fn recursion_takes_no_call_stack() {
    assert_answers(&[("s(n) = if(n == 0, 0, n + s(n - 1)); s(10^6)", "500000500000")]);
}

#[test]
fn only_the_branch_that_is_taken_is_worked_out() {
    assert_answers(&[
        ("if(1 < 2, 5, 1 / 0)", "5"),
        ("if(is_prime(9), catsize(3^^5), 6) + 1", "7"),
        ("f(x) = f(x); if(true, 1, f(1))", "1"),
        ("if(if(false, true, false), 1, factor(12))", "2^2 * 3"),
    ]);
    assert_refusals(&[("if(1, 2, 3)", "`x != 0`"), ("if(true, 1)", "takes 3 arguments")]);
}

#[test]
fn a_function_sees_variables_as_they_are_when_it_is_called() {
    assert_eq!(after(&["f(x) = a * g(x)", "a = 2", "g(x) = x + 1", "f(3)"]).unwrap(), "8");
    assert_eq!(after(&["a = 2; f(x) = a * x", "y = f(1); a = 5; y + f(1)"]).unwrap(), "7");
    assert_eq!(after(&["f(x) = hd(x, 1)", "hd(x, y) = x + y", "f(4)"]).unwrap(), "5");
    assert_eq!(after(&["f(x) = 1", "y = f(0); f(x) = 2; y + f(0)"]).unwrap(), "3");
}

#[test]
fn local_names_stay_where_they_are_written() {
    assert_eq!(after(&["let a = 2; f(x) = a * x", "a = 9", "f(3)"]).unwrap(), "6");
    assert_eq!(after(&["a = 2; f(x) = a * x", "let a = 9; f(3)"]).unwrap(), "6");
    assert_answers(&[
        ("x = 1; f(x) = x; f(2) + x", "3"),
        ("k = 10; f(x) = k; sum(k, 1, 2, f(k))", "20"),
        ("let a = catalan(10^5); f(x) = a % x; let a = 1; f(2) + a", "1"),
    ]);
    assert_refusals(&[("g(y) = x; f(x) = g(1); f(1)", "unknown name `x`")]);
}

#[test]
fn no_new_word_is_reserved() {
    assert_answers(&[
        ("sum = 5; if = 2; product = 3; iterate = 1; sum * if * product + iterate", "31"),
        ("sum = 5; if = true; if(if, sum(sum, 1, sum, sum), 0)", "15"),
        ("sum(a, b) = a + b; sum(1, 2)", "3"),
        ("if(x) = x + 1; if(1)", "2"),
        ("fib(n) = if(n < 2, 1, fib(n - 1) + fib(n - 2)); fib(5)", "8"),
        ("tree(x) = x; dyck_paths(x) = x; floor(x) = x; floor(tree(1) / 2 + dyck_paths(1))", "1"),
        ("f = 3; f(f) = f * f; f(f)", "9"),
    ]);
}

#[test]
fn a_line_that_fails_defines_nothing() {
    assert_eq!(after(&["f(x) = 1", "f(x) = 2; 1 / 0", "f(0)"]).unwrap(), "1");
}

#[test]
fn a_malformed_definition_or_call_is_explained() {
    assert_refusals(&[
        ("f(x, X) = 1", "two parameters"),
        ("f(x y) = 1", "expected `,` or `)`"),
        ("f(0) = 1", "`if` for cases"),
        ("f(x) =", "the line ends"),
        ("let f(x) = 1", "without it"),
        ("ans(x) = 1", "last result"),
        ("f(x) = 'a'", "this is text"),
        ("f(x, y) = 1; f(1)", "call it as `f(x, y)`"),
        ("f(x) = 1; f + 1", "`f` is a function"),
        ("square(x) = x * x; sqare(2)", "did you mean `square`?"),
        ("f(total) = totl; f(1)", "did you mean `total`?"),
        ("f(x) = isqrt(x, 2); f(1)", "takes 1 argument"),
        ("f(x) = x < 1; f(1) + 1", "this is `false`"),
    ]);
}

#[test]
fn a_fault_points_into_the_text_of_the_function() {
    let line = "y = 1; f(x) = 2 + isqrt(x - 5); g(x) = f(x); g(y)";
    let fault = evaluate(line).unwrap_err();
    assert_eq!((&line[fault.span().unwrap()], fault.in_definition()), ("x - 5", None));
    assert_eq!(fault.advice(), [Advice::Text("this was in the call `f(1)`".to_owned())]);

    for (body, place) in [("isqrt(x - 5)", "x - 5"), ("bitsze(x)", "bitsze"), ("tree('(')", "")] {
        let definition = format!("f(x) = 2 + {body}");
        let fault = after(&[&format!("y = 1; {definition}"), "g(x) = f(x); 1 + g(y)"]).unwrap_err();
        let (inner, text) = fault.in_definition().unwrap();
        assert_eq!((fault.span(), text), (Some(17..18), &*definition));
        assert_eq!(&text[inner.span().unwrap()], place);
    }
}

#[test]
fn an_endless_recursion_is_refused() {
    assert_refusals(&[
        ("f(x) = f(x) + 1; f(1)", "never ends"),
        ("f(x) = if(f(x * x) > 0, 1, 2); f(3)", "never ends"),
        ("f(n) = if(n == 0, 1, n * f(n - 1)); f(-1)", "nested calls"),
    ]);
    Limits::default().with_max_terms(1 << 14).scope(|| {
        assert_refusals(&[
            ("f(x) = g(x); g(x) = f(x); f(1)", "nested calls"),
            ("f(x) = if(x == 0, 0, f(3^x)); f(1)", "nested calls"),
            ("f(x) = if(x == 0, 0, f(3 * x)); f(1)", "nested calls"),
            ("f(x) = if(x == 0, 0, f(x^x)); f(3)", "nested calls"),
            ("f(x) = sum(k, 1, 2, f(k)); f(1)", "nested calls"),
            ("f(x) = iterate(f, 5000, 1); f(1)", "nested calls"),
            ("f(x) = iterate(f, googol, 1); f(1)", "nest more than"),
        ]);
    });
}

#[test]
fn work_that_returns_does_not_count_as_depth() {
    Limits::default().with_max_terms(1 << 10).scope(|| {
        assert_answers(&[
            ("f(n) = if(n == 0, 0, sum(k, 1, 1000, 1) + f(n - 1)); f(30)", "30000"),
            ("f(n) = if(n == 0, 1, f(n - 1) + f(n - 1)); f(14)", "16384"),
        ]);
    });
}

#[test]
fn the_calls_that_wait_are_held_to_the_limit_on_memory() {
    let line = "s(n) = if(n == 0, 0, n + s(n - 1)); s(10^5)";
    let fault = Limits::default().with_max_memory(1 << 20).scope(|| evaluate(line)).unwrap_err();
    assert_eq!(fault.kind(), ErrorKind::TooLarge);
}

#[test]
fn long_work_on_words_can_be_cancelled() {
    for line in [
        "f(n) = if(n == 0, 1, f(n - 1) + f(n - 1)); f(60)",
        "sum(k, 1, 4e9, k)",
        "f(x) = x * x % 1001; iterate(f, 4e9, 2)",
    ] {
        let mut reports = 0;
        let observer = move |_: &_| {
            reports += 1;
            if reports < 10 { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
        };
        assert_eq!(watch(observer, || evaluate(line)).unwrap_err().kind(), ErrorKind::Cancelled);
    }
}

#[test]
fn a_calculator_takes_its_functions_to_another_thread() {
    fn shared<T: Send + Sync + UnwindSafe + RefUnwindSafe>(value: T) -> T {
        value
    }
    let mut calculator = shared(Calculator::default());
    calculator.evaluate("f(x) = x + 1").unwrap();
    let result = std::thread::spawn(move || calculator.number("f(1)")).join().unwrap();
    assert_eq!(shared(result), Ok(2.into()));
}
