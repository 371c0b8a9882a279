//! The size of a value, for people to read.

use std::f64::consts::LOG10_2;
use std::fmt;

use crate::context::watch;
use crate::dense::Int;
use crate::error::{Error, OrPanic};
use crate::giant::Giant;
use crate::giant::engine::{Engine, attempt};
use crate::giant::order::Fixed;
use crate::giant::size::{Point, is_plain, two_to};
use crate::nat::Nat;

/// Past this, the bounds on a logarithm no longer give five digits of the number.
const LARGEST_LOGARITHM: f64 = 1e8;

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
    /// If the sign is open, as the value may then be of any size up to that of its terms.
    ///
    /// ```
    /// let size = "3^^5".parse::<catalan_core::Giant>()?.rough_size()?;
    /// assert_eq!(size.to_string(), "10^10^(3.6383e12)");
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    pub fn rough_size(&self) -> Result<RoughSize, Error> {
        if self.is_zero() {
            return Ok(RoughSize::Tower { tens: Self::ZERO, mantissa: 0.0, exponent: 0 });
        }
        Engine::run(|engine| {
            let point = engine.size(self)?.low;
            if point.as_flat().is_some_and(|log| log < two_to(64))
                && let Some(size) = attempt(engine.scientific(&self.magnitude()))?
            {
                return Ok(size);
            }
            RoughSize::at(&point)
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
    #[expect(clippy::missing_panics_doc, reason = "nothing limits or cancels the work")]
    pub fn approximate(&self) -> String {
        let sign = if self.negative { "-" } else { "" };
        if let Some(number) = self.held() {
            return format!("{sign}{}", number.approximate());
        }
        if let Ok(size) = watch::unhindered(|| self.rough_size()) {
            return format!("{sign}{size}");
        }
        let greatest = &self.as_sum().expect("it is not held").terms[0];
        let size = watch::unhindered(|| RoughSize::at(&Engine::size_of_term(greatest).low));
        format!("of open sign, from terms near {}", size.or_panic())
    }
}

impl Engine {
    fn scientific(&mut self, value: &Giant) -> Result<RoughSize, Error> {
        let ln = self.ln_quotient(value, &Giant::ONE, PRECISION)?;
        let scaled = ln.times(&(Int::one() << 128))?;
        let log = scaled.over(&Fixed::ln(&Nat::word(10), 128)?)?.high;
        let fraction = Fixed::around(&log.low_bits(PRECISION), 0).to_interval(PRECISION).high;
        let exponent = i64::try_from(Giant::from_int(log >> PRECISION))?;
        Ok(RoughSize::Tower { tens: Giant::ZERO, mantissa: 10f64.powf(fraction), exponent })
    }
}

impl RoughSize {
    /// The size of two to the power of a point.
    #[expect(clippy::cast_possible_truncation, reason = "the logarithm is short and whole")]
    fn at(point: &Point) -> Result<Self, Error> {
        let (more, log) = match point.top * LOG10_2 {
            log if log > LARGEST_LOGARITHM => (1, log.log10()),
            log if point.as_flat().is_some() => (0, log),
            // The factor that turns base 2 into base 10 shows only at the level next to the top.
            log => (0, log + LOG10_2.log10()),
        };
        let mut tens = Giant::from(point.levels + more);
        match &point.anchor {
            Some(anchor) if is_plain(anchor) => {
                tens = tens.checked_add(&anchor.height)?;
            }
            Some(anchor) => {
                let [base, count, height] = anchor.parts().map(Giant::clone);
                return Ok(Self::Arrows { base, count, height });
            }
            None => {}
        }
        Ok(Self::Tower {
            tens,
            mantissa: 10f64.powf(log - log.floor()),
            exponent: log.floor() as i64,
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
