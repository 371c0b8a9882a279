//! What a refusal says, and how much work comes before it.

use catalan_calc::{Advice, Calculator};
use catalan_core::{Limit, Limits, Overrun};

use crate::{assert_answers, assert_refusals, evaluate};

#[test]
fn a_refused_operand_is_named_and_pointed_at() {
    assert_refusals(&[
        ("catsize(-1)", "the operand `x` of `catsize(x)` is negative"),
        ("dual(3^^5)", "the operand `x` of `dual(x)` is not compact"),
        ("isqrt(-1)", "the operand `x` of `isqrt(x)` cannot be negative"),
        ("not(2, 4)", "more than `width` bits"),
        ("primorial(3^^5)", "too large"),
    ]);
    assert_eq!(evaluate("var(3, 3^^5) + 1").unwrap_err().span(), Some(7..11));
}

/// The long work would run out of memory, so any other error shows that it was not begun.
#[test]
fn a_cheap_cause_is_found_before_long_work() {
    let long = "primorial(10^8)";
    for line in [
        "xor(3^(7*10^7), 3^^5)".to_owned(),
        "var(3^(7*10^7), 3^^5)".to_owned(),
        "primorial(3^(7*10^7))".to_owned(),
        "primorial(-3^(7*10^7))".to_owned(),
        "not(3, 3^(7*10^7))".to_owned(),
        format!("{long} + 1 / 0"),
        format!("{long} % (2 - 2)"),
        format!("{long} << -1"),
        format!("{long} ^^ -1"),
        format!("{long} + (1 < 2)"),
        format!("ilog({long}, 1)"),
        format!("modpow({long}, 2, 0)"),
        format!("x = {long}; x + catsize(3^^5)"),
        format!("{long} * primorial(10^12)"),
        format!("{long} + nonesuch"),
        format!("{long} + 1.5e0"),
        format!("{long} + catsize((3^^5 + 1) / 2)"),
        format!("{long} + sum(k, 1, googol, k)"),
        format!("{long} + (2 -> 0 -> {long})"),
        format!("f(x) = f(x + 1); {long} + f(1)"),
        format!("f(x) = nonesuch; g(x) = f(x); {long} + g(1)"),
        "a = 3^40000; ".to_owned() + &"a = a * a; ".repeat(12) + "a + 1 / 0",
    ] {
        let fault =
            Limits::default().with_max_memory(1 << 20).scope(|| evaluate(&line)).unwrap_err();
        assert_ne!(fault.overrun().map(Overrun::limit), Some(Limit::Memory), "{line}");
    }
}

#[test]
fn a_higher_limit_is_advised_only_if_it_can_help() {
    let advice = |line| evaluate(line).unwrap_err().advice().to_vec();
    assert_eq!(advice("catsize(3^10^9)"), [Advice::RaiseMaxBits(1 << 31)]);
    assert_eq!(advice("catsize(2^^10^7)"), [Advice::RaiseMaxTerms(1 << 24)]);
    for hopeless in ["catsize(3^^5)", "catsize(3^10^15)", "primorial(10^18)", "1 / 0"] {
        assert_eq!(advice(hopeless), [], "{hopeless}");
    }
}

#[test]
fn a_misspelt_name_is_found_among_many_variables() {
    let mut calculator = Calculator::default();
    for k in 0..20_000 {
        calculator.evaluate(&format!("v{k}_total = {k}")).unwrap();
    }
    for k in (0..20_000).step_by(100) {
        let fault = calculator.evaluate(&format!("v{k}_totl")).unwrap_err();
        assert_eq!(fault.advice(), [Advice::Text(format!("did you mean `v{k}_total`?"))]);
    }
}

#[test]
fn variables_and_waiting_operands_share_one_bound_on_memory() {
    let megabyte = |k: u32| format!("(var(23, 22) + {k})");
    Limits::default().with_max_memory(20_000_000).scope(|| {
        let nested =
            (0..30).fold("0".to_owned(), |inner, k| format!("min({}, {inner})", megabyte(k)));
        assert_eq!(
            evaluate(&format!("catsize({nested})")).unwrap_err().overrun().unwrap().limit(),
            Limit::Memory
        );

        let mut calculator = Calculator::default();
        let mut assign = |name: u32| calculator.evaluate(&format!("x{name} = {}", megabyte(name)));
        assert!((0..30).any(|name| assign(name).is_err()));
    });
    let names: String = (0..10_000).map(|k| format!("a{k} = 1; ")).collect::<Vec<_>>().concat();
    let fault = Limits::default().with_max_memory(500_000).scope(|| evaluate(&names)).unwrap_err();
    assert!(fault.message().contains("500000 bytes of memory"));
}

/// These powers have just more bits than a rehearsal allows. The quotient is 3, and the rest is algebra.
#[test]
fn an_answer_does_not_depend_on_the_limits_of_the_rehearsal() {
    let three = "(3^20675 / 7^11672)";
    assert_answers(&[
        ("sign(3^21000 - (3^10500 + 1) * (3^10500 - 1))", "1"),
        (&format!("2^^{three} % 1000"), "16"),
        (&format!("{three}! == 6"), "true"),
        (&format!("({three} - 2)^googol > 5"), "false"),
        (&format!("is_prime(65537^({three} - 2))"), "true"),
        (&format!("q = {three}; ackermann(q, 3)"), "61"),
    ]);
}
