//! Patterns and constructors for one struct or variant.
//!
//! Patterns only ever borrow, because fields cannot be moved out of a type that has a `Drop`.

use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use syn::Ident;

use crate::model::Record;

/// The locals to which [`pattern`] binds the children.
pub(super) fn child_locals(record: &Record) -> Vec<Ident> {
    (0..record.children.len()).map(|index| format_ident!("__child{index}")).collect()
}

/// Binds the children, the parity as `__odd`, and the skipped fields.
pub(super) fn pattern(record: &Record) -> TokenStream {
    let skipped = (0..record.skipped.len()).map(|index| format_ident!("__skipped{index}"));
    fields(record, child_locals(record), &quote!(__odd), skipped)
}

/// A new value, with its parity from the local `__odd` and defaults in the skipped fields.
pub(super) fn construct(
    record: &Record,
    children: impl IntoIterator<Item = TokenStream>,
) -> TokenStream {
    let defaults = record.skipped.iter().map(|field| {
        let ty = field.ty;
        quote!(<#ty as __catalan::Skipped>::fill())
    });
    let ty = record.parity.as_ref().map(|field| field.ty);
    fields(record, children, &quote!(<#ty as __catalan::Parity>::new(__odd)), defaults)
}

/// A copy of the value that [`pattern`] matched, with other children.
pub(super) fn rebuild(
    record: &Record,
    children: impl IntoIterator<Item = TokenStream>,
) -> TokenStream {
    let copies = record.skipped.iter().enumerate().map(|(index, field)| {
        let (ty, local) = (field.ty, format_ident!("__skipped{index}"));
        quote! {
            __catalan::Cloner::<#ty>::NEW
                .try_clone(#local)
                .unwrap_or_else(|| <#ty as __catalan::Skipped>::fill())
        }
    });
    let ty = record.parity.as_ref().map(|field| field.ty);
    let parity = quote!(<#ty as __catalan::Parity>);
    fields(record, children, &quote!(#parity::new(*#parity::get(__odd))), copies)
}

fn fields(
    record: &Record,
    children: impl IntoIterator<Item: quote::ToTokens>,
    odd: &TokenStream,
    skipped: impl Iterator<Item: quote::ToTokens>,
) -> TokenStream {
    let path = &record.path;
    let children = children.into_iter();
    let child_members = record.children.iter().map(|field| &field.member);
    let parity_member = record.parity.iter().map(|field| &field.member);
    let skipped_members = record.skipped.iter().map(|field| &field.member);
    quote! {
        #path {
            #(#child_members: #children,)*
            #(#parity_member: #odd,)*
            #(#skipped_members: #skipped,)*
        }
    }
}
