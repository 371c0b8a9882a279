//! Which layout a declaration has, or the one reason why it has none.

mod field;

mod advice;
mod record;

mod arenas;
mod forks;

mod wrappers;

use syn::{Data, DataEnum, DeriveInput, Error, Ident, Path, Result, Variant};

use self::advice::Subject;
pub(crate) use self::field::Field;
pub(crate) use self::record::Record;
pub(crate) use self::wrappers::Content;
use crate::attributes::{self, Kind, Options};
use crate::spelling;

pub(crate) enum Layout<'a> {
    /// An empty variant, and one that holds two children.
    Binary { empty: Record<'a>, fork: Record<'a> },
    /// One field holds the whole value.
    Wrapper(Content, Record<'a>),
    /// A list of nodes and the index of the root.
    Arena(Record<'a>),
    /// The user's functions map the type to Dyck words and back.
    Bijection(&'a Path),
    /// The user's functions split and join the type.
    Split(&'a Path),
    /// Holds the two children of another type's node.
    Node(Record<'a>),
    /// One letter of another type's Dyck word.
    Step { open: &'a Ident, close: &'a Ident },
}

impl<'a> Layout<'a> {
    pub(crate) fn of(input: &'a DeriveInput, options: &'a Options) -> Result<Self> {
        let records = records(input, options)?;
        let subject = Subject { input, options };
        let Some((kind, word)) = &options.kind else { return tree(subject, records) };
        let content = match kind {
            Kind::Dyck => Content::Dyck,
            Kind::Offsets => Content::Offsets,
            Kind::Transparent => Content::Transparent,
            Kind::Step => return step(input, word),
            Kind::Arena => {
                return arenas::arena(subject, word, only_record(records, word)?).map(Self::Arena);
            }
            Kind::Node => {
                return forks::node(subject, only_record(records, word)?).map(Self::Node);
            }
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
        wrapper(subject, content, only_record(records, word)?)
    }

    /// The structs and variants whose fields the derive reads.
    pub(crate) fn records(&self) -> Vec<&Record<'a>> {
        match self {
            Self::Binary { empty, fork } => vec![empty, fork],
            Self::Wrapper(_, record) | Self::Arena(record) | Self::Node(record) => vec![record],
            Self::Bijection(_) | Self::Split(_) | Self::Step { .. } => Vec::new(),
        }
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
        _ => Record::of_variant(input, variant),
    };
    match &input.data {
        Data::Struct(data) => Ok(vec![Record::of_struct(input, &data.fields)?]),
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
        let message =
            format!("`{word}` needs a struct or an enum of one variant; make this a struct");
        Error::new_spanned(word, message)
    })?;
    Ok(record)
}

/// A declaration with no attribute that says how to read it.
fn tree<'a>(subject: Subject, records: Vec<Record<'a>>) -> Result<Layout<'a>> {
    let mut records = records.into_iter();
    match (records.next(), records.next(), records.next()) {
        (Some(record), None, _) => wrapper(subject, Content::Tree, record),
        (Some(first), Some(second), None) => {
            forks::binary(subject, first, second).map(|(empty, fork)| Layout::Binary { empty, fork })
        }
        (.., Some(third)) => Err(subject.not_a_family(
            third.name,
            "a binary tree has two variants, one empty and one with two children, and this is a third",
            "remove it, or describe another reading with `#[catalan(with = path)]`",
        )),
        (None, ..) => Err(subject.not_a_family(
            &subject.input.ident,
            "it has no values",
            "add the variants `Leaf` and `Node(Box<Self>, Box<Self>)`",
        )),
    }
}

fn wrapper<'a>(subject: Subject, content: Content, record: Record<'a>) -> Result<Layout<'a>> {
    wrappers::wrapper(subject, content, record).map(|record| Layout::Wrapper(content, record))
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
