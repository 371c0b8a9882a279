//! The where clauses that a generic declaration needs, and the checks that they put off.

use proc_macro2::{Group, Ident, TokenStream, TokenTree};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{DeriveInput, Generics, Type, parse_quote};

use super::{arenas, forks};
use crate::model::{Content, Field, Layout};
use crate::spelling;

/// The bounds under which values can be built and copied: those of the skipped fields.
///
/// They say nothing of the children, whose own bounds may lead back to this type.
pub(super) fn of_part(input: &DeriveInput, layout: &Layout) -> Generics {
    let mut generics = input.generics.clone();
    let predicates = &mut generics.make_where_clause().predicates;
    for ty in open_labels(input, layout) {
        predicates.push(parse_quote!(#ty: __catalan::Label));
    }
    generics
}

/// The bounds under which the type is a number, and the items that they name.
pub(super) fn of_family(input: &DeriveInput, layout: &Layout) -> (Generics, TokenStream) {
    let (mut generics, mut checks) = (of_part(input, layout), TokenStream::new());
    let predicates = &mut generics.make_where_clause().predicates;
    let mut require = |index: usize, field: &Field, required: TokenStream| {
        let ty = field.ty;
        if !is_open(ty, input) {
            return;
        }
        if field.is_list() || !has_usual_bounds(&input.generics) {
            return predicates.push(parse_quote!(#ty: #required));
        }
        let name = format_ident!("__SOUND{index}");
        let sample = with_arguments(ty, input, &quote!(__catalan::Parameter));
        checks.extend(quote! {
            const #name: ::core::primitive::bool = <#sample as __catalan::Derived>::SOUND;
        });
        predicates.push(parse_quote!(<#ty as __catalan::Checked<#name>>::Itself: #required));
    };
    match layout {
        Layout::Binary { fork, .. } => {
            for (index, child) in fork.children.iter().enumerate() {
                require(index, child, forks::child_trait(fork, &spelling::own_type(input)));
            }
        }
        Layout::Arena(record) => require(0, &record.children[0], arenas::store_trait(record)),
        Layout::Wrapper(Content::Tree, record) if !record.children[0].is_list() => {
            require(0, &record.children[0], quote!(__catalan::Children));
        }
        Layout::Wrapper(content, record) if is_open(record.children[0].ty, input) => {
            let field = &record.children[0];
            let holder = if field.is_list() {
                spelling::own_type(input)
            } else {
                field.ty.to_token_stream()
            };
            predicates.push(match content {
                Content::Tree => parse_quote!(#holder: __catalan::ListsChildren),
                Content::Dyck => parse_quote!(#holder: __catalan::DyckWord),
                Content::Offsets => parse_quote!(#holder: __catalan::OffsetVector),
                Content::Transparent => {
                    let family = spelling::innermost(field.ty);
                    parse_quote!(#family: __catalan::Catalan)
                }
            });
        }
        _ => {}
    }
    (generics, checks)
}

/// Code that warns of a skipped field whose bound seems never to be met.
pub(super) fn probe_labels(input: &DeriveInput, layout: &Layout) -> TokenStream {
    let is_parameter = |ty: &Type| spelling::words(ty).len() == 1;
    let labels = open_labels(input, layout).filter(|ty| !is_parameter(ty));
    let probe = |ty: &Type| {
        let sample = with_arguments(ty, input, &quote!(::core::primitive::u64));
        let method = quote_spanned!(ty.span()=> without_default);
        let advice = format!(
            "a skipped field is filled by `Default` and copied by `Clone`, and `{}` seems to lack \
             one of them; derive both for it, or declare on this type the bounds that they need",
            spelling::text(ty)
        );
        quote! {
            const _: () = {
                trait SkippedField {
                    #[deprecated = #advice]
                    fn without_default(&self) {}
                }
                impl<__Any> SkippedField for __catalan::Probe<__Any> {}
                const _: fn() = || __catalan::Probe::<#sample>::NEW.#method();
            };
        }
    };
    labels.filter(|_| has_usual_bounds(&input.generics)).map(probe).collect()
}

fn open_labels<'a>(input: &DeriveInput, layout: &'a Layout) -> impl Iterator<Item = &'a Type> {
    let labels = layout.records().into_iter().flat_map(|record| &record.skipped);
    labels.filter(|field| !field.is_phantom()).map(|field| field.ty).filter(|ty| is_open(ty, input))
}

/// Whether `ty` needs a bound. One that names the type itself gets none: that could depend on
/// itself, and would put off a mistake until the type is first used.
fn is_open(ty: &Type, input: &DeriveInput) -> bool {
    spelling::is_generic(ty, &input.generics) && spelling::self_mentions(ty, input) == 0
}

/// Whether any ordinary type can stand for each parameter.
fn has_usual_bounds(generics: &Generics) -> bool {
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
fn with_arguments(ty: impl ToTokens, input: &DeriveInput, sample: &TokenStream) -> TokenStream {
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
