//! The items of impls that cannot be blanket ones.

/// The items of `impl Link<Tree> for Tree`, which as a blanket impl would overlap that for pointers.
#[doc(hidden)]
#[macro_export]
macro_rules! __link_to_itself {
    () => {
        const SHARING: $crate::__private::Sharing = $crate::__private::Sharing::Never;
        #[inline]
        fn new(__tree: Self) -> Self {
            __tree
        }
        #[inline]
        fn get(&self) -> $crate::__private::Child<'_, Self> {
            $crate::__private::Child::new(self)
        }
        #[inline]
        fn get_mut(
            &mut self,
            _: $crate::__private::IfShared<Self>,
        ) -> ::core::option::Option<&mut Self> {
            ::core::option::Option::Some(self)
        }
        #[inline]
        fn rebuild(&self, __copy: fn(&Self) -> Self) -> Self {
            __copy(self)
        }
    };
}

/// The items of `Link` for a [`Wrapper`](crate::__private::Wrapper) whose field is a link. A
/// blanket impl would need the field as an associated type, which a private type cannot be.
#[doc(hidden)]
#[macro_export]
macro_rules! __link_through_field {
    ($field:ty, $tree:ty) => {
        const SHARING: $crate::__private::Sharing =
            <$field as $crate::__private::Link<$tree>>::SHARING;
        #[inline]
        fn new(__tree: $tree) -> Self {
            $crate::__private::Wrapper::<$field>::wrap($crate::__private::Link::new(__tree))
        }
        #[inline]
        fn get(&self) -> $crate::__private::Child<'_, $tree> {
            $crate::__private::Link::get($crate::__private::Wrapper::<$field>::inner(self))
        }
        #[inline]
        fn get_mut(
            &mut self,
            __access: $crate::__private::IfShared<$tree>,
        ) -> ::core::option::Option<&mut $tree> {
            let __field = $crate::__private::Wrapper::<$field>::inner_mut(self, |_| {
                ::core::unreachable!("a struct owns its field")
            });
            $crate::__private::Link::get_mut(__field, __access)
        }
        #[inline]
        fn rebuild(&self, __copy: fn(&$tree) -> $tree) -> Self {
            $crate::__private::Wrapper::<$field>::rewrap(self, |__field| {
                $crate::__private::Link::rebuild(__field, __copy)
            })
        }
    };
}
