//! The size of a number as one float, for tables and plots.

use catalan_core::{Error, ErrorKind, Giant, RoughSize};
use num_traits::ToPrimitive;

/// One more digit than a float has.
const DIGITS: u8 = 18;

/// The logarithm to base ten, good to the last place or two of a float.
///
/// # Errors
///
/// If the number is not positive, if the logarithm is too large for a float, or if its
/// [leading digits](Giant::leading_digits) are refused.
///
/// ```
/// assert_eq!(catalan_calc::log10(&"10^10^100".parse()?)?, 1e100);
/// assert_eq!(format!("{:.6}", catalan_calc::log10(&"9^9^9".parse()?)?), "369693099.631570");
/// # Ok::<(), catalan_core::Error>(())
/// ```
pub fn log10(number: &Giant) -> Result<f64, Error> {
    if number.checked_sign()?.is_le() {
        return Err(Error::new(ErrorKind::Domain, "only a positive number has a logarithm"));
    }
    let too_large = || {
        let message = "the logarithm is too large for a float; its tower height may not be";
        Error::new(ErrorKind::TooLarge, message)
    };
    if let Some(float) = to_float(number) {
        return Ok(float.log10());
    }
    if !has_short_logarithm(&number.rough_size()?) {
        return Err(too_large());
    }
    let whole = to_float(&number.ilog(&10.into())?).ok_or_else(too_large)?;
    if whole * f64::EPSILON >= 2.0 {
        return Ok(whole);
    }
    let leading = to_float(&number.leading_digits(DIGITS.into())?).ok_or_else(too_large)?;
    Ok(whole + (leading / 10f64.powi(i32::from(DIGITS) - 1)).log10())
}

/// The `h` of `10^^h`, where a fraction `f` of a level puts `10^f` on top of the tens. So 0 has the
/// height -1, 1 has 0, 10 has 1 and 10^10 has 2. It is good to about six decimal places.
///
/// # Errors
///
/// If the number is negative, or the height is too large for a float.
///
/// ```
/// let height = catalan_calc::tower_height(&"10^10^100".parse()?)?;
/// assert_eq!(format!("{height:.5}"), "3.30103");
/// # Ok::<(), catalan_core::Error>(())
/// ```
pub fn tower_height(number: &Giant) -> Result<f64, Error> {
    if number.checked_sign()?.is_lt() {
        return Err(Error::new(ErrorKind::Domain, "a negative number has no tower height"));
    }
    let too_large = || Error::new(ErrorKind::TooLarge, "the tower height is too large for a float");
    let (mut base, mut levels) = (number.clone(), 0.0);
    while levels < f64::INFINITY {
        if let Some(float) = to_float(&base) {
            return Ok(levels + height_of(float));
        }
        match base.rough_size()? {
            RoughSize::Tower { tens, mantissa, exponent } => {
                let top = exponent.to_f64().ok_or_else(too_large)? + mantissa.log10();
                let height = levels + to_float(&tens).ok_or_else(too_large)? + 1.0 + height_of(top);
                return Some(height).filter(|height| height.is_finite()).ok_or_else(too_large);
            }
            // Each repetition of a vast base adds one level.
            RoughSize::Arrows { base: inner, count, height } if count.to_u64() == Some(2) => {
                levels += to_float(&height).ok_or_else(too_large)? - 1.0;
                base = inner;
            }
            _ => break,
        }
    }
    Err(too_large())
}

fn height_of(mut top: f64) -> f64 {
    let mut logarithms = 0.0;
    while top > 1.0 {
        (top, logarithms) = (top.log10(), logarithms + 1.0);
    }
    logarithms + top - 1.0
}

fn to_float(number: &Giant) -> Option<f64> {
    number.to_f64().filter(|float| float.is_finite())
}

/// Whether the logarithm of the logarithm is no more than 309, a little past the range of floats.
fn has_short_logarithm(size: &RoughSize) -> bool {
    let RoughSize::Tower { tens, mantissa, exponent } = size else { return false };
    let top = exponent.to_f64().unwrap_or(f64::INFINITY) + mantissa.log10();
    let Some(tens @ ..=4) = tens.to_u64() else { return false };
    (1..tens).fold(top, |top, _| 10f64.powf(top)) <= 309.0 || tens == 0
}
