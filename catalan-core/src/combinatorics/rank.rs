//! The place of a Dyck word in dictionary order, and the word at a place.
//!
//! This is arithmetic coding. The words that share a prefix fill an interval of ranks, and the next
//! step cuts that interval in a ratio of small numbers. Applying each cut to the big numbers would
//! take quadratic time, so the cuts of many steps are composed first and applied together.

use super::count::count;
use crate::context::limits::Limits;
use crate::context::watch;
use crate::dense::{Int, word};
use crate::error::Error;
use crate::nat::Nat;

/// A step adds about this many bits to a composed cut. Taking one step for every so many bits of
/// the interval therefore makes the cut as long as the interval, which is cheapest.
const BITS_PER_STEP: u64 = 32;

/// Below this many bits, single steps are as quick as a batch.
const BATCH_THRESHOLD: u64 = 4096;

/// The steps that a word still has to take.
#[derive(Clone, Copy)]
struct Remaining {
    opens: u64,
    closes: u64,
}

impl Remaining {
    /// Takes a step. The ratios are those of neighbouring ballot numbers.
    fn take(&mut self, opens: bool) -> Cut {
        let height = u128::from(self.closes - self.opens);
        let scale = (height + 1) * u128::from(self.opens + self.closes);
        let opening = (height + 2) * u128::from(self.opens);
        let (start, width) = if opens { (0, opening) } else { (opening, scale - opening) };
        *(if opens { &mut self.opens } else { &mut self.closes }) -= 1;
        Cut { start: start.into(), width: width.into(), scale: scale.into() }
    }

    /// Takes one or more steps.
    fn take_all(&mut self, steps: &[bool]) -> Result<Cut, Error> {
        if let [step] = steps {
            return Ok(self.take(*step));
        }
        let (first, second) = steps.split_at(steps.len() / 2);
        self.take_all(first)?.then(&self.take_all(second)?)
    }
}

/// The part of an interval that begins `start / scale` of the way in and is `width / scale` of it.
struct Cut {
    start: Int,
    width: Int,
    scale: Int,
}

impl Cut {
    fn then(&self, inner: &Self) -> Result<Self, Error> {
        Ok(Self {
            start: self.start.times(&inner.scale)? + &self.width.times(&inner.start)?,
            width: self.width.times(&inner.width)?,
            scale: self.scale.times(&inner.scale)?,
        })
    }

    /// The start and the width of this part of `0..whole`, rounded down.
    fn of(&self, whole: &Int) -> Result<(Int, Int), Error> {
        let share = |part: &Int| whole.times(part)?.quotient(&self.scale);
        Ok((share(&self.start)?, share(&self.width)?))
    }
}

/// The number of words of the same length that come before a balanced word.
pub(crate) fn rank(steps: &[bool]) -> Result<Nat, Error> {
    let size = steps.len() as u64 / 2;
    let mut remaining = Remaining { opens: size, closes: size };
    let (mut rank, mut width, mut rest) = (Int::default(), count(size)?, steps);
    while remaining.opens > 0 {
        watch::poll("ranking", size - remaining.opens, size)?;
        let length = word::index(width.bits() / BITS_PER_STEP + 16).min(rest.len());
        let (batch, later) = rest.split_at(length);
        let (skipped, narrower) = remaining.take_all(batch)?.of(&width)?;
        (rank, width, rest) = (rank + &skipped, narrower, later);
    }
    Ok(Nat::from_int(rank))
}

/// The word of `size` pairs that has `rank` words before it.
pub(crate) fn unrank(size: usize, rank: &Nat) -> Result<Vec<bool>, Error> {
    let pairs = size as u64;
    Limits::current().check_nodes("the object", pairs)?;
    let width = count(pairs)?;
    let objects = Nat::from_int(width.clone());
    if *rank >= objects {
        return Err(Error::domain(format_args!(
            "there are only {} objects of size {size}, and ranks start at 0",
            objects.roughly()
        )));
    }
    let place = Place { low: rank.to_int("the rank")?.into_owned(), slack: 0, width };
    let mut steps = Vec::with_capacity(2 * size);
    place.decode(Remaining { opens: pairs, closes: pairs }, &mut steps, 2 * size)?;
    steps.resize(2 * size, false);
    Ok(steps)
}

/// A point of `0..width`, known to lie in `low..=low + slack`. It is exact when `slack` is zero:
/// `width` is then the true number of words, which every cut divides without rounding.
struct Place {
    low: Int,
    slack: u64,
    width: Int,
}

impl Place {
    /// Appends steps until the last "(", until there are `end`, or until precision runs out. As in
    /// Lehmer's gcd, batches of them are found from the leading bits alone.
    fn decode(
        mut self,
        mut remaining: Remaining,
        steps: &mut Vec<bool>,
        end: usize,
    ) -> Result<(), Error> {
        while remaining.opens > 0 && steps.len() < end {
            let (start, bits) = (steps.len(), self.width.bits());
            if bits > BATCH_THRESHOLD {
                let done = start as u64;
                watch::poll("unranking", done, done + remaining.opens + remaining.closes)?;
                let length = bits / BITS_PER_STEP;
                let batch_end = end.min(start + word::index(length));
                self.leading_bits(length + 64).decode(remaining, steps, batch_end)?;
            }
            if steps.len() == start {
                let Some(step) = self.next_step(remaining)? else { break };
                steps.push(step);
            }
            self.narrow(&remaining.take_all(&steps[start..])?)?;
        }
        Ok(())
    }

    /// The next step, unless the point is too close to the boundary to tell.
    fn next_step(&self, mut remaining: Remaining) -> Result<Option<bool>, Error> {
        if remaining.opens == remaining.closes {
            return Ok(Some(true));
        }
        let (_, boundary) = remaining.take(true).of(&self.width)?;
        Ok(if &self.low + &Int::from(self.slack) < boundary {
            Some(true)
        } else {
            (self.slack == 0 || self.low > boundary).then_some(false)
        })
    }

    fn narrow(&mut self, cut: &Cut) -> Result<(), Error> {
        let (skipped, width) = cut.of(&self.width)?;
        // Rounding the start and rounding the width each move the point down by less than one.
        let rounding = if self.slack == 0 { 0 } else { 2_u64 };
        let low = &self.low - &skipped - &Int::from(rounding);
        *self = Self { low, slack: self.slack + rounding, width };
        Ok(())
    }

    /// Drops well over 64 bits, so the old slack shrinks to less than one; rounding adds two.
    fn leading_bits(&self, count: u64) -> Self {
        let dropped = self.width.bits() - count;
        Self { low: (&self.low >> dropped) - &Int::one(), slack: 3, width: &self.width >> dropped }
    }
}
