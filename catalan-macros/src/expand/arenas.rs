//! Accessors for an arena and for its node.

use proc_macro2::TokenStream;
use quote::quote;
use syn::parse_quote;

use super::target::Target;
use super::{doubts, records, wrappers};
use crate::model::{Field, Record};

fn mark(field: &Field) -> TokenStream {
    if field.is_list() { quote!(__catalan::Listed) } else { quote!(__catalan::Plain) }
}

/// The trait that the field with the nodes must have.
pub(super) fn store_trait(arena: &Record) -> TokenStream {
    let (mark, root) = (mark(&arena.children[0]), arena.children[1].ty);
    quote!(__catalan::Store<#root, #mark>)
}

pub(super) fn shape(arena: &Record) -> TokenStream {
    let (nodes, root, mark) =
        (arena.children[0].ty, arena.children[1].ty, mark(&arena.children[0]));
    quote!(__catalan::Indexed::<#nodes, #root, #mark>::SHAPE)
}

pub(super) fn accessors(target: &Target, arena: &Record) -> TokenStream {
    let (nodes, root) = (arena.children[0].ty, arena.children[1].ty);
    let (pattern, locals) = (records::pattern(arena), records::child_locals(arena));
    let new = records::construct(arena, [quote!(__nodes), quote!(__root)]);
    let rebuild = records::rebuild(arena, [quote!(__nodes), quote!(__root)]);
    target.implement(
        quote!(__catalan::Arena<#nodes, #root>),
        quote! {
            #[inline]
            fn new(__nodes: #nodes, __root: #root) -> Self { #new }
            #[inline]
            fn parts(&self) -> (&#nodes, &#root) {
                let #pattern = self;
                (#(#locals),*)
            }
            #[inline]
            fn rebuild(&self, __nodes: #nodes, __root: #root) -> Self {
                let #pattern = self;
                #rebuild
            }
        },
    )
}

/// What a `node` needs to be in an arena, should its fields turn out to be indices.
pub(super) fn node(target: &Target, node: &Record) -> TokenStream {
    let (first, ty) = (doubts::asked(node, node.children[0].ty), &target.ty);
    let mark = mark(&node.children[0]);
    let required = quote!(__catalan::Indices<#ty, __Root, #mark>);
    let mut items = target.over(parse_quote!(__Root), [quote!(#first: #required)]).implement(
        quote!(__catalan::ArenaNode<__Root>),
        quote! {
            #[inline]
            fn links() -> impl __catalan::Links<Self> { <#first as #required>::links() }
        },
    );
    if node.children.len() == 1 && node.parity.is_none() {
        items.extend(wrappers::wrapper(target, node));
    }
    items
}
