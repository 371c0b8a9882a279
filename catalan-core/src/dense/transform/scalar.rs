//! The same arithmetic for machines with no fused multiply-add: one residue at a time, in integers.

#![expect(clippy::cast_possible_truncation, reason = "every value is exact by its size")]

use super::lanes::{Lanes, SHIFTER};

/// The inverse of the prime is scaled by 2 to this power, which fills an `i64`.
const SCALE: u32 = 112;

#[derive(Clone, Copy)]
pub(super) struct Scalar;

impl Lanes for Scalar {
    type Vector = i64;
    /// The prime and its scaled inverse.
    type Modulus = [i64; 2];
    const WIDTH: usize = 1;

    #[inline(always)]
    fn run<R>(self, work: impl FnOnce() -> R) -> R {
        work()
    }

    #[inline(always)]
    fn modulus(self, prime: f64) -> [i64; 2] {
        [prime as i64, ((1 << SCALE) / i128::from(prime as i64)) as i64]
    }

    #[inline(always)]
    fn splat(self, value: f64) -> i64 {
        (value + SHIFTER).to_bits().cast_signed() - SHIFTER.to_bits().cast_signed()
    }

    #[inline(always)]
    fn load(self, values: &[f64], place: usize) -> i64 {
        self.splat(values[place])
    }

    #[inline(always)]
    fn cycle<const COUNT: usize>(self, values: &[f64]) -> i64 {
        self.load(values, 0)
    }

    #[inline(always)]
    fn load_words(self, words: &[u64], place: usize, [prime, inverse]: [i64; 2]) -> i64 {
        let quotient = rounded((words[place] >> 2).cast_signed(), inverse, SCALE - 2);
        words[place].cast_signed().wrapping_sub(quotient.wrapping_mul(prime))
    }

    #[inline(always)]
    #[expect(clippy::cast_precision_loss, reason = "it is below 2^53")]
    fn store(self, vector: i64, values: &mut [f64], place: usize) {
        values[place] = vector as f64;
    }

    #[inline(always)]
    fn store_integers(self, vector: i64, values: &mut [i64], place: usize) {
        values[place] = vector;
    }

    #[inline(always)]
    fn zip(self, pair: [i64; 2]) -> [i64; 2] {
        pair
    }

    #[inline(always)]
    fn unzip(self, pair: [i64; 2]) -> [i64; 2] {
        pair
    }

    /// The quotient is off by under 2^-8 before it is rounded, far less than in floating point.
    #[inline(always)]
    fn multiply(self, [a, b]: [i64; 2], [prime, inverse]: [i64; 2]) -> i64 {
        let product = i128::from(a) * i128::from(b);
        let quotient = rounded((product >> 40) as i64, inverse, SCALE - 40);
        (product as i64).wrapping_sub(quotient.wrapping_mul(prime))
    }

    #[inline(always)]
    fn reduce(self, vector: i64, [prime, inverse]: [i64; 2]) -> i64 {
        vector - rounded(vector, inverse, SCALE) * prime
    }
}

/// The integer nearest `a * b / 2^shift`, for a shift past 64.
#[inline(always)]
fn rounded(a: i64, b: i64, shift: u32) -> i64 {
    let high = ((i128::from(a) * i128::from(b)) >> 64) as i64;
    (high + (1 << (shift - 65))) >> (shift - 64)
}
