//! Comparisons with their reasons.

use catalan_calc::Calculator;

#[test]
fn each_comparison_that_people_ask_takes_at_most_twenty_lines() {
    let rows = include_str!("giants.tsv").lines().filter_map(|row| row.split_once('\t'));
    let comparisons: Vec<_> = rows
        .filter(|(line, _)| [" < ", " > ", " == "].iter().any(|sign| line.contains(sign)))
        .collect();
    assert!(comparisons.len() > 30);
    for (line, answer) in comparisons {
        let why = Calculator::default().why(line).unwrap().to_string();
        assert!(why.starts_with(answer) && (2..=20).contains(&why.lines().count()), "{why}");
    }
}

#[test]
fn every_sign_has_its_verdict() {
    for (sign, holds) in
        [("<", true), ("<=", true), ("==", false), ("!=", true), (">", false), (">=", false)]
    {
        let why =
            Calculator::default().why(&format!("f(n) = n^^5; x = f(2); x {sign} f(3)")).unwrap();
        assert_eq!(why.verdict, Ok(holds), "{sign}");
    }
}

#[test]
fn an_open_order_is_not_known_and_may_still_be_unequal() {
    let why = |sign| {
        Calculator::default().why(&format!("x = 3^^5; (x + 1)^x^2 {sign} x^x^2 * 2^x")).unwrap()
    };
    assert!(why("<").verdict.is_err() && why("<").to_string().starts_with("not known\n"));
    assert_eq!(why("==").verdict, Ok(false));
}

#[test]
fn a_line_with_no_comparison_is_refused_and_assigns_nothing() {
    let mut calculator = Calculator::default();
    for line in ["", "x = 5", "3^^5", "is_prime(7)", "if(1 < 2, 1 < 2, 2 < 1)", "let a = 2^100; a"]
    {
        assert_eq!(calculator.why(line).unwrap_err().message(), "expected a comparison", "{line}");
    }
    assert_eq!(calculator.variable_names().count(), 0);
}
