//! `From<u64>` and the operators, which the orphan rule keeps `catalan-core` from offering to
//! every family at once.

use proc_macro2::TokenStream;
use quote::{format_ident, quote};

use super::Target;

const OPERATORS: [&str; 10] =
    ["Add", "Sub", "Mul", "Div", "Rem", "Shl", "Shr", "BitAnd", "BitOr", "BitXor"];

pub(super) fn all(target: &Target) -> TokenStream {
    let mut items = target.implement(
        quote!(::core::convert::From<::core::primitive::u64>),
        quote! {
            #[inline]
            fn from(__value: ::core::primitive::u64) -> Self { __catalan::from_u64(__value) }
        },
    );
    items.extend(OPERATORS.map(|name| operator(target, name)));
    items
}

/// One operator, with each operand owned or borrowed, and its assigning form.
fn operator(target: &Target, name: &str) -> TokenStream {
    let ty = &target.ty;
    let (plain, assigning) = (format_ident!("{name}"), format_ident!("{name}Assign"));
    let method = format_ident!("{}", name.to_lowercase());
    let assign = format_ident!("{method}_assign");
    let checked = format_ident!("checked_{method}");
    let checked = quote!(<#ty as __catalan::Arithmetic>::#checked);

    let operands = [quote!(#ty), quote!(&#ty)];
    let mut items = TokenStream::new();
    for right in &operands {
        let apply = quote! {
            type Output = #ty;
            #[inline]
            #[track_caller]
            fn #method(self, __right: #right) -> #ty { __catalan::operate(self, __right, #checked) }
        };
        for left in &operands {
            items.extend(target.implement_for(left, quote!(::core::ops::#plain<#right>), &apply));
        }
        items.extend(target.implement(
            quote!(::core::ops::#assigning<#right>),
            quote! {
                #[inline]
                #[track_caller]
                fn #assign(&mut self, __right: #right) { __catalan::assign(self, __right, #checked); }
            },
        ));
    }
    items
}
