//! Rough sizes, against exact digits.

use catalan_core::{Giant, Limits, RoughSize};

use crate::giant;

#[test]
fn a_factorial_in_an_exponent_has_its_true_digits() {
    // 10000! has 35660 digits, which begin 284625968.
    assert_eq!(giant("10^10000!").approximate(), "10^(2.8463e35659)");
}

/// A number as it is written at the top of a rough size.
fn scientific(value: &Giant) -> (f64, i64) {
    let leading = value.leading_digits(12).unwrap().to_string();
    (
        format!("{}.{}0", &leading[..1], &leading[1..]).parse().unwrap(),
        value.digits().unwrap().to_i64().unwrap() - 1,
    )
}

#[test]
fn the_top_has_the_digits_of_the_exact_count_of_digits() {
    let exponents = [
        "21!",
        "100!",
        "1000!",
        "3^100",
        "7^2000 - 5^2000",
        "4^^3",
        "(3^200 + 1)^70",
        "2^1000 - 2^999",
    ];
    for exponent in exponents {
        for shape in ["10^x", "3^x", "x!", "x^x", "2^x * 7^x - 13^x", "(x + 1)^x - x^x"] {
            // Under these limits the exponents stay as they are written.
            let text = format!("let x = {exponent}; {shape}");
            let value = Limits::default().with_max_bits(256).scope(|| giant(&text));
            let digits = value.digits().unwrap();
            let RoughSize::Tower { tens, mantissa, exponent: power } = value.rough_size().unwrap()
            else {
                panic!()
            };
            let (exact, length) = scientific(&digits);
            let ratio = mantissa / exact * 10f64.powi((power - length).try_into().unwrap());
            assert!(tens.is_one() && (ratio - 1.0).abs() < 5e-6, "{shape} at {exponent}: {ratio}");
        }
    }
}

#[test]
fn only_digits_that_both_bounds_share_are_shown() {
    // This is known only between its root and its greater term, which look alike so high up.
    let loose = giant("(3^^5 + 2)^3^^9 - (3^^5 + 1)^3^^9");
    assert_eq!(loose.approximate(), giant("3^^10").approximate());
    assert_eq!(giant("10^10^100").approximate(), "10^(1.0000e100)");
}
