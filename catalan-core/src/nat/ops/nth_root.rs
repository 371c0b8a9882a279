//! Roots of any degree.

use std::cmp::Ordering;

use super::pace::{NARROWEST, Pace};
use crate::context::limits::Limits;
use crate::dense::{Int, word};
use crate::error::{Error, ErrorKind};
use crate::nat::repr::compare::Memo;
use crate::nat::repr::cut::terms_of;
use crate::nat::repr::value::{Nat, Term, is_negative};
use crate::nat::repr::weight::Weight;

const OPERATION: &str = "the root";

/// A root up to this long is worked out in full, whatever the form of its power.
const SHORT_BITS: u64 = 1 << 18;

/// Carried beyond the bits wanted. A degree's roundings lose fewer than 40 of them.
const GUARD_BITS: u64 = 64;

impl Nat {
    /// The root of this `degree`, rounded down. A giant has one if the root is short or compact.
    ///
    /// # Errors
    ///
    /// If the degree is 0, the root is past the [`Limits`], or the work is cancelled.
    ///
    /// ```
    /// use catalan_core::Nat;
    ///
    /// let root: Nat = "2^^9 + 5".parse()?;
    /// assert_eq!(root.pow(&3u8.into()).checked_nth_root(3)?, root);
    /// assert_eq!(Nat::from(4_294_967_297u64).exp2().checked_nth_root(1 << 31)?, Nat::from(4u8));
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    pub fn checked_nth_root(&self, degree: u32) -> Result<Self, Error> {
        self.root_of_degree(degree.into())
    }

    fn root_of_degree(&self, degree: u64) -> Result<Self, Error> {
        match degree {
            0 => return Err(Error::domain("there is no root of degree 0")),
            1 => return Ok(self.clone()),
            2 => return self.checked_isqrt(),
            _ => {}
        }
        if let Some(int) = self.flat() {
            return int.nth_root(degree).map(Self::from_int);
        }
        Memo::default().check_top_is_power(OPERATION, &self.terms(), degree)?;
        let top = self.checked_ilog2()?.checked_div(&degree.into());
        let length = top.map_err(|error| error.in_course_of(OPERATION))?.offset(1);
        if let Some(length @ ..=SHORT_BITS) = length.to_u64() {
            return self.short_root(degree, length);
        }
        if degree.is_multiple_of(2) {
            match self.checked_isqrt() {
                Err(error) if error.kind() == ErrorKind::TooLarge => {}
                root => return root?.root_of_degree(degree / 2),
            }
        }
        match self.compact_root(degree, length) {
            Err(error) if error.kind() == ErrorKind::Cancelled => Err(error),
            Err(_) if self.is_within(Limits::current().max_bits()) => {
                self.to_int(OPERATION)?.nth_root(degree).map(Self::from_int)
            }
            root => root,
        }
    }

    fn short_root(&self, degree: u64, length: u64) -> Result<Self, Error> {
        let mut root = self.leading_root(degree, length + 1)? >> 1;
        while self.compare_to_power(&root, degree)?.is_lt() {
            root = root - &Int::one();
        }
        while self.compare_to_power(&(&root + &Int::one()), degree)?.is_ge() {
            root = root + &Int::one();
        }
        Ok(Self::from_int(root))
    }

    /// Brackets the power ever more tightly, until this number falls outside or the bracket closes.
    fn compare_to_power(&self, base: &Int, degree: u64) -> Result<Ordering, Error> {
        let mut precision = base.bits() + GUARD_BITS;
        loop {
            Limits::current().check_bits(OPERATION, 2 * precision)?;
            let bound = |up: bool| {
                let (mantissa, shift) = rounded_power(base, degree, precision, up)?;
                Self::from_int(mantissa).checked_shl(&shift.into()).map(|power| self.cmp(&power))
            };
            let order = bound(false)?;
            if order == bound(true)? {
                return Ok(order);
            }
            if precision > SHORT_BITS {
                // So near a tie, the power is as compact as this number is.
                return Ok(self.cmp(&Self::from_int(base.clone()).checked_pow(&degree.into())?));
            }
            precision *= 4;
        }
    }

    /// The top `bits` of the root, to within two units, by Newton's method on rounded powers.
    fn leading_root(&self, degree: u64, bits: u64) -> Result<Int, Error> {
        let logarithm = self.checked_ilog2()?;
        let spare = logarithm.checked_rem(&degree.into())?.to_u64().unwrap_or(0);
        // The number is `mantissa * 2^spare` times a perfect power, with a mantissa from 1 to 2.
        let mantissa = |places: u64| {
            let mut memo = Memo::default();
            let terms = self.terms();
            // A power of two less a little has a term one place above its highest bit.
            let top = memo.top(&terms[terms.len() - 1]);
            let above = memo.distance(&top, &logarithm).unwrap_or(1);
            memo.leading(&terms, places + above)
        };
        let mut places = 52;
        let mut root = Int::from(float_root(mantissa(places).to_u64().unwrap_or(0), spare, degree));
        // A step doubles the good places, less the length of the degree.
        let mut good = 48;
        while good < bits + 8 {
            good = (2 * good - word::bit_length(degree) - 2).min(bits + 8);
            root = root << (good + GUARD_BITS - places);
            places = good + GUARD_BITS;
            let (power, shift) = rounded_power(&root, degree - 1, places, false)?;
            let cofactor =
                (mantissa(places) << (spare + places * (degree - 1) - shift)).quotient(&power)?;
            root = (root * &(degree - 1).into() + &cofactor).quotient(&degree.into())?;
        }
        Ok(if places >= bits { root >> (places + 1 - bits) } else { root << (bits - 1 - places) })
    }

    /// Newton's method, a window of the root at a time, as for the square root.
    fn compact_root(&self, degree: u64, mut length: Self) -> Result<Self, Error> {
        let (mut memo, power, highest) = (Memo::default(), self.terms(), length.clone());
        let mut pace = Pace::new(OPERATION, &power, &power);
        let leading = (self.leading_root(degree, NARROWEST + 32)? + &(1u64 << 31).into()) >> 32;
        let lowest = length.offset(-NARROWEST.cast_signed());
        let (mut root, mut step) = (Self::ZERO, memo.shift_terms(&terms_of(&leading), &lowest)?);
        loop {
            root = Self::checked_from_terms(memo.merge(&root.terms(), &step, false)?, OPERATION)?;
            let (rest, slope) = self.excess_over(&root, degree)?;
            let work = Weight::of(&root).terms.saturating_mul(slope.len() as u64);
            pace.record(&step, &length, work + rest.len() as u64)?;
            let Some(left) = memo.quotient_length(&rest, &slope)? else { break };
            length = left;
            pace.check_root(&length, &root.terms(), &power)?;
            let known = memo.distance(&highest, &length).unwrap_or(u64::MAX);
            step = memo.window(&rest, &slope, &length, pace.width.min(known - 48))?;
        }
        // A few units are left. The power is convex, so its slope often spares computing the next.
        loop {
            let (rest, slope) = self.excess_over(&root, degree)?;
            if is_negative(&rest) {
                root = root.offset(-1);
                let doubled = memo.shift_terms(&rest, &Self::ONE)?;
                if !is_negative(&memo.merge(&slope, &doubled, false)?) {
                    return Ok(root);
                }
            } else if is_negative(&memo.merge(&rest, &slope, true)?)
                || is_negative(&self.excess_over(&root.offset(1), degree)?.0)
            {
                return Ok(root);
            } else {
                root = root.offset(1);
            }
        }
    }

    /// This number less `root^degree`, and the slope of the power there.
    fn excess_over(&self, root: &Self, degree: u64) -> Result<(Vec<Term>, Vec<Term>), Error> {
        let lower = root
            .checked_pow(&(degree - 1).into())
            .map_err(|error| error.in_course_of(OPERATION))?;
        let rest = Memo::default().merge(&self.terms(), &lower.checked_mul(root)?.terms(), true)?;
        Ok((rest, lower.checked_mul(&degree.into())?.terms().into_owned()))
    }
}

/// `base^degree` as `mantissa * 2^shift`, with every product rounded one way to `precision` bits.
fn rounded_power(base: &Int, degree: u64, precision: u64, up: bool) -> Result<(Int, u64), Error> {
    let (mut mantissa, mut shift) = (Int::one(), 0);
    for bit in (0..word::bit_length(degree)).rev() {
        mantissa = mantissa.times(&mantissa)?;
        if degree >> bit & 1 == 1 {
            mantissa = mantissa.times(base)?;
        }
        let dropped = mantissa.bits().saturating_sub(precision);
        mantissa = if up { -(-mantissa >> dropped) } else { mantissa >> dropped };
        shift = 2 * shift + dropped;
    }
    Ok((mantissa, shift))
}

/// The root of `mantissa * 2^spare`, where both it and the mantissa have 52 binary places.
#[expect(clippy::cast_precision_loss, clippy::cast_possible_truncation, clippy::cast_sign_loss)]
fn float_root(mantissa: u64, spare: u64, degree: u64) -> u64 {
    let unit = (1u64 << 52) as f64;
    ((((mantissa as f64 / unit).log2() + spare as f64) / degree as f64).exp2() * unit) as u64
}
