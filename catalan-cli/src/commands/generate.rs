//! `catalan enumerate` and `catalan random`.

use std::hash::{BuildHasher, RandomState};
use std::io::{self, BufWriter, IsTerminal, Write};

use catalan_calc::Notation;
use catalan_core::{Arithmetic, Error};
use catalan_instances::DyckPath;
use clap::Args;
use rand::rngs::Xoshiro256PlusPlus;
use rand::{Rng, SeedableRng};

use crate::condition::Condition;
use crate::failure::Failure;
use crate::progress;
use crate::values::{count, notation, size};

/// Rows wait in the buffer for no more than this many objects that are left out.
const PATIENCE: u64 = 1 << 10;

/// Which objects to make.
#[derive(Args)]
struct Objects {
    /// A family, `parens` or a number form; `catalan families` lists the families
    #[arg(value_name = "FAMILY", ignore_case = true, hide_possible_values = true)]
    #[arg(value_parser = notation())]
    notation: Notation,

    /// The size: there are Catalan(N) objects of size N
    #[arg(value_name = "N", value_parser = size)]
    size: usize,
}

impl Objects {
    /// Prints those that meet the conditions, one a line, for as long as `next` makes objects.
    fn print(
        &self,
        conditions: &mut [Condition],
        mut next: impl FnMut() -> Result<Option<DyckPath>, Error>,
    ) -> Result<(), Failure> {
        let is_watched = io::stdout().is_terminal();
        let mut out = BufWriter::new(io::stdout().lock());
        let mut line = |out: &mut BufWriter<_>| -> Result<_, Failure> {
            let mut misses = 0_u64;
            while let Some(path) = next()? {
                if admit(conditions, &path)? {
                    return Ok(Some(self.notation.write_path(&path)?));
                }
                misses += 1;
                if misses == PATIENCE {
                    out.flush()?;
                }
            }
            Ok(None)
        };
        while let Some(mut text) = progress::show(|| line(&mut out))? {
            // A row that was passed on without its end would be overwritten by the status line.
            text.reserve_exact(1);
            text.push('\n');
            out.write_all(text.as_bytes())?;
            if is_watched {
                out.flush()?;
            }
        }
        Ok(out.flush()?)
    }
}

/// A condition sees only the objects that have met those before it.
fn admit(conditions: &mut [Condition], path: &DyckPath) -> Result<bool, Failure> {
    for condition in conditions {
        if !condition.admits(path)? {
            return Ok(false);
        }
    }
    Ok(true)
}

/// Print every object of a size, one a line, in the order of their Dyck words
#[derive(Args)]
#[command(after_help = "\
Examples:
  catalan enumerate triangulations 4
  catalan enumerate permutations-avoiding-132 100 | head
  catalan enumerate plane-trees 6 --where 'peaks == 3' --where 'area > dinv'")]
pub(crate) struct Enumerate {
    #[command(flatten)]
    objects: Objects,

    /// Keep the objects for which this expression is true; may be repeated. It can use each name from
    /// `catalan statistic`, `size`, and the object's number `x`
    #[arg(long = "where", value_name = "CONDITION", allow_hyphen_values = true)]
    conditions: Vec<String>,
}

impl Enumerate {
    pub(crate) fn run(self) -> Result<(), Failure> {
        let mut paths = DyckPath::enumerate(self.objects.size)?;
        let prepare =
            |text: &String| Condition::new(text, &DyckPath::checked_best_case(self.objects.size)?);
        let conditions = || self.conditions.iter().map(prepare).collect::<Result<Vec<_>, _>>();
        self.objects.print(&mut progress::show(conditions)?, || paths.try_next())
    }
}

/// Print objects of a size, drawn uniformly at random, one a line
#[derive(Args)]
#[command(after_help = "\
Examples:
  catalan random noncrossing-partitions 12
  catalan random plane-trees 10^6 --seed 7 --count 3")]
pub(crate) struct Random {
    #[command(flatten)]
    objects: Objects,

    /// Make the draws repeatable; a seed gives the same Dyck words in every family
    #[arg(long, value_name = "S", value_parser = count)]
    seed: Option<u64>,

    /// How many to draw, each independently of the others
    #[arg(long, value_name = "K", default_value_t = 1, value_parser = count)]
    count: u64,
}

impl Random {
    pub(crate) fn run(self) -> Result<(), Failure> {
        // The standard library keys its hashers from the operating system's randomness.
        let seed = self.seed.unwrap_or_else(|| RandomState::new().hash_one(()));
        let mut generator = Xoshiro256PlusPlus::seed_from_u64(seed);
        let size = self.objects.size;
        let mut draws = (0..self.count).map(|_| DyckPath::random(size, || generator.next_u64()));
        self.objects.print(&mut [], || draws.next().transpose())
    }
}
