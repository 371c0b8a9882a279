//! The place of a Dyck word in dictionary order, and the word at a place.
//!
//! This is arithmetic coding. The words that share a prefix fill an interval of ranks, and the next
//! step cuts that interval in a ratio of small numbers. Applying each cut to the big numbers would
//! take quadratic time, so the cuts of many steps are composed first and applied together.

use crate::context::limits::Limits;
use crate::context::watch;
use crate::dense::{Divisor, Int, balanced, word};
use crate::error::Error;
use crate::nat::Nat;
use crate::nat::theory::catalan::count;

/// A step adds about this many bits to a composed cut. Taking one step for every so many bits of
/// the interval therefore makes the cut as long as the interval, which is cheapest.
const BITS_PER_STEP: u64 = 20;

/// In an interval of up to this many bits, steps are found in floating point.
const FLOAT_BITS: u64 = 1536;

/// The steps that a word still has to take. It can take them in `(height + 1) * unit` ways, where
/// `unit = (opens + closes)! / (opens! (closes + 1)!)`.
#[derive(Clone, Copy)]
struct Remaining {
    opens: u64,
    closes: u64,
}

impl Remaining {
    fn units(self) -> u64 {
        self.closes - self.opens + 1
    }

    /// Takes a step. Returns `[start, width, scale]`: it skips `start / scale` units, and the new
    /// unit is `width / scale` of the old.
    fn take(&mut self, opens: bool) -> [u128; 3] {
        let scale = u128::from(self.opens + self.closes);
        if opens {
            self.opens -= 1;
            return [0, u128::from(self.opens + 1), scale];
        }
        let start = u128::from(self.units() + 1) * u128::from(self.opens);
        self.closes -= 1;
        [start, u128::from(self.closes + 2), scale]
    }

    /// Takes one or more steps, which are composed in double words as far as those hold.
    fn take_all(&mut self, steps: &[bool]) -> Result<Cut, Error> {
        let mut steps = steps.iter();
        let leaves = std::iter::from_fn(|| {
            let units = self.units();
            let [mut start, mut width, mut scale] = self.take(*steps.next()?);
            // No number of a cut is over `units * scale`.
            let room = u128::MAX / u128::from(units) / u128::from(self.opens + self.closes + 1);
            while scale < room
                && let Some(&step) = steps.next()
            {
                let inner = self.take(step);
                [start, width, scale] =
                    [start * inner[2] + width * inner[0], width * inner[1], scale * inner[2]];
            }
            let [start, width, scale] = [start, width, scale].map(Int::from);
            Some(Cut { start, width, scale, units: [units, self.units()] })
        });
        Ok(balanced(leaves, Cut::then)?.expect("there is a step"))
    }
}

/// Steps taken together, as [`Remaining::take`] describes one, with the units before and after.
struct Cut {
    start: Int,
    width: Int,
    scale: Int,
    units: [u64; 2],
}

impl Cut {
    #[expect(clippy::needless_pass_by_value, reason = "a tree gives up its operands")]
    fn then(self, inner: Self) -> Result<Self, Error> {
        Ok(Self {
            start: self.start.times(&inner.scale)? + &self.width.times(&inner.start)?,
            width: self.width.times(&inner.width)?,
            scale: self.scale.times(&inner.scale)?,
            units: [self.units[0], inner.units[1]],
        })
    }

    /// The start and the width of this part of `0..whole`, rounded down.
    fn of(&self, whole: &Int) -> Result<(Int, Int), Error> {
        let [before, after] = self.units.map(Int::from);
        let scale = Divisor::new(&(before * &self.scale), whole.bits(), 2)?;
        let share = |part: &Int| scale.quotient(&whole.times(part)?);
        Ok((share(&self.start)?, share(&(after * &self.width))?))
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
    place.decode(
        &mut Remaining { opens: pairs, closes: pairs },
        &mut steps,
        2 * size,
        &mut drop,
    )?;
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
    /// Appends steps until the last "(", until there are `end`, or until precision runs out, and
    /// gives their cuts to `keep`. As in Lehmer's gcd, batches are found from the leading bits alone.
    fn decode(
        mut self,
        remaining: &mut Remaining,
        steps: &mut Vec<bool>,
        end: usize,
        keep: &mut dyn FnMut(Cut),
    ) -> Result<(), Error> {
        while remaining.opens > 0 && steps.len() < end {
            let (start, bits) = (steps.len(), self.width.bits());
            let mut cuts = Vec::new();
            if bits > FLOAT_BITS {
                let done = start as u64;
                watch::poll("unranking", done, done + remaining.opens + remaining.closes)?;
                let length = bits / BITS_PER_STEP;
                let (leading, batch_end) =
                    (self.leading_bits(length + 64), start + word::index(length));
                leading.decode(remaining, steps, end.min(batch_end), &mut |cut| cuts.push(cut))?;
            } else {
                self.plain_steps(*remaining, steps, end);
            }
            if steps.len() == start {
                let Some(step) = self.next_step(*remaining)? else { break };
                steps.push(step);
            }
            let cut = match balanced(cuts, Cut::then)? {
                Some(cut) => cut,
                None => remaining.take_all(&steps[start..])?,
            };
            self.narrow(&cut)?;
            keep(cut);
        }
        Ok(())
    }

    /// Appends the steps that floating point leaves in no doubt, some forty of them.
    #[expect(clippy::cast_precision_loss, reason = "the doubt covers it")]
    fn plain_steps(&self, mut remaining: Remaining, steps: &mut Vec<bool>, end: usize) {
        /// More than the roundings of one step can move a number below one.
        const ROUNDING: f64 = 16.0 * f64::EPSILON;
        let ignored = self.width.bits().saturating_sub(64);
        let float = |int: &Int| (int >> ignored).to_i128().map_or(f64::NAN, |value| value as f64);
        let width = float(&self.width);
        let mut point = float(&self.low) / width;
        let mut doubt = (self.slack + 2) as f64 / width + ROUNDING;
        while remaining.opens > 0 && steps.len() < end {
            let [opens, closes, units] =
                [remaining.opens, remaining.closes, remaining.units()].map(|count| count as f64);
            let ways = units * (opens + closes);
            let (opening, closing) =
                ((units + 1.0) * opens / ways, (units - 1.0) * (closes + 1.0) / ways);
            let step = remaining.units() == 1 || point + doubt < opening;
            if !(step || point - doubt > opening) {
                break;
            }
            let (skipped, share) = if step { (0.0, opening) } else { (opening, closing) };
            (point, doubt) = ((point - skipped) / share, (doubt + ROUNDING) / share);
            remaining.take(step);
            steps.push(step);
        }
    }

    /// The next step, unless the point is too close to the boundary to tell.
    fn next_step(&self, mut remaining: Remaining) -> Result<Option<bool>, Error> {
        if remaining.opens == remaining.closes {
            return Ok(Some(true));
        }
        let (_, boundary) = remaining.take_all(&[true])?.of(&self.width)?;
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
