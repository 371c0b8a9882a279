//! Every way to build on a value keeps equal values equal, and grows with each argument.

use std::cmp::Ordering;

use catalan_core::Giant;
use rand::rngs::SmallRng;
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};

use crate::giant;

/// Each grows strictly with `x`, from 3 on.
const CONSTRUCTORS: [&str; 24] = [
    "x + 5",
    "7 * x",
    "x * x",
    "x^70",
    "x^10^100",
    "(x + 1)^3^^9",
    "3^x",
    "(3^^5 + 1)^x",
    "x^x",
    "x!",
    "fib(x)",
    "lucas(x)",
    "exp_iterate(1, 2, -1, 1, x, 6)",
    "x^^3",
    "x^^10^100",
    "3^^x",
    "x^^x",
    "x^^^3",
    "2^^^x",
    "arrow(x, 10^100, 3)",
    "arrow(2, x, 3)",
    "arrow(3, 10^100, x)",
    "arrow(x, x, x)",
    "ilog(arrow(3, 100, x), 3)",
];

fn applied(constructor: &str, value: &Giant) -> Giant {
    let text = value.to_expression();
    let (names, last) = text
        .rsplit_once("; ")
        .map_or((String::new(), &*text), |(names, last)| (format!("{names}; "), last));
    giant(&format!("{names}let x = {last}; {constructor}"))
}

/// The order, on which `==`, `<`, `sign` and `-` must all agree.
fn order(a: &Giant, b: &Giant) -> Option<Ordering> {
    let order = a.checked_cmp(b).ok();
    assert_eq!(b.checked_cmp(a).ok().map(Ordering::reverse), order, "{a:?} and {b:?}");
    assert_eq!((a - b).checked_sign().ok(), order, "{a:?} less {b:?}");
    assert!(order.is_none_or(|order| a.checked_eq(b) == Ok(order.is_eq())), "{a:?} and {b:?}");
    order
}

#[test]
fn equal_values_written_differently_stay_equal() {
    let pairs = [
        ("9^10^100", "3^(2 * 10^100)"),
        ("6^3^^5", "2^3^^5 * 3^^6"),
        ("4^^2^64", "2^(2 * 4^^(2^64 - 1))"),
        ("3^^(10^100 + 1) + 5^3^^10^100", "5^3^^10^100 + 3^^(10^100 + 1)"),
        ("3^^^100", "3^^3^^^99"),
        ("arrow(2, 10^100, 3)", "arrow(2, 10^100 - 1, 4)"),
        ("(10^100 + 1)!", "(10^100 + 1) * (10^100)!"),
    ];
    let mut faults = Vec::new();
    for (a, b) in pairs {
        for constructor in CONSTRUCTORS {
            let (x, y) = (applied(constructor, &giant(a)), applied(constructor, &giant(b)));
            assert_eq!(&x % 1_000_003, &y % 1_000_003, "{constructor} at {a}");
            if order(&x, &y) != Some(Ordering::Equal) {
                faults.push(format!("{constructor} at {a}"));
            }
        }
    }
    assert_eq!(faults, [""; 0]);
}

#[test]
fn one_more_in_any_argument_gives_more() {
    let values = [
        "3",
        "4",
        "1000",
        "10^100",
        "10^10^100",
        "3^^5",
        "3^^5 - 1",
        "(3^^5 + 1) * (2^^6 - 2)",
        "(10^100)!",
        "3^^10^100",
        "4^^^4",
        "arrow(3, 3^^5, 3)",
    ];
    let mut faults = Vec::new();
    for value in values {
        for constructor in CONSTRUCTORS {
            let (lesser, greater) =
                (applied(constructor, &giant(value)), applied(constructor, &(giant(value) + 1)));
            if order(&lesser, &greater) != Some(Ordering::Less) {
                faults.push(format!("{constructor} at {value}"));
            }
        }
    }
    assert_eq!(faults, [""; 0]);
}

#[test]
fn growth_holds_under_several_constructors() {
    let (mut random, mut faults) = (SmallRng::seed_from_u64(21), Vec::new());
    for _ in 0..150 {
        let start = giant(["5", "10^100", "3^^5"].choose(&mut random).unwrap());
        let steps: Vec<_> = (0..random.random_range(2..5))
            .map(|_| *CONSTRUCTORS.choose(&mut random).unwrap())
            .collect();
        let built = |value: Giant| steps.iter().fold(value, |value, step| applied(step, &value));
        if order(&built(start.clone()), &built(&start + 1)) != Some(Ordering::Less) {
            faults.push(format!("{steps:?} at {start}"));
        }
    }
    assert_eq!(faults, [""; 0]);
}

#[test]
fn what_is_taken_away_turns_growth_round() {
    crate::check_orders(
        "3^^9 - 5^3^^4 > 3^^9 - 5^(3^^4 + 1)
         5^3^^4 - 3^^9 < 5^(3^^4 + 1) - 3^^9
         -(3^^5)! > -(3^^5 + 1)!
         2^(3^^9 - 5^3^^4) > 2^(3^^9 - 5^(3^^4 + 1))
         (3^^9 - fib(3^^5))^^3 > (3^^9 - fib(3^^5 + 1))^^3",
    );
}
