//! The type being derived, and the bounds that its impls carry.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::{DeriveInput, GenericParam, Generics, parse_quote};

use crate::spelling;

pub(super) struct Target<'a> {
    pub(super) input: &'a DeriveInput,
    generics: Generics,
    /// The type's name with its arguments.
    pub(super) ty: TokenStream,
}

impl<'a> Target<'a> {
    pub(super) fn new(input: &'a DeriveInput, generics: Generics) -> Self {
        Self { input, generics, ty: spelling::own_type(input) }
    }

    /// With only the bounds that the type declares.
    pub(super) fn declared(input: &'a DeriveInput) -> Self {
        Self::new(input, input.generics.clone())
    }

    pub(super) fn implement(&self, name: impl ToTokens, items: impl ToTokens) -> TokenStream {
        let (ty, (parameters, _, where_clause)) = (&self.ty, self.generics.split_for_impl());
        quote! {
            #[automatically_derived]
            impl #parameters #name for #ty #where_clause { #items }
        }
    }

    /// The same type with one more parameter.
    ///
    /// A requirement that names the parameter may be false without being an error, and keeps
    /// private field types out of the signatures of a public type's impls.
    pub(super) fn over(
        &self,
        parameter: GenericParam,
        requirements: impl IntoIterator<Item = TokenStream>,
    ) -> Self {
        let mut generics = self.generics.clone();
        generics.params.push(parameter);
        for requirement in requirements {
            generics.make_where_clause().predicates.push(parse_quote!(#requirement));
        }
        Self::new(self.input, generics)
    }

    /// The same type as a part of any tree `__Tree`, so that a node need not name its root.
    pub(super) fn within_any_tree(
        &self,
        requirements: impl IntoIterator<Item = TokenStream>,
    ) -> Self {
        self.over(parse_quote!(__Tree), requirements)
    }

    /// `[parameters,] [the type] [predicates,]`, for the rules of `catalan-core`.
    pub(super) fn header(&self) -> TokenStream {
        let (ty, (parameters, _, where_clause)) = (&self.ty, self.generics.split_for_impl());
        let parameters: Generics = parse_quote!(#parameters);
        let parameters = parameters.params.iter();
        let predicates = where_clause.into_iter().flat_map(|clause| &clause.predicates);
        quote!([#(#parameters,)*] [#ty] [#(#predicates,)*])
    }
}
