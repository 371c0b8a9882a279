//! Explanations.

use std::cmp::Ordering;

use catalan_core::{ErrorKind, Explanation, Giant};

use crate::giant;

fn lines(why: &Explanation) -> Vec<String> {
    why.reasons()
        .iter()
        .map(|reason| format!("{}{} [{}]", " ".repeat(reason.depth), reason.claim, reason.rule))
        .collect()
}

fn explain(a: &str, b: &str) -> Explanation {
    giant(a).explain_cmp(&giant(b)).unwrap()
}

#[test]
fn each_line_is_a_claim_and_its_rule() {
    assert_eq!(
        lines(&explain("3^(3^^4 + 1)", "3 * 3^^5")),
        [
            "3^(3^^4 + 1) = 3 * 3^^5 [the difference]",
            " 3^(3^^4 + 1) - 3 * 3^^5 = 0 [like terms]",
            "  3^(3^^4 + 1) / 3^^5 = 3 [exponents of coprime bases]",
            "   3^^5 = 3^3^^4 [by definition]",
        ]
    );
    // log2 log2 3^^5 is 3^27 log2 3 and a little, and log2 2^^5 is 65536.
    assert_eq!(
        lines(&explain("2^^5", "3^^5"))[1],
        " the greater magnitude is above 2^2^1.208e13, and the lesser below 2^65540 [bounds on each power, rounded outwards]"
    );
}

#[test]
fn a_thousand_alike_levels_are_one_line() {
    let stacked =
        |top: &str, level: fn(Giant) -> Giant| (0..1000).fold(giant(top), |below, _| level(below));
    let nines = stacked("7^^4", |below| Giant::from(9).pow(&below));
    for (top, order) in [("7^^4", Ordering::Equal), ("7^^4 + 1", Ordering::Less)] {
        let why =
            nines.explain_cmp(&stacked(top, |below| Giant::from(3).pow(&(2 * below)))).unwrap();
        let lines = lines(&why);
        assert_eq!(why.order(), Ok(order));
        assert!(
            lines.len() <= 20 && lines.iter().any(|line| line.contains("the same for 99")),
            "{lines:#?}"
        );
    }
}

#[test]
fn a_refusal_shows_where_the_search_stuck() {
    let why = explain("(3^^5 + 1)^9^3^^4", "(3^^5)^9^3^^4 * 2^3^^5");
    assert_eq!(why.order().unwrap_err().kind(), ErrorKind::Intractable);
    assert_eq!(why.is_equal(), Ok(false));
    let lines = lines(&why);
    assert!(lines.iter().any(|line| line.contains("rest(3^^5 + 1)")), "{lines:#?}");
    assert!(
        lines[0].ends_with("[stuck]") && lines.last().unwrap().ends_with("[residues]"),
        "{lines:#?}"
    );
}

#[test]
fn the_verdict_is_that_of_the_comparison() {
    let values = [
        "0",
        "-7",
        "3^^5",
        "3^^5 + 1",
        "27^3^(3^^3 - 1)",
        "-2^^6",
        "(10^100)!",
        "4^^^4",
        "3^^^5",
        "(3^^5 + 1)^10^100",
        "(3^^5)^10^100",
    ]
    .map(giant);
    for (a, b) in values.iter().flat_map(|a| values.iter().map(move |b| (a, b))) {
        let why = a.explain_cmp(b).unwrap();
        assert_eq!(why.order(), a.checked_cmp(b));
        assert!((1..=20).contains(&why.reasons().len()), "{:#?}", lines(&why));
    }
}
