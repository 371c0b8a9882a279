//! Limits and cancellation.

use std::ops::ControlFlow;

use catalan_core::{Error, ErrorKind, Giant, Limits, watch};

use crate::giant;

#[test]
fn a_result_past_the_limits_is_kept_as_its_parts() {
    let long = Giant::from(3).pow(&600.into());
    let (square, expected) =
        (Limits::default().with_max_bits(1000).scope(|| &long * &long), giant("3^1200"));
    Limits::default().with_max_bits(1000).scope(|| {
        assert_eq!(square.try_to_nat().unwrap_err().kind(), ErrorKind::TooLarge);
        assert_eq!(&square % 1000, Giant::ONE);
    });
    assert_eq!(square, expected);
}

#[test]
fn arguments_out_of_range_are_refused() {
    let (tower, minus) = (giant("3^^5"), Giant::from(-1));
    for refusal in [
        tower.checked_pow(&minus),
        tower.checked_shl(&minus),
        tower.checked_shr(&minus),
        tower.tetrate(&minus),
        minus.tetrate(&tower),
        tower.arrow(&minus, &tower),
        minus.factorial(),
        minus.checked_isqrt(),
        tower.nth_root(&Giant::ZERO),
        tower.ilog(&Giant::ONE),
        Giant::ZERO.ilog(&tower),
        Giant::ZERO.trailing_zeros(),
        tower.leading_digits(0),
        tower.checked_modpow(&minus, &6.into()),
    ] {
        assert_eq!(refusal.unwrap_err().kind(), ErrorKind::Domain);
    }
    assert_eq!(minus.checked_pow(&-&tower), Ok(minus.clone()));
    assert_eq!(tower.checked_rem(&Giant::ZERO).unwrap_err().kind(), ErrorKind::DivisionByZero);
    assert_eq!(minus.try_to_nat().unwrap_err().kind(), ErrorKind::Negative);
}

#[test]
fn no_operand_is_written_out_if_another_cannot_be() {
    let (long, tower) = (giant("3^(7 * 10^7)"), giant("3^^5"));
    let mut reports = 0;
    let few_reports = move |_: &_| {
        reports += 1;
        if reports < 100 { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    };
    let refusal = watch(few_reports, || long.checked_bitxor(&tower));
    assert_eq!(refusal.unwrap_err().kind(), ErrorKind::TooLarge);
}

#[test]
fn work_stops_at_any_report_and_never_answers_wrongly() {
    let (a, b) = (giant("2^2^(3^^5 + 2)^3^^9"), giant("2^2^(3^^5 + 1)^3^^9"));
    let jobs: [&dyn Fn() -> Result<Giant, Error>; 4] = [
        &|| a.checked_sub(&b)?.checked_sign().map(|sign| (sign as i8).into()),
        &|| a.checked_rem(&1_000_003.into()),
        &|| Giant::graham().last_digits(40),
        &|| "9^9^9 + 1000000!".parse::<Giant>()?.leading_digits(30),
    ];
    for job in jobs {
        let expected = job().unwrap();
        for allowed in 0.. {
            let mut reports = 0..allowed;
            let observer = move |_: &_| {
                reports.next().map_or(ControlFlow::Break(()), |_| ControlFlow::Continue(()))
            };
            match watch(observer, job) {
                Err(error) => assert_eq!(error.kind(), ErrorKind::Cancelled),
                Ok(answer) => {
                    assert!(allowed > 0 && answer == expected);
                    break;
                }
            }
        }
    }
}

#[test]
fn an_observer_may_compare_giants_of_its_own() {
    let stacked = |height, level: fn(Giant) -> Giant| {
        (0..height).fold(giant("7^^4"), |below, _| level(below))
    };
    let twins = move |height| {
        [
            stacked(height, |below| Giant::from(9).pow(&below)),
            stacked(height, |below| Giant::from(3).pow(&(2 * below))),
        ]
    };
    let ([a, b], [c, d]) = (twins(30), twins(20));
    let observer = move |_: &_| {
        assert!(c.explain_cmp(&d).unwrap().order().unwrap().is_eq());
        ControlFlow::Continue(())
    };
    let why = watch(observer, || a.explain_cmp(&b)).unwrap();
    assert_eq!(why.reasons(), a.explain_cmp(&b).unwrap().reasons());
}
