//! Signs, factorials, arrows, scientific literals, constants and comments.

use catalan_calc::{Calculator, Notation};

use crate::{assert_all_hold, assert_answers, assert_refusals};

#[test]
fn a_minus_is_looser_than_a_power_and_a_factorial_tighter() {
    assert_answers(&[
        ("-2^2", "-4"),
        ("(-2)^2", "4"),
        ("-2^^3", "-16"),
        ("2 - -3", "5"),
        ("--3", "3"),
        ("2 * -3 + 1", "-5"),
        ("2^--3^2", "512"),
        ("-3!", "-6"),
        ("−3²", "-9"),
        ("2^3!", "64"),
        ("3!^2", "36"),
        ("3!²", "36"),
        ("2²!", "24"),
        ("(3!)!", "720"),
        ("5!=6", "true"),
        ("5!=120", "true"),
        ("5!==120", "true"),
        ("5! != 120", "false"),
        ("5！", "120"),
    ]);
    assert_refusals(&[
        ("5!!", "ambiguous"),
        ("5! !", "ambiguous"),
        ("(-1)!", "below zero"),
        ("!5", "expected a number"),
        ("1 << -1", "negative"),
    ]);
}

#[test]
fn runs_of_operators_keep_their_meaning_however_they_are_grouped() {
    for length in 1..40i64 {
        let (mut line, mut total, mut product) = ("1".to_owned(), 0, 1);
        for k in 1..=length {
            let operator = ["-", "*", "*", "/", "+", "-", "+", "-", "*", "%"]
                [usize::try_from(k * length % 10).unwrap()];
            let k = k % 3 + 2;
            line = format!("{line} {operator} {k}");
            // The product is kept with its sign, which must not take part in the rounding.
            match operator {
                "+" | "-" => {
                    (total, product) = (total + product, if operator == "+" { k } else { -k });
                }
                "*" => product *= k,
                "/" => product /= k,
                _ => product %= k,
            }
        }
        assert_answers(&[(&line, &(total + product).to_string())]);
    }
}

#[test]
fn any_number_of_arrows() {
    assert_all_hold(&[
        "2^^^3 == 65536",
        "2↑↑↑↑↑↑2 == 4",
        "3^^^2 == 3^^3",
        "2^^^2^^1 == 4",
        "3^^^^3 == arrow(3, 4, 3)",
        "arrow(6, 0, 7) == 42",
    ]);
}

#[test]
fn a_scientific_literal_must_be_whole() {
    assert_answers(&[
        ("1.5e3", "1500"),
        ("1.250E+2", "125"),
        ("1500e-2", "15"),
        ("0.001e3", "1"),
        ("0.0e-9", "0"),
        ("1_0.0_1e2", "1001"),
        ("2e1e1", "20000000000"),
        ("1e0.2e1", "100"),
        ("１．５ｅ１", "15"),
    ]);
    assert_refusals(&[
        ("1.25e1", "fraction"),
        ("15e-1", "fraction"),
        ("1e1.5", "fraction"),
        ("1.0", "a point"),
        ("1e1e-1", "fraction"),
    ]);
}

#[test]
fn a_variable_hides_a_constant_and_stands_beside_a_function() {
    let mut calculator = Calculator::default();
    calculator.evaluate("Graham = 3; fib = 10").unwrap();
    let answer = calculator.answer("let googol = 2; graham * googol + fib(fib)", Notation::Auto);
    assert_eq!(answer.unwrap().unwrap(), "61");
    for name in ["ans", "two words", "1x", "mod", ""] {
        assert!(calculator.assign(name, catalan_core::Giant::ONE.into()).is_err(), "{name}");
    }
}

#[test]
fn a_primorial_does_not_pass_for_a_comment() {
    let primorials = [
        "31#",
        "31#  ",
        "31# + 1",
        "31#-1",
        "(31)#",
        "2²#",
        "31#^2",
        "31#!",
        "31# * x",
        "gcd(31#, 6)",
        "x = 31#; x",
        "31# mod 7",
        "31# # note",
        "31＃ == 2",
        "31# / (2 * 3)",
        "(())#",
    ];
    assert_refusals(&primorials.map(|line| (line, "primorial or the start of a comment")));
    let comments = [
        "31 # + 1",
        "31 #",
        "31# a prime",
        "31#prime",
        "31# 11th prime",
        "31## note",
        "31# - the answer",
        "31# <- this one",
        "31#!note",
        "31# (see above)",
        "31# ---",
        "x = 31; x# + 1",
    ];
    assert_answers(&comments.map(|line| (line, "31")));
    assert!(Calculator::default().convert("31# + 1", Notation::Dec, Notation::Hex).is_err());
}
