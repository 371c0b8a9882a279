//! Small values whose form does not show that they are small.

use catalan_core::{Giant, Limits};

use crate::giant;
use crate::operations::OPERATIONS;

#[test]
fn a_small_quotient_that_cannot_be_written_out_is_still_small() {
    let divisor = giant("7^11672");
    let low = Limits::default().with_max_bits(1 << 15);
    let three = low.scope(|| giant("3^20675") / divisor);
    assert_eq!(three.to_u64(), Some(3));
    assert_eq!(Giant::from(2).tetrate(&three), Ok(16.into()));
    assert_eq!(three.factorial(), Ok(6.into()));
}

/// Ways to come by 3 that pass through giants, some of them under limits too low to write them out.
fn threes() -> Vec<Giant> {
    let low = |bits, make: &dyn Fn() -> Giant| Limits::default().with_max_bits(bits).scope(make);
    let (long, wide) = (giant("7^11672"), giant("(3^10^100 + 1)^16 * (5^10^100 + 1)^16"));
    let (above, below) = (giant("3^700 + 3"), giant("9^350"));
    vec![
        low(1 << 15, &|| giant("3^20675") / &long),
        low(256, &|| giant("3^700 + 3") - giant("9^350")),
        low(256, &|| giant("(3^350 + 1) * (3^350 - 1) + 4 - 3^700")),
        low(256, &|| &above - giant("3^700")),
        low(256, &|| giant("3^700 + 3") - &below),
        (&wide * &wide).isqrt() + 3 - &wide,
        giant("(3^^5 + 1)^66 + 3 - (3^^5 + 1)^33 * (3^^5 + 1)^33"),
        giant("(3^^5 + 1)! + 3 - (3^^5 + 1) * (3^^5)!"),
        giant("3^^^100 + 3 - 3^^3^^^99"),
    ]
}

#[test]
fn each_is_what_it_stands_for_as_every_operand_of_every_operation() {
    let others = ["0", "1", "2", "5", "-4", "1000", "3^^5"].map(giant);
    for (index, three) in threes().into_iter().enumerate() {
        for less in 0..=4 {
            let (disguised, plain) = (&three - less, Giant::from(3 - less));
            for (name, operation) in OPERATIONS {
                for other in &others {
                    let outcomes = [
                        (operation(&disguised, other), operation(&plain, other)),
                        (operation(other, &disguised), operation(other, &plain)),
                    ];
                    for (ours, expected) in outcomes {
                        let case = format!("{name} of {other:?} and disguise {index} less {less}");
                        assert_eq!(
                            ours.map_err(|e| e.kind()),
                            expected.map_err(|e| e.kind()),
                            "{case}"
                        );
                    }
                }
            }
        }
    }
}

#[test]
fn a_sign_left_open_under_low_limits_is_found_under_higher_ones() {
    let written = giant("3^700 + 25");
    let open = Limits::default().with_max_bits(128).scope(|| {
        let open = &written - giant("3^700");
        assert!(open.checked_sign().is_err());
        open
    });
    assert_eq!(open.checked_sign(), Ok(std::cmp::Ordering::Greater));
    assert_eq!(open.checked_isqrt(), Ok(5.into()));
}

#[test]
fn answers_under_low_limits_are_those_under_high_ones() {
    let texts = [
        "3^700",
        "3^700 + 1",
        "9^350 - 2",
        "7^395",
        "-6^430",
        "200!",
        "2^1100 - 1",
        "5",
        "3^^4",
        "(3^90 + 1)^70",
    ];
    let mut answered = 0;
    for (index, (a, b)) in texts.iter().flat_map(|a| texts.iter().map(move |b| (a, b))).enumerate()
    {
        let low = Limits::default()
            .with_max_bits([128, 300, 1000][index % 3])
            .with_max_terms([8, 1000][index % 2]);
        for (name, operation) in OPERATIONS {
            if let Ok(ours) = low.scope(|| operation(&a.parse()?, &b.parse()?))
                && let Ok(expected) = operation(&giant(a), &giant(b))
            {
                assert_eq!(ours.checked_eq(&expected), Ok(true), "{name} of {a} and {b}");
                answered += 1;
            }
        }
    }
    assert!(answered > 1000, "{answered}");
}
