//! Impls that let a refused declaration stand in for any part of another family, so that the
//! types around it report nothing further. They sit beside a compile error and never run.

use proc_macro2::TokenStream;
use quote::quote;
use syn::parse_quote;

use super::target::Target;

pub(super) fn parts(target: &Target) -> TokenStream {
    let never = quote!({ ::core::unreachable!() });
    let bool = quote!(::core::primitive::bool);
    let common = quote! {
        const SHARING: __catalan::Ownership = __catalan::Ownership::UNIQUE;
        fn rebuild(&self, _: &impl __catalan::Copier<__Tree>) -> Self #never
    };
    let within = target.within_any_tree([]);
    let link = within.implement(
        quote!(__catalan::Link<__Tree>),
        quote! {
            #common
            fn new(_: __Tree) -> Self #never
            fn get(&self) -> __catalan::Child<'_, __Tree> #never
            fn get_mut(&mut self, _: __catalan::IfShared<__Tree>) -> ::core::option::Option<&mut __Tree> #never
        },
    );
    let pair = within.implement(
        quote!(__catalan::Pair<__Tree>),
        quote! {
            #common
            fn new(_: __Tree, _: __Tree, _: #bool) -> Self #never
            fn get(&self) -> __catalan::Fork<'_, __Tree> #never
            fn get_mut(&mut self, _: __catalan::IfShared<__Tree>) -> __catalan::ForkMut<'_, __Tree> #never
        },
    );
    let step = target.implement(
        quote!(__catalan::Step),
        quote! {
            fn new(_: #bool) -> Self #never
            fn opens(&self) -> #bool #never
        },
    );
    let arena_node = target.over(parse_quote!(__Root), []).implement(
        quote!(__catalan::ArenaNode<__Root>),
        quote!(
            fn links() -> impl __catalan::Links<Self> {
                __catalan::NoLinks
            }
        ),
    );
    quote!(#link #pair #step #arena_node)
}
