//! The generated code: accessors for the declaration's fields, and one-line calls into
//! `catalan-core`.
//!
//! Every path is absolute and every local starts with `__`, so nothing in the user's scope can
//! capture a name. Whatever is asked of a field's type is asked as `<Type as Trait>::item`: a wrong
//! type then fails with the same diagnostic each time, which the compiler prints once.

mod bounds;
mod forks;
mod operators;
mod records;
mod std_traits;
mod stubs;
mod wrappers;

use proc_macro2::TokenStream;
use quote::{ToTokens, quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{DeriveInput, Error, Generics, Ident, Path, parse_quote};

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
        Layout::Bijection(path) => {
            let [to_dyck, from_dyck] = ["to_dyck", "from_dyck"].map(|name| function(path, name));
            (
                quote!(),
                quote!(__catalan::Flat(__catalan::Bijection::<Self> { #to_dyck, #from_dyck })),
            )
        }
        Layout::Split(path) => {
            let [empty, join, split] = ["empty", "join", "split"].map(|name| function(path, name));
            (quote!(), quote!(__catalan::Split::<Self> { #empty, #join, #split }))
        }
        Layout::Node(record) => return enclose(input, options, &forks::node(&part, record)),
        Layout::Step { open, close } => {
            return enclose(input, options, &step(&part, open, close));
        }
    };
    let number = number(&target, options, &shape);
    let drop = std_traits::drop(input, options, layout);
    enclose(input, options, &quote!(#accessors #number #drop))
}

/// The error, and enough impls that it is the only one.
pub(crate) fn fallback(input: &DeriveInput, options: &Options, error: &Error) -> TokenStream {
    let target = Target::new(input, input.generics.clone());
    let mut items = stubs::parts(&target);
    if !options.is_part() || options.impl_std.is_some() {
        items.extend(number(&target, options, &quote!(__catalan::ByHand)));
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
        let (name, arguments) = (&input.ident, input.generics.split_for_impl().1);
        Self { input, generics, ty: quote!(#name #arguments) }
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
fn number(target: &Target, options: &Options, shape: &TokenStream) -> TokenStream {
    let mut items = target.implement(
        quote!(__catalan::Catalan),
        quote! {
            #[inline]
            fn shape() -> impl __catalan::Shape<Self> { #shape }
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

/// The field `name: path::name`, placed so that a missing or mistyped function is reported at the
/// attribute.
fn function(path: &Path, name: &str) -> TokenStream {
    let span = path.segments.last().map_or_else(|| path.span(), |last| last.ident.span());
    let name = Ident::new(name, span);
    let mut path = path.clone();
    for segment in &mut path.segments {
        if let syn::PathArguments::AngleBracketed(arguments) = &mut segment.arguments {
            arguments.colon2_token.get_or_insert_default();
        }
    }
    quote_spanned!(span=> #name: #path::#name)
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
