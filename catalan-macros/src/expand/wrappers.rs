//! Accessors for a type whose one field holds the whole value.

use proc_macro2::TokenStream;
use quote::quote;

use super::{Target, records};
use crate::model::{Content, Record};

pub(super) fn shape(content: Content, record: &Record) -> TokenStream {
    let ty = record.children[0].ty;
    let reading = match content {
        Content::Tree => quote!(AsTree),
        Content::Dyck => quote!(AsDyck),
        Content::Offsets => quote!(AsOffsets),
        Content::Transparent => quote!(AsTransparent<_>),
    };
    quote!(__catalan::Wrapped::<#ty, __catalan::#reading>::NEW)
}

pub(super) fn accessors(target: &Target, content: Content, record: &Record) -> TokenStream {
    let ty = record.children[0].ty;
    let local = &records::child_locals(record)[0];
    let pattern = records::pattern(record);
    let wrap = records::construct(record, [quote!(#local)]);
    let rebuild = records::rebuild(record, [quote!(__copy(#local))]);
    let mut items = target.implement(
        quote!(__catalan::Wrapper<#ty>),
        quote! {
            #[inline]
            fn wrap(#local: #ty) -> Self { #wrap }
            #[inline]
            fn inner(&self) -> &#ty {
                let #pattern = self;
                #local
            }
            #[inline]
            fn inner_mut(&mut self, _: impl ::core::ops::FnOnce(&#ty) -> #ty) -> &mut #ty {
                let #pattern = self;
                #local
            }
            #[inline]
            fn rewrap(&self, __copy: impl ::core::ops::FnOnce(&#ty) -> #ty) -> Self {
                let #pattern = self;
                #rebuild
            }
        },
    );
    if matches!(content, Content::Tree | Content::Transparent) {
        let within = target.within_any_tree([quote!(#ty: __catalan::Link<__Tree>)]);
        let link = quote!(__catalan::link_through_field!(#ty, __Tree););
        items.extend(within.implement(quote!(__catalan::Link<__Tree>), link));
    }
    items
}
