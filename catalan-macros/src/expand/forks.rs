//! Accessors for the records that hold a binary node's two children.

use proc_macro2::TokenStream;
use quote::quote;

use super::target::Target;
use super::{doubts, records};
use crate::model::Record;

/// The trait that each child field of `fork` must have to be part of `tree`.
pub(super) fn child_trait(fork: &Record, tree: &TokenStream) -> TokenStream {
    if fork.children.len() == 1 {
        quote!(__catalan::Pair<#tree>)
    } else {
        quote!(__catalan::Link<#tree>)
    }
}

fn asked(fork: &Record) -> impl Iterator<Item = TokenStream> {
    fork.children.iter().map(|child| doubts::asked(fork, child.ty))
}

/// An enum that is a tree by itself.
pub(super) fn binary(target: &Target, empty: &Record, fork: &Record) -> TokenStream {
    let Bodies { pattern, ownership, new, get, get_mut, rebuild } = Bodies::new(fork, &target.ty);
    let empty_pattern = records::pattern(empty);
    let (leaf, leaf_copy) = (records::construct(empty, []), records::rebuild(empty, []));
    let binary = target.implement(
        quote!(__catalan::Binary),
        quote! {
            const SHARING: __catalan::Ownership = #ownership;
            #[inline]
            fn leaf() -> Self { #leaf }
            #[inline]
            fn new(__head: Self, __tail: Self, __odd: ::core::primitive::bool) -> Self { #new }
            #[inline]
            fn get(&self) -> ::core::option::Option<__catalan::Fork<'_, Self>> {
                match self {
                    #pattern => ::core::option::Option::Some(#get),
                    #empty_pattern => ::core::option::Option::None,
                }
            }
            #[inline]
            fn get_mut(&mut self, __access: __catalan::IfShared<Self>) -> __catalan::ForkMut<'_, Self> {
                match self {
                    #pattern => #get_mut,
                    #empty_pattern => __catalan::ForkMut::NONE,
                }
            }
            #[inline]
            fn rebuild(&self, __copier: &impl __catalan::Copier<Self>) -> Self {
                match self {
                    #pattern => #rebuild,
                    #empty_pattern => #leaf_copy,
                }
            }
        },
    );
    let (part, ty) = (Target::declared(target.input), &target.ty);
    let link = part.implement(quote!(__catalan::Link<#ty>), quote!(__catalan::link_to_itself!();));
    quote!(#binary #link)
}

/// A struct that holds the children of some other type's node.
pub(super) fn node(target: &Target, fork: &Record) -> TokenStream {
    let tree = quote!(__Tree);
    let Bodies { pattern, ownership, new, get, get_mut, rebuild } = Bodies::new(fork, &tree);
    let required = child_trait(fork, &tree);
    let requirements = asked(fork).map(|ty| quote!(#ty: #required));
    target.within_any_tree(requirements).implement(
        quote!(__catalan::Pair<__Tree>),
        quote! {
            const SHARING: __catalan::Ownership = #ownership;
            #[inline]
            fn new(__head: __Tree, __tail: __Tree, __odd: ::core::primitive::bool) -> Self { #new }
            #[inline]
            fn get(&self) -> __catalan::Fork<'_, __Tree> {
                let #pattern = self;
                #get
            }
            #[inline]
            fn get_mut(&mut self, __access: __catalan::IfShared<__Tree>) -> __catalan::ForkMut<'_, __Tree> {
                let #pattern = self;
                #get_mut
            }
            #[inline]
            fn rebuild(&self, __copier: &impl __catalan::Copier<__Tree>) -> Self {
                let #pattern = self;
                #rebuild
            }
        },
    )
}

/// The expressions that an enum and a node struct have in common.
struct Bodies {
    pattern: TokenStream,
    ownership: TokenStream,
    new: TokenStream,
    get: TokenStream,
    get_mut: TokenStream,
    rebuild: TokenStream,
}

impl Bodies {
    fn new(fork: &Record, tree: &TokenStream) -> Self {
        let required = child_trait(fork, tree);
        let fields: Vec<_> = asked(fork).map(|ty| quote!(<#ty as #required>)).collect();
        let locals = records::child_locals(fork);
        let parity = |method| {
            let ty = fork.parity.as_ref()?.ty;
            Some(quote!(.with_parity(<#ty as __catalan::Parity>::#method(__odd))))
        };
        let (parity, parity_mut) = (parity(quote!(get)), parity(quote!(get_mut)));

        let reads = quote!(#(#fields::get(#locals)),*);
        let writes = quote!(#(#fields::get_mut(#locals, __access)),*);
        let copies = fields
            .iter()
            .zip(&locals)
            .map(|(field, local)| quote!(#field::rebuild(#local, __copier)));
        let (ownership, children, get, get_mut) = match fields.as_slice() {
            [head, tail] => (
                quote!(#head::SHARING.and(#tail::SHARING)),
                vec![quote!(#head::new(__head)), quote!(#tail::new(__tail))],
                quote!(__catalan::Fork::new(#reads)),
                quote!(__catalan::ForkMut::new(#writes)),
            ),
            pair => (
                quote!(#(#pair::SHARING)*),
                vec![quote!(#(#pair::new(__head, __tail, __odd))*)],
                reads,
                writes,
            ),
        };
        Self {
            pattern: records::pattern(fork),
            ownership,
            new: records::construct(fork, children),
            get: quote!(#get #parity),
            get_mut: quote!(#get_mut #parity_mut),
            rebuild: records::rebuild(fork, copies),
        }
    }
}
