//! What the binary operators compute.

use std::cmp::Ordering;

use catalan_core::{Error, ErrorKind, Giant};

use super::step::Operator;
use crate::value::Value;

/// Refuses what no left operand could mend.
pub(super) fn check_right_operand(operator: Operator, right: &Giant) -> Result<(), Error> {
    match operator {
        Operator::Divide | Operator::Remainder if right.is_zero() => {
            Giant::ONE.checked_div(right).map(drop)
        }
        Operator::ShiftLeft | Operator::ShiftRight if right.checked_sign()?.is_lt() => {
            Err(Error::new(ErrorKind::Domain, "the count of a shift cannot be negative"))
        }
        Operator::Arrows(2..) if right.checked_sign()?.is_lt() => {
            Giant::ONE.tetrate(right).map(drop)
        }
        _ => Ok(()),
    }
}

pub(super) fn apply(operator: Operator, x: &Giant, y: &Giant) -> Result<Value, Error> {
    check_right_operand(operator, y)?;
    // Residues can tell two numbers apart whose order is not known.
    let is = |order: Ordering| {
        if order.is_eq() { x.checked_eq(y) } else { Ok(x.checked_cmp(y)? == order) }
    };
    let number = match operator {
        Operator::Is(order) => return is(order).map(Value::Truth),
        Operator::IsNot(order) => return is(order).map(|holds| Value::Truth(!holds)),
        Operator::Or => x.checked_bitor(y),
        Operator::And => x.checked_bitand(y),
        Operator::ShiftLeft => x.checked_shl(y),
        Operator::ShiftRight => x.checked_shr(y),
        Operator::Add => x.checked_add(y),
        Operator::Subtract => x.checked_sub(y),
        Operator::Multiply => x.checked_mul(y),
        Operator::Divide => x.checked_div_floor(y),
        Operator::Remainder => x.checked_mod_floor(y),
        Operator::Arrows(1) => x.checked_pow(y),
        Operator::Arrows(2) => x.tetrate(y),
        Operator::Arrows(count) => x.arrow(&count.into(), y),
    };
    number.map(Value::Number)
}
