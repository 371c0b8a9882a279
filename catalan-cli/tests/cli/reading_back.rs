//! What is printed reads back.

use proptest::prelude::*;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;

use crate::harness::{run, run_with};

/// Numbers from small ones to towers with shared parts.
fn giant() -> impl Strategy<Value = String> {
    let leaf = prop_oneof![
        any::<u128>().prop_map(|n| n.to_string()),
        (0..70u32).prop_map(|n| n.to_string()),
        (0..60u32).prop_map(|n| format!("best_case({n})")),
        (0..400u32).prop_map(|n| format!("worst_case({n})")),
    ];
    leaf.prop_recursive(4, 12, 2, |inner| {
        (inner.clone(), inner, 0..5).prop_map(|(x, y, shape)| match shape {
            0 => format!("({x} + {y})"),
            1 => format!("abs_diff({x}, {y})"),
            2 => format!("({x} << {y})"),
            3 => format!("pred(exp2({x}))"),
            _ => format!("dual({x})"),
        })
    })
}

#[test]
fn every_printed_form_reads_back() {
    let mut runner = TestRunner::deterministic();
    let strategy = giant();
    let numbers: Vec<_> =
        (0..200).map(|_| strategy.new_tree(&mut runner).unwrap().current()).collect();
    let expandable = &numbers.iter().map(|number| format!("{number} & 2^3000 - 1")).collect();
    for (form, numbers) in [
        ("auto", &numbers),
        ("parens", &numbers),
        ("dec", expandable),
        ("hex", expandable),
        ("bin", expandable),
    ] {
        let printed = run_with(&["eval", "--to", form], numbers.join("\n")).success();
        let checks: Vec<_> = printed
            .lines()
            .zip(numbers)
            .map(|(text, number)| format!("{text}\nans == {number}"))
            .collect();
        let answers = run_with(&["eval", "--to", form], checks.join("\n")).success();
        assert_eq!(answers, printed.replace('\n', "\ntrue\n"), "{form}");
    }
}

#[test]
fn what_is_printed_at_the_edge_of_the_limits_reads_back_under_them() {
    let trees = run(&["random", "parens", "3000", "--seed", "1", "--count", "3"]).success();
    for (limit, from, lines) in [
        ("--max-bits=128", "parens", &*trees),
        ("--max-terms=4096", "auto", "var(100, 11)\n-var(100, 11)"),
    ] {
        let printed = run_with(&["convert", "--from", from, "--to", "auto", limit], lines).stdout;
        assert!(printed.len() > 1000, "{limit}");
        assert!(run_with(&["eval", limit], &printed).success() == printed, "{limit}");
    }
}
