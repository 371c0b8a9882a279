//! From the residues of coefficients to the limbs of their sum.
//!
//! Garner's rule writes each coefficient as `d0 + p0 (d1 + p1 (d2 + ...))`, with signed digits. Only
//! the highest must be reduced: the sum is then the one nearest zero with these residues.

use super::block::Aligned;
use super::field::Field;
use super::lanes::Lanes;
use super::primes::{self, Prime};

/// The limbs by which a sum of coefficients may run past the last of them, with its sign.
pub(in crate::dense) const SPILL: usize = 4;

/// Digits are found this many coefficients at a time.
const BATCH: usize = 64;

/// Fills `limbs` from the residues of coefficients that are `length` times too large, and returns
/// the limbs above them in two's complement.
#[inline(always)]
pub(super) fn assemble<L: Lanes, const PRIMES: usize>(
    lanes: L,
    residues: &[&[f64]],
    length: usize,
    limbs: &mut [u64],
) -> [u64; SPILL] {
    let mut fields = [Field::new(lanes, Prime::get(0)); PRIMES];
    // The diagonal scales a residue, and the rest of a row weighs the earlier digits.
    let mut factors = [[lanes.splat(0.0); PRIMES]; PRIMES];
    for (index, (field, row)) in fields.iter_mut().zip(&mut factors).enumerate() {
        let prime = Prime::get(index);
        *field = Field::new(lanes, prime);
        let share = lanes.splat(-primes::float(primes::modulus(index) >> length.ilog2()));
        row[index] = field.reduce(field.multiply(share, lanes.splat(prime.inverse_of_earlier)));
        for (factor, &weight) in row.iter_mut().zip(&prime.weights) {
            *factor = lanes.splat(weight);
        }
    }
    let (Aligned(digits), mut carries) = (&mut Aligned([[0; BATCH]; PRIMES]), [0; PRIMES]);
    for (batch, limbs) in limbs.as_chunks_mut::<BATCH>().0.iter_mut().enumerate() {
        for place in 0..BATCH / L::WIDTH {
            let mut found = [lanes.splat(0.0); PRIMES];
            for index in 0..PRIMES {
                let (field, row) = (fields[index], &factors[index]);
                let residue = lanes.load(residues[index], batch * BATCH / L::WIDTH + place);
                let mut digit = field.multiply(residue, row[index]);
                for earlier in 0..index {
                    digit = digit - field.multiply(found[earlier], row[earlier]);
                }
                found[index] = if index + 1 == PRIMES { field.reduce(digit) } else { digit };
                lanes.store_integers(found[index], &mut digits[index], place);
            }
        }
        for (place, limb) in limbs.iter_mut().enumerate() {
            *limb = next_limb(|index| digits[index][place], &mut carries);
        }
    }
    std::array::from_fn(|_| next_limb(|_| 0, &mut carries))
}

/// Horner's rule on whole numbers, a limb at a time: each digit's place has a carry of its own.
#[inline(always)]
#[expect(clippy::cast_possible_truncation, clippy::cast_sign_loss, reason = "it splits in two")]
fn next_limb<const PRIMES: usize>(
    digit: impl Fn(usize) -> i64,
    carries: &mut [i64; PRIMES],
) -> u64 {
    let mut above = i128::from(digit(PRIMES - 1));
    for index in (0..PRIMES - 1).rev() {
        let product = above * i128::from(primes::modulus(index));
        let sum = product + i128::from(digit(index) + carries[index]);
        carries[index] = (sum >> 64) as i64;
        above = i128::from(sum as u64);
    }
    above as u64
}
