//! Sharing long work among the cores, with the feature `parallel`. Without it, all runs in turn.

use crate::error::Error;

#[cfg(feature = "parallel")]
mod pool;
#[cfg(test)]
mod tests;

/// Transforms of this many limbs in all are worth waking other threads for.
pub(super) const WORTHWHILE: usize = 1 << 15;

/// The items of one slice that a thread takes at a time, in a linear pass.
const STRIPE: usize = 1 << 13;

/// Runs `work` where its parts can be shared, if `is_long`. That saves waking threads for each part.
#[inline]
pub(super) fn spread<R: Send>(
    is_long: bool,
    mut work: impl FnMut() -> Result<R, Error> + Send,
) -> Result<R, Error> {
    #[cfg(feature = "parallel")]
    if is_long {
        let mut result = None;
        if let Some(outcome) = pool::try_enter(&mut || work().map(|done| result = Some(done))) {
            return outcome.map(|()| result.expect("the work has run"));
        }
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
    if is_long
        && items.len() > length
        && let Some(outcome) = pool::try_enter(&mut || pool::halve(items, length, 0, &work))
    {
        return outcome;
    }
    let _ = is_long;
    items.chunks_mut(length).enumerate().try_for_each(|(index, chunk)| work(index, chunk))
}

/// Runs a pass over `slices` of one length, in stripes that threads can share. It is given the offset
/// of each stripe, which is a multiple of [`STRIPE`].
#[inline]
pub(super) fn stripes<T: Send, const N: usize>(
    slices: [&mut [T]; N],
    pass: impl Fn(usize, [&mut [T]; N]) + Sync,
) -> Result<(), Error> {
    let length = slices[0].len();
    if !cfg!(feature = "parallel") || N * length < 2 * WORTHWHILE {
        pass(0, slices);
        return Ok(());
    }
    let mut cutters = slices.map(|slice| slice.chunks_mut(STRIPE));
    let cut = |_| cutters.each_mut().map(|cutter| cutter.next().unwrap_or_default());
    let mut stripes: Vec<_> = (0..length.div_ceil(STRIPE)).map(cut).collect();
    chunks(true, &mut stripes, 1, |index, stripe| {
        pass(index * STRIPE, stripe[0].each_mut().map(|slice| &mut **slice));
        Ok(())
    })
}
