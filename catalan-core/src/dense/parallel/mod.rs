//! Sharing long work among the cores, with the feature `parallel`. Without it, all runs in turn.

use crate::error::Error;

#[cfg(feature = "parallel")]
mod pool;

/// Transforms of this many limbs in all are worth waking other threads for.
pub(super) const WORTHWHILE: usize = 1 << 15;

/// Runs `work` where its parts can be shared, if `is_long`. That saves waking threads for each part.
#[inline]
pub(super) fn spread<R: Send>(
    is_long: bool,
    work: impl FnOnce() -> Result<R, Error> + Send,
) -> Result<R, Error> {
    #[cfg(feature = "parallel")]
    if is_long && pool::is_available() {
        let (mut work, mut result) = (Some(work), None);
        pool::enter(&mut || {
            result = work.take().map(|work| work()).transpose()?;
            Ok(())
        })?;
        return Ok(result.expect("the work has run"));
    }
    let _ = is_long;
    work()
}

/// Runs two jobs, side by side if `is_long`.
#[inline]
pub(super) fn both(
    is_long: bool,
    mut first: impl FnMut() -> Result<(), Error> + Send,
    mut second: impl FnMut() -> Result<(), Error> + Send,
) -> Result<(), Error> {
    let mut jobs: [&mut (dyn FnMut() -> Result<(), Error> + Send); 2] = [&mut first, &mut second];
    chunks(is_long, &mut jobs, 1, |_, job| job[0]())
}

/// Runs `work` on each chunk of `length` items, with its index, side by side if `is_long`.
#[inline]
pub(super) fn chunks<T: Send>(
    is_long: bool,
    items: &mut [T],
    length: usize,
    work: impl Fn(usize, &mut [T]) -> Result<(), Error> + Sync,
) -> Result<(), Error> {
    #[cfg(feature = "parallel")]
    if is_long && items.len() > length && pool::is_available() {
        return pool::enter(&mut || pool::halve(items, length, 0, &work));
    }
    let _ = is_long;
    items.chunks_mut(length).enumerate().try_for_each(|(index, chunk)| work(index, chunk))
}
