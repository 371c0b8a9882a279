//! How many objects of a size have each value of some statistics.

use std::collections::{BTreeMap, HashMap};

use catalan_core::{Arithmetic, Error, ErrorKind, Limits, Progress};

use super::Statistic;
use crate::DyckPath;

/// This size has 6.6 billion objects, and each further one nearly four times as many.
const LARGEST_SIZE: usize = 20;

/// How many objects are counted between two calls of the observer.
const BETWEEN_REPORTS: u64 = 1 << 16;

/// How many objects of a size have each combination of values of the statistics, which is the same
/// in every family. A key lists the values in the order of `statistics`, and no count is 0.
///
/// Visits the objects one at a time, so the time is linear in all their nodes and the memory is
/// that of the result. [`watch`](catalan_core::watch) can cancel it.
///
/// # Errors
///
/// If the size is above 20, or the result has more entries than [`Limits::max_nodes`].
///
/// ```
/// use catalan_instances::dyck::{Statistic, distribution};
///
/// let narayana = distribution(&[Statistic::Peaks], 5)?;
/// assert_eq!(narayana.into_values().collect::<Vec<_>>(), [1, 10, 20, 10, 1]);
///
/// let joint = distribution(&[Statistic::Area, Statistic::Dinv], 5)?;
/// assert_eq!(joint[&vec![10, 0]], 1);
/// # Ok::<(), catalan_core::Error>(())
/// ```
pub fn distribution(
    statistics: &[Statistic],
    size: usize,
) -> Result<BTreeMap<Vec<u64>, u64>, Error> {
    if size > LARGEST_SIZE {
        let message = format_args!(
            "a distribution visits every object, and past size {LARGEST_SIZE} there are too many"
        );
        return Err(Error::new(ErrorKind::Intractable, message));
    }
    let mut counts = HashMap::new();
    let mut values = vec![0; statistics.len()];
    let mut paths = DyckPath::enumerate(size)?;
    for visited in 1_u64.. {
        let Some(path) = paths.try_next()? else { break };
        for (value, statistic) in values.iter_mut().zip(statistics) {
            *value = statistic.of_word(path.steps())?;
        }
        if let Some(count) = counts.get_mut(&values) {
            *count += 1;
        } else {
            counts.insert(values.clone(), 1);
            let entries = counts.len() as u64 * values.len() as u64;
            Limits::current().check_nodes("the distribution so far", entries)?;
        }
        if visited.is_multiple_of(BETWEEN_REPORTS) {
            Progress::report("the distribution")?;
        }
    }
    Ok(counts.into_iter().collect())
}
