//! Accessors for a type whose one field holds the whole value.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::parse_quote;

use super::target::Target;
use super::{doubts, records};
use crate::model::{Content, Record};

pub(super) fn shape(content: Content, record: &Record) -> TokenStream {
    let field = &record.children[0];
    let reading = match content {
        Content::Tree if field.is_list() => quote!(AsList),
        Content::Tree if field.seems_unlisted() => quote!(AsUnlisted),
        Content::Tree => quote!(AsTree),
        Content::Dyck => quote!(AsDyck),
        Content::Offsets => quote!(AsOffsets),
        Content::Transparent => quote!(AsTransparent<_>),
    };
    // With `list`, the struct itself is the list.
    let holder = if field.is_list() { quote!(Self) } else { field.ty.to_token_stream() };
    let holder = doubts::asked(record, holder);
    quote!(__catalan::Wrapped::<#holder, __catalan::#reading>::NEW)
}

pub(super) fn accessors(target: &Target, content: Content, record: &Record) -> TokenStream {
    let (ty, own) = (record.children[0].ty, &target.ty);
    let mut items = wrapper(target, record);
    if record.children[0].is_list() {
        let list = target.over(
            parse_quote!(__Item),
            [quote!(for<'__any> #ty: __catalan::Collection<Item = __Item>)],
        );
        let sequence = quote!(__catalan::sequence_through_field!(#ty, __Item););
        items.extend(list.implement(quote!(__catalan::Sequence), sequence));
        let declared = Target::declared(target.input);
        let (link, wrap) =
            (quote!(__catalan::link_to_itself!();), quote!(__catalan::wrap_itself!();));
        items.extend(declared.implement(quote!(__catalan::Link<#own>), link));
        items.extend(declared.implement(quote!(__catalan::Wrapper<#own>), wrap));
    } else if matches!(content, Content::Tree | Content::Transparent) {
        let within = target.within_any_tree([quote!(#ty: __catalan::Link<__Tree>)]);
        let link = quote!(__catalan::link_through_field!(#ty, __Tree););
        items.extend(within.implement(quote!(__catalan::Link<__Tree>), link));
    }
    items
}

/// `Wrapper`, for a record with one child field.
pub(super) fn wrapper(target: &Target, record: &Record) -> TokenStream {
    let ty = record.children[0].ty;
    let local = &records::child_locals(record)[0];
    let pattern = records::pattern(record);
    let wrap = records::construct(record, [quote!(#local)]);
    let rebuild = records::rebuild(record, [quote!(__copy(#local))]);
    target.implement(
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
    )
}
