//! The where clauses that a generic declaration needs, and the checks that they put off.

use proc_macro2::TokenStream;
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{DeriveInput, Generics, Type, parse_quote};

use super::doubts::Necessary;
use super::samples::{self, has_usual_bounds};
use super::{arenas, forks};
use crate::model::{Content, Field, Layout, Record};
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
        let parameter = quote!(__catalan::Parameter);
        let sample = samples::with_arguments(ty, input, &parameter);
        let declared = samples::bounds_on(&parameter, input, &input.generics);
        let sound = samples::if_met(&declared, &quote!(<#sample as __catalan::Derived>::SOUND));
        checks.extend(quote!(const #name: ::core::primitive::bool = #sound;));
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
            let (holder, required) = wrapper_bound(input, *content, &record.children[0]);
            predicates.push(parse_quote!(#holder: #required));
        }
        _ => {}
    }
    (generics, checks)
}

/// What holds the value of a wrapper, and the trait that it needs.
fn wrapper_bound(
    input: &DeriveInput,
    content: Content,
    field: &Field,
) -> (TokenStream, TokenStream) {
    let holder =
        if field.is_list() { spelling::own_type(input) } else { field.ty.to_token_stream() };
    match content {
        Content::Tree if field.is_list() => (holder, quote!(__catalan::ListsChildren)),
        Content::Tree => (holder, quote!(__catalan::Children)),
        Content::Dyck => (holder, quote!(__catalan::DyckWord)),
        Content::Offsets => (holder, quote!(__catalan::OffsetVector)),
        Content::Transparent => {
            (spelling::innermost(field.ty).to_token_stream(), quote!(__catalan::Catalan))
        }
    }
}

/// What the fields need whatever the parameters are, and whatever root a node may have.
pub(super) fn necessary(input: &DeriveInput, layout: &Layout) -> Necessary {
    let own = spelling::own_type(input);
    let is_sampled = input.generics.params.is_empty() || has_usual_bounds(&input.generics);
    let closed = |field: &&Field| !is_open(field.ty, input);
    let each = |record: &Record, required: TokenStream| -> Vec<_> {
        record
            .children
            .iter()
            .filter(closed)
            .map(|Field { ty, .. }| quote!(#ty: #required))
            .collect()
    };
    let derived = |record: &Record| {
        let fixed = record.children.iter().filter(|child| {
            !child.is_list() && !spelling::has_parameters(child.ty, &input.generics)
        });
        let bounds = fixed.map(|Field { ty, .. }| quote!(#ty: __catalan::Derived)).collect();
        Necessary { bounds, ..Necessary::default() }
    };
    let bounds = match layout {
        Layout::Binary { fork, .. } if is_sampled => each(fork, forks::child_trait(fork, &own)),
        Layout::Wrapper(Content::Transparent, record) if is_sampled => {
            each(record, quote!(__catalan::Transparent<__Route>))
        }
        Layout::Wrapper(content, record) if is_sampled && closed(&&record.children[0]) => {
            let (holder, required) = wrapper_bound(input, *content, &record.children[0]);
            vec![quote!(#holder: #required)]
        }
        Layout::Binary { fork: record, .. } | Layout::Wrapper(Content::Tree, record) => {
            return derived(record);
        }
        // A lone field may also be a list of indices.
        Layout::Node(record) if record.children.len() > 1 || record.parity.is_some() => {
            return derived(record);
        }
        _ => return Necessary::default(),
    };
    let sample = quote!(__catalan::Parameter);
    Necessary {
        has_route: matches!(layout, Layout::Wrapper(Content::Transparent, _)) && !bounds.is_empty(),
        assumed: samples::bounds_on(&sample, input, &of_part(input, layout)),
        bounds: bounds.iter().map(|bound| samples::with_arguments(bound, input, &sample)).collect(),
    }
}

/// Code that warns of a skipped field whose bound seems never to be met.
pub(super) fn probe_labels(input: &DeriveInput, layout: &Layout) -> TokenStream {
    let is_parameter = |ty: &Type| spelling::words(ty).len() == 1;
    let labels = open_labels(input, layout).filter(|ty| !is_parameter(ty));
    let probe = |ty: &Type| {
        let word = quote!(::core::primitive::u64);
        let sample = samples::with_arguments(ty, input, &word);
        let declared = samples::bounds_on(&word, input, &input.generics);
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
                fn __probe() where #declared {
                    __catalan::Probe::<#sample>::NEW.#method();
                }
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
