//! The calculator, through its public API.

mod chains;
mod definitions;
mod dyck;
mod functions;
mod giants;
mod loops;
mod nesting;
mod notation;
mod properties;
mod refusals;
mod why;

use catalan_calc::{Advice, Calculator, Diagnostic, Notation};

fn evaluate(line: &str) -> Result<Option<String>, Diagnostic> {
    Calculator::default().answer(line, Notation::Auto)
}

#[track_caller]
fn assert_answers(cases: &[(&str, &str)]) {
    for &(line, answer) in cases {
        assert_eq!(evaluate(line), Ok(Some(answer.to_owned())), "{line}");
    }
}

#[track_caller]
fn assert_all_hold(lines: &[&str]) {
    assert_answers(&lines.iter().map(|&line| (line, "true")).collect::<Vec<_>>());
}

/// Checks that each line is refused with the words beside it, in its message or its advice.
#[track_caller]
fn assert_refusals(cases: &[(&str, &str)]) {
    for (line, words) in cases {
        let fault = evaluate(line).expect_err(line);
        let advises =
            |advice: &Advice| matches!(advice, Advice::Text(text) if text.contains(words));
        assert!(
            fault.message().contains(words) || fault.advice().iter().any(advises),
            "{line}: {fault:?}"
        );
    }
}
