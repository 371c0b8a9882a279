//! From a dense integer to its terms.

use super::assemble::from_twos_complement;
use super::coefficient::Coefficient;
use super::value::{GAP, Nat, Term};
use crate::dense::{Int, word};

/// The places of the lowest and the highest non-adjacent digit of each term, lowest first. Gives up
/// as soon as `enough` holds for the count of terms so far and the bits that they span.
fn spans(int: &Int, enough: impl Fn(u64, u64) -> bool) -> Option<Vec<[u64; 2]>> {
    let length = int.limbs().len() as u64;
    let mut above = int.limbs();
    let mut limb = above.next().unwrap_or(0);
    let (mut index, mut carry, mut bits) = (0, false, 0);
    let mut spans: Vec<[u64; 2]> = Vec::new();
    while index <= length {
        let next = above.next().unwrap_or(0);
        // The non-zero digits of x lie where x + x/2 differs from x/2.
        let half = limb >> 1 | next << 63;
        let sum;
        (sum, carry) = limb.carrying_add(half, carry);
        let digits = sum ^ half;
        if digits != 0 {
            let low = index * 64 + u64::from(digits.trailing_zeros());
            let high = index * 64 + u64::from(digits.ilog2());
            match spans.last_mut() {
                Some([_, end]) if low - *end < GAP => bits += high - std::mem::replace(end, high),
                _ => {
                    spans.push([low, high]);
                    bits += high - low;
                }
            }
            if enough(spans.len() as u64, bits) {
                return None;
            }
        } else if next == limb {
            // Inside a run nothing changes until its last limb.
            index += run_length(int, word::index(index + 2), limb) as u64;
            above = int.limbs();
            above.nth(word::index(index + 1));
        }
        (index, limb) = (index + 1, next);
    }
    Some(spans)
}

/// How many limbs from `start` on equal `fill`.
fn run_length(int: &Int, start: usize, fill: u64) -> usize {
    // Testing a whole block without a branch lets the compiler use vector instructions.
    const BLOCK: usize = 32;
    let (mut limbs, mut length) = (int.limbs(), 0);
    limbs.nth(start - 1);
    while limbs.len() >= BLOCK
        && (0..BLOCK).fold(0, |any, _| any | limbs.next().unwrap_or(fill) ^ fill) == 0
    {
        length += BLOCK;
    }
    length + int.limbs().skip(start + length).take_while(|&limb| limb == fill).count()
}

fn pieces(int: &Int, spans: Vec<[u64; 2]>) -> impl ExactSizeIterator<Item = (Coefficient, u64)> {
    spans.into_iter().map(|[low, high]| {
        let coefficient = coefficient_at(int, low, high + 2 - low);
        (if int.is_negative() { coefficient.negated() } else { coefficient }, low)
    })
}

/// Cuts a signed integer into its canonical terms, giving each with its offset, lowest first.
pub(crate) fn cut(int: &Int) -> impl ExactSizeIterator<Item = (Coefficient, u64)> {
    pieces(int, spans(int, |_, _| false).unwrap_or_default())
}

/// The canonical terms of a signed integer.
pub(crate) fn terms_of(int: &Int) -> Vec<Term> {
    cut(int).map(at_word).collect()
}

/// The canonical terms of an integer, unless [`spans`] gives up.
pub(crate) fn terms_unless(int: &Int, enough: impl Fn(u64, u64) -> bool) -> Option<Vec<Term>> {
    Some(pieces(int, spans(int, enough)?).map(at_word).collect())
}

/// Whether an integer has no more than these terms, and bits in their coefficients.
pub(crate) fn fits_as_terms(int: &Int, most_terms: u64, most_bits: u64) -> bool {
    spans(int, |terms, bits| terms > most_terms || bits + terms > most_bits).is_some()
}

fn at_word((coefficient, offset): (Coefficient, u64)) -> Term {
    Term::new(coefficient, Nat::word(offset))
}

/// The odd number in `width` bits of the magnitude from `low` up, read in two's complement. Where
/// the term below has borrowed from it, setting the lowest bit gives that back.
fn coefficient_at(int: &Int, low: u64, width: u64) -> Coefficient {
    let mut limbs = int.limbs().skip(word::index(low / 64));
    let mut current = limbs.next().unwrap_or(0);
    let mut aligned = || {
        let next = limbs.next().unwrap_or(0);
        let pair = u128::from(next) << 64 | u128::from(std::mem::replace(&mut current, next));
        #[expect(clippy::cast_possible_truncation, reason = "the low limb is wanted")]
        let limb = (pair >> (low % 64)) as u64;
        limb
    };
    let spare = width.next_multiple_of(64) - width;
    let extend_sign = |top: u64| (top << spare).cast_signed() >> spare;
    if width <= 64 {
        return i128::from(extend_sign(aligned()) | 1).into();
    }
    let mut window: Vec<u64> = (0..width.div_ceil(64)).map(|_| aligned()).collect();
    let top = window.len() - 1;
    window[top] = extend_sign(window[top]).cast_unsigned();
    window[0] |= 1;
    let negative = window[top] >> 63 == 1;
    from_twos_complement(window, negative).into()
}
