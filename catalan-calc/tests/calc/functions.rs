//! Functions on negative and giant operands, and under other calculators' names.

use catalan_calc::{Calculator, Function};

use crate::{assert_all_hold, assert_answers, assert_refusals};

#[test]
fn functions_take_negative_numbers() {
    assert_answers(&[
        ("pred(0)", "-1"),
        ("half(-3)", "-2"),
        ("gcd(-12, 18)", "6"),
        ("lcm(-4, 6)", "12"),
        ("digits(-100)", "3"),
        ("bit(-2, 99)", "1"),
        ("xor(-1, 5)", "-6"),
        ("and_not(-1, 5)", "-6"),
        ("nth_root(-28, 3)", "-3"),
        ("fib(-6)", "-8"),
        ("binomial(-3, 3)", "-10"),
        ("binomial(3, 5)", "0"),
        ("is_prime(-7)", "false"),
        ("next_prime(-googolplex)", "2"),
        ("modpow(3, -1, 7)", "5"),
        ("last_digits(-1234, 2)", "34"),
        ("digit_sum(-99)", "18"),
    ]);
}

/// Each follows from the function's definition by algebra.
#[test]
fn functions_take_numbers_that_are_not_compact() {
    assert_all_hold(&[
        "2 * half(3^^5) + 1 == 3^^5",
        "log2(2^3^^5) == 3^^5",
        "ilog2star(3^^100) == 102",
        "ilog2star(2^^10^100) == 10^100 + 1",
        "ilog10(googolplex - 1) == googol - 1",
        "bitsize(2^3^^5) == 3^^5 + 1",
        "nth_root(googolplex, googol) == 10",
        "lcm(3^^5, 6) == 2 * 3^^5",
        "hd(cons(3^^5, 5^^5)) == 3^^5",
        "tl(cons(3^^5, 5^^5)) == 5^^5",
        "syracuse(3^^5) == (3 * 3^^5 + 1) / 2",
        "not(3^^5, 1) == 2^3^^5 - 2",
        "and_not(3^^5, 1) == 3^^5 - 1",
        "best_case(10^9) + 1 == 2^^10^9",
        "3 * worst_case(10^12) == 2^(10^12 + 1) - 2",
        "binomial(3^^5, 2) == 3^^5 * (3^^5 - 1) / 2",
        "digit_sum(googolplex - 2) == 9 * googol - 1",
        "totient(googolplex) == 4 * googolplex / 10",
        "leading_digits(googolplex + 1, googol) == googolplex / 10",
        "last_digits(googolplex + 7, googol) == 7",
        "leading_digits(123, 2^64) == 123",
        "last_digits(123, 3^^5) == 123",
    ]);
    assert_answers(&[("lucas_lehmer(3^^5)", "false")]);
}

#[test]
fn factors_are_written_as_a_product_that_says_when_it_is_not_complete() {
    assert_answers(&[
        ("factor(1)", "1"),
        ("factor(-12)", "-2^2 * 3"),
        ("factor(2^67 - 1)", "193707721 * 761838257287"),
        ("factor(12) + 1", "13"),
    ]);
    let line = "6 * (2^521 - 1) * (2^607 - 1)";
    let text = crate::evaluate(&format!("factor({line})")).unwrap().unwrap();
    assert!(
        text.starts_with("2 * 3 * ") && text.ends_with("  # the last part is not factored"),
        "{text}"
    );
    assert_eq!(crate::evaluate(&text), crate::evaluate(line));
}

#[test]
fn a_foreign_name_works_where_it_means_the_same_and_points_on_otherwise() {
    assert_answers(&[
        ("PowMod(2, 10, 1000)", "24"),
        ("floor(sqrt(36) / 4) + 1", "2"),
        ("floor(floor(9 / 2) / 3)", "1"),
    ]);
    assert_refusals(&[
        ("sqrt(17)", "isqrt"),
        ("floor(sqrt(17))", "isqrt"),
        ("log(100)", "ilog10"),
        ("log(10, 3)", "ilog(x, base)"),
        ("ln(5)", "ilog"),
        ("nextprime(7)", "next_prime"),
        ("floor(1 / 2 + 1 / 2)", "already been rounded"),
        ("floor(-(7 / 2))", "already been rounded"),
        ("ceil(7 / 2)", "rounds up"),
        ("pow(2, 3, 5, 7)", "takes 2 or 3 arguments"),
        ("factors(12)", "`factor`?"),
        ("triangulation(1)", "`triangulations`?"),
    ]);
}

#[test]
fn a_direct_call_is_checked_like_one_in_an_expression() {
    let call = |name, arguments: &[i32]| {
        let arguments: Vec<_> = arguments.iter().map(|&x| x.into()).collect();
        Function::named(name).unwrap().call(&arguments).unwrap_err().to_string()
    };
    assert_eq!(call("xor", &[1]), "`xor` takes 2 arguments, not 1");
    assert_eq!(call("gcd", &[]), "`gcd` takes at least 1 argument, not 0");
    assert_eq!(call("if", &[1, 2, 3]), "`if(condition, a, b)` takes expressions, not numbers");
    assert_eq!(call("ilog", &[8, 1]), "the operand `base` of `ilog(x, base)` must be at least 2");
    assert_eq!(call("tree", &[1]), "expected text in quotes");
}

/// The inverse is that of Python's `pow`.
#[test]
fn some_functions_take_other_counts_of_arguments() {
    assert_answers(&[
        ("max(1, 3^^4, 2^^5) == 3^^4", "true"),
        ("min(4, -2, 9, 0)", "-2"),
        ("min(7)", "7"),
        ("gcd(12, 18, 27)", "3"),
        ("gcd(-4)", "4"),
        ("lcm(2, 3, -4, 5)", "60"),
        ("max(100,200,300)", "300"),
        ("pow(65537, -1, 1000003)", "295788"),
        ("f(x) = pow(x, 2) + pow(x, 2, 7); f(3)", "11"),
    ]);
    assert_refusals(&[
        ("max()", "at least 1 argument"),
        ("max(1,234, 5)", "group digits"),
        ("pow(2, 3, 0)", "division by zero"),
    ]);
    let power = Function::named("pow").unwrap().call(&[2.into(), 10.into(), 1000.into()]).unwrap();
    assert_eq!(power.number().unwrap().to_u64(), Some(24));
}

#[test]
fn the_zeros_of_a_factorial_come_with_a_note() {
    let mut calculator = Calculator::default();
    let mut notes = |line| calculator.evaluate(line).map(|_| calculator.take_notes().len());
    for line in ["trailing_zeros(100!)", "trailing_zeros((factorial(5))) + trailing_zeros(6!)"] {
        assert_eq!(notes(line), Ok(1), "{line}");
    }
    for line in ["trailing_zeros(40)", "trailing_zeros(5! + 8)", "hd(5!)"] {
        assert_eq!(notes(line), Ok(0), "{line}");
    }
}
