//! Rough sizes, against exact digits.

use crate::giant;

#[test]
fn a_factorial_in_an_exponent_has_its_true_digits() {
    // 10000! has 35660 digits, which begin 284625968.
    assert_eq!(giant("10^10000!").approximate(), "10^(2.8463e35659)");
}
