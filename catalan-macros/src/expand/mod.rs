//! The generated code: accessors for the declaration's fields, and one-line calls into
//! `catalan-core`.
//!
//! Every path is absolute and every local starts with `__`, so nothing in the user's scope can
//! capture a name. Whatever is asked of a field's type is asked as `<Type as Trait>::item`: a wrong
//! type then fails with the same diagnostic each time, which the compiler prints once.

mod bounds;
mod custom;
mod forks;
mod operators;
mod records;
mod std_traits;
mod stubs;
mod wrappers;

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::{DeriveInput, Error, Generics, Ident, parse_quote};

use crate::attributes::Options;
use crate::model::Layout;
use crate::spelling;

/// Everything for a sound declaration.
pub(crate) fn family(input: &DeriveInput, options: &Options, layout: &Layout) -> TokenStream {
    let part = Target::new(input, bounds::of_part(input, layout));
    let target = Target::new(input, bounds::of_family(input, layout));
    let (accessors, shape) = match layout {
        Layout::Binary { empty, fork } => {
            (forks::binary(&target, empty, fork), quote!(__catalan::Linked))
        }
        Layout::Wrapper(content, record) => {
            (wrappers::accessors(&part, *content, record), wrappers::shape(*content, record))
        }
        Layout::Bijection(path) => (quote!(), custom::bijection(path)),
        Layout::Split(path) => (quote!(), custom::split(path)),
        Layout::Node(record) => return enclose(input, options, &forks::node(&part, record)),
        Layout::Step { open, close } => {
            return enclose(input, options, &step(&part, open, close));
        }
    };
    let blamed = match layout {
        Layout::Wrapper(_, record) => record.children[0].ty.to_token_stream(),
        _ => TokenStream::new(),
    };
    let number = number(&target, options, &shape, blamed);
    let drop = std_traits::drop(input, options, layout);
    enclose(input, options, &quote!(#accessors #number #drop))
}

/// The error, and enough impls that it is the only one.
pub(crate) fn fallback(input: &DeriveInput, options: &Options, error: &Error) -> TokenStream {
    let target = Target::new(input, input.generics.clone());
    let mut items = stubs::parts(&target);
    if !options.is_part() || options.impl_std.is_some() {
        items.extend(number(&target, options, &quote!(__catalan::ByHand), TokenStream::new()));
    }
    let mut output = error.to_compile_error();
    output.extend(enclose(input, options, &items));
    output
}

/// The type being derived, and the bounds that its impls carry.
struct Target<'a> {
    input: &'a DeriveInput,
    generics: Generics,
    /// The type's name with its arguments.
    ty: TokenStream,
}

impl<'a> Target<'a> {
    fn new(input: &'a DeriveInput, generics: Generics) -> Self {
        Self { input, generics, ty: spelling::own_type(input) }
    }

    fn implement(&self, name: impl ToTokens, items: impl ToTokens) -> TokenStream {
        self.implement_for(&self.ty, name, items)
    }

    fn implement_for(
        &self,
        ty: &TokenStream,
        name: impl ToTokens,
        items: impl ToTokens,
    ) -> TokenStream {
        let (parameters, _, where_clause) = self.generics.split_for_impl();
        quote! {
            #[automatically_derived]
            impl #parameters #name for #ty #where_clause { #items }
        }
    }

    /// The same type as a part of any tree `__Tree` that its `fields` lead to.
    ///
    /// Leaving the tree open lets a node be declared without naming its root, and keeps private
    /// field types out of the signatures of a public type's impls.
    fn within_any_tree(&self, requirements: impl IntoIterator<Item = TokenStream>) -> Self {
        let mut generics = self.generics.clone();
        generics.params.push(parse_quote!(__Tree));
        for requirement in requirements {
            generics.make_where_clause().predicates.push(parse_quote!(#requirement));
        }
        Self::new(self.input, generics)
    }
}

/// Puts `items` in a scope of their own, where `__catalan` names the support module.
fn enclose(input: &DeriveInput, options: &Options, items: &TokenStream) -> TokenStream {
    let core = options.crate_path.clone().unwrap_or_else(|| parse_quote!(::catalan_core));
    // Only where needed, because `allow` is an error under `forbid`.
    let is_deprecated = spelling::words(input).iter().any(|word| word == "deprecated");
    let allow = is_deprecated.then(|| quote!(#[allow(deprecated)]));
    quote! {
        #allow
        const _: () = {
            use #core::__private as __catalan;
            #items
        };
    }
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
        },
    );
    if options.no_ops.is_none() {
        items.extend(operators::all(target));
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
