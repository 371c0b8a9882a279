//! Vectors, deques and owned or shared slices, seen alike.

use std::collections::VecDeque;
use std::mem;
use std::rc::Rc;
use std::sync::Arc;

use super::sharing::Sharing;

/// A list. Where it is shared, the methods that change it first make their own with `copy`.
pub trait Sequence: FromIterator<Self::Item> + Default {
    type Item;

    const SHARING: Sharing = Sharing::Never;

    fn items(&self) -> impl ExactSizeIterator<Item = &Self::Item>;

    /// The items, or none of them if something else can reach them.
    fn unique_items(&mut self) -> impl Iterator<Item = &mut Self::Item>;

    fn insert(&mut self, index: usize, item: Self::Item, copy: impl Fn(&Self::Item) -> Self::Item);

    fn remove(&mut self, index: usize, copy: impl Fn(&Self::Item) -> Self::Item) -> Self::Item;

    /// Another list like this one. A shared list needs no copies of its items for that.
    fn rebuild(&self, copy: impl Fn(&Self::Item) -> Self::Item) -> Self {
        self.items().map(copy).collect()
    }

    /// Where the items are stored, if that place has other owners.
    fn shared_address(&self) -> Option<usize> {
        None
    }
}

impl<T> Sequence for Vec<T> {
    type Item = T;

    #[inline]
    fn items(&self) -> impl ExactSizeIterator<Item = &T> {
        self.iter()
    }

    #[inline]
    fn unique_items(&mut self) -> impl Iterator<Item = &mut T> {
        self.iter_mut()
    }

    #[inline]
    fn insert(&mut self, index: usize, item: T, _: impl Fn(&T) -> T) {
        self.insert(index, item);
    }

    #[inline]
    fn remove(&mut self, index: usize, _: impl Fn(&T) -> T) -> T {
        // `remove` calls `memmove` even with nothing to move, and most lists are that short.
        if index + 1 == self.len() { self.swap_remove(index) } else { self.remove(index) }
    }
}

impl<T> Sequence for VecDeque<T> {
    type Item = T;

    #[inline]
    fn items(&self) -> impl ExactSizeIterator<Item = &T> {
        self.iter()
    }

    #[inline]
    fn unique_items(&mut self) -> impl Iterator<Item = &mut T> {
        self.iter_mut()
    }

    #[inline]
    fn insert(&mut self, index: usize, item: T, _: impl Fn(&T) -> T) {
        self.insert(index, item);
    }

    #[inline]
    fn remove(&mut self, index: usize, _: impl Fn(&T) -> T) -> T {
        self.remove(index).expect("the index is within the deque")
    }
}

impl<T> Sequence for Box<[T]> {
    type Item = T;

    fn items(&self) -> impl ExactSizeIterator<Item = &T> {
        self.iter()
    }

    fn unique_items(&mut self) -> impl Iterator<Item = &mut T> {
        self.iter_mut()
    }

    fn insert(&mut self, index: usize, item: T, _: impl Fn(&T) -> T) {
        let mut items = mem::take(self).into_vec();
        items.reserve_exact(1);
        items.insert(index, item);
        *self = items.into();
    }

    fn remove(&mut self, index: usize, _: impl Fn(&T) -> T) -> T {
        let mut items = mem::take(self).into_vec();
        let item = items.remove(index);
        *self = items.into();
        item
    }
}

macro_rules! counted_slice {
    ($($pointer:ident),*) => {$(
        impl<T> Sequence for $pointer<[T]> {
            type Item = T;

            const SHARING: Sharing = Sharing::Always;

            fn items(&self) -> impl ExactSizeIterator<Item = &T> {
                self.iter()
            }

            fn unique_items(&mut self) -> impl Iterator<Item = &mut T> {
                Self::get_mut(self).unwrap_or_default().iter_mut()
            }

            fn insert(&mut self, index: usize, item: T, copy: impl Fn(&T) -> T) {
                let (before, after) = self.split_at(index);
                *self = before.iter().map(&copy).chain([item]).chain(after.iter().map(&copy)).collect();
            }

            fn remove(&mut self, index: usize, copy: impl Fn(&T) -> T) -> T {
                let item = copy(&self[index]);
                *self = self[..index].iter().chain(&self[index + 1..]).map(copy).collect();
                item
            }

            fn rebuild(&self, _: impl Fn(&T) -> T) -> Self {
                Self::clone(self)
            }

            fn shared_address(&self) -> Option<usize> {
                (Self::strong_count(self) > 1).then(|| Self::as_ptr(self).addr())
            }
        }
    )*};
}

counted_slice!(Rc, Arc);
