//! Seeded properties of the language.

use catalan_calc::{Calculator, Diagnostic, Notation};
use catalan_core::Limits;
use num_bigint::BigUint;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::strategy::ValueTree;
use proptest::test_runner::{Config, RngSeed, TestRunner};

use crate::harness::run_with;

fn evaluate(line: &str) -> Result<Option<String>, Diagnostic> {
    Calculator::default().answer(line, Notation::Auto)
}

fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(42), failure_persistence: None, ..Config::default() }
}

/// Pieces of the language in any order, which get much further into the parser than noise does.
fn token_soup() -> impl Strategy<Value = String> {
    const PIECES: &str = "0 1 2 3 007 100 1e 0x 0b e _ . , ; ( ) ( ) () + - * / % ^ ^^ ** << >> & | < \
        == = ! # \" ' “ ” ² ⁰ × ↑ １ ｘ İ \u{FEFF} \u{A0} \0 let x ans mod true tree( gcd( succ(";
    let pieces: Vec<_> = PIECES.split(' ').chain([" "; 4]).map(str::to_owned).collect();
    let piece = prop_oneof![30 => select(pieces), 1 => any::<char>().prop_map(String::from)];
    prop::collection::vec(piece, 0..12).prop_map(|pieces| pieces.concat())
}

/// Fully bracketed arithmetic, with its value by num-bigint if it has one.
fn arithmetic() -> impl Strategy<Value = (String, Option<BigUint>)> {
    let leaf = prop_oneof![
        (0..20u32).prop_map(|n| (n.to_string(), Some(n.into()))),
        any::<u128>().prop_map(|n| (format!("{n:#x}"), Some(n.into()))),
        // Long enough to be put off, and so to go through remainders and bounds.
        (2..12u32, 33_000..33_003u32)
            .prop_map(|(b, e)| (format!("{b}^{e}"), Some(BigUint::from(b).pow(e)))),
    ];
    leaf.prop_recursive(3, 8, 2, |inner| {
        let operator = select(vec!['+', '-', '*', '/', '%', '&', '|']);
        (inner.clone(), operator, inner).prop_map(|((left, x), operator, (right, y))| {
            let value = x.zip(y).and_then(|(x, y)| match operator {
                '+' => Some(x + y),
                '-' => (x >= y).then(|| x - y),
                '*' => Some(x * y),
                '&' => Some(x & y),
                '|' => Some(x | y),
                _ if y == BigUint::ZERO => None,
                '/' => Some(x / y),
                _ => Some(x % y),
            });
            (format!("({left} {operator} {right})"), value)
        })
    })
}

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

proptest! {
    #![proptest_config(seeded(20_000))]

    #[test]
    fn no_text_panics_the_parser_or_the_evaluator(line in prop_oneof![1 => ".*", 9 => token_soup()]) {
        let syntax = catalan_calc::check_syntax(&line);
        let limits = Limits::default().with_max_bits(1 << 12).with_max_terms(1 << 8);
        let answer = limits.scope(|| evaluate(&line));
        prop_assert!(syntax.is_ok() || syntax.err() == answer.err());
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn arithmetic_matches_num_bigint((line, value) in arithmetic()) {
        match value {
            Some(value) => {
                let answer = evaluate(&format!("{line} & {line} == {value:#x}"));
                prop_assert_eq!(answer, Ok(Some("true".to_owned())));
            }
            None => prop_assert!(evaluate(&line).is_err()),
        }
    }
}

#[test]
fn every_printed_form_reads_back() {
    let mut runner = TestRunner::new(seeded(0));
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
