//! The where clauses that a generic declaration needs.

use syn::{DeriveInput, Generics, Type, WherePredicate, parse_quote};

use super::forks;
use crate::model::{Content, Layout};
use crate::spelling;

/// The bounds under which values can be built and copied: those of the skipped fields.
///
/// They say nothing of the children, whose own bounds may lead back to this type.
pub(super) fn of_part(input: &DeriveInput, layout: &Layout) -> Generics {
    let records = match layout {
        Layout::Binary { empty, fork } => vec![empty, fork],
        Layout::Wrapper(_, record) | Layout::Node(record) => vec![record],
        Layout::Bijection(_) | Layout::Split(_) | Layout::Step { .. } => Vec::new(),
    };
    let mut generics = input.generics.clone();
    let predicates = &mut generics.make_where_clause().predicates;
    for field in records.iter().flat_map(|record| &record.skipped) {
        let ty = field.ty;
        if !field.is_phantom() && is_open(ty, input) {
            predicates.push(parse_quote!(#ty: ::core::default::Default + ::core::clone::Clone));
        }
    }
    generics
}

/// The bounds under which the type is a number.
pub(super) fn of_family(input: &DeriveInput, layout: &Layout) -> Generics {
    let mut generics = of_part(input, layout);
    let predicates = &mut generics.make_where_clause().predicates;
    match layout {
        Layout::Binary { fork, .. } => {
            let required = forks::child_trait(fork, &spelling::own_type(input));
            for ty in fork.children.iter().map(|child| child.ty).filter(|ty| is_open(ty, input)) {
                predicates.push(parse_quote!(#ty: #required));
            }
        }
        Layout::Wrapper(content, record) if is_open(record.children[0].ty, input) => {
            predicates.push(content_bound(*content, record.children[0].ty));
        }
        _ => {}
    }
    generics
}

/// Whether `ty` needs a bound. One that names the type itself gets none: that could depend on
/// itself, and would put off a mistake until the type is first used.
fn is_open(ty: &Type, input: &DeriveInput) -> bool {
    spelling::is_generic(ty, &input.generics) && spelling::self_mentions(ty, input) == 0
}

fn content_bound(content: Content, ty: &Type) -> WherePredicate {
    match content {
        Content::Tree => parse_quote!(#ty: __catalan::Children),
        Content::Dyck => parse_quote!(#ty: __catalan::DyckWord),
        Content::Offsets => parse_quote!(#ty: __catalan::OffsetVector),
        Content::Transparent => {
            let family = spelling::argument_of(ty, &["Box", "Rc", "Arc"]).unwrap_or(ty);
            parse_quote!(#family: __catalan::Catalan)
        }
    }
}
