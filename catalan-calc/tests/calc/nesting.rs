//! Brackets at any depth, on the small stack of a test's thread.

use crate::{assert_answers, assert_refusals, evaluate};

fn nested(open: &str, inside: &str, close: &str, depth: usize) -> String {
    open.repeat(depth) + inside + &close.repeat(depth)
}

#[track_caller]
fn assert_value(line: &str, value: &str) {
    assert_eq!(evaluate(line), Ok(Some(value.to_owned())), "{line:.60}");
}

#[test]
fn every_kind_of_bracket_nests_deep() {
    assert_value(&nested("(", "7", ")", 1_000_000), "7");
    assert_value(&nested("succ(0 | 1 * ", "0", ")", 20_000), "20000");
    assert_value(&nested("-(1 - ", "0", ")", 20_000), "-20000");
    assert_value(&nested("if(1 < 2, 1 + ", "0", ", 1 / 0)", 20_000), "20000");
    assert_value(&nested("sum(k, 1, 1, k + ", "0", ")", 20_000), "20000");
    assert_value(&nested("2{", "2", "}2", 20_000), "4");
    assert_value(&format!("f(x) = {}; f(1)", nested("(x + ", "0", ")", 20_000)), "20000");
}

/// The last digits of all tall towers of threes are those of Graham's number.
#[test]
fn a_tower_reads_as_other_programs_print_it() {
    assert_value(&format!("{} == 2^^5000", nested("2**(", "1", ")", 5000)), "true");
    assert_value(&format!("{} % 10^10", nested("(3^", "1", ")", 5000)), "2464195387");
    assert_value(&format!("{} % 8", nested("(-1 + 2^(3 + ", "1", "))", 2000)), "7");
}

#[test]
fn a_bracket_without_its_partner_is_pointed_at() {
    let place = |line: &str| evaluate(line).unwrap_err().span().unwrap().start;
    assert_eq!(place(&("(".repeat(1000) + "1" + &")".repeat(990))), 9);
    assert_eq!(place("(2{3)}4"), 2);
    assert_refusals(&[("2}", "never opened"), ("2{3", "never closed"), ("{1}", "round brackets")]);
    assert_answers(&[("gcd(4, 6,)", "2")]);
}

#[test]
fn nesting_has_a_limit() {
    let fault = catalan_calc::check_syntax(&"(".repeat(3_000_000)).unwrap_err();
    assert_eq!(fault.message(), "brackets nest more than 2000000 deep");
}
