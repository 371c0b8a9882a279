//! Products: which method suits which lengths.

mod multiplier;
mod plan;
mod schoolbook;

use std::ops::Mul;

pub(super) use multiplier::Multiplier;
use plan::Plan;

#[cfg(feature = "gmp")]
use super::gmp::multiply as middling;
use super::int::limbs::{Limbs, try_zeroed};
use super::int::{Int, slices};
use super::{parallel, transform, word};
use crate::context::{memory, watch};
use crate::error::{Error, OrPanic};

/// With an operand of at most this many limbs, nothing beats the schoolbook method.
const SHORT: usize = 16;

/// Work on this many limbs is reported. Unit tests reach that on short numbers.
pub(super) const REPORTED: usize = if cfg!(test) { 1 << 8 } else { 1 << 14 };

/// The time that a product of these lengths takes, in products of two limbs. It is the same on every
/// machine, so that what is refused is too.
pub(crate) fn product_cost(a_limbs: u64, b_limbs: u64) -> u64 {
    let (sum, short) = (a_limbs.saturating_add(b_limbs), a_limbs.min(b_limbs));
    let transformed = sum.saturating_mul(u64::from(short.max(1).ilog2()) + 12);
    a_limbs.saturating_mul(b_limbs).min(transformed)
}

/// Refuses at once, not midway, work that needs the memory of `count` products of `limbs` in all.
#[inline]
pub(crate) fn reserve_products(operation: &str, limbs: u64, count: u64) -> Result<(), Error> {
    if limbs < 1 << 16 {
        return Ok(());
    }
    let each = (transform::spectrum_bytes(limbs) / 4)
        .saturating_mul(5)
        .saturating_add(limbs.saturating_mul(16));
    memory::reserve(operation, each.saturating_mul(count))
}

/// Whether a transform is the quickest way to multiply these lengths.
#[inline]
pub(super) fn is_transformed(a: usize, b: usize) -> bool {
    a.min(b) > SHORT && {
        // Half the harmonic mean of the lengths at which it breaks even.
        let even = match (transform::is_vectorised(), cfg!(feature = "gmp")) {
            (true, false) => 30,
            (true, true) => 56,
            (false, false) => 2500,
            (false, true) => 1 << 18,
        };
        (a as u64).saturating_mul(b as u64) >= even * (a + b) as u64
    }
}

/// The product of magnitudes, which may have high zeros.
#[inline]
pub(super) fn multiply(a: &[u64], b: &[u64]) -> Result<Int, Error> {
    let (long, short) = if a.len() >= b.len() { (a, b) } else { (b, a) };
    if short.len() <= SHORT {
        Ok(schoolbook::multiply(long, short))
    } else {
        multiply_long(long, short)
    }
}

fn multiply_long(long: &[u64], short: &[u64]) -> Result<Int, Error> {
    if long.len() > REPORTED {
        watch::tick("multiplication")?;
    }
    let (piece, is_transformed) = if is_transformed(long.len(), short.len()) {
        ((4 * short.len()).next_power_of_two().max(1 << 10) - short.len(), true)
    } else {
        (short.len().max(REPORTED), false)
    };
    if long.len() > 2 * piece {
        return by_pieces(long, short, piece);
    }
    reserve_products("the product", (long.len() + short.len()) as u64, 1)?;
    if is_transformed {
        return Plan::new(long.len(), short.len(), long.len() + short.len())
            .run([long, short], &[]);
    }
    Ok(middling(long, short))
}

/// Between the schoolbook method and the transform. With vectors there is hardly a gap.
#[cfg(not(feature = "gmp"))]
fn middling(long: &[u64], short: &[u64]) -> Int {
    use super::int::biguint;
    if short.len() <= 64 {
        return schoolbook::multiply(long, short);
    }
    Int::from_biguint(biguint(long) * biguint(short))
}

/// `ab - less` for magnitudes, where so much cancels that it is known to fit `bits`.
pub(super) fn excess(a: &Int, b: &Int, less: &Int, bits: u64) -> Result<Int, Error> {
    let [a, b, less] = [a, b, less].map(Int::magnitude);
    if is_transformed(a.len(), b.len()) && a.len().max(b.len()) <= 16 * a.len().min(b.len()) {
        Plan::new(a.len(), b.len(), word::index(bits.div_ceil(64))).run([a, b], less)
    } else {
        Ok(multiply(a, b)?.less(less))
    }
}

/// An unbalanced product, for which the shorter operand is transformed once if at all.
fn by_pieces(long: &[u64], short: &[u64], piece: usize) -> Result<Int, Error> {
    let multiplier = Multiplier::new(Int::from_limbs(short), piece)?;
    let mut limbs = try_zeroed(long.len() + short.len())?;
    let mut parts: Vec<_> = limbs.chunks_mut(piece).map(|part| (part, Vec::new())).collect();
    parallel::chunks(long.len() >= parallel::WORTHWHILE, &mut parts, 1, |index, part| {
        if long.len() > REPORTED {
            watch::tick("multiplication")?;
        }
        let (target, spill) = &mut part[0];
        let product = multiplier.times(long.chunks(piece).nth(index).unwrap_or_default())?;
        let (low, high) = product.magnitude().split_at(piece.min(product.magnitude().len()));
        target[..low.len()].copy_from_slice(low);
        *spill = high.to_vec();
        Ok(())
    })?;
    let spills: Vec<_> = parts.into_iter().map(|(_, spill)| spill).collect();
    for (above, spill) in (1..).zip(spills).filter(|(_, spill)| !spill.is_empty()) {
        slices::add(&mut limbs[above * piece..], &spill);
    }
    Ok(Int::new(false, Limbs::Heap(limbs)))
}

impl Int {
    /// Whether the product with `other` is too quick to need a report or working memory.
    #[inline]
    pub fn is_short_product(&self, other: &Self) -> bool {
        self.magnitude().len().min(other.magnitude().len()) <= SHORT
    }

    /// Becomes the short product of two positive numbers, in its own memory if that suits.
    #[inline]
    pub fn assign_product(&mut self, a: &Self, b: &Self) {
        let (a, b) = (a.magnitude(), b.magnitude());
        let (long, short) = if a.len() >= b.len() { (a, b) } else { (b, a) };
        self.overwrite(a.len() + b.len(), |limbs| {
            schoolbook::append(limbs, long, short);
            limbs.pop_if(|top| *top == 0);
        });
    }

    #[inline]
    pub fn times(&self, other: &Self) -> Result<Self, Error> {
        let product = multiply(self.magnitude(), other.magnitude())?;
        Ok(product.negated_if(self.is_negative() != other.is_negative()))
    }
}

/// For products that are known to be quick. It cannot be cancelled.
impl Mul for &Int {
    type Output = Int;

    #[inline]
    fn mul(self, other: &Int) -> Int {
        if self.is_short_product(other) {
            self.times(other).or_panic()
        } else {
            watch::unwatched(|| self.times(other)).or_panic()
        }
    }
}

impl Mul<&Int> for Int {
    type Output = Int;

    #[inline]
    fn mul(self, other: &Int) -> Int {
        &self * other
    }
}
