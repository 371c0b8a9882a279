//! Arithmetic modulo a prime on several residues at once, each an integer held in an `f64`.
//!
//! # Why it is exact
//!
//! Sizes here are in units of the prime `p`, which is below 0.6 * 2^50, so that every integer up to
//! size 13 is an `f64`. To multiply `a` by `b`, take `h`, their rounded product, and `q`, the integer
//! nearest `h` times the rounded `1 / p`. A fused multiply-add gives `ab - h` and `h - qp` with no
//! rounding, and their sum is `ab - qp`. Let `t` be the product of the two sizes. Then
//!
//! - `q` is found by adding [`SHIFTER`], which needs `|q| < 2^51`, that is `t < 10 / 3`;
//! - the two roundings move `q` by at most `0.15 t`, so the result has size at most `0.5 + 0.15 t`.
//!
//! All this needs rounding to nearest. Under any other mode the scalar kernel serves.
//!
//! A reduced residue has size 0.5, and a root at most 0.538. The passes state what they take and
//! give, and a test runs them on sizes in place of numbers.

use std::ops::{Add, Range, Sub};

use fearless_simd::prelude::*;

/// Adding this rounds to an integer, which is then in the low bits of the sum.
pub(super) const SHIFTER: f64 = 1.5 * TWO_TO_52;
const TWO_TO_32: f64 = 4_294_967_296.0;
const TWO_TO_52: f64 = TWO_TO_32 * 1_048_576.0;

/// An instruction set. It counts places in a slice by whole vectors, and what it loads is of size 3
/// at most.
pub(super) trait Lanes: Copy + Send + Sync {
    type Vector: Copy + Add<Output = Self::Vector> + Sub<Output = Self::Vector>;
    /// A prime, in the form that reduces fastest.
    type Modulus: Copy;
    const WIDTH: usize;

    #[inline(always)]
    fn at(place: usize) -> Range<usize> {
        place * Self::WIDTH..(place + 1) * Self::WIDTH
    }

    /// Runs `work`, which must be inlined, with these instructions enabled.
    fn run<R>(self, work: impl FnOnce() -> R) -> R;

    fn modulus(self, prime: f64) -> Self::Modulus;
    fn splat(self, value: f64) -> Self::Vector;
    fn load(self, values: &[f64], place: usize) -> Self::Vector;
    /// `COUNT` values, over and over.
    fn cycle<const COUNT: usize>(self, values: &[f64]) -> Self::Vector;
    /// The residues of words, of size just over 0.5.
    fn load_words(self, words: &[u64], place: usize, modulus: Self::Modulus) -> Self::Vector;
    fn store(self, vector: Self::Vector, values: &mut [f64], place: usize);
    /// For sizes up to 3.
    fn store_integers(self, vector: Self::Vector, values: &mut [i64], place: usize);

    fn zip(self, pair: [Self::Vector; 2]) -> [Self::Vector; 2];
    fn unzip(self, pair: [Self::Vector; 2]) -> [Self::Vector; 2];

    fn multiply(self, pair: [Self::Vector; 2], modulus: Self::Modulus) -> Self::Vector;
    fn reduce(self, vector: Self::Vector, modulus: Self::Modulus) -> Self::Vector;
}

/// Vector instructions with a fused multiply-add.
#[derive(Clone, Copy)]
#[allow(dead_code, reason = "some builds have none")]
pub(super) struct Fused<S>(pub S);

impl<S: Simd> Lanes for Fused<S> {
    type Vector = S::f64s;
    /// The prime and its rounded inverse.
    type Modulus = [S::f64s; 2];
    const WIDTH: usize = S::f64s::LEN;

    #[inline(always)]
    fn run<R>(self, work: impl FnOnce() -> R) -> R {
        self.0.vectorize(work)
    }

    #[inline(always)]
    fn modulus(self, prime: f64) -> Self::Modulus {
        [self.splat(prime), self.splat(prime.recip())]
    }

    #[inline(always)]
    fn splat(self, value: f64) -> S::f64s {
        S::f64s::splat(self.0, value)
    }

    #[inline(always)]
    fn load(self, values: &[f64], place: usize) -> S::f64s {
        S::f64s::from_slice(self.0, &values[Self::at(place)])
    }

    #[inline(always)]
    fn cycle<const COUNT: usize>(self, values: &[f64]) -> S::f64s {
        let mut repeated = [0.0; 8];
        for copy in 0..8 / COUNT {
            repeated[copy * COUNT..][..COUNT].copy_from_slice(values);
        }
        self.load(&repeated, 0)
    }

    #[inline(always)]
    fn load_words(self, words: &[u64], place: usize, modulus: Self::Modulus) -> S::f64s {
        // An integer put in the low bits of a power of two is added to it.
        const HIGH: f64 = TWO_TO_52 * TWO_TO_32;
        let words = S::u64s::from_slice(self.0, &words[Self::at(place)]);
        let high = S::f64s::from_bits(words >> 32 | HIGH.to_bits()) - HIGH;
        let low = S::f64s::from_bits(words & u64::from(u32::MAX) | TWO_TO_52.to_bits()) - TWO_TO_52;
        self.reduce(high, modulus) + low
    }

    #[inline(always)]
    fn store(self, vector: S::f64s, values: &mut [f64], place: usize) {
        vector.store_slice(&mut values[Self::at(place)]);
    }

    #[inline(always)]
    fn store_integers(self, vector: S::f64s, values: &mut [i64], place: usize) {
        ((vector + SHIFTER).to_bits() - SHIFTER.to_bits())
            .cast_signed()
            .store_slice(&mut values[Self::at(place)]);
    }

    #[inline(always)]
    fn zip(self, [a, b]: [S::f64s; 2]) -> [S::f64s; 2] {
        a.interleave(b).into()
    }

    #[inline(always)]
    fn unzip(self, [a, b]: [S::f64s; 2]) -> [S::f64s; 2] {
        a.deinterleave(b).into()
    }

    #[inline(always)]
    fn multiply(self, [a, b]: [S::f64s; 2], modulus: Self::Modulus) -> S::f64s {
        let rounded = a * b;
        self.reduce(rounded, modulus) + a.mul_sub_precise(b, rounded)
    }

    #[inline(always)]
    fn reduce(self, vector: S::f64s, [prime, inverse]: Self::Modulus) -> S::f64s {
        let shifter = self.splat(SHIFTER);
        let negated_quotient = shifter - vector.mul_add_precise(inverse, shifter);
        negated_quotient.mul_add_precise(prime, vector)
    }
}
