use catalan_core::Giant;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed};

use super::Machine;
use crate::Calculator;
use crate::diagnostic::Diagnostic;
use crate::language::code::{Action, Instruction};
use crate::language::compiler::Compiler;
use crate::language::footprint::Footprint;
use crate::language::machine::Run;
use crate::language::parser::parse_line;
use crate::language::rule::of_no_form;
use crate::language::scope::Kept;

type Coefficients = ([Giant; 3], Option<[Giant; 3]>);

/// Those of the function `f` that a line defines.
fn coefficients(line: &str) -> Result<Coefficients, Diagnostic> {
    let kept = Kept::default();
    let mut run = Run::new(line, &kept);
    Compiler::new(line, &kept, Footprint::of_line(line, 0), &mut |piece| run.piece(piece))
        .run(parse_line)?;
    let action = Action::Call { name: "f".to_owned(), built_in: None };
    let code = [Instruction { action, span: 0..0, operands: Box::new([0..0; 1]) }];
    Ok(Machine::new(&run.scope, line, &code, &mut Vec::new()).form()?.coefficients())
}

fn affine(numbers: [i32; 3]) -> Coefficients {
    (numbers.map(Giant::from), None)
}

fn exponential(numbers: [i32; 6]) -> Coefficients {
    let [c, a, p, q, r, d] = numbers.map(Giant::from);
    ([c, r, d], Some([a, p, q]))
}

#[test]
fn a_rule_is_found_in_any_spelling() {
    for (line, expected) in [
        ("f(x) = x", affine([1, 0, 1])),
        ("f(x) = 7", affine([0, 7, 1])),
        ("f(n) = 1 + n * 3", affine([3, 1, 1])),
        ("f(x) = succ(double(x)) + x", affine([3, 1, 1])),
        ("f(x) = (6 * x + 2) >> 2", affine([3, 1, 2])),
        ("f(x) = x + half(x)", affine([3, 0, 2])),
        ("f(x) = 5 * (x - 1) / -3 + 2", affine([-5, 11, 3])),
        ("f(x) = sum(k, 1, 3, k * x + if(k > 1, 1, 0))", affine([6, 2, 1])),
        ("a = 2; let b = 1; g(y, z) = a * y + z; f(x) = g(g(x, b), 3!)", affine([4, 8, 1])),
        ("g(x) = 2 * x + 1; f(x) = iterate(g, 3, x)", affine([8, 7, 1])),
        ("f(x) = 2^x - 1", exponential([1, 2, 1, 0, -1, 1])),
        ("f(x) = pred(exp2(x))", exponential([1, 2, 1, 0, -1, 1])),
        ("f(x) = 6 << x", exponential([6, 2, 1, 0, 0, 1])),
        ("f(x) = (5 * 3^(3 * x + 2) - 3) / 2", exponential([5, 3, 3, 2, -3, 2])),
        ("f(x) = 5 * ((pow(3, 3 * (x + 1) - 1) - 1) / 2) + 1", exponential([5, 3, 3, 2, -3, 2])),
        ("f(x) = 2^(x + 2) - 2^(x - 1)", exponential([7, 2, 1, -1, 0, 1])),
        ("f(x) = (2 * 3^x)² * 3^x", exponential([4, 3, 3, 0, 0, 1])),
        ("f(x) = 2^(x + 1) * 3^x + 6^x", exponential([3, 6, 1, 0, 0, 1])),
    ] {
        assert_eq!(coefficients(line), Ok(expected), "{line}");
    }
    let giant = ([Giant::graham(), Giant::ZERO, Giant::ONE], None);
    assert_eq!(coefficients("f(x) = x * graham"), Ok(giant));
}

#[test]
fn any_other_function_is_refused() {
    for body in [
        "x * x",
        "x^x",
        "x!",
        "2^x + x",
        "2^x + 3^x",
        "2^2^x",
        "2^(x / 2)",
        "2^^x",
        "6 / x",
        "2 * (x / 2)",
        "x / 2 + x / 2",
        "abs(x)",
        "if(x > 0, x, x)",
        "sum(k, 1, x, 1)",
    ] {
        let fault = coefficients(&format!("f(x) = {body}")).unwrap_err();
        assert_eq!(fault.message(), of_no_form().message(), "{body}");
    }
}

fn body() -> impl Strategy<Value = String> {
    let leaves =
        ["x", "x", "2^x", "3^(x + 1)", "4^x", "2^(2 * x + 1)", "0", "1", "2", "3", "-2", "6"];
    select(leaves.map(str::to_owned).to_vec()).prop_recursive(3, 8, 2, |inner| {
        let operator = select(vec!["+", "-", "*", "/", "/ 2 +", "/ 3 *", "^ 2 *", ">> 1 +"]);
        (inner.clone(), operator, inner)
            .prop_map(|(x, operator, y)| format!("(({x}) {operator} {y})"))
    })
}

/// The numerator and the denominator at `x`.
#[expect(clippy::many_single_char_names, reason = "they are those of the form")]
fn fraction(rule: &Coefficients, x: u8) -> (Giant, &Giant) {
    match rule {
        ([c, r, d], None) => (c * x + r, d),
        ([c, r, d], Some([a, p, q])) => (c * a.pow(&(p * x + q)) + r, d),
    }
}

proptest! {
    #![proptest_config(Config {
        cases: 3000,
        rng_seed: RngSeed::Fixed(42),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn a_rule_agrees_with_its_function_wherever_its_division_is_exact(body in body()) {
        let line = format!("f(x) = {body}");
        let Ok(rule) = coefficients(&line) else { return Ok(()) };
        for x in 0..8 {
            let (numerator, d) = fraction(&rule, x);
            prop_assert!(d.is_positive());
            if (&numerator % d).is_zero()
                && let Ok(value) = Calculator::default().number(&format!("{line}; f({x})"))
            {
                prop_assert_eq!(value, numerator / d);
            }
        }
    }
}
