//! The height of a value as a tower.

use crate::error::Error;
use crate::giant::Giant;
use crate::giant::search::operation;
use crate::giant::trusted::Size;

/// A tower has at most this many levels more or fewer than its size and that of its base show.
const SLACK: u64 = 6;

impl Giant {
    /// The super-logarithm, rounded down: the greatest h for which `base^^h` is at most this value.
    ///
    /// # Errors
    ///
    /// If the value is below 1 or the base below 2. If the height has no form, as for Graham's number.
    ///
    /// ```
    /// use catalan_core::Giant;
    ///
    /// assert_eq!("3^^100".parse::<Giant>()?.slog(&10.into())?, Giant::from(99));
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    pub fn slog(&self, base: &Self) -> Result<Self, Error> {
        let (value, base) = (self.decided()?, base.decided()?);
        if value.sign()?.is_le() || base.order(&Self::TWO)?.is_lt() {
            return Err(Error::domain(
                "a super-logarithm needs a positive number and a base of at least 2",
            ));
        }
        operation(|| {
            if value.order(&base)?.is_lt() {
                return Ok(Self::ZERO);
            }
            let guess = levels(&value)?.minus(&levels(&base)?)?.minus(&SLACK.into())?;
            let mut height = if guess.sign()?.is_lt() { Self::ZERO } else { guess };
            // Sizes only steer this. The answer is a height that is within, before one that is not.
            for step in 0..=3 * SLACK {
                if base.tetrate(&height)?.order(&value)?.is_gt() {
                    return if step > 0 { height.minus(&Self::ONE) } else { Err(no_form()) };
                }
                height = height.plus(&Self::ONE)?;
            }
            Err(no_form())
        })
    }
}

fn no_form() -> Error {
    Error::intractable("the number is too tall for its height as a tower to be known")
}

/// The count of twos in the lower bound of a value.
fn levels(value: &Giant) -> Result<Giant, Error> {
    let size = Size::of(value)?;
    let (anchor, levels, _) = size.low().parts();
    let mut total = Giant::from(levels);
    for anchor in std::iter::successors(anchor, |anchor| anchor.chain()?.below()) {
        total = total.plus(anchor.count())?;
        if let Some(chain) = anchor.chain() {
            total = total.plus(&chain.height()?.ok_or_else(no_form)?)?;
        }
    }
    Ok(total)
}
