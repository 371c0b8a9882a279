//! The `#[catalan(..)]` attributes.

use proc_macro2::{Span, TokenTree};
use quote::ToTokens;
use syn::ext::IdentExt;
use syn::meta::ParseNestedMeta;
use syn::punctuated::Punctuated;
use syn::spanned::Spanned;
use syn::{Attribute, Error, Ident, LitStr, Meta, Path, Result, Token, parenthesized};

/// The options on the type itself.
#[derive(Default)]
pub(crate) struct Options {
    /// How to read the type, if not as a tree, and the word that said so.
    pub(crate) kind: Option<(Kind, Ident)>,
    pub(crate) split: Option<Ident>,
    pub(crate) no_ops: Option<Ident>,
    pub(crate) impl_std: Option<ImplStd>,
    pub(crate) impl_num: Option<ImplNum>,
    pub(crate) finish: Option<(Path, Ident)>,
    pub(crate) crate_path: Option<Path>,
}

pub(crate) enum Kind {
    Dyck,
    Offsets,
    Transparent,
    Arena,
    With(Path),
    Node,
    Step,
}

pub(crate) struct ImplNum {
    word: Ident,
    pub(crate) keeps_inference: bool,
}

pub(crate) struct ImplStd {
    pub(crate) word: Ident,
    /// The traits named in parentheses; without any, all are meant.
    pub(crate) picked: Vec<(StdTrait, Span)>,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum StdTrait {
    Clone,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
    Hash,
    Debug,
    Display,
    FromStr,
    Default,
    Drop,
}

const STD_TRAITS: [(&str, StdTrait); 11] = [
    ("Clone", StdTrait::Clone),
    ("PartialEq", StdTrait::PartialEq),
    ("Eq", StdTrait::Eq),
    ("PartialOrd", StdTrait::PartialOrd),
    ("Ord", StdTrait::Ord),
    ("Hash", StdTrait::Hash),
    ("Debug", StdTrait::Debug),
    ("Display", StdTrait::Display),
    ("FromStr", StdTrait::FromStr),
    ("Default", StdTrait::Default),
    ("Drop", StdTrait::Drop),
];

/// What an attribute says a field is for.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Role {
    Left,
    Right,
    Skip,
    Parity,
    List,
}

/// Where an attribute stands.
#[derive(Clone, Copy, PartialEq)]
enum Place {
    Type,
    Variant,
    Field,
}

impl Place {
    const ALL: [Self; 3] = [Self::Type, Self::Variant, Self::Field];

    fn words(self) -> &'static [&'static str] {
        match self {
            Self::Type => &[
                "impl_std",
                "impl_num",
                "no_ops",
                "finish",
                "arena",
                "dyck",
                "offsets",
                "transparent",
                "with",
                "split",
                "node",
                "step",
                "crate",
            ],
            Self::Variant => &["open"],
            Self::Field => &["left", "right", "skip", "parity", "list"],
        }
    }

    fn name(self) -> &'static str {
        match self {
            Self::Type => "the type",
            Self::Variant => "a variant",
            Self::Field => "a field",
        }
    }

    /// The option's name, if it is one that may stand here.
    fn admit(self, path: &Path) -> Result<Ident> {
        let text = path.to_token_stream().to_string().replace(' ', "");
        let home = Self::ALL.into_iter().find(|place| place.words().contains(&text.as_str()));
        let message = match (home, path.get_ident()) {
            (Some(home), Some(word)) if home == self => return Ok(word.clone()),
            (Some(home), _) => {
                format!(
                    "`{text}` does not belong on {}; move it to {}, or remove it",
                    self.name(),
                    home.name()
                )
            }
            (None, _) => {
                let known = alternatives(self.words().iter().copied());
                format!("unknown option `{text}`; {} takes {known}", self.name())
            }
        };
        Err(Error::new_spanned(path, message))
    }
}

impl Options {
    /// Reads every sound option, and returns the first fault beside them: the fallback needs to
    /// know which impls the rest of the program expects.
    pub(crate) fn parse(attributes: &[Attribute]) -> (Self, Result<()>) {
        let mut options = Self::default();
        let outcome =
            for_each_option(attributes, Place::Type, |word, meta| options.set(word, meta));
        let outcome = outcome.and_then(|()| options.check_agreement());
        (options, outcome)
    }

    pub(crate) fn std_traits(&self) -> Vec<StdTrait> {
        match &self.impl_std {
            None => Vec::new(),
            Some(all) if all.picked.is_empty() => STD_TRAITS.map(|(_, name)| name).to_vec(),
            Some(some) => some.picked.iter().map(|&(name, _)| name).collect(),
        }
    }

    /// Whether the type is only a piece of some other family.
    pub(crate) fn is_part(&self) -> bool {
        matches!(self.kind, Some((Kind::Node | Kind::Step, _)))
    }

    /// The options, but for `impl_std`, that only a number can have.
    pub(crate) fn of_numbers(&self) -> Vec<&Ident> {
        let impl_num = self.impl_num.as_ref().map(|option| &option.word);
        let finish = self.finish.as_ref().map(|(_, word)| word);
        [self.no_ops.as_ref(), impl_num, finish].into_iter().flatten().collect()
    }

    fn set(&mut self, word: Ident, meta: &ParseNestedMeta) -> Result<()> {
        match word.to_string().as_str() {
            "impl_std" => self.impl_std.insert(ImplStd { word, picked: Vec::new() }).pick(meta)?,
            "impl_num" => {
                self.impl_num.insert(ImplNum { word, keeps_inference: false }).read(meta)?;
            }
            "finish" => self.finish = Some((path_value(&word, meta)?, word)),
            "arena" => self.set_kind(Kind::Arena, word)?,
            "no_ops" => self.no_ops = Some(word),
            "split" => self.split = Some(word),
            "crate" => self.crate_path = Some(path_value(&word, meta)?),
            "with" => self.set_kind(Kind::With(path_value(&word, meta)?), word)?,
            "dyck" => self.set_kind(Kind::Dyck, word)?,
            "offsets" => self.set_kind(Kind::Offsets, word)?,
            "transparent" => self.set_kind(Kind::Transparent, word)?,
            "node" => self.set_kind(Kind::Node, word)?,
            _ => self.set_kind(Kind::Step, word)?,
        }
        Ok(())
    }

    fn set_kind(&mut self, kind: Kind, word: Ident) -> Result<()> {
        if let Some((_, earlier)) = &self.kind {
            return Err(conflict(earlier, &word));
        }
        self.kind = Some((kind, word));
        Ok(())
    }

    fn check_agreement(&self) -> Result<()> {
        let is_custom = matches!(self.kind, Some((Kind::With(_), _)));
        if let (Some(split), false) = (&self.split, is_custom) {
            let message = "`split` describes the functions of a `with` module; \
                           write `#[catalan(with = path, split)]`";
            return Err(Error::new_spanned(split, message));
        }
        let mut picked = self.impl_std.iter().flat_map(|option| &option.picked);
        if is_custom && let Some((_, span)) = picked.find(|(name, _)| *name == StdTrait::Drop) {
            let message = "the derive does not look inside a `with` type, so it cannot write its \
                           `Drop`; remove `Drop` from this list";
            return Err(Error::new(*span, message));
        }
        if let (Some(no_ops), Some(impl_num)) = (&self.no_ops, &self.impl_num) {
            return Err(conflict(no_ops, &impl_num.word));
        }
        let Some((kind @ (Kind::Node | Kind::Step), part)) = &self.kind else { return Ok(()) };
        let misplaced = |word: &Ident| {
            let message = format!(
                "a `{part}` type is not a number itself; move `{word}` to the type that holds it"
            );
            Err(Error::new_spanned(word, message))
        };
        if let Some(word) = self.of_numbers().first() {
            return misplaced(word);
        }
        match (&self.impl_std, kind) {
            (Some(ImplStd { word, .. }), Kind::Step) => misplaced(word),
            (Some(ImplStd { picked, .. }), _) => {
                match picked.iter().find(|(name, _)| *name != StdTrait::Drop) {
                    Some(&(_, span)) => Err(Error::new(
                        span,
                        "a `node` type is not a number itself, so `impl_std` gives it only `Drop`; \
                     move this trait to the type that holds it",
                    )),
                    None => Ok(()),
                }
            }
            (None, _) => Ok(()),
        }
    }
}

impl ImplNum {
    fn read(&mut self, meta: &ParseNestedMeta) -> Result<()> {
        if !meta.input.peek(syn::token::Paren) {
            return Ok(());
        }
        let list;
        let parentheses = parenthesized!(list in meta.input);
        self.keeps_inference =
            list.parse::<proc_macro2::TokenStream>()?.to_string() == "keep_inference";
        if !self.keeps_inference {
            let message = "`impl_num` takes only `keep_inference`; write that, or remove this";
            return Err(Error::new(parentheses.span.join(), message));
        }
        Ok(())
    }
}

impl ImplStd {
    fn pick(&mut self, meta: &ParseNestedMeta) -> Result<()> {
        if !meta.input.peek(syn::token::Paren) {
            return Ok(());
        }
        let list;
        let parentheses = parenthesized!(list in meta.input);
        let names = Punctuated::<Ident, Token![,]>::parse_terminated(&list).map_err(|error| {
            Error::new(error.span(), "expected bare trait names, as in `impl_std(Drop, Clone)`")
        })?;
        if names.is_empty() {
            let message = "this list picks no traits; name some, or write `impl_std` for all";
            return Err(Error::new(parentheses.span.join(), message));
        }
        let mut outcome = Ok(());
        for name in &names {
            outcome = outcome.and(self.pick_one(name));
        }
        outcome
    }

    fn pick_one(&mut self, name: &Ident) -> Result<()> {
        let Some(&(_, found)) = STD_TRAITS.iter().find(|(text, _)| name == text) else {
            let known = alternatives(STD_TRAITS.iter().map(|&(text, _)| text));
            let message = format!("`impl_std` does not offer `{name}`; pick from {known}");
            return Err(Error::new_spanned(name, message));
        };
        if self.picked.iter().any(|&(earlier, _)| earlier == found) {
            return Err(repeated(name));
        }
        self.picked.push((found, name.span()));
        Ok(())
    }
}

/// The role that a field's attributes give it, and the word that did.
pub(crate) fn role(attributes: &[Attribute]) -> Result<Option<(Role, Ident)>> {
    let mut found: Option<(Role, Ident)> = None;
    for_each_option(attributes, Place::Field, |word, _| {
        if let Some((_, earlier)) = &found {
            return Err(conflict(earlier, &word));
        }
        let role = match word.to_string().as_str() {
            "left" => Role::Left,
            "right" => Role::Right,
            "skip" => Role::Skip,
            "list" => Role::List,
            _ => Role::Parity,
        };
        found = Some((role, word));
        Ok(())
    })?;
    Ok(found)
}

/// The word `open`, if a variant is marked with it.
pub(crate) fn open(attributes: &[Attribute]) -> Result<Option<Ident>> {
    let mut found = None;
    for_each_option(attributes, Place::Variant, |word, _| {
        found = Some(word);
        Ok(())
    })?;
    Ok(found)
}

/// Visits each option that may stand in `place`. Carries on after a fault and returns the first.
fn for_each_option(
    attributes: &[Attribute],
    place: Place,
    mut visit: impl FnMut(Ident, &ParseNestedMeta) -> Result<()>,
) -> Result<()> {
    let mut seen = Vec::new();
    let mut visit_once = |meta: &ParseNestedMeta| {
        let word = place.admit(&meta.path)?;
        if seen.contains(&word) {
            return Err(repeated(&word));
        }
        seen.push(word.clone());
        visit(word.clone(), meta)?;
        if at_end_of_option(meta) {
            return Ok(());
        }
        Err(meta.input.error(format!(
            "`{word}` takes nothing further; remove this, or put a comma before it"
        )))
    };

    let mut faults = Vec::new();
    for attribute in attributes.iter().filter(|attribute| attribute.path().is_ident("catalan")) {
        if !matches!(attribute.meta, Meta::List(_)) {
            let message = format!(
                "expected options in parentheses, as in `#[catalan({})]`",
                place.words()[0]
            );
            faults.push(Error::new_spanned(&attribute.meta, message));
            continue;
        }
        let syntax = attribute.parse_nested_meta(|meta| {
            faults.extend(visit_once(&meta).err());
            while !at_end_of_option(&meta) {
                meta.input.parse::<TokenTree>()?;
            }
            Ok(())
        });
        faults.extend(syntax.err());
    }
    faults.into_iter().next().map_or(Ok(()), Err)
}

fn at_end_of_option(meta: &ParseNestedMeta) -> bool {
    meta.input.is_empty() || meta.input.peek(Token![,])
}

/// Reads `= path`. The path may be in quotes, as serde has taught people to write it.
fn path_value(word: &Ident, meta: &ParseNestedMeta) -> Result<Path> {
    let needs_path = |span| {
        let word = word.unraw();
        Error::new(span, format!("`{word}` needs a path, as in `{word} = some::module`"))
    };
    let value = meta.value().map_err(|_| needs_path(word.span()))?;
    let span = if at_end_of_option(meta) { meta.path.span() } else { value.span() };
    let path = if value.peek(LitStr) { value.parse::<LitStr>()?.parse() } else { value.parse() };
    path.map_err(|_| needs_path(span))
}

fn repeated(word: &Ident) -> Error {
    Error::new_spanned(word, format!("`{word}` is given twice; remove one"))
}

fn conflict(earlier: &Ident, later: &Ident) -> Error {
    Error::new_spanned(later, format!("`{later}` conflicts with `{earlier}`; keep only one"))
}

/// Lists words as "`a`, `b` or `c`".
fn alternatives<'a>(words: impl Iterator<Item = &'a str>) -> String {
    let list = words.map(|word| format!("`{word}`")).collect::<Vec<_>>().join(", ");
    match list.rsplit_once(", ") {
        Some((others, word)) => format!("{others} or {word}"),
        None => list,
    }
}
