//! Every operation, as a function of two operands.

use catalan_core::{Error, Giant};

pub type Operation = fn(&Giant, &Giant) -> Result<Giant, Error>;

fn truth(holds: bool) -> Giant {
    u8::from(holds).into()
}

pub const OPERATIONS: [(&str, Operation); 36] = [
    ("sum", Giant::checked_add),
    ("difference", Giant::checked_sub),
    ("product", Giant::checked_mul),
    ("quotient", Giant::checked_div),
    ("floor", Giant::checked_div_floor),
    ("remainder", Giant::checked_rem),
    ("modulo", Giant::checked_mod_floor),
    ("power", Giant::checked_pow),
    ("tower", Giant::tetrate),
    ("count of arrows", |a, b| a.arrow(b, &3.into())),
    ("three arrows", |a, b| a.arrow(&3.into(), b)),
    ("ackermann", Giant::ackermann),
    ("factorial", |a, _| a.factorial()),
    ("order", |a, b| Ok((a.checked_cmp(b)? as i8).into())),
    ("equality", |a, b| a.checked_eq(b).map(truth)),
    ("magnitude", |a, _| a.checked_abs()),
    ("shift left", Giant::checked_shl),
    ("shift right", Giant::checked_shr),
    ("and", Giant::checked_bitand),
    ("xor", Giant::checked_bitxor),
    ("bit", |a, b| a.bit(b).map(truth)),
    ("trailing zeros", |a, _| a.trailing_zeros()),
    ("bit length", |a, _| a.bitsize()),
    ("root", Giant::nth_root),
    ("logarithm", Giant::ilog),
    ("leading digits", |a, _| a.leading_digits(5)),
    ("gcd", Giant::checked_gcd),
    ("modular power", |a, b| a.checked_modpow(b, &1001.into())),
    ("modulus of a power", |a, b| a.checked_modpow(&5.into(), b)),
    ("primality of a power", |a, b| {
        Giant::from(65537)
            .checked_pow(&a.checked_sub(b)?.checked_mod_floor(&3.into())?)?
            .is_prime()
            .map(truth)
    }),
    ("binomial", Giant::binomial),
    ("fibonacci", |a, _| a.fibonacci()),
    ("lucas", |a, _| a.lucas()),
    ("catalan", |a, _| a.catalan()),
    ("valuation", Giant::valuation),
    ("super-logarithm", Giant::slog),
];
