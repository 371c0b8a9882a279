//! The floating-point bounds enclose what fixed-point arithmetic gives at a far higher precision.

use num_bigint::BigInt;
use num_traits::FromPrimitive;

use crate::giant::Giant;
use crate::giant::trusted::{Fixed, Interval, two_to};
use crate::nat::Nat;

const PRECISION: u64 = 200;

fn exactly(value: f64) -> Fixed {
    let scaled = BigInt::from_f64(value * two_to(200)).unwrap();
    Fixed::near(&Giant::from(scaled).to_int().unwrap(), 0)
}

/// Panics unless `log * ln 2` is below `ln(value)`.
fn check_below(log: f64, value: f64, is_below: bool) {
    let ln2 = Fixed::ln(&Nat::word(2), PRECISION).unwrap();
    let left = ln2.times(&exactly(log).low).unwrap().shifted_right(PRECISION);
    let gap = exactly(value).log(PRECISION).unwrap() - left;
    assert!(if is_below { gap } else { -gap }.is_positive(), "{log} against {value}");
}

#[test]
fn logarithms_and_powers_round_outwards() {
    let steps = (0..3000).map(|step| f64::from(step) * 0.018_281_828 - 20.0);
    for x in steps.chain([0.0, 0.5, -0.5, 1.0, 1e-15, 499.999]) {
        let power = Interval::exactly(x).exp2();
        check_below(x, power.high, true);
        check_below(x, power.low, false);
        let log = Interval::exactly(power.low).log2();
        check_below(log.low, power.low, true);
        check_below(log.high, power.low, false);
        assert!(power.high / power.low < 1.0 + 1e-13 && log.high - log.low < 1e-12);
    }
}
