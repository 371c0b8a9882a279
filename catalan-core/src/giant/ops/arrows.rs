//! Towers, Knuth's arrows, and the numbers that are defined by them.

use crate::context::watch;
use crate::error::{Error, OrPanic};
use crate::giant::Giant;
use crate::giant::search::operation;
use crate::giant::trusted::kinds::arrow::arrow;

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
        operation(|| arrow(self, count, height))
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
        let role = "an argument of Ackermann's function";
        let (m, n) = (m.natural(role)?, n.natural(role)?);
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
