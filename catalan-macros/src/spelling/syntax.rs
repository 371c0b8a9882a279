//! Reading and rewriting the tokens of a type.

use proc_macro2::{Group, Spacing, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{Data, DeriveInput, Field, GenericArgument, Generics, Ident, PathArguments, Type};

pub(crate) const UNSIGNED: [&str; 6] = ["u8", "u16", "u32", "u64", "u128", "usize"];
const POINTERS: [&str; 3] = ["Box", "Rc", "Arc"];
const CELLS: [&str; 3] = ["RefCell", "Mutex", "RwLock"];
const OTHER_DATA: [&str; 13] = [
    "i8", "i16", "i32", "i64", "i128", "isize", "f32", "f64", "bool", "char", "str", "String",
    "static",
];

/// The name of the type being derived, with its arguments.
pub(crate) fn own_type(input: &DeriveInput) -> TokenStream {
    let (name, arguments) = (&input.ident, input.generics.split_for_impl().1);
    quote!(#name #arguments)
}

/// Writes out `Self` in fields and bounds, where it would name the reference in
/// `impl Add for &T`.
pub(crate) fn replace_self(input: &mut DeriveInput) {
    let name = own_type(input);
    let rewrite = |syntax: &dyn ToTokens| with_name(syntax.to_token_stream(), &name);

    let fields: Vec<&mut Field> = match &mut input.data {
        Data::Struct(data) => data.fields.iter_mut().collect(),
        Data::Enum(data) => data.variants.iter_mut().flat_map(|it| &mut it.fields).collect(),
        Data::Union(_) => Vec::new(),
    };
    for field in fields {
        if let Ok(ty) = syn::parse2(rewrite(&field.ty)) {
            field.ty = ty;
        }
    }
    let generics = syn::parse2::<Generics>(rewrite(&input.generics));
    let where_clause = syn::parse2(rewrite(&input.generics.where_clause));
    if let (Ok(generics), Ok(where_clause)) = (generics, where_clause) {
        input.generics = Generics { where_clause, ..generics };
    }
}

fn with_name(tokens: TokenStream, name: &TokenStream) -> TokenStream {
    let mut output = TokenStream::new();
    let mut tokens = tokens.into_iter().peekable();
    while let Some(token) = tokens.next() {
        match token {
            TokenTree::Ident(word) if word == "Self" => {
                let starts_path = matches!(tokens.peek(), Some(TokenTree::Punct(next))
                    if next.as_char() == ':' && next.spacing() == Spacing::Joint);
                let written = if starts_path { quote!(<#name>) } else { name.clone() };
                output.extend(written.into_iter().map(|mut token| {
                    token.set_span(word.span());
                    token
                }));
            }
            TokenTree::Group(group) => {
                let stream = with_name(group.stream(), name);
                let mut rewritten = Group::new(group.delimiter(), stream);
                rewritten.set_span(group.span());
                rewritten.to_tokens(&mut output);
            }
            other => other.to_tokens(&mut output),
        }
    }
    output
}

/// Every identifier in a piece of syntax.
pub(crate) fn words(syntax: &impl ToTokens) -> Vec<Ident> {
    let words_of = |token| match token {
        TokenTree::Ident(word) => vec![word],
        TokenTree::Group(group) => words(&group.stream()),
        TokenTree::Punct(_) | TokenTree::Literal(_) => Vec::new(),
    };
    syntax.to_token_stream().into_iter().flat_map(words_of).collect()
}

/// How many times `ty` names the type being derived. In `other::Name`, it may be a namesake.
pub(crate) fn self_mentions(ty: &Type, input: &DeriveInput) -> usize {
    fn count(tokens: TokenStream, name: &Ident) -> usize {
        let (mut total, mut is_qualified) = (0, false);
        for token in tokens {
            match &token {
                TokenTree::Ident(word) => total += usize::from(word == name && !is_qualified),
                TokenTree::Group(group) => total += count(group.stream(), name),
                TokenTree::Punct(_) | TokenTree::Literal(_) => {}
            }
            is_qualified = matches!(token, TokenTree::Punct(mark) if mark.as_char() == ':');
        }
        total
    }
    count(ty.to_token_stream(), &input.ident)
}

/// Whether `ty` depends on a type or const parameter.
pub(crate) fn is_generic(ty: &Type, generics: &Generics) -> bool {
    let types = generics.type_params().map(|parameter| &parameter.ident);
    let consts = generics.const_params().map(|parameter| &parameter.ident);
    let words = words(ty);
    types.chain(consts).any(|parameter| words.contains(parameter))
}

/// Whether `ty` depends on any parameter, lifetimes too.
pub(crate) fn has_parameters(ty: &Type, generics: &Generics) -> bool {
    let words = words(ty);
    is_generic(ty, generics) || generics.lifetimes().any(|it| words.contains(&it.lifetime.ident))
}

/// Whether `ty` is made of primitives, strings and type parameters alone, so holds no subtree.
pub(super) fn is_plain_data(ty: &Type, generics: &Generics) -> bool {
    let is_container = |word: &Ident| {
        POINTERS.iter().chain(&CELLS).chain(&["Cell", "Option", "Vec"]).any(|it| word == it)
    };
    words(ty).iter().all(|word| {
        is_container(word)
            || UNSIGNED.iter().chain(&OTHER_DATA).any(|name| word == name)
            || generics.type_params().any(|parameter| parameter.ident == *word)
    })
}

/// Whether `ty` is a path that ends in one of `names`.
pub(crate) fn is_named(ty: &Type, names: &[&str]) -> bool {
    last_segment(ty).is_some_and(|segment| names.iter().any(|name| segment.ident == name))
}

/// The `T` of `Name<T>`, for one of `names`.
pub(crate) fn argument_of<'a>(ty: &'a Type, names: &[&str]) -> Option<&'a Type> {
    let segment = last_segment(ty).filter(|_| is_named(ty, names))?;
    let PathArguments::AngleBracketed(arguments) = &segment.arguments else { return None };
    match arguments.args.first()? {
        GenericArgument::Type(argument) => Some(argument),
        _ => None,
    }
}

/// What a pointer or a cell holds.
pub(super) fn inside(ty: &Type) -> Option<&Type> {
    argument_of(ty, &POINTERS).or_else(|| argument_of(ty, &CELLS))
}

/// What lies within all the pointers and cells that `ty` starts with. A slice keeps its pointer.
pub(crate) fn innermost(ty: &Type) -> &Type {
    inside(ty).filter(|inner| !matches!(inner, Type::Slice(_))).map_or(ty, innermost)
}

/// A piece of syntax as one would write it.
pub(crate) fn text(syntax: &(impl ToTokens + ?Sized)) -> String {
    let spaced = syntax.to_token_stream().to_string();
    let is_word = |letter: Option<char>| letter.is_some_and(|it| it.is_alphanumeric() || it == '_');
    spaced.split_whitespace().fold(String::new(), |text, piece| {
        let is_apart = (is_word(text.chars().last()) && is_word(piece.chars().next()))
            || (text.ends_with([',', ';', '+', '=', ':']) && !text.ends_with("::"))
            || text.ends_with("->")
            || piece.starts_with(['+', '=', '-']);
        text + if is_apart { " " } else { "" } + piece
    })
}

pub(super) fn ungroup(ty: &Type) -> &Type {
    match ty {
        // `macro_rules!` wraps a `$ty` in an invisible group.
        Type::Group(group) => ungroup(&group.elem),
        Type::Paren(inner) => ungroup(&inner.elem),
        _ => ty,
    }
}

fn last_segment(ty: &Type) -> Option<&syn::PathSegment> {
    match ungroup(ty) {
        Type::Path(path) => path.path.segments.last(),
        _ => None,
    }
}
