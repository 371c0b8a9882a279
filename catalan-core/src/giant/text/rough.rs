//! The size of a value, for people to read.

use std::f64::consts::LOG10_2;
use std::fmt;

use crate::context::watch;
use crate::dense::Int;
use crate::error::{Error, OrPanic};
use crate::giant::Giant;
use crate::giant::search::{attempt, operation, rationed};
use crate::giant::trusted::kinds::arrow::arrow;
use crate::giant::trusted::{Anchor, Fixed, Lead, Point, Size, ln_quotient, two_to};
use crate::nat::Nat;

/// Past this, the bounds on a logarithm no longer give five digits of the number.
const LARGEST_LOGARITHM: f64 = 1e8;

/// Two numbers whose logarithms to base 10 are this close have the same five digits, or nearly.
const AGREEMENT: f64 = 2e-6;

/// The binary places to which the logarithm of a shorter number is found.
const PRECISION: u64 = 48;

/// How many sizes are shown one within another.
const DEEPEST: u32 = 2;

/// About how large the magnitude of a [`Giant`] is. It is not exact, and nothing is decided by it.
///
/// ```
/// use catalan_core::{Giant, RoughSize};
///
/// let size = "9^9^9".parse::<Giant>()?.rough_size()?;
/// assert!(matches!(size, RoughSize::Tower { exponent: 369_693_099, .. }));
/// assert_eq!(size.to_string(), "4.2812e369693099");
/// # Ok::<(), catalan_core::Error>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum RoughSize {
    /// `10^10^...^(mantissa * 10^exponent)`.
    Tower {
        /// How many tens stand below the top, which may be none.
        tens: Giant,
        /// From 1 up to 10, and good to about five digits. It is 0 for zero.
        mantissa: f64,
        /// The power of ten at the top.
        exponent: i64,
    },
    /// So near `base ↑^count height` that the heights of the two as towers look the same.
    Arrows {
        /// The number that is repeated.
        base: Giant,
        /// How many arrows there are.
        count: Giant,
        /// How often the base is repeated.
        height: Giant,
    },
}

impl Giant {
    /// The rough size of the magnitude. Takes constant time, or that of one short logarithm.
    ///
    /// # Errors
    ///
    /// If the sign is open, as the value may then be of any size up to that of its terms. If the
    /// bounds on a difference are too far apart to agree on any digits.
    ///
    /// ```
    /// let size = "3^^5".parse::<catalan_core::Giant>()?.rough_size()?;
    /// assert_eq!(size.to_string(), "10^10^(3.6383e12)");
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    pub fn rough_size(&self) -> Result<RoughSize, Error> {
        let value = self.decided()?;
        if value.is_zero() {
            return Ok(RoughSize::Tower { tens: Self::ZERO, mantissa: 0.0, exponent: 0 });
        }
        let size = Size::of(&value)?;
        if size.low().as_flat().is_some_and(|log| log < two_to(64))
            && let Some(size) = attempt(rationed("the size", || scientific(&value)))?
        {
            return Ok(size);
        }
        operation(|| RoughSize::between(size.low(), size.high()))?.ok_or_else(|| {
            Error::intractable("the size of this difference is known only between wide bounds")
        })
    }

    /// The [rough size](Self::rough_size) as text, with the sign. It does not read back. Where the
    /// sign is open, it gives the size of the terms.
    ///
    /// ```
    /// let size = |text: &str| text.parse::<catalan_core::Giant>().unwrap().approximate();
    /// assert_eq!(size("-10^10^100"), "-10^(1.0000e100)");
    /// assert_eq!(size("3^^100"), "10^10^...^(3.6383e12) with 97 tens");
    /// ```
    #[must_use]
    pub fn approximate(&self) -> String {
        let value = watch::unwatched(|| self.decided()).unwrap_or_else(|_| self.clone());
        let sign = if value.is_below_zero() { "-" } else { "" };
        if let Some(number) = value.held() {
            return format!("{sign}{}", number.approximate());
        }
        if !value.is_open()
            && let Ok(size) = watch::unhindered(|| value.rough_size())
        {
            return format!("{sign}{size}");
        }
        let near = |size: &Size| {
            watch::unhindered(|| RoughSize::at(size.low(), Decimal::of(size.low()))).or_panic()
        };
        match value.stored_size() {
            Some(size) => format!(
                "{} {sign}{}",
                if sign.is_empty() { "at least" } else { "at most" },
                near(size)
            ),
            None => format!(
                "of open sign, from terms near {}",
                near(&Size::of_term(&value.stored_terms()[0]))
            ),
        }
    }
}

fn scientific(value: &Giant) -> Result<RoughSize, Error> {
    let ln = ln_quotient(value, &Giant::ONE, PRECISION)?;
    let log = ln.times(&(Int::one() << 128))?.over(&Fixed::ln(&Nat::word(10), 128)?)?;
    if log.width().bits() > PRECISION / 2 {
        return Err(Error::intractable("the logarithm is too loosely known"));
    }
    let fraction = Fixed::near(&log.high.low_bits(PRECISION), 0).to_floats(PRECISION).high;
    let exponent = i64::try_from(Giant::from_int(log.high >> PRECISION))?;
    Ok(RoughSize::Tower { tens: Giant::ZERO, mantissa: 10f64.powf(fraction), exponent })
}

/// `10^log`, with so many tens under it besides those of an anchor.
#[derive(Clone, Copy)]
struct Decimal {
    tens: i128,
    log: f64,
}

impl Decimal {
    /// Two to the power of a point.
    fn of(point: &Point) -> Self {
        let (_, tens, top) = point.parts();
        // The factor that turns base 2 into base 10 shows only at the level next to the top.
        let factor = if point.as_flat().is_some() { 0.0 } else { LOG10_2.log10() };
        let decimal = Self { tens, log: top * LOG10_2 + factor };
        if decimal.log > LARGEST_LOGARITHM { decimal.with_another_ten() } else { decimal }
    }

    fn with_another_ten(self) -> Self {
        Self { tens: self.tens + 1, log: self.log.log10() }
    }
}

impl RoughSize {
    /// The size with the fewest tens on whose digits both bounds agree.
    fn between(low: &Point, high: Option<&Point>) -> Result<Option<Self>, Error> {
        let Some(high) = high else { return Ok(None) };
        let Lead::By(lead) = Anchor::lead(high.parts().0, low.parts().0)? else { return Ok(None) };
        let (mut from, mut to) = (Decimal::of(low), Decimal::of(high));
        to.tens += lead;
        while from.log >= 0.0 {
            if from.tens == to.tens && to.log - from.log < AGREEMENT {
                return Self::at(low, Decimal { log: from.log.midpoint(to.log), ..from }).map(Some);
            }
            if to.tens <= from.tens {
                to = to.with_another_ten();
            }
            if from.tens < to.tens {
                from = from.with_another_ten();
            }
        }
        Ok(None)
    }

    #[expect(clippy::cast_possible_truncation, reason = "the logarithm is short and whole")]
    fn at(point: &Point, Decimal { tens, log }: Decimal) -> Result<Self, Error> {
        let more = point.parts().0.map_or(Giant::ZERO, |anchor| anchor.count().clone());
        let Some(chain) = point.parts().0.and_then(Anchor::chain) else {
            let (mantissa, exponent) = (10f64.powf(log - log.floor()), log.floor() as i64);
            return Ok(Self::Tower { tens: more.plus(&tens.into())?, mantissa, exponent });
        };
        let [base, count, height] = chain.parts().clone();
        Ok(if more.is_zero() {
            Self::Arrows { base, count, height }
        } else {
            Self::Arrows { base: arrow(&base, &count, &height)?, count: Giant::TWO, height: more }
        })
    }

    fn write(&self, f: &mut fmt::Formatter<'_>, depth: u32) -> fmt::Result {
        let part = |f: &mut fmt::Formatter<'_>, part: &Giant| match part.to_u64() {
            Some(word) => write!(f, "{word}"),
            None => match watch::unhindered(|| part.rough_size()) {
                Ok(size) if depth < DEEPEST => size.write(f, depth + 1),
                _ => f.write_str("..."),
            },
        };
        match self {
            Self::Arrows { base, count, height } => {
                for (before, value) in [("arrow(", base), (", ", count), (", ", height)] {
                    f.write_str(before)?;
                    part(f, value)?;
                }
                f.write_str(")")
            }
            Self::Tower { tens, mantissa, exponent } => {
                let carries = *mantissa >= 9.99995;
                let mantissa = if carries { 1.0 } else { *mantissa };
                let top = format!("{mantissa:.4}e{}", exponent + i64::from(carries));
                match tens.to_u64() {
                    Some(0) => f.write_str(&top),
                    Some(tens @ 1..=4) => {
                        (0..tens).try_for_each(|_| f.write_str("10^"))?;
                        write!(f, "({top})")
                    }
                    Some(tens) => write!(f, "10^10^...^({top}) with {tens} tens"),
                    None => {
                        f.write_str("10^^(")?;
                        part(f, tens)?;
                        f.write_str(")")
                    }
                }
            }
        }
    }
}

impl fmt::Display for RoughSize {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write(f, 0)
    }
}
