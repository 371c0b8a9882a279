//! The generated code: accessors for the declaration's fields, and one-line calls into
//! `catalan-core`.
//!
//! Every path is absolute and every local starts with `__`, so nothing in the user's scope can
//! capture a name. Whatever is asked of a field's type is asked as `<Type as Trait>::item`: a wrong
//! type then fails with the same diagnostic each time, which the compiler prints once.

mod records;
mod samples;
mod target;

mod doubts;

mod custom;
mod forks;
mod std_traits;
mod stubs;
mod wrappers;

mod arenas;

mod bounds;

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{Attribute, Data, DeriveInput, Error, Ident, Meta, parse_quote};

use self::target::Target;
use crate::attributes::Options;
use crate::model::Layout;

/// Everything for a sound declaration.
pub(crate) fn family(input: &DeriveInput, options: &Options, layout: &Layout) -> TokenStream {
    let part = Target::new(input, bounds::of_part(input, layout));
    let (generics, mut items) = bounds::of_family(input, layout);
    let target = Target::new(input, generics);
    let number = |shape: TokenStream| {
        let blamed = match layout {
            Layout::Wrapper(_, record) | Layout::Arena(record) => Some(record.children[0].ty),
            _ => None,
        };
        number(&target, options, &shape, blamed.into_token_stream())
    };
    items.extend(match layout {
        Layout::Binary { empty, fork } => {
            let shape = quote!(__catalan::Linked::<__catalan::Forked>::NEW);
            [forks::binary(&target, empty, fork), number(shape)]
        }
        Layout::Wrapper(content, record) => [
            wrappers::accessors(&part, *content, record),
            number(wrappers::shape(*content, record)),
        ],
        Layout::Arena(record) => [arenas::accessors(&part, record), number(arenas::shape(record))],
        Layout::Bijection(path) => [quote!(), number(custom::bijection(path))],
        Layout::Split(path) => [quote!(), number(custom::split(path))],
        Layout::Node(record) => [forks::node(&part, record), arenas::node(&part, record)],
        Layout::Step { open, close } => [step(&part, open, close), quote!()],
    });
    items.extend(std_traits::drop(input, options, layout));
    items.extend(confirm_doubt(input, layout));
    items.extend(bounds::probe_labels(input, layout));
    enclose(input, options, &items)
}

/// Shows the advice on a declaration that looks wrong, if its fields lack what they need.
fn confirm_doubt(input: &DeriveInput, layout: &Layout) -> Option<TokenStream> {
    let doubt = layout.records().into_iter().find_map(|record| record.doubt.as_ref())?;
    Some(doubts::confirm(doubt, &bounds::necessary(input, layout)))
}

/// The error, and enough impls that it is the only one.
pub(crate) fn fallback(input: &DeriveInput, options: &Options, error: &Error) -> TokenStream {
    let target = Target::declared(input);
    let mut items = stubs::parts(&target);
    if !options.is_part() {
        items.extend(number(&target, options, &quote!(__catalan::ByHand), TokenStream::new()));
    }
    let mut output = error.to_compile_error();
    output.extend(enclose(input, options, &items));
    output
}

/// Puts `items` in a scope of their own, where `__catalan` names the support module.
fn enclose(input: &DeriveInput, options: &Options, items: &TokenStream) -> TokenStream {
    let core = options.crate_path.clone().unwrap_or_else(|| parse_quote!(::catalan_core));
    let derived = Target::declared(input).implement(quote!(__catalan::Derived), quote!());
    let allowed = allowed_lints(input);
    quote! {
        #(#[allow(#allowed)])*
        const _: () = {
            use #core::__private as __catalan;
            #derived
            #items
        };
    }
}

/// The lints that the declaration silences, since its bounds and field types are repeated in every
/// impl, and `deprecated` if a part of it is. No more, because `allow` is an error under `forbid`.
fn allowed_lints(input: &DeriveInput) -> Vec<TokenStream> {
    let mut attributes: Vec<&Attribute> = input.attrs.iter().collect();
    match &input.data {
        Data::Struct(data) => attributes.extend(data.fields.iter().flat_map(|field| &field.attrs)),
        Data::Enum(data) => attributes.extend(data.variants.iter().flat_map(|variant| {
            variant.attrs.iter().chain(variant.fields.iter().flat_map(|field| &field.attrs))
        })),
        Data::Union(_) => {}
    }
    let allowed = |attribute: &Attribute| match &attribute.meta {
        meta if meta.path().is_ident("deprecated") => Some(quote!(deprecated)),
        Meta::List(list) if list.path.is_ident("allow") || list.path.is_ident("expect") => {
            Some(list.tokens.clone())
        }
        _ => None,
    };
    attributes.into_iter().filter_map(allowed).collect()
}

/// `Catalan` in terms of `shape`, and the operators and standard traits that were asked for.
fn number(
    target: &Target,
    options: &Options,
    shape: &TokenStream,
    blamed: TokenStream,
) -> TokenStream {
    // If `shape` is not one, the compiler points at this return type, from first token to last.
    let mut spans = blamed.into_iter().map(|token| token.span());
    let first = spans.next().unwrap_or_else(Span::call_site);
    let last = spans.last().unwrap_or(first);
    let (start, end) =
        (quote_spanned!(first=> impl __catalan::Shape), quote_spanned!(last=> <Self>));

    let finish = options.finish.as_ref().map(|(path, _)| {
        let call = quote_spanned!(path.span()=> __catalan::finish::<Self>);
        let path = custom::with_turbofish(path.clone());
        quote! {
            #[inline]
            fn __finish(__value: &mut Self) -> ::core::result::Result<(), __catalan::Error> {
                #call(__value, #path)
            }
        }
    });
    let mut items = target.implement(
        quote!(__catalan::Catalan),
        quote! {
            #[inline]
            fn shape() -> #start #end { #shape }
            #[inline]
            fn e() -> Self { __catalan::e() }
            #[inline]
            fn c(__head: Self, __tail: Self) -> Self { __catalan::c(__head, __tail) }
            #[inline]
            fn c_inv(self) -> ::core::option::Option<(Self, Self)> { __catalan::c_inv(self) }
            #[inline]
            fn is_e(&self) -> ::core::primitive::bool { __catalan::is_e(self) }
            #[inline]
            fn duplicate(&self) -> Self { __catalan::duplicate(self) }
            #finish
        },
    );
    let header = target.header();
    if options.no_ops.is_none() || options.impl_num.is_some() {
        items.extend(quote!(__catalan::operators!(#header);));
    }
    if let Some(impl_num) = &options.impl_num {
        let manner = impl_num.keeps_inference.then(|| quote!(keep_inference));
        items.extend(quote!(__catalan::number!(#manner #header);));
    }
    items.extend(options.std_traits().into_iter().map(|name| std_traits::one(target, name)));
    items
}

fn step(target: &Target, open: &Ident, close: &Ident) -> TokenStream {
    target.implement(
        quote!(__catalan::Step),
        quote! {
            #[inline]
            fn new(__opens: ::core::primitive::bool) -> Self {
                if __opens { Self::#open {} } else { Self::#close {} }
            }
            #[inline]
            fn opens(&self) -> ::core::primitive::bool {
                ::core::matches!(self, Self::#open {})
            }
        },
    )
}
