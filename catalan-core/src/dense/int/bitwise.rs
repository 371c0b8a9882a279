//! Operations on the binary digits. A negative number acts as in two's complement.

use std::ops::{BitAnd, BitOr, BitXor};

use super::limbs::Limbs;
use super::{Int, slices};

impl Int {
    /// The lowest `length` limbs.
    pub(in crate::dense) fn twos_complement(&self, length: usize) -> Limbs {
        let mut limbs = if let Some(kept) = self.limbs.get(..length) {
            kept.into()
        } else {
            let mut padded = Limbs::zeroed(length);
            padded[..self.limbs.len()].copy_from_slice(&self.limbs);
            padded
        };
        if self.negative {
            slices::negate(&mut limbs);
        }
        limbs
    }

    fn gated(&self, other: &Self, gate: impl Fn(u64, u64) -> u64) -> Self {
        let (long, short) =
            if self.limbs.len() >= other.limbs.len() { (self, other) } else { (other, self) };
        let fill = if short.negative { u64::MAX } else { 0 };
        // Above the shorter operand, the result may not depend on the longer.
        let reach = if gate(0, fill) == gate(u64::MAX, fill) { short } else { long };
        let mut limbs = long.twos_complement(reach.limbs.len() + 1);
        let negated = short.negative.then(|| short.twos_complement(short.limbs.len()));
        let (low, high) = limbs.split_at_mut(short.limbs.len());
        for (limb, &other) in low.iter_mut().zip(&**negated.as_ref().unwrap_or(&short.limbs)) {
            *limb = gate(*limb, other);
        }
        for limb in high {
            *limb = gate(*limb, fill);
        }
        Self::from_twos_complement(limbs)
    }

    /// The magnitude's binary digits, starting with its leading one.
    pub fn bits_from_top(&self) -> impl Iterator<Item = bool> {
        let digits = |limb: u64| (0..64).rev().map(move |bit| limb >> bit & 1 == 1);
        self.limbs().rev().flat_map(digits).skip_while(|bit| !bit)
    }
}

macro_rules! gates {
    ($($Trait:ident $method:ident),*) => {$(
        impl $Trait for &Int {
            type Output = Int;
            fn $method(self, other: &Int) -> Int {
                self.gated(other, <u64 as $Trait>::$method)
            }
        }

        impl $Trait<&Int> for Int {
            type Output = Int;
            fn $method(self, other: &Int) -> Int {
                $Trait::$method(&self, other)
            }
        }
    )*};
}
gates!(BitAnd bitand, BitOr bitor, BitXor bitxor);
