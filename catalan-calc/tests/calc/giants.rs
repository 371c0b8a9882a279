//! Signed numbers, and those too large for binary.

use catalan_calc::{Calculator, Facts, Notation};

use crate::{assert_answers, evaluate};

#[test]
fn the_questions_that_people_ask_are_answered() {
    let rows =
        [include_str!("giants.tsv"), include_str!("proofs.tsv"), include_str!("sequences.tsv")];
    for row in rows.into_iter().flat_map(str::lines).filter(|row| !row.starts_with('#')) {
        match row.split_once('\t').unwrap() {
            (line, "error") => assert!(evaluate(line).is_err(), "{line}"),
            case => assert_answers(&[case]),
        }
    }
}

/// The tower with its top levels folded into one float: how many levels are left under it, and its
/// value. Those levels change the order only if the floats are equal.
fn tower_key(levels: &[u32]) -> (usize, f64) {
    let (mut left, mut top) = (levels.len(), 1f64);
    while left > 0 && top < 500.0 {
        left -= 1;
        top = f64::from(levels[left]).powf(top);
    }
    // Take the base-2 logarithm once for each level that is left.
    let lg = |index: usize| f64::from(levels[index]).log2();
    let mut value = match left {
        0 => top,
        1 => top * lg(0),
        _ => top * lg(left - 1) + lg(left - 2).log2(),
    };
    while value >= 1000.0 {
        (left, value) = (left + 1, value.log2());
    }
    (left, value)
}

#[test]
fn all_towers_of_twos_and_threes_up_to_height_six_sort() {
    let mut towers: Vec<Vec<u32>> = (1..=6)
        .flat_map(|height| {
            (0..1 << height).map(move |bits| (0..height).map(|i| 2 + (bits >> i & 1)).collect())
        })
        .collect();
    let text = |tower: &[u32]| tower.iter().map(u32::to_string).collect::<Vec<_>>().join("^");
    let is_less = |x: &[u32], y: &[u32]| {
        evaluate(&format!("{} < {}", text(x), text(y))).unwrap().unwrap() == "true"
    };
    towers.sort_by(|x, y| is_less(y, x).cmp(&is_less(x, y)));
    assert_eq!(towers.len(), 126);
    for [x, y] in towers.array_windows() {
        assert!(is_less(x, y), "{x:?} {y:?}");
        let ((x_levels, x_top), (y_levels, y_top)) = (tower_key(x), tower_key(y));
        assert!((x_levels, x_top) <= (y_levels, y_top + 1e-9), "{x:?} {y:?}");
    }
}

#[test]
fn division_rounds_down() {
    for (x, y) in [7i32, -7, 6, -6].into_iter().flat_map(|x| [(x, 3), (x, -3)]) {
        let quotient = (f64::from(x) / f64::from(y)).floor();
        let remainder = f64::from(x) - quotient * f64::from(y);
        assert_answers(&[
            (&format!("{x} / {y}"), &quotient.to_string()),
            (&format!("{x} % {y}"), &remainder.to_string()),
        ]);
    }
    assert_answers(&[("-7 >> 1", "-4"), ("-6 & 7", "2"), ("-8 | 3", "-5"), ("(-1)^-3", "-1")]);
}

#[test]
fn a_giant_is_written_in_its_own_bases_and_reads_back() {
    for line in [
        "10^10^100",
        "-(3^^5) - 1",
        "9^9^9",
        "2^2^100 / 3",
        "(10^100)! + 1",
        "3^^^3",
        "graham - 1",
        "(3^^5 + 1)^10^100",
        "2^^10^100",
        "-(2^^9) + 5",
        "-(2^2^100 - 2^2^99 + 7)",
        "-(3^1000)",
        "-(var(20, 3) << 2^2^100 + 12345)",
        "ackermann(5, 5)",
        "(10^10^100 - 1) / 9",
    ] {
        let text = evaluate(line).unwrap().unwrap();
        let mut calculator = Calculator::default();
        assert!(calculator.number(&text).unwrap() == calculator.number(line).unwrap(), "{text}");
        assert!(text.len() < 2000, "{line}");
    }
    assert_answers(&[
        ("9^9^9", "9^387420489"),
        ("10^10^100", "10^10^100"),
        ("1 - 2^^9", "-2^^9 + 1"),
    ]);
}

#[test]
fn each_notation_takes_what_it_can_write() {
    let written = |line, notation| Calculator::default().answer(line, notation).map(Option::unwrap);
    for (notation, text) in
        [(Notation::Dec, "-24"), (Notation::Hex, "-0x18"), (Notation::Bin, "-0b11000")]
    {
        assert_eq!(written("-24", notation).unwrap(), text);
        assert_eq!(
            Calculator::default().convert(text, notation, Notation::Auto).unwrap().unwrap(),
            "-24"
        );
        assert!(written("3^^5", notation).unwrap_err().message().contains("not compact"));
    }
    assert!(written("-1", Notation::Parens).unwrap_err().message().contains("negative"));
    // Its leading digits are 42812, and it has 369693100.
    assert_eq!(written("-9^9^9", Notation::Sci).unwrap(), "-4.2812e369693099");
    assert!(written("graham", Notation::Sci).is_ok());
}

#[test]
fn every_value_has_facts_or_the_reasons_for_their_lack() {
    let fact = |line: &str, wanted: &str| {
        let facts = Facts::about(&Calculator::default().number(line).unwrap(), 5);
        let (_, fact) = facts.iter().find(|&(key, _)| key == wanted).unwrap();
        fact.map_or_else(|reason| format!("no: {reason}"), str::to_owned)
    };
    assert_eq!(fact("9^9^9", "digits"), "369693100");
    assert_eq!(fact("9^9^9", "leading_digits"), "42812");
    assert_eq!(fact("graham", "last_digits"), "95387");
    assert_eq!(fact("3^^1000", "tower_height"), "1001");
    assert_eq!(fact("-100007", "last_digits"), "00007");
    assert!(fact("-5", "catsize").starts_with("no: the number is negative"));
    assert!(fact("graham", "dag_size").starts_with("no: the number is not compact"));
    assert!(fact("graham", "digits").starts_with("no: "));
}
