//! Which layout a declaration has, or the one reason why it has none.

mod record;

use syn::{Data, DataEnum, DeriveInput, Error, Ident, Path, Result, Variant};

use self::record::Likelihood;
pub(crate) use self::record::{Field, Record};
use crate::attributes::{self, Kind, Options};
use crate::spelling;

pub(crate) enum Layout<'a> {
    /// An empty variant, and one that holds two children.
    Binary { empty: Record<'a>, fork: Record<'a> },
    /// One field holds the whole value.
    Wrapper(Content, Record<'a>),
    /// The user's functions map the type to Dyck words and back.
    Bijection(&'a Path),
    /// The user's functions split and join the type.
    Split(&'a Path),
    /// Holds the two children of another type's node.
    Node(Record<'a>),
    /// One letter of another type's Dyck word.
    Step { open: &'a Ident, close: &'a Ident },
}

/// What the field of a wrapper holds.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Content {
    Tree,
    Dyck,
    Offsets,
    Transparent,
}

impl<'a> Layout<'a> {
    pub(crate) fn of(input: &'a DeriveInput, options: &'a Options) -> Result<Self> {
        let records = records(input, options)?;
        let Some((kind, word)) = &options.kind else { return tree(input, records) };
        let content = match kind {
            Kind::Dyck => Content::Dyck,
            Kind::Offsets => Content::Offsets,
            Kind::Transparent => Content::Transparent,
            Kind::Step => return step(input, word),
            Kind::Node => return node(input, only_record(records, word)?),
            Kind::With(path) => {
                let reason =
                    "has no effect beside `with`, whose functions build the value; remove it";
                let mut fields = records.iter().flat_map(Record::fields);
                fields.try_for_each(|field| field.refuse_role(reason))?;
                return Ok(if options.split.is_some() {
                    Self::Split(path)
                } else {
                    Self::Bijection(path)
                });
            }
        };
        wrapper(input, content, only_record(records, word)?)
    }
}

/// The struct's one record, or one for each variant.
fn records<'a>(input: &'a DeriveInput, options: &Options) -> Result<Vec<Record<'a>>> {
    if !matches!(options.kind, Some((Kind::With(_), _))) {
        refuse_packed(input)?;
    }
    let is_step = matches!(options.kind, Some((Kind::Step, _)));
    let of_variant = |variant: &'a Variant| match attributes::open(&variant.attrs)? {
        Some(word) if !is_step => Err(Error::new_spanned(
            word,
            "`open` marks a step of a Dyck word; add `#[catalan(step)]` to the enum, or remove it",
        )),
        _ => Record::of_variant(variant),
    };
    match &input.data {
        Data::Struct(data) => Ok(vec![Record::of_struct(&input.ident, &data.fields)?]),
        Data::Enum(data) => data.variants.iter().map(of_variant).collect(),
        Data::Union(data) => Err(Error::new_spanned(
            data.union_token,
            "a union does not record which field it holds; \
             write an enum, such as `enum Tree { Leaf, Node(Box<Tree>, Box<Tree>) }`",
        )),
    }
}

fn refuse_packed(input: &DeriveInput) -> Result<()> {
    let reprs = input.attrs.iter().filter(|attribute| attribute.path().is_ident("repr"));
    match reprs.flat_map(spelling::words).find(|word| word == "packed") {
        Some(word) => Err(Error::new_spanned(
            word,
            "arithmetic borrows the fields, which a packed struct forbids; remove `packed`",
        )),
        None => Ok(()),
    }
}

fn only_record<'a>(records: Vec<Record<'a>>, word: &Ident) -> Result<Record<'a>> {
    let [record] = records.try_into().map_err(|_| {
        let message = format!(
            "`{word}` needs a struct or an enum of one variant; remove it, or make this a struct"
        );
        Error::new_spanned(word, message)
    })?;
    Ok(record)
}

/// A declaration with no attribute that says how to read it.
fn tree<'a>(input: &'a DeriveInput, records: Vec<Record<'a>>) -> Result<Layout<'a>> {
    let name = &input.ident;
    let mut records = records.into_iter();
    match (records.next(), records.next(), records.next()) {
        (Some(record), None, _) => {
            refuse_bare_node(input, &record)?;
            wrapper(input, Content::Tree, record)
        }
        (Some(first), Some(second), None) => binary(input, first, second),
        (.., Some(third)) => Err(Error::new_spanned(
            third.name,
            "a binary tree has two variants, one empty and one with two children, and this is a \
             third; remove it, or describe the family with `#[catalan(with = path)]`",
        )),
        (None, ..) => Err(Error::new_spanned(
            name,
            format!(
                "`{name}` has no values; add the variants `Leaf` and `Node(Box<Self>, Box<Self>)`"
            ),
        )),
    }
}

fn refuse_bare_node(input: &DeriveInput, record: &Record) -> Result<()> {
    let is_child = |child: &&Field| record.likelihood(child, input) >= Likelihood::Twin;
    if record.children.iter().filter(is_child).count() < 2 {
        return Ok(());
    }
    let name = &input.ident;
    let remedy = match input.data {
        Data::Enum(_) => "add a variant without fields, such as `Leaf`".to_owned(),
        _ => format!(
            "mark it `#[catalan(node)]` and also derive `Catalan` for a root type, \
             such as `struct Root(Option<Box<{name}>>)`"
        ),
    };
    Err(Error::new_spanned(
        name,
        format!("`{name}` has no empty value to stand for zero; {remedy}"),
    ))
}

fn binary<'a>(input: &DeriveInput, first: Record<'a>, second: Record<'a>) -> Result<Layout<'a>> {
    let likelihoods = [&first, &second].map(|record| record.best_likelihood(input));
    let (empty, fork) =
        if likelihoods[0] <= likelihoods[1] { (first, second) } else { (second, first) };
    if fork.children.is_empty() {
        let message = format!(
            "`{}` and `{}` are both empty; give one of them two children, `Box<Self>, Box<Self>`, \
             or mark the enum `#[catalan(step)]` if these are the steps of a Dyck word",
            empty.name, fork.name
        );
        return Err(Error::new_spanned(fork.name, message));
    }
    if let Some(field) = empty.children.first() {
        let looks_like_data = likelihoods[0] != likelihoods[1];
        let name = &input.ident;
        let message = format!(
            "`{name}` has no empty variant to stand for zero; make one variant a plain `Leaf`"
        );
        return Err(if looks_like_data {
            field.unmarked()
        } else {
            Error::new_spanned(name, message)
        });
    }
    if let Some(parity) = &empty.parity {
        parity.refuse_role("is not needed on zero; move it to the variant with the children")?;
    }
    fork.check_fork(input)?;
    Ok(Layout::Binary { empty, fork })
}

fn wrapper<'a>(input: &DeriveInput, content: Content, record: Record<'a>) -> Result<Layout<'a>> {
    let field = match record.children.as_slice() {
        [field] => field,
        [] => return Err(no_fields(&record, content)),
        [.., last] => {
            let payload = record.payload(input, 1).filter(|_| content == Content::Tree);
            let is_scalar = |field: &&Field| spelling::words(field.ty).len() == 1;
            let scalar = record.children.iter().rfind(is_scalar);
            return Err(payload.or(scalar).unwrap_or(last).unmarked());
        }
    };
    record.check_not_fork()?;
    match content {
        Content::Tree => refuse_flat(field)?,
        Content::Transparent if spelling::self_mentions(field.ty, input) > 0 => {
            return Err(field.error(
                "a `transparent` type wraps another family, not itself; \
                 remove `transparent` to read this as a tree",
            ));
        }
        _ => {}
    }
    Ok(Layout::Wrapper(content, record))
}

fn no_fields(record: &Record, content: Content) -> Error {
    let example = match content {
        Content::Tree => "Vec<Self>",
        Content::Dyck => "Vec<bool>",
        Content::Offsets => "Vec<usize>",
        Content::Transparent => "Nat",
    };
    let name = record.name;
    let message =
        format!("`{name}` has no field to hold a number; add one, as in `{name}({example})`");
    Error::new_spanned(name, message)
}

/// Names the missing attribute where the spelling gives it away. Aliases get a more general
/// message from the trait they fail to meet.
fn refuse_flat(field: &Field) -> Result<()> {
    let item = spelling::argument_of(field.ty, &["Vec", "VecDeque"]);
    let has_items = |names: &[&str]| item.is_some_and(|item| spelling::is_named(item, names));
    let (word, reading) = if has_items(&["bool"]) || spelling::is_named(field.ty, &["String"]) {
        ("dyck", "a Dyck word")
    } else if has_items(&spelling::UNSIGNED) {
        ("offsets", "an offset vector")
    } else {
        return Ok(());
    };
    Err(field.error(format!(
        "this field holds no subtrees; to read it as {reading}, add `#[catalan({word})]` to the \
         type, or describe another family with `#[catalan(with = path)]`"
    )))
}

fn node<'a>(input: &DeriveInput, record: Record<'a>) -> Result<Layout<'a>> {
    if record.children.is_empty() {
        let message = "a `node` holds two children; \
                       add the fields `left: Option<Box<Self>>` and `right: Option<Box<Self>>`";
        return Err(Error::new_spanned(record.name, message));
    }
    record.check_fork(input)?;
    Ok(Layout::Node(record))
}

fn step<'a>(input: &'a DeriveInput, word: &Ident) -> Result<Layout<'a>> {
    let variants = match &input.data {
        Data::Enum(DataEnum { variants, .. }) => variants.iter().collect(),
        _ => Vec::new(),
    };
    let [first, second] = variants[..] else {
        let message = "`step` needs an enum of two variants, such as `enum Step { Up, Down }`";
        return Err(Error::new_spanned(word, message));
    };
    if let Some(field) = first.fields.iter().chain(&second.fields).next() {
        return Err(Error::new_spanned(field, "a step carries no data; remove this field"));
    }
    match (attributes::open(&first.attrs)?, attributes::open(&second.attrs)?) {
        (Some(_), Some(again)) => {
            Err(Error::new_spanned(again, "only one of the two steps opens; remove one `open`"))
        }
        (None, Some(_)) => Ok(Layout::Step { open: &second.ident, close: &first.ident }),
        (_, None) => Ok(Layout::Step { open: &first.ident, close: &second.ident }),
    }
}
