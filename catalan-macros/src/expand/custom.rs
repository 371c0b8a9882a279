//! The shape of a `with` family, which holds the user's functions.

use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{Ident, Path, PathArguments};

pub(super) fn bijection(path: &Path) -> TokenStream {
    gather(path, &quote!(__bijection), &["to_dyck", "from_dyck"])
}

pub(super) fn split(path: &Path) -> TokenStream {
    gather(path, &quote!(__split), &["empty", "join", "split"])
}

/// Passes the functions to `constructor`, so that faults in them are reported at the attribute.
/// `derive/custom.rs` in `catalan-core` explains the imports.
fn gather(path: &Path, constructor: &TokenStream, names: &[&str]) -> TokenStream {
    let last = path.segments.last().map(|last| &last.ident);
    let span = last.map_or_else(|| path.span(), Ident::span);
    let module = Ident::new("__module", span);
    let (imports, prefix) = if last.is_some_and(is_module_name) {
        (quote!(use #path as #module; use #module::*;), quote!())
    } else {
        let path = with_turbofish(path.clone());
        (quote!(), quote_spanned!(span=> #path::))
    };
    let functions = names.iter().map(|name| Ident::new(name, span));
    quote! {
        use __catalan::custom::*;
        {
            #imports
            #module.#constructor::<Self>(#(#prefix #functions),*)
        }
    }
}

/// Whether a path that ends in `name` can be imported from. A type's cannot.
fn is_module_name(name: &Ident) -> bool {
    let name = name.to_string();
    name.starts_with(char::is_lowercase) && !["self", "super", "crate"].contains(&name.as_str())
}

pub(super) fn with_turbofish(mut path: Path) -> Path {
    for segment in &mut path.segments {
        if let PathArguments::AngleBracketed(arguments) = &mut segment.arguments {
            arguments.colon2_token.get_or_insert_default();
        }
    }
    path
}
