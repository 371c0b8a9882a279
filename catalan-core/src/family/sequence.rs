//! Vectors, deques and owned or shared slices, seen alike.

use std::collections::VecDeque;
use std::mem;
use std::rc::Rc;
use std::sync::Arc;

use super::sharing::Ownership;

/// A list. Where it is shared, the methods that change it first make their own with `copy`.
pub trait Sequence: Sized {
    /// What it holds.
    type Item;

    /// Whether the items can have several owners.
    const SHARING: Ownership = Ownership::UNIQUE;

    /// Whether it is another crate's: its items cannot be borrowed mutably, and it may share them.
    const IS_OPAQUE: bool = false;

    /// A list of these items.
    fn from_items(items: impl Iterator<Item = Self::Item>) -> Self;

    /// The items.
    fn items<'a>(&'a self) -> impl Iterator<Item = &'a Self::Item>
    where
        Self::Item: 'a;

    /// The items, or none of them if something else can reach them or the list is opaque.
    fn unique_items<'a>(&'a mut self) -> impl Iterator<Item = &'a mut Self::Item>
    where
        Self::Item: 'a;

    /// Puts `item` before the one at `index`.
    fn insert(&mut self, index: usize, item: Self::Item, copy: impl Fn(&Self::Item) -> Self::Item);

    /// Takes out the item at `index`.
    fn remove(&mut self, index: usize, copy: impl Fn(&Self::Item) -> Self::Item) -> Self::Item;

    /// Drops the items of an opaque list, after `visit` has had each.
    fn release(&mut self, _visit: impl FnMut(&mut Self::Item)) {}

    /// The number of items.
    #[inline]
    fn length(&self) -> usize {
        match self.items().size_hint() {
            (least, Some(most)) if least == most => least,
            _ => self.items().count(),
        }
    }

    /// Whether there are no items.
    #[inline]
    fn has_no_items(&self) -> bool {
        self.items().next().is_none()
    }

    /// Another list like this one, of copies of the items.
    #[inline]
    #[must_use]
    fn copied(&self, copy: impl Fn(&Self::Item) -> Self::Item) -> Self {
        Self::from_items(self.items().map(copy))
    }

    /// Another list like this one. A shared list needs no copies of its items for that.
    #[inline]
    #[must_use]
    fn rebuild(&self, copy: impl Fn(&Self::Item) -> Self::Item) -> Self {
        self.copied(copy)
    }

    /// Where the items are stored, if that place has other owners.
    fn shared_address(&self) -> Option<usize> {
        None
    }
}

/// The items that are the same for every list of the standard library.
macro_rules! iterated {
    () => {
        type Item = T;

        #[inline]
        fn from_items(items: impl Iterator<Item = T>) -> Self {
            items.collect()
        }

        #[inline]
        fn items<'a>(&'a self) -> impl Iterator<Item = &'a T>
        where
            T: 'a,
        {
            self.iter()
        }
    };
}

impl<T> Sequence for Vec<T> {
    iterated!();

    #[inline]
    fn unique_items<'a>(&'a mut self) -> impl Iterator<Item = &'a mut T>
    where
        T: 'a,
    {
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
    iterated!();

    #[inline]
    fn unique_items<'a>(&'a mut self) -> impl Iterator<Item = &'a mut T>
    where
        T: 'a,
    {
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
    iterated!();

    fn unique_items<'a>(&'a mut self) -> impl Iterator<Item = &'a mut T>
    where
        T: 'a,
    {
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
            iterated!();

            const SHARING: Ownership = Ownership::SHARED;

            fn unique_items<'a>(&'a mut self) -> impl Iterator<Item = &'a mut T> where T: 'a {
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
