//! What expressions mean.

use crate::harness::{assert_answers, assert_refusals, run};

#[test]
fn the_reference_table_holds() {
    let rows = include_str!("calculator.tsv").lines().filter(|row| !row.starts_with('#'));
    for row in rows {
        let [form, expression, answer] = row.split('\t').collect::<Vec<_>>()[..] else {
            panic!("a row has three columns: {row}");
        };
        let outcome = run(&["eval", "--to", form, expression]);
        match answer {
            "error" => assert!(outcome.failure().contains(expression)),
            _ => assert_eq!(outcome.success().trim_end(), answer, "{expression}"),
        }
    }
}

#[test]
fn operators_bind_and_group_as_documented() {
    assert_answers(&[
        ("1 + 2 * 3 ^ 2", "19"),
        ("100 - 10 - 1", "89"),
        ("3 - 5 + 10", "8"),
        ("100 / 10 / 5", "2"),
        ("7 * 9 % 10 * 2", "6"),
        ("2 ** 3 ^ 2", "512"),
        ("2 ^ 2 ^^ 3", "65536"),
        ("2 ^^ 2 ^ 2", "65536"),
        ("2 ^^ 2 ^^ 2", "65536"),
        ("1 << 2 + 1", "8"),
        ("256 >> 2 << 1", "128"),
        ("1 | 6 & 1 << 2", "5"),
        ("1 | 2 == 3", "true"),
        ("17 mod 5", "2"),
        ("+4", "4"),
    ]);
}

#[test]
fn comparisons_print_true_or_false() {
    for (operator, answers) in [
        ("<", "true false false"),
        ("<=", "true true false"),
        ("==", "false true false"),
        ("!=", "true false true"),
        (">=", "false true true"),
        (">", "false false true"),
    ] {
        let [a, b, c] = [4, 5, 6].map(|height| format!("3^^{height} {operator} 3^3^3^3^3"));
        assert_eq!(run(&["eval", &a, &b, &c]).success().replace('\n', " ").trim_end(), answers);
    }
}

#[test]
fn literals() {
    assert_answers(&[
        ("1_000_000", "1000000"),
        ("007", "7"),
        ("0xdead_BEEF", "3735928559"),
        ("0X1e3", "483"),
        ("0b1010", "10"),
        ("0o17", "15"),
        ("15e2", "1500"),
        ("1E+3", "1000"),
        ("1e100 == 10^100", "true"),
        ("1e1000000000000 % 7", "4"),
        ("0e1000000000000", "0"),
        ("tree('(()())')", "2"),
        ("((()())(()))  # as --to parens prints", "24"),
    ]);
}

#[test]
fn pasted_symbols_and_any_letter_case_mean_the_same() {
    assert_answers(&[
        ("6 × 7 − 2", "40"),
        ("84\u{A0}÷\u{202F}2", "42"),
        ("2 ↑ 10", "1024"),
        ("2 ↑↑ 4", "65536"),
        ("2¹⁰ + (1 + 2)²", "1033"),
        ("2^3²", "512"),
        ("2²^3", "64"),
        ("tree(“(()())”) + Tree(‘(())’)", "3"),
        ("GCD(12, 18) ≤ Isqrt(36)", "true"),
        ("（１２＋３）＊２", "30"),
        ("Big = 5; bIG + 1", "6"),
    ]);
}

#[test]
fn assignments_last_and_let_is_for_one_line() {
    let lines = ["x = 3^^1000", "x % 1000", "ans + 1", "let x = 2; let y = x * _; y", "x % 10"];
    assert_eq!(run(&[&["eval"], &lines[..]].concat()).success(), "387\n388\n776\n7\n");
    assert_refusals(&[
        ("let y = 1; z = y\ny", "unknown name `y`"),
        ("z = 1; 1 / 0\nz", "name `z`"),
    ]);
}

/// The answers were worked out with Python's three-argument `pow`.
#[test]
fn remainders_reach_through_what_cannot_be_held() {
    assert_answers(&[
        ("3^100000000 % 1000", "1"),
        ("(5 * 3^^4 + 7^7^7^7) % 10^6", "869278"),
        ("(10^10^100 - 1) % 7", "3"),
        ("(3^^4 << 3^^4) % 1001", "580"),
        ("modpow(2, 3^^4, 1000)", "528"),
        ("pred(max(3^^4, 2^^5)) % 1000", "386"),
        ("6^^2 % 2^10", "576"),
        ("2^^3 % 2^10", "16"),
    ]);
}
