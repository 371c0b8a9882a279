//! Towers and Knuth's arrows.

use std::sync::Arc;

use super::check_natural;
use crate::context::watch;
use crate::error::{Error, OrPanic};
use crate::giant::Giant;
use crate::giant::engine::{Engine, attempt};
use crate::giant::form::{Arrow, Atom};

/// A tower of twos takes one term a level, so up to this height it is held.
const HELD_HEIGHT: u64 = 1 << 16;

/// Towers of the other powers of two do not share their levels, so only low ones are held.
const BINARY_HEIGHT: u64 = 16;

/// No tower of another base is held if it is taller than this.
const LOW_HEIGHT: u64 = 3;

impl Giant {
    /// The tower `self^self^...^self` with `height` levels, which is 1 for height 0. Takes constant
    /// time and memory at any height, but for a tower of up to 2^16 twos, which is held as a `Nat`.
    ///
    /// # Errors
    ///
    /// If the base or the height is below zero, or its sign is open.
    ///
    /// ```
    /// use catalan_core::Giant;
    ///
    /// let tower = Giant::from(3).tetrate(&"10^100".parse()?)?;
    /// assert_eq!(tower % 1000, Giant::from(387));
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    pub fn tetrate(&self, height: &Self) -> Result<Self, Error> {
        self.arrow(&Self::TWO, height)
    }

    /// Knuth's `self ↑^count height`. No arrow is a product, one a power and two a tower. Each
    /// further one repeats the last: `a ↑^n b = a ↑^(n-1) (a ↑^n (b-1))`, and `a ↑^n 0 = 1`.
    ///
    /// # Errors
    ///
    /// If the count is below zero, or it is at least 2 and the base or the height is.
    ///
    /// ```
    /// use catalan_core::Giant;
    ///
    /// let [two, three] = [2, 3].map(Giant::from);
    /// assert_eq!(two.arrow(&three, &three)?, Giant::from(65536));
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    pub fn arrow(&self, count: &Self, height: &Self) -> Result<Self, Error> {
        Engine::run(|engine| engine.arrow(self, count, height))
    }

    /// The Ackermann-Péter function, which is `2 ↑^(m-2) (n + 3) - 3` from `m = 2` on.
    ///
    /// # Errors
    ///
    /// If an argument is below zero, or its sign is open.
    ///
    /// ```
    /// use catalan_core::Giant;
    ///
    /// assert_eq!(Giant::ackermann(&4.into(), &4.into())?, "2^^7 - 3".parse()?);
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    pub fn ackermann(m: &Self, n: &Self) -> Result<Self, Error> {
        [m, n]
            .into_iter()
            .try_for_each(|x| check_natural(x, "an argument of Ackermann's function"))?;
        let three = Self::word(3);
        match m.to_u64() {
            Some(m @ (0 | 1)) => n.checked_add(&Self::word(m + 1)),
            _ => Self::TWO
                .arrow(&m.checked_sub(&Self::TWO)?, &n.checked_add(&three)?)?
                .checked_sub(&three),
        }
    }

    /// Graham's number: 64 times over, `3 ↑^n 3` becomes the next count of arrows, from `n = 4`.
    ///
    /// ```
    /// use catalan_core::Giant;
    ///
    /// assert_eq!(Giant::graham().last_digits(10)?, Giant::from(2_464_195_387u64));
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    #[must_use]
    pub fn graham() -> Self {
        let three = Self::word(3);
        let next = |count: Self, _| three.arrow(&count, &three);
        watch::unhindered(|| (0..64).try_fold(Self::word(4), next)).or_panic()
    }
}

impl Engine {
    pub(in crate::giant) fn arrow(
        &mut self,
        base: &Giant,
        count: &Giant,
        height: &Giant,
    ) -> Result<Giant, Error> {
        check_natural(count, "the count of arrows")?;
        let count = count.settled()?;
        match count.to_u64() {
            Some(0) => return self.mul(base, height),
            Some(1) => return self.pow(base, height),
            _ => {}
        }
        check_natural(base, "the base of a tower")?;
        check_natural(height, "the height of a tower")?;
        let (base, height) = (base.settled()?, height.settled()?);
        match (base.to_u64(), count.to_u64(), height.to_u64()) {
            (Some(0), ..) => Ok(Giant::word((!self.is_odd(&height)?).into())),
            (Some(1), ..) | (.., Some(0)) => Ok(Giant::ONE),
            (.., Some(1)) => Ok(base),
            (Some(2), _, Some(2)) => Ok(Giant::word(4)),
            (.., Some(2))
            | (Some(2), Some(3), Some(3 | 4))
            | (Some(2), Some(4), Some(3))
            | (Some(3), Some(3), Some(3)) => {
                let Arrow { base, count, height } =
                    self.with_one_arrow_less(&Arrow { base, count, height })?;
                self.arrow(&base, &count, &height)
            }
            (_, Some(2), Some(levels)) if let Some(tower) = self.held_tower(&base, levels)? => {
                Ok(tower)
            }
            _ => self.atom_value(Atom::Arrow(Arc::new(Arrow { base, count, height }))),
        }
    }

    fn held_tower(&mut self, base: &Giant, height: u64) -> Result<Option<Giant>, Error> {
        let Some(number) = base.held() else { return Ok(None) };
        let tallest = if number.to_u64() == Some(2) { HELD_HEIGHT } else { BINARY_HEIGHT };
        if height <= tallest && number.exact_log2().is_some() {
            return Ok(attempt(number.tetrate(&height.into()))?.map(Giant::from));
        }
        if height > LOW_HEIGHT {
            return Ok(None);
        }
        let tower = (1..height).try_fold(base.clone(), |below, _| self.pow(base, &below))?;
        Ok(tower.held().is_some().then_some(tower))
    }

    /// The same arrow with a height that is less by one.
    pub(in crate::giant) fn lowered(&mut self, arrow: &Arrow) -> Result<Giant, Error> {
        let height = self.sub(&arrow.height, &Giant::ONE)?;
        self.arrow(&arrow.base, &arrow.count, &height)
    }

    /// The power of its base that an arrow is.
    pub(in crate::giant) fn exponent_of_arrow(&mut self, arrow: &Arrow) -> Result<Giant, Error> {
        let mut unfolded = None;
        loop {
            let arrow = unfolded.as_ref().unwrap_or(arrow);
            if arrow.is_tower() {
                return self.lowered(arrow);
            }
            self.step()?;
            unfolded = Some(self.with_one_arrow_less(arrow)?);
        }
    }

    /// The same value, by the definition of an arrow.
    pub(in crate::giant) fn with_one_arrow_less(&mut self, arrow: &Arrow) -> Result<Arrow, Error> {
        let count = self.sub(&arrow.count, &Giant::ONE)?;
        Ok(Arrow { base: arrow.base.clone(), count, height: self.lowered(arrow)? })
    }
}
