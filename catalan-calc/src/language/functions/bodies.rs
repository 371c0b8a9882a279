//! The functions that take more than one call of the library.

use catalan_core::{Arithmetic, Error, ErrorKind, Giant, Nat, Recurrence};

/// The logarithm of a power of `base`. Any other number is pointed to the function that `rounds`.
pub(super) fn exact_log(x: &Giant, base: &Giant, rounds: &str) -> Result<Giant, Error> {
    // Counting twos is quick, where a logarithm may need a million bits.
    let exponent = match (x.trailing_zeros(), base.trailing_zeros()) {
        (Err(error), _) | (_, Err(error)) if error.kind() == ErrorKind::Cancelled => Err(error),
        (Ok(all), Ok(each)) if each.to_u64().is_some_and(|each| each > 0) => all.checked_div(&each),
        _ => x.ilog(base),
    }?;
    if base.checked_pow(&exponent)?.checked_eq(x)? {
        return Ok(exponent);
    }
    let message = format!("the logarithm is not whole; `{rounds}` rounds down");
    Err(Error::new(ErrorKind::Domain, message))
}

/// The height of the lowest tower of twos that is above `x`.
pub(crate) fn ilog2star(x: &Giant) -> Result<Giant, Error> {
    if x.checked_sign()?.is_eq() {
        Ok(Giant::ZERO)
    } else {
        x.slog(&2.into())?.checked_add(&Giant::ONE)
    }
}

/// The map `(c * a^x + r) / d`, from the first four arguments.
pub(super) fn exponential(x: &[Giant]) -> Result<Recurrence, Error> {
    let [c, a, r, d] = [0, 1, 2, 3].map(|index| x[index].clone());
    Recurrence::exponential(c, a, Giant::ONE, Giant::ZERO, r, d)
}

pub(super) fn not(width: &Giant, x: &Giant) -> Result<Giant, Error> {
    let ones = Giant::ONE.checked_shl(width)?.checked_sub(&Giant::ONE)?;
    if x.checked_cmp(&ones)?.is_gt() {
        let message = "the operand `x` of `not(width, x)` has more than `width` bits";
        return Err(Error::new(ErrorKind::Domain, message));
    }
    ones.checked_sub(x)
}

pub(super) fn alternating(count: &Giant) -> Result<Giant, Error> {
    match usize::try_from(count).and_then(Nat::checked_worst_case) {
        Err(error) if error.kind() == ErrorKind::TooLarge => {
            Giant::from(2).checked_shl(count)?.checked_div_floor(&3.into())
        }
        held => held.map(Giant::from),
    }
}

pub(super) fn cons(x: &Giant, y: &Giant) -> Result<Giant, Error> {
    y.checked_shl(&Giant::ONE)?.checked_add(&Giant::ONE)?.checked_shl(x)
}

pub(super) fn tl(z: &Giant) -> Result<Giant, Error> {
    z.checked_shr(&z.trailing_zeros()?.checked_add(&Giant::ONE)?)
}

/// The index of a sequence that gains a bit at least every other step. One that is not a word is
/// refused as it stands, and not after it has been worked out.
pub(super) fn index(n: &Giant) -> Result<&Giant, Error> {
    let too_large =
        || Error::new(ErrorKind::TooLarge, "the result is too large: more than 2^62 bits");
    n.to_i64().map(|_| n).ok_or_else(too_large)
}

pub(super) fn lucas_lehmer(p: &Giant) -> Result<bool, Error> {
    match p.to_u64() {
        Some(p) => Nat::from(p).lucas_lehmer(),
        None if !p.is_prime()? => Ok(false),
        None => {
            Err(Error::new(ErrorKind::Intractable, "the test would take more than 2^64 squarings"))
        }
    }
}

pub(super) fn leading_digits(x: &Giant, count: &Giant) -> Result<Giant, Error> {
    if let Ok(count) = u32::try_from(count) {
        return x.leading_digits(count as usize);
    }
    let (x, least_longer) = (x.checked_abs()?, power_of_ten(count)?);
    if x.checked_cmp(&least_longer)?.is_lt() {
        return Ok(x);
    }
    // Counting the digits can be slow, so first drop some of those that must go anyway.
    let is_far_longer = x.checked_cmp(&least_longer.checked_mul(&least_longer)?)?.is_ge();
    let x = if is_far_longer { x.checked_div_floor(&least_longer)? } else { x };
    x.checked_div_floor(&power_of_ten(&x.digits()?.checked_sub(count)?)?)
}

pub(super) fn last_digits(x: &Giant, count: &Giant) -> Result<Giant, Error> {
    match u32::try_from(count) {
        Ok(count) => x.last_digits(count as usize),
        Err(_) => x.checked_abs()?.checked_mod_floor(&power_of_ten(count)?),
    }
}

fn power_of_ten(exponent: &Giant) -> Result<Giant, Error> {
    Giant::from(10).checked_pow(exponent)
}
