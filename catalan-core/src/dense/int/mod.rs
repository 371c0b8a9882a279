//! The integer type, and the operations that take linear time.

#![expect(clippy::inline_always, reason = "a short result must reach its `Nat` in registers")]

mod add;
mod bitwise;
pub(super) mod limbs;
mod shift;
pub(super) mod slices;

use std::cmp::Ordering;
use std::fmt;
use std::ops::Neg;

use limbs::Limbs;
use num_bigint::BigUint;

/// A sign and a magnitude with no high zeros. Zero is not negative.
#[derive(Clone, Default)]
pub(crate) struct Int {
    negative: bool,
    limbs: Limbs,
}

impl Int {
    #[inline(always)]
    pub(super) fn new(negative: bool, limbs: Limbs) -> Self {
        let limbs = limbs.trimmed();
        Self { negative: negative && !limbs.is_empty(), limbs }
    }

    /// Becomes the positive number that `append` gives, of up to `length` limbs and with no high zero.
    /// Keeps its own memory if that is of about the right size.
    #[inline(always)]
    pub(super) fn overwrite(&mut self, length: usize, append: impl FnOnce(&mut Vec<u64>)) {
        let suits = |limbs: &Vec<u64>| (length..=2 * length).contains(&limbs.capacity());
        if !matches!(&self.limbs, Limbs::Heap(limbs) if suits(limbs)) {
            self.limbs = Limbs::Heap(Vec::with_capacity(length));
        }
        self.negative = false;
        if let Limbs::Heap(limbs) = &mut self.limbs {
            limbs.clear();
            append(limbs);
        }
    }

    pub(super) fn from_twos_complement(mut limbs: Limbs) -> Self {
        let negative = slices::has_sign(&limbs);
        if negative {
            slices::negate(&mut limbs);
        }
        Self::new(negative, limbs)
    }

    #[inline]
    pub fn one() -> Self {
        Self::from(1u64)
    }

    #[inline]
    pub fn from_limbs(limbs: &[u64]) -> Self {
        Self { negative: false, limbs: slices::trimmed(limbs).into() }
    }

    #[expect(clippy::needless_pass_by_value, reason = "callers are done with it")]
    pub fn from_biguint(value: BigUint) -> Self {
        Self::new(false, Limbs::Heap(value.to_u64_digits()))
    }

    pub fn to_biguint(&self) -> BigUint {
        biguint(&self.limbs)
    }

    #[inline]
    pub(super) fn magnitude(&self) -> &[u64] {
        &self.limbs
    }

    pub(super) fn into_limbs(self) -> Limbs {
        self.limbs
    }

    /// The magnitude's 64-bit digits, lowest first. `nth` takes constant time.
    #[inline]
    pub fn limbs(&self) -> impl ExactSizeIterator<Item = u64> + DoubleEndedIterator {
        self.limbs.iter().copied()
    }

    /// The length of the magnitude.
    #[inline]
    pub fn bits(&self) -> u64 {
        slices::bits(&self.limbs)
    }

    #[inline]
    pub fn cmp_magnitude(&self, other: &Self) -> Ordering {
        slices::compare(&self.limbs, &other.limbs)
    }

    #[inline]
    pub fn is_negative(&self) -> bool {
        self.negative
    }

    #[inline]
    pub fn is_zero(&self) -> bool {
        self.limbs.is_empty()
    }

    #[inline]
    pub fn is_one(&self) -> bool {
        self.to_u64() == Some(1)
    }

    #[inline]
    pub fn is_odd(&self) -> bool {
        self.limbs.first().is_some_and(|low| low & 1 == 1)
    }

    #[inline]
    pub fn to_u64(&self) -> Option<u64> {
        match *self.limbs {
            [] => Some(0),
            [word] if !self.negative => Some(word),
            _ => None,
        }
    }

    /// The magnitude, if it fits.
    #[inline]
    pub(super) fn to_double(&self) -> Option<u128> {
        match *self.limbs {
            [] => Some(0),
            [low] => Some(low.into()),
            [low, high] => Some(slices::join(low, high)),
            _ => None,
        }
    }

    pub fn to_i128(&self) -> Option<i128> {
        let magnitude = self.to_double()?;
        if self.negative {
            0i128.checked_sub_unsigned(magnitude)
        } else {
            magnitude.try_into().ok()
        }
    }

    /// Zero for zero.
    pub fn trailing_zeros(&self) -> u64 {
        let lowest = (0..).zip(self.limbs()).find(|&(_, limb)| limb != 0);
        lowest.map_or(0, |(index, limb)| index * 64 + u64::from(limb.trailing_zeros()))
    }

    #[inline]
    pub(super) fn negated_if(mut self, negate: bool) -> Self {
        self.negative ^= negate && !self.is_zero();
        self
    }
}

pub(super) fn biguint(limbs: &[u64]) -> BigUint {
    // num-bigint takes 32-bit digits, the lower one first.
    let build = |limbs: &[u64]| BigUint::from_slice(bytemuck::cast_slice(limbs));
    if cfg!(target_endian = "little") {
        build(limbs)
    } else {
        build(&limbs.iter().map(|limb| limb.rotate_left(32)).collect::<Vec<_>>())
    }
}

impl From<u128> for Int {
    #[inline]
    fn from(value: u128) -> Self {
        let [low, high] = slices::split(value);
        let length = usize::from(value != 0) + usize::from(high != 0);
        Self { negative: false, limbs: Limbs::Inline(length, [low, high]) }
    }
}

impl From<u64> for Int {
    #[inline]
    fn from(value: u64) -> Self {
        u128::from(value).into()
    }
}

impl From<i128> for Int {
    #[inline]
    fn from(value: i128) -> Self {
        Self::from(value.unsigned_abs()).negated_if(value < 0)
    }
}

impl From<i64> for Int {
    #[inline]
    fn from(value: i64) -> Self {
        i128::from(value).into()
    }
}

impl Neg for Int {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        self.negated_if(true)
    }
}

impl PartialEq for Int {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.negative == other.negative && *self.limbs == *other.limbs
    }
}

impl Eq for Int {}

impl PartialOrd for Int {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Ord for Int {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        match (self.negative, other.negative) {
            (false, false) => self.cmp_magnitude(other),
            (true, true) => other.cmp_magnitude(self),
            (ours, theirs) => theirs.cmp(&ours),
        }
    }
}

impl fmt::Debug for Int {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{:#x}", if self.negative { "-" } else { "" }, self.to_biguint())
    }
}
