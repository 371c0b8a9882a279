//! The decimal length and the leading digits of a number, without writing it out.
//!
//! The number is bracketed between two decimals of modest length. Where they begin alike, so does
//! the number. Where they do not, it lies close to a round decimal, and it is either compared with
//! that exactly or, if it is a giant, bracketed more tightly.

use super::logarithm::as_power_of_ten;
use super::{Engine, Nat};
use crate::context::limits::Limits;
use crate::context::watch;
use crate::dense::{Int, word};
use crate::error::Error;

/// The longest bracket, in bits. It gives about 100,000 digits.
const MAX_PRECISION: u64 = 340_000;

/// The logarithms needed are as long as the bit length is. That may be this share of the limit.
const LOGARITHM_SHARE: u64 = 256;

/// A number this short is simply written out.
const SHORT_BITS: u64 = 2048;

/// How a number begins in decimal.
struct Opening {
    digits: String,
    /// How many digits it has in all.
    length: Int,
}

impl Opening {
    /// For `mantissa * 10^tens`.
    fn new(mantissa: &Int, tens: &Int, count: usize) -> Result<Self, Error> {
        let mut digits = mantissa.to_radix(10)?;
        let length = tens + &Int::from(digits.len() as u64);
        digits.truncate(count);
        Ok(Self { digits, length })
    }
}

impl Nat {
    pub(crate) fn decimal_length(&self) -> Result<Self, Error> {
        Ok(Self::from_int(self.opening(0)?.length))
    }

    pub(crate) fn decimal_prefix(&self, count: usize) -> Result<Self, Error> {
        match count {
            0 => Err(Error::domain("at least one leading digit must be asked for")),
            _ => Self::from_str_radix(&self.opening(count)?.digits, 10),
        }
    }

    fn opening(&self, count: usize) -> Result<Opening, Error> {
        let needed = (count as u64).saturating_mul(10) / 3 + 96;
        if self.is_within(SHORT_BITS.max(needed.saturating_mul(4))) {
            return Opening::new(&*self.to_int("the digits")?, &Int::default(), count);
        }
        let expandable = self.as_sparse().is_none() || self.is_within(Limits::current().max_bits());
        let mut precision = needed;
        while precision <= MAX_PRECISION {
            let [low, high] = self.bracket(precision, count)?;
            if (&low.digits, &low.length) == (&high.digits, &high.length) {
                return Ok(low);
            }
            precision *= 2;
            if expandable && precision > 2 * needed {
                break;
            }
        }
        if !expandable {
            return Err(Error::intractable(format_args!(
                "the leading digits of this giant need more than {MAX_PRECISION} bits of precision"
            )));
        }
        self.exact_opening(count)
    }

    fn exact_opening(&self, count: usize) -> Result<Opening, Error> {
        let int = self.to_int("the digits")?;
        // A little under log10(2), so that at least `count` digits remain.
        let shortest = u64::try_from(u128::from(int.bits() - 1) * 301_029_995_663 / 10u128.pow(12));
        let dropped = shortest.unwrap_or(0).saturating_sub(count as u64);
        let kept = (&*int >> dropped).quotient(&Int::from(5u64).pow(dropped)?)?;
        Opening::new(&kept, &dropped.into(), count)
    }

    /// Two decimals of about `precision` bits around a number that is longer than that.
    fn bracket(&self, precision: u64, count: usize) -> Result<[Opening; 2], Error> {
        let (leading, top) = if let Some(sparse) = self.as_sparse() {
            let mut engine = Engine::default();
            (engine.leading(&sparse.terms, precision), engine.top(sparse.top()))
        } else {
            let int = self.to_int("the digits")?;
            (&*int >> (int.bits() - precision), int.bits().into())
        };
        let limit = (Limits::current().max_bits() / LOGARITHM_SHARE).max(64);
        if !top.is_within(limit) {
            return Err(Error::too_large(
                "the count of digits",
                top.bit_length().roughly(),
                "bits",
                limit,
            ));
        }
        let exponent = &*top.to_int("the digits")? - &precision.into();
        let (tens, factor) = as_power_of_ten(&exponent, precision)?;
        let middle = leading.times(&factor)? >> precision;
        // Two units of `leading` times a factor of ten, two of `factor`, and the rounding.
        let margin = Int::from(32u64);
        Ok([
            Opening::new(&(&middle - &margin), &tens, count)?,
            Opening::new(&(middle + &margin), &tens, count)?,
        ])
    }

    /// The size in powers of ten, to five digits, for people to read. It is not exact and does not
    /// read back. Takes time linear in the height of the number's tower.
    ///
    /// ```
    /// use catalan_core::Nat;
    ///
    /// let size = |text: &str| text.parse::<Nat>().unwrap().approximate();
    /// assert_eq!(size("2^100"), "1.2677e30");
    /// assert_eq!(size("2^(2^100)"), "10^(3.8160e29)");
    /// assert_eq!(size("2^^7"), "10^10^(6.0312e19727)");
    /// assert_eq!(size("2^^100"), "10^10^...^(6.0312e19727) with 95 tens");
    /// ```
    #[must_use]
    #[expect(clippy::missing_panics_doc, reason = "it reads back only what it has just written")]
    pub fn approximate(&self) -> String {
        let (mut inner, mut tens) = (self, 0u64);
        while let Some(sparse) = inner.as_sparse().filter(|sparse| sparse.height > 0) {
            (inner, tens) = (&sparse.top().position, tens + 1);
        }
        let opening = watch::unhindered(|| {
            if inner.is_within(SHORT_BITS) {
                inner.opening(15)
            } else {
                inner.bracket(128, 15).map(|[_, high]| high)
            }
        });
        let Opening { digits, length } = opening.expect("nothing limits or cancels this");
        // Above the first level, the factor that turns base 2 into base 10 no longer shows.
        let factor = if tens == 0 { 1.0 } else { std::f64::consts::LOG10_2 };
        let fraction: f64 = format!("0.{digits}").parse().expect("these are digits");
        let rounded = format!("{:.4e}", fraction * factor);
        let (mantissa, shift) = rounded.split_once('e').expect("the format has an exponent");
        let exponent = match inner.to_u64() {
            Some(0) => 0,
            _ => length.to_i128().unwrap_or(0) + shift.parse::<i128>().unwrap_or(0),
        };
        match tens {
            0 => format!("{mantissa}e{exponent}"),
            1..=4 => format!("{}({mantissa}e{exponent})", "10^".repeat(word::index(tens))),
            _ => format!("10^10^...^({mantissa}e{exponent}) with {tens} tens"),
        }
    }
}
