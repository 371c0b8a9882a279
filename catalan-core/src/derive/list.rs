//! Makes a struct with a `list` field a `Sequence`, which a foreign collection cannot itself be.

use crate::family::collection::Collection;
use crate::family::pointer::Wrapper;

/// The items of the impl.
#[doc(hidden)]
#[macro_export]
macro_rules! __sequence_through_field {
    ($field:ty, $item:ty) => {
        type Item = $item;
        const IS_OPAQUE: ::core::primitive::bool = true;
        #[inline]
        fn from_items(__items: impl ::core::iter::Iterator<Item = $item>) -> Self {
            $crate::__private::list::from_items::<$field, _>(__items)
        }
        #[inline]
        fn items<'__list>(&'__list self) -> impl ::core::iter::Iterator<Item = &'__list $item>
        where
            $item: '__list,
        {
            $crate::__private::list::items::<$field>(self)
        }
        #[inline]
        fn unique_items<'__list>(
            &'__list mut self,
        ) -> impl ::core::iter::Iterator<Item = &'__list mut $item>
        where
            $item: '__list,
        {
            ::core::iter::empty()
        }
        #[inline]
        fn release(&mut self, __visit: impl ::core::ops::FnMut(&mut $item)) {
            $crate::__private::list::release::<$field>(self, __visit);
        }
        fn insert(
            &mut self,
            __index: ::core::primitive::usize,
            __item: $item,
            _: impl ::core::ops::Fn(&$item) -> $item,
        ) {
            $crate::__private::list::edit::<$field, _>(self, |__all| __all.insert(__index, __item));
        }
        fn remove(
            &mut self,
            __index: ::core::primitive::usize,
            _: impl ::core::ops::Fn(&$item) -> $item,
        ) -> $item {
            $crate::__private::list::edit::<$field, _>(self, |__all| __all.remove(__index))
        }
        #[inline]
        fn copied(&self, __copy: impl ::core::ops::Fn(&$item) -> $item) -> Self {
            $crate::__private::list::copied::<$field, _>(self, __copy)
        }
    };
}

/// A struct around these items.
#[inline]
pub fn from_items<C: Collection, W: Wrapper<C>>(items: impl Iterator<Item = C::Item>) -> W {
    W::wrap(C::of(items))
}

/// The items.
#[inline]
pub fn items<'a, C: Collection + 'a>(
    list: &'a impl Wrapper<C>,
) -> impl Iterator<Item = &'a C::Item> {
    list.inner().each()
}

/// Drops the items, each after `visit` has had it.
#[inline]
pub fn release<C: Collection>(list: &mut impl Wrapper<C>, mut visit: impl FnMut(&mut C::Item)) {
    open(list).drain().for_each(|mut item| visit(&mut item));
}

/// Changes the items as a vector.
pub fn edit<C: Collection, R>(
    list: &mut impl Wrapper<C>,
    edit: impl FnOnce(&mut Vec<C::Item>) -> R,
) -> R {
    let mut items = open(list).drain().collect();
    let result = edit(&mut items);
    *open(list) = C::of(items.into_iter());
    result
}

/// A copy, skipped fields and all.
#[inline]
pub fn copied<C: Collection, W: Wrapper<C>>(list: &W, copy: impl Fn(&C::Item) -> C::Item) -> W {
    list.rewrap(|items| C::of(items.each().map(copy)))
}

#[inline]
fn open<C>(list: &mut impl Wrapper<C>) -> &mut C {
    list.unique().expect("a struct owns its field")
}
