//! A generic declaration, tried for one choice of its parameters.

use proc_macro2::{Group, Ident, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{DeriveInput, Generics, TypeParamBound, WherePredicate};

use crate::spelling;

/// Whether any ordinary type seems able to stand for each parameter.
pub(super) fn has_usual_bounds(generics: &Generics) -> bool {
    const USUAL: [&str; 23] = [
        "Clone",
        "Copy",
        "Debug",
        "Default",
        "Display",
        "Eq",
        "Hash",
        "Ord",
        "PartialEq",
        "PartialOrd",
        "Send",
        "Sized",
        "Sync",
        "clone",
        "cmp",
        "core",
        "default",
        "fmt",
        "hash",
        "marker",
        "static",
        "std",
        "where",
    ];
    let types = generics.type_params().map(|parameter| &parameter.ident);
    let lifetimes = generics.lifetimes().map(|parameter| &parameter.lifetime.ident);
    let names: Vec<&Ident> = types.chain(lifetimes).collect();
    let (parameters, _, where_clause) = generics.split_for_impl();
    let words = spelling::words(&quote!(#parameters #where_clause));
    words.iter().all(|word| names.contains(&word) || USUAL.iter().any(|usual| word == usual))
}

/// `ty` with `sample` for each type parameter and `'static` for each lifetime parameter.
pub(super) fn with_arguments(
    ty: impl ToTokens,
    input: &DeriveInput,
    sample: &TokenStream,
) -> TokenStream {
    let generics = &input.generics;
    let mut mark = None;
    let replace = |token: TokenTree| {
        let next = if let TokenTree::Punct(punct) = &token { Some(punct.as_char()) } else { None };
        match (std::mem::replace(&mut mark, next), token) {
            (Some('\''), TokenTree::Ident(word)) => {
                let is_parameter = generics.lifetimes().any(|it| it.lifetime.ident == word);
                if is_parameter { Ident::new("static", word.span()) } else { word }
                    .into_token_stream()
            }
            (None | Some('<' | ',' | '&' | '=' | '>'), TokenTree::Ident(word))
                if generics.type_params().any(|it| it.ident == word) =>
            {
                sample.clone()
            }
            (_, TokenTree::Group(group)) => {
                let mut inner =
                    Group::new(group.delimiter(), with_arguments(group.stream(), input, sample));
                inner.set_span(group.span());
                inner.into_token_stream()
            }
            (_, other) => other.into_token_stream(),
        }
    };
    ty.into_token_stream().into_iter().map(replace).collect()
}

/// The bounds in `generics` as predicates on `sample`. They may be false, as a trait with a usual
/// name can be the user's own.
pub(super) fn bounds_on(
    sample: &TokenStream,
    input: &DeriveInput,
    generics: &Generics,
) -> TokenStream {
    let inline = generics.type_params().map(|it| (it.ident.to_token_stream(), &it.bounds));
    let predicates = generics.where_clause.iter().flat_map(|clause| &clause.predicates);
    let apart = predicates.filter_map(|predicate| match predicate {
        WherePredicate::Type(it) => Some((it.bounded_ty.to_token_stream(), &it.bounds)),
        _ => None,
    });
    let on_sample = inline.chain(apart).flat_map(|(ty, bounds)| {
        let traits = bounds.iter().filter(|bound| {
            matches!(bound, TypeParamBound::Trait(_)) && !spelling::text(bound).starts_with('?')
        });
        traits.map(move |bound| {
            let [ty, bound] = [&ty, &quote!(#bound)].map(|it| with_arguments(it, input, sample));
            quote!(for<'__any> #ty: #bound,)
        })
    });
    on_sample.collect()
}

/// The constant `verdict` on a sample, or true if that sample fails the `predicates`.
pub(super) fn if_met(predicates: &TokenStream, verdict: &TokenStream) -> TokenStream {
    quote!({
        use __catalan::Unsampled as _;
        enum __Sample {}
        impl __Sample where #predicates {
            const SOUND: ::core::primitive::bool = #verdict;
        }
        __Sample::SOUND
    })
}
