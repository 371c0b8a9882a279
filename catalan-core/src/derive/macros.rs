//! The items of impls that cannot be blanket ones.

/// The items of `impl Link<Tree> for Tree`, which as a blanket impl would overlap that for pointers.
#[doc(hidden)]
#[macro_export]
macro_rules! __link_to_itself {
    () => {
        const SHARING: $crate::__private::Ownership = $crate::__private::Ownership::UNIQUE;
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
        fn rebuild(&self, __copier: &impl $crate::__private::Copier<Self>) -> Self {
            $crate::__private::Copier::child(__copier, self)
        }
    };
}

/// The items of `Link` for a [`Wrapper`](crate::__private::Wrapper) whose field is a link. A
/// blanket impl would need the field as an associated type, which a private type cannot be.
#[doc(hidden)]
#[macro_export]
macro_rules! __link_through_field {
    ($field:ty, $tree:ty) => {
        const SHARING: $crate::__private::Ownership =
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
            let __field = $crate::__private::Wrapper::<$field>::unique(self)?;
            $crate::__private::Link::get_mut(__field, __access)
        }
        #[inline]
        fn rebuild(&self, __copier: &impl $crate::__private::Copier<$tree>) -> Self {
            $crate::__private::Wrapper::<$field>::rewrap(self, |__field| {
                $crate::__private::Link::rebuild(__field, __copier)
            })
        }
    };
}

/// The items of `impl Wrapper<T> for T`, by which a struct is read as a field would be.
#[doc(hidden)]
#[macro_export]
macro_rules! __wrap_itself {
    () => {
        #[inline]
        fn wrap(__inner: Self) -> Self {
            __inner
        }
        #[inline]
        fn inner(&self) -> &Self {
            self
        }
        #[inline]
        fn inner_mut(&mut self, _: impl ::core::ops::FnOnce(&Self) -> Self) -> &mut Self {
            self
        }
        #[inline]
        fn rewrap(&self, __copy: impl ::core::ops::FnOnce(&Self) -> Self) -> Self {
            __copy(self)
        }
    };
}
