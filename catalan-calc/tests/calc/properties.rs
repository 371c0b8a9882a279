//! Seeded properties of the language.

use catalan_core::Limits;
use num_bigint::BigInt;
use num_integer::Integer;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed};

use crate::evaluate;

fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(42), failure_persistence: None, ..Config::default() }
}

/// Pieces of the language in any order, which get much further into the parser than noise does.
fn token_soup() -> impl Strategy<Value = String> {
    const PIECES: &str = "0 1 2 3 007 100 1e 0x 0b e _ . , ; ( ) ( ) () + - * / % ^ ^^ ** << >> & | < \
        == = ! # \" ' “ ” ² ⁰ × ↑ １ ｘ İ \u{FEFF} \u{A0} \0 let x ans mod true tree( gcd( succ( ^^^ ! - 1.5e graham \
        floor( factor( sqrt( ilog( { } -> → f( f(x)= f(x) if( sum(x, product(x,1,3, iterate(f, \
        orbit_sum(succ,2, max( mega ee1";
    let pieces: Vec<_> = PIECES.split(' ').chain([" "; 4]).map(str::to_owned).collect();
    let piece = prop_oneof![30 => select(pieces), 1 => any::<char>().prop_map(String::from)];
    prop::collection::vec(piece, 0..12).prop_map(|pieces| pieces.concat())
}

/// Fully bracketed arithmetic, with its value by num-bigint if it has one.
fn arithmetic() -> impl Strategy<Value = (String, Option<BigInt>)> {
    let leaf = prop_oneof![
        (0..20u32).prop_map(|n| (n.to_string(), Some(n.into()))),
        any::<u128>().prop_map(|n| (format!("{n:#x}"), Some(n.into()))),
        // Long enough to be put off, and so to go through remainders and bounds.
        (2..12u32, 33_000..33_003u32)
            .prop_map(|(b, e)| (format!("{b}^{e}"), Some(BigInt::from(b).pow(e)))),
    ];
    leaf.prop_recursive(3, 8, 2, |inner| {
        let operator = select(vec!['+', '-', '*', '/', '%', '&', '|']);
        (inner.clone(), operator, inner).prop_map(|((left, x), operator, (right, y))| {
            let value = x.zip(y).and_then(|(x, y)| match operator {
                '+' => Some(x + y),
                '-' => Some(x - y),
                '*' => Some(x * y),
                '&' => Some(x & y),
                '|' => Some(x | y),
                _ if y == BigInt::ZERO => None,
                '/' => Some(x.div_floor(&y)),
                _ => Some(x.mod_floor(&y)),
            });
            (format!("({left} {operator} {right})"), value)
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
