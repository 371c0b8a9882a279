//! What a field seems to hold.

use syn::{DeriveInput, Expr, ExprLit, Lit, Type};

use super::syntax::{
    UNSIGNED, argument_of, inside, is_named, is_plain_data, self_mentions, ungroup, words,
};

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Holding {
    /// A weak or raw pointer, which owns nothing.
    BackLink,
    /// Primitives, strings and type parameters.
    Data,
    /// One optional index into an arena.
    Index,
    /// Two of them, or a list.
    Indices,
    /// A type that is not known, by itself.
    Unknown,
    /// A type that is not known, in a container.
    Contained,
    /// A fixed number of values of the type being derived.
    Subtrees(Subtrees),
    /// Any number of them.
    List,
    /// A list that may also be absent.
    OptionalList,
    /// A map or a set of them.
    Unordered,
    /// Some of them, inside a type that is not known.
    Recursive,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Subtrees {
    pub(crate) count: usize,
    /// Whether all of them may be absent together.
    pub(crate) is_optional: bool,
    /// Whether each of several may be absent by itself.
    pub(crate) each_is_optional: bool,
}

impl Holding {
    pub(crate) fn is_recursive(self) -> bool {
        use Holding::{List, OptionalList, Recursive, Subtrees, Unordered};
        matches!(self, Subtrees(_) | List | OptionalList | Unordered | Recursive)
    }
}

pub(crate) fn holding(ty: &Type, input: &DeriveInput) -> Holding {
    let ty = ungroup(ty);
    if is_back_link(ty) {
        Holding::BackLink
    } else if self_mentions(ty, input) > 0 {
        recursive(ty, input).unwrap_or(Holding::Recursive)
    } else if let Some(indices) = indices(ty) {
        indices
    } else if is_plain_data(ty, &input.generics) {
        Holding::Data
    } else if is_named(ty, &["Option", "Vec", "VecDeque"]) || inside(ty).is_some() {
        Holding::Contained
    } else {
        Holding::Unknown
    }
}

fn is_back_link(ty: &Type) -> bool {
    let inner = || inside(ty).or_else(|| argument_of(ty, &["Option", "Cell", "OnceCell", "Vec"]));
    matches!(ungroup(ty), Type::Ptr(_))
        || is_named(ty, &["Weak", "NonNull"])
        || inner().is_some_and(is_back_link)
}

fn indices(ty: &Type) -> Option<Holding> {
    let is_index = |ty: &Type| is_named(ty, &UNSIGNED);
    let is_optional = |ty: &Type| argument_of(ty, &["Option"]).is_some_and(is_index);
    let are_several = match ty {
        Type::Array(array) => is_optional(&array.elem) && length(&array.len) == Some(2),
        Type::Tuple(tuple) => tuple.elems.len() == 2 && tuple.elems.iter().all(is_optional),
        _ => {
            argument_of(ty, &["Vec", "VecDeque"]).is_some_and(|it| is_index(it) || is_optional(it))
        }
    };
    is_optional(ty).then_some(Holding::Index).or(are_several.then_some(Holding::Indices))
}

/// The structure of a type that is made of the standard containers and the type being derived.
fn recursive(ty: &Type, input: &DeriveInput) -> Option<Holding> {
    let single = |ty: &Type| match recursive(ty, input)? {
        Holding::Subtrees(one @ Subtrees { count: 1, .. }) => Some(one),
        _ => None,
    };
    let several = |count, each_is_optional| {
        Holding::Subtrees(Subtrees { count, is_optional: false, each_is_optional })
    };
    let list = |item| single(item).filter(|one| !one.is_optional).map(|_| Holding::List);
    match ungroup(ty) {
        Type::Tuple(tuple) => {
            let parts: Vec<_> = tuple.elems.iter().map(single).collect::<Option<_>>()?;
            Some(several(parts.len(), parts.iter().all(|part| part.is_optional)))
        }
        Type::Array(array) => Some(several(length(&array.len)?, single(&array.elem)?.is_optional)),
        Type::Slice(slice) => list(&slice.elem),
        Type::Path(path) if path.qself.is_none() && path.path.segments[0].ident == input.ident => {
            (path.path.segments.len() == 1).then(|| several(1, false))
        }
        ty if is_named(ty, &["HashMap", "BTreeMap", "HashSet", "BTreeSet"]) => {
            Some(Holding::Unordered)
        }
        ty if is_named(ty, &["Option"]) => match recursive(argument_of(ty, &["Option"])?, input)? {
            Holding::Subtrees(inner) => {
                Some(Holding::Subtrees(Subtrees { is_optional: true, ..inner }))
            }
            Holding::List => Some(Holding::OptionalList),
            other => Some(other),
        },
        ty => match inside(ty) {
            Some(inner) => recursive(inner, input),
            None => list(argument_of(ty, &["Vec", "VecDeque"])?),
        },
    }
}

fn length(length: &Expr) -> Option<usize> {
    match length {
        Expr::Lit(ExprLit { lit: Lit::Int(length), .. }) => length.base10_parse().ok(),
        _ => None,
    }
}

/// Whether `ty` is one of the standard types that have no `Default`.
pub(crate) fn lacks_default(ty: &Type, input: &DeriveInput) -> bool {
    match ungroup(ty) {
        Type::Reference(reference) => {
            !matches!(*reference.elem, Type::Slice(_)) && !is_named(&reference.elem, &["str"])
        }
        Type::Path(_) if is_named(ty, &["Result", "NonNull", "Instant", "SystemTime"]) => true,
        Type::Path(_)
            if words(ty).first().is_some_and(|it| it.to_string().starts_with("NonZero")) =>
        {
            true
        }
        Type::Path(_) => match inside(ty) {
            Some(inner) => lacks_default(inner, input),
            None => is_named(ty, &[&input.ident.to_string()]),
        },
        Type::Tuple(tuple) => tuple.elems.iter().any(|part| lacks_default(part, input)),
        Type::Array(array) => lacks_default(&array.elem, input),
        Type::Ptr(_) | Type::Slice(_) | Type::Macro(_) => false,
        _ => true,
    }
}
