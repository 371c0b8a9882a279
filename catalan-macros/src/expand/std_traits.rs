//! The standard traits of `impl_std`.

use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::DeriveInput;
use syn::ext::IdentExt;

use super::target::Target;
use crate::attributes::{Options, StdTrait};
use crate::model::{Content, Layout};

/// Any trait but `Drop`.
pub(super) fn one(target: &Target, name: StdTrait) -> TokenStream {
    let formatter = quote!(&mut ::core::fmt::Formatter<'_>);
    let (path, items) = match name {
        StdTrait::Clone => (
            quote!(::core::clone::Clone),
            quote!(
                #[inline]
                fn clone(&self) -> Self {
                    __catalan::duplicate(self)
                }
            ),
        ),
        StdTrait::PartialEq => (
            quote!(::core::cmp::PartialEq),
            quote! {
                #[inline]
                fn eq(&self, __other: &Self) -> ::core::primitive::bool { __catalan::eq(self, __other) }
            },
        ),
        StdTrait::Eq => (quote!(::core::cmp::Eq), quote!()),
        StdTrait::PartialOrd => (
            quote!(::core::cmp::PartialOrd),
            quote! {
                #[inline]
                fn partial_cmp(&self, __other: &Self) -> ::core::option::Option<::core::cmp::Ordering> {
                    ::core::option::Option::Some(__catalan::Arithmetic::compare(self, __other))
                }
            },
        ),
        StdTrait::Ord => (
            quote!(::core::cmp::Ord),
            quote! {
                #[inline]
                fn cmp(&self, __other: &Self) -> ::core::cmp::Ordering {
                    __catalan::Arithmetic::compare(self, __other)
                }
            },
        ),
        StdTrait::Hash => (
            quote!(::core::hash::Hash),
            quote! {
                #[inline]
                fn hash<__Hasher: ::core::hash::Hasher>(&self, __state: &mut __Hasher) {
                    __catalan::hash(self, __state);
                }
            },
        ),
        StdTrait::Debug => {
            let name = target.input.ident.unraw().to_string();
            let body = quote!(__catalan::debug(#name, self, __formatter));
            let fmt = quote!(#[inline] fn fmt(&self, __formatter: #formatter) -> ::core::fmt::Result { #body });
            (quote!(::core::fmt::Debug), fmt)
        }
        StdTrait::Display => {
            let body = quote!(__catalan::display(self, __formatter));
            let fmt = quote!(#[inline] fn fmt(&self, __formatter: #formatter) -> ::core::fmt::Result { #body });
            (quote!(::core::fmt::Display), fmt)
        }
        StdTrait::FromStr => (
            quote!(::core::str::FromStr),
            quote! {
                type Err = __catalan::Error;
                #[inline]
                fn from_str(__text: &::core::primitive::str) -> ::core::result::Result<Self, __catalan::Error> {
                    __catalan::parse(__text)
                }
            },
        ),
        StdTrait::Default => (
            quote!(::core::default::Default),
            quote!(
                #[inline]
                fn default() -> Self {
                    __catalan::e()
                }
            ),
        ),
        StdTrait::Drop => return TokenStream::new(),
    };
    target.implement(path, items)
}

/// `Drop`, if it was asked for and the layout can nest. Flat types are left without one, so that
/// their field can still be moved out.
pub(super) fn drop(input: &DeriveInput, options: &Options, layout: &Layout) -> Option<TokenStream> {
    let nests = matches!(
        layout,
        Layout::Binary { .. }
            | Layout::Wrapper(Content::Tree | Content::Transparent, _)
            | Layout::Node(_)
    );
    let asked = options.impl_std.as_ref()?;
    (nests && options.std_traits().contains(&StdTrait::Drop)).then(|| {
        // A `Drop` impl must have exactly the bounds of its type.
        let target = Target::declared(input);
        let this = quote_spanned!(asked.word.span()=> Self);
        let required = if options.is_part() { quote!(DismantleNode<_>) } else { quote!(Dismantle) };
        let items = quote! {
            #[inline]
            fn drop(&mut self) { <#this as __catalan::#required>::dismantle(self); }
        };
        target.implement(quote!(::core::ops::Drop), items)
    })
}
