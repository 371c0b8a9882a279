//! The `Catalan` derive macro. Use it through `catalan-core`, which documents it.
//!
//! `attributes` reads the options, `model` decides which layout a declaration has or why it has
//! none, and `expand` writes accessors for that layout. What a field's type *is* stays for the
//! traits of `catalan-core` to decide, so that aliases work and any name is free; `spelling` only
//! sharpens messages and picks where clauses.

mod attributes;
mod expand;
mod model;
mod spelling;

use proc_macro::TokenStream;
use syn::{DeriveInput, parse_macro_input};

use crate::attributes::Options;
use crate::model::Layout;

#[expect(missing_docs, reason = "documented where catalan-core re-exports it")]
#[proc_macro_derive(Catalan, attributes(catalan))]
pub fn derive_catalan(input: TokenStream) -> TokenStream {
    let mut input = parse_macro_input!(input as DeriveInput);
    spelling::replace_self(&mut input);
    let (options, outcome) = Options::parse(&input.attrs);
    match outcome.and_then(|()| Layout::of(&input, &options)) {
        Ok(layout) => expand::family(&input, &options, &layout),
        Err(error) => expand::fallback(&input, &options, &error),
    }
    .into()
}
