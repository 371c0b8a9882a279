//! Advice that is drawn from spelling, and that the compiler gives only where it is due.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::Error;

use super::samples;
use crate::model::Record;

/// Bounds without which a declaration cannot work.
#[derive(Default)]
pub(super) struct Necessary {
    pub(super) bounds: Vec<TokenStream>,
    /// Predicates on the sample that stands in them for each parameter.
    pub(super) assumed: TokenStream,
    /// Whether they name a `__Route`, which is to be inferred.
    pub(super) has_route: bool,
}

/// `ty` as the subject of a trait. Once a doubt is confirmed, it draws no further error.
pub(super) fn asked(record: &Record, ty: impl ToTokens) -> TokenStream {
    match record.doubt {
        Some(_) => quote!(<#ty as __catalan::Checked<__SOUND>>::Itself),
        None => ty.into_token_stream(),
    }
}

/// Defines `__SOUND`, which fails in the words of `doubt` unless all that is `necessary` holds.
pub(super) fn confirm(doubt: &Error, necessary: &Necessary) -> TokenStream {
    let message = doubt.to_string().replace('{', "{{").replace('}', "}}");
    let mut spans = doubt.to_compile_error().into_iter().map(|token| token.span());
    let first = spans.next().unwrap_or_else(Span::call_site);
    let last = spans.last().unwrap_or(first);
    let (start, end) = (quote_spanned!(first=> __Declaration), quote_spanned!(last=> <>));
    let [parameter, argument] =
        [quote!(<__Route>), quote!(<_>)].map(|route| necessary.has_route.then_some(route));
    let Necessary { bounds, assumed, .. } = necessary;
    let sound = samples::if_met(assumed, &quote!(<#start #end as __Sound #argument>::SOUND));
    quote! {
        enum __Declaration {}
        #[diagnostic::on_unimplemented(message = #message, label = "cannot be derived as it stands")]
        trait __Sound #parameter {
            const SOUND: ::core::primitive::bool = true;
        }
        // Under `for`, a bound that is plainly false is no error by itself.
        #[diagnostic::do_not_recommend]
        impl #parameter __Sound #parameter for __Declaration where #assumed #(for<'__any> #bounds,)* {}
        const __SOUND: ::core::primitive::bool = #sound;
    }
}
