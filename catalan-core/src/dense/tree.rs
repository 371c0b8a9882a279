//! Products of many factors, in a balanced tree: one factor at a time would be quadratic.

use super::Int;
use crate::context::watch;
use crate::error::Error;

/// Joins neighbours, in order, so that operands of like size meet. Nothing, if there are no items.
pub(crate) fn balanced<T>(
    items: impl IntoIterator<Item = T>,
    mut join: impl FnMut(T, T) -> Result<T, Error>,
) -> Result<Option<T>, Error> {
    // Like a binary counter: each entry stands for a power of two of the items.
    let mut partial: Vec<T> = Vec::new();
    for (count, item) in (1u64..).zip(items) {
        let mut earlier = partial.drain(partial.len() - count.trailing_zeros() as usize..);
        let joined = earlier.try_rfold(item, |later, earlier| join(earlier, later))?;
        drop(earlier);
        partial.push(joined);
    }
    let Some(last) = partial.pop() else { return Ok(None) };
    partial.into_iter().try_rfold(last, |later, earlier| join(earlier, later)).map(Some)
}

impl Int {
    /// The product of words. The caller has checked its size.
    pub fn product(factors: impl IntoIterator<Item = u64>) -> Result<Self, Error> {
        let mut factors = factors.into_iter().peekable();
        let full_words = std::iter::from_fn(|| {
            let mut word = factors.next()?;
            while let Some(factor) = factors.next_if(|&next| word.checked_mul(next).is_some()) {
                word *= factor;
            }
            Some(Self::from(word))
        });
        let product = balanced(full_words, |a, b| {
            if a.bits() > 1 << 12 {
                watch::tick("multiplication")?;
            }
            a.times(&b)
        })?;
        Ok(product.unwrap_or_else(Self::one))
    }
}
