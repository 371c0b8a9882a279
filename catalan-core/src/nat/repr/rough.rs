//! The rough size of a number, and the decimal bracket that it comes from.

use super::compare::Memo;
use super::value::Nat;
use crate::context::watch;
use crate::dense::logarithm::as_power_of_ten;
use crate::dense::{Int, word};
use crate::error::{Error, Size};

/// A number this short is simply written out.
pub(crate) const SHORT_BITS: u64 = 2048;

/// How a number begins in decimal.
pub(crate) struct Opening {
    pub digits: String,
    /// How many digits it has in all.
    pub length: Int,
}

impl Opening {
    /// For `mantissa * 10^tens`.
    pub fn new(mantissa: &Int, tens: &Int, count: usize) -> Result<Self, Error> {
        let mut digits = mantissa.to_radix(10)?;
        let length = tens + &Int::from(digits.len() as u64);
        digits.truncate(count);
        Ok(Self { digits, length })
    }
}

impl Nat {
    /// Two decimals of about `precision` bits around a number that is longer than that, and whose
    /// length can be written out.
    pub(crate) fn bracket(&self, precision: u64, count: usize) -> Result<[Opening; 2], Error> {
        let mut memo = Memo::default();
        let (leading, top) = if let Some(sparse) = self.as_sparse() {
            (memo.leading(&sparse.terms, precision), memo.top(sparse.top()))
        } else {
            let int = self.expanded();
            (&*int >> (int.bits() - precision), int.bits().into())
        };
        let exponent = &*top.expanded() - &precision.into();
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
        while let Some(sparse) = inner.as_sparse().filter(|sparse| sparse.height() > 0) {
            (inner, tens) = (&sparse.top().position, tens + 1);
        }
        let opening = watch::unhindered(|| {
            if inner.is_within(SHORT_BITS) {
                Opening::new(&inner.expanded(), &Int::default(), 15)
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

    /// The value in a few characters, for a message.
    pub(crate) fn roughly(&self) -> Size {
        self.to_u64().map_or_else(|| Size::Beyond(self.approximate()), Size::Word)
    }
}
