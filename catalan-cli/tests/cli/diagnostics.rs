//! What is said about bad input.

use crate::harness::{assert_refusals, run, run_with};

#[test]
fn a_fault_shows_its_line_and_place_and_later_lines_run() {
    let outcome = run_with(&["eval"], "1\n\n2 × bitsze(8)\n3\n");
    let message = "\
error: line 3: unknown function `bitsze`
  2 × bitsze(8)
      ^^^^^^
help: did you mean `bitsize`?
";
    assert_eq!((outcome.status, &*outcome.stdout, &*outcome.stderr), (Some(1), "1\n3\n", message));
}

#[test]
fn the_caret_follows_tabs_wide_characters_and_positions_in_text() {
    assert_refusals(&[
        ("\t1 /\t0", "   1 / 0\n     ^\n"),
        ("１２ / 0", "  １２ / 0\n       ^\n"),
        ("tree(\"(()x)\")", "  tree(\"(()x)\")\n           ^\n"),
        ("tree(\"(\u{a0}x)\")", "\n          ^\n"),
        ("area_sequences(\"[\u{a0}x]\")", "\n                    ^\n"),
        ("2 +  # nothing", "\n     ^\n"),
    ]);
}

#[test]
fn a_long_line_is_shown_only_around_the_fault() {
    let ones = "1 + ".repeat(10_000);
    let message = run(&["eval", &format!("{ones}{} + {ones}1", "x".repeat(10_000))]).failure();
    assert!(message.len() < 500 && message.contains("1 + xxx"), "{message}");
}

#[test]
fn escape_codes_in_the_input_are_not_echoed() {
    assert!(run(&["eval", "1 \x1b[2J"]).failure().contains("1 \u{FFFD}[2J"));
}

#[test]
fn ambiguous_numbers_are_refused_with_the_cause() {
    assert_refusals(&[
        ("1,000", "comma between digits"),
        ("(1,5)", "comma between digits"),
        ("max(1,000)", "comma between digits"),
        ("isqrt(1,234)", "group digits"),
        ("1.5", "a point makes a fraction"),
        (".5", "a point makes a fraction"),
        ("1.000.000", "groups digits"),
        ("1\u{202F}000", "space between digits"),
        ("1’000", "apostrophe"),
        ("1e-3", "has a fraction"),
    ]);
    assert_eq!(run(&["eval", "gcd(12,345)"]).success(), "3\n");
}

#[test]
fn other_faults_are_refused_with_the_cause() {
    assert_refusals(&[
        ("(1 + 2", "never closed"),
        ("1 + 2)", "never opened"),
        ("tree(\"()", "never closed"),
        ("2(3)", "`*` to multiply"),
        ("0b12", "not a binary digit"),
        ("0x", "expected hexadecimal digits"),
        ("1 < 2 < 3", "chained"),
        ("(1 < 2) + 1", "this is `true`"),
        ("2 + 2 = 4", "`==` compares"),
        ("1; 2", "only one result"),
        ("xor(1)", "xor(x, y)"),
        ("gcd", "is a function"),
        ("tree(5)", "in quotes"),
        ("ans", "no last result"),
        ("ans = 1", "last result"),
        ("total = 1; totl", "did you mean `total`?"),
        ("prime(7)", "did you mean `is_prime`?"),
    ]);
}

/// The left operands could never be worked out, so each message shows what was looked at first.
#[test]
fn a_plain_fault_is_found_before_the_arithmetic() {
    assert_refusals(&[
        ("3^^5 / 0", "division by zero"),
        ("catsize(3^^5) + nonesuch(1)", "unknown function"),
        ("catsize(3^^5) + isqrt(1, 2)", "takes 1 argument"),
        ("catsize(3^^5) + x", "unknown name"),
    ]);
}

#[test]
fn a_fault_in_a_function_shows_the_text_of_that_function() {
    let outcome = run_with(&["eval"], "a = 1; f(x) = 6 ÷ (x - a)\ng(x) = f(x) + 1\ng(3)\ng(1)\n");
    let message = "\
error: line 4: division by zero
  f(x) = 6 ÷ (x - a)
           ^
help: this was in the call `f(1)`
";
    assert_eq!((outcome.status, &*outcome.stdout, &*outcome.stderr), (Some(1), "4\n", message));
}

/// By Legendre's formula, 100! has 50 + 25 + 12 + 6 + 3 + 1 twos.
#[test]
fn a_note_goes_to_standard_error_and_is_no_failure() {
    let outcome = run_with(&["eval"], "1\ntrailing_zeros(100!)\n2");
    assert_eq!((outcome.status, &*outcome.stdout), (Some(0), "1\n97\n2\n"));
    assert!(outcome.stderr.starts_with("note: line 2: ") && outcome.stderr.lines().count() == 1);
}
