//! Uniformly random Dyck words in linear time.

use crate::context::limits::Limits;
use crate::context::watch;
use crate::error::Error;

const STEPS_BETWEEN_POLLS: u64 = 1 << 16;

/// A fair source fails a draw less than half the time, so it never fails this many in a row.
const MAX_REJECTIONS: usize = 128;

/// By the cycle lemma, of the `2 size + 1` rotations of a sequence of `size` opens and `size + 1`
/// closes exactly one is a Dyck word followed by a close. So a uniform sequence gives a uniform word.
pub(crate) fn random_word(
    size: usize,
    random: &mut dyn FnMut() -> u64,
) -> Result<Vec<bool>, Error> {
    Limits::current().check_nodes("the random object", size as u64)?;
    let length = 2 * size as u64 + 1;
    let mut steps = Vec::with_capacity(2 * size + 1);
    let mut opens_left = size as u64;
    let (mut height, mut lowest, mut start) = (0_i64, 0, 0);
    for done in 0..length {
        if (done + 1).is_multiple_of(STEPS_BETWEEN_POLLS) {
            watch::poll("sampling", done, length)?;
        }
        let opens = below(length - done, random)? < opens_left;
        steps.push(opens);
        opens_left -= u64::from(opens);
        height += if opens { 1 } else { -1 };
        if height < lowest {
            (lowest, start) = (height, steps.len());
        }
    }
    steps.rotate_left(start);
    steps.pop();
    Ok(steps)
}

/// A uniform number below `bound`, by Lemire's multiply-and-reject.
fn below(bound: u64, random: &mut dyn FnMut() -> u64) -> Result<u64, Error> {
    for _ in 0..MAX_REJECTIONS {
        let (fraction, value) = random().carrying_mul(bound, 0);
        if fraction >= bound || fraction >= bound.wrapping_neg() % bound {
            return Ok(value);
        }
    }
    Err(Error::domain("the random source does not give uniform 64-bit words"))
}
