//! Lehmer's method: many of Euclid's steps are found from the leading limbs, and applied at once.

#![expect(clippy::many_single_char_names, reason = "the entries of small matrices")]

use super::matrix::Matrix;
use crate::dense::int::limbs::Limbs;
use crate::dense::int::{Int, slices};
use crate::dense::word;

/// Steps on words stop above this. Their cofactors are then below 2^31, too small for the bits that
/// were left out to make a remainder negative.
const FLOOR: u64 = 1 << 33;

/// `[a, b, c, d]` takes `(x, y)` to `(ax - by, dy - cx)`.
type Cofactors = [u64; 4];

const IDENTITY: Cofactors = [1, 0, 0, 1];

/// Reduces a pair until one is at most `stop` bits long, or a quotient is too long for a word. No
/// step takes 64 bits off. Returns the matrix, which is kept up only if `is_tracked`, or nothing if
/// there was no step.
pub(super) fn reduce(pair: &mut [Int; 2], stop: u64, is_tracked: bool) -> Option<Matrix> {
    let mut length = pair[0].magnitude().len().max(pair[1].magnitude().len());
    let [mut x, mut y] = pair.each_ref().map(|int| int.twos_complement(length));
    let room = if is_tracked { length - word::index(stop / 64) + 3 } else { 1 };
    let (mut entries, mut width, mut has_moved) = (IDENTITY.map(|_| Limbs::zeroed(room)), 1, false);
    (entries[0][0], entries[3][0]) = (1, 1);
    loop {
        let [x_bits, y_bits] =
            [&x, &y].map(|limbs| slices::bits(slices::trimmed(&limbs[..length])));
        if x_bits.min(y_bits) <= stop {
            break;
        }
        let top = x_bits.max(y_bits);
        let steps = of_doubles(leading(&x, top), leading(&y, top));
        if steps == IDENTITY {
            break;
        }
        length = word::index(top.div_ceil(64));
        apply(steps, &mut x[..length], &mut y[..length]);
        has_moved = true;
        if is_tracked {
            let [a, b, c, d] = &mut entries;
            compose(steps, &mut a[..=width], &mut c[..=width]);
            compose(steps, &mut b[..=width], &mut d[..=width]);
            width += usize::from(entries.iter().any(|entry| entry[width] != 0));
        }
    }
    *pair = [x, y].map(|limbs| Int::new(false, limbs));
    let [a, b, c, d] = entries.map(|limbs| Int::new(false, limbs));
    has_moved.then(|| Matrix([[a, -b], [-c, d]]))
}

/// The 128 bits below `top`.
#[inline]
fn leading(limbs: &[u64], top: u64) -> u128 {
    let start = top.saturating_sub(128);
    slices::join(slices::window(limbs, start), slices::window(limbs, start + 64))
        << (128 + start - top)
}

/// About 60 bits' worth of steps, in two rounds on single words.
#[inline]
fn of_doubles(x: u128, y: u128) -> Cofactors {
    let high = |double: u128| slices::split(double)[1];
    let [a, b, c, d] = of_words(high(x), high(y));
    let cross = |p: u64, x: u128, q: u64, y: u128| {
        x.wrapping_mul(p.into()).wrapping_sub(y.wrapping_mul(q.into()))
    };
    let (x, y) = (cross(a, x, b, y), cross(d, y, c, x));
    let shift = (x | y).leading_zeros();
    let [e, f, g, h] = of_words(high(x << shift), high(y << shift));
    [e * a + f * c, e * b + f * d, g * a + h * c, g * b + h * d]
}

#[inline]
fn of_words(mut x: u64, mut y: u64) -> Cofactors {
    let [mut a, mut b, mut c, mut d] = IDENTITY;
    while y >= FLOOR && x % y >= FLOOR {
        let quotient = x / y;
        (x, a, b) = (x % y, a + quotient * c, b + quotient * d);
        if y % x < FLOOR {
            break;
        }
        let quotient = y / x;
        (y, c, d) = (y % x, c + quotient * a, d + quotient * b);
    }
    [a, b, c, d]
}

#[expect(clippy::cast_possible_truncation, clippy::cast_sign_loss, reason = "it splits in two")]
fn apply([a, b, c, d]: Cofactors, xs: &mut [u64], ys: &mut [u64]) {
    let product = |p: u64, q: u64| (u128::from(p) * u128::from(q)).cast_signed();
    let (mut first, mut second) = (0, 0);
    for (x, y) in xs.iter_mut().zip(ys) {
        first = product(a, *x) - product(b, *y) + (first >> 64);
        second = product(d, *y) - product(c, *x) + (second >> 64);
        (*x, *y) = (first as u64, second as u64);
    }
}

/// The same on a column of magnitudes, whose signs alternate.
fn compose([a, b, c, d]: Cofactors, xs: &mut [u64], ys: &mut [u64]) {
    let product = |p: u64, q: u64| u128::from(p) * u128::from(q);
    let (mut first, mut second) = (0, 0);
    for (x, y) in xs.iter_mut().zip(ys) {
        first = product(a, *x) + product(b, *y) + (first >> 64);
        second = product(d, *y) + product(c, *x) + (second >> 64);
        (*x, *y) = (slices::split(first)[0], slices::split(second)[0]);
    }
}
