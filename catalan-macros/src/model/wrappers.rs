//! Declarations whose one field holds the whole value.

use syn::{Data, Error, Result, Type};

use super::advice::Subject;
use super::field::Field;
use super::record::{Guess, Record};
use super::{arenas, forks};
use crate::spelling::{self, Holding};

const WRAPS_ITSELF: &str = "a `transparent` type wraps another family, not itself";

/// What the field of a wrapper holds.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Content {
    Tree,
    Dyck,
    Offsets,
    Transparent,
}

pub(super) fn wrapper<'a>(
    subject: Subject,
    content: Content,
    record: Record<'a>,
) -> Result<Record<'a>> {
    let (fits, advice) = (fits(subject, content, &record), advise(subject, content, &record));
    record.judged(fits, advice)
}

fn fits(subject: Subject, content: Content, record: &Record) -> Result<()> {
    record.check_children(1)?;
    let field = &record.children[0];
    if content == Content::Transparent {
        check_not_listed(field)?;
        // The traits would go round in a circle, and so take this for a family.
        if spelling::words(spelling::innermost(field.ty)).first() == Some(&subject.input.ident) {
            return Err(Error::new_spanned(field.ty, WRAPS_ITSELF));
        }
    }
    record.check_not_fork()
}

fn check_not_listed(field: &Field) -> Result<()> {
    if field.is_list() {
        field.refuse_role("conflicts with `transparent`; keep only one")?;
    }
    Ok(())
}

fn advise(subject: Subject, content: Content, record: &Record) -> Result<()> {
    let guess = record.guess_one();
    let [field] = guess.children[..] else { return Err(no_fields(record, content)) };
    match content {
        Content::Tree => {
            arenas::refuse_unmarked(subject, record)?;
            refuse_bare_node(subject, record)?;
            forks::check_count(subject, &guess)?;
            forks::check_can_end(subject, &guess)?;
            refuse_flat(subject, field, &guess.rest)?;
        }
        Content::Transparent if field.is_list() => check_not_listed(field)?,
        Content::Transparent if spelling::self_mentions(field.ty, subject.input) > 0 => {
            forks::check_count(subject, &guess)?;
            let edit = "remove `transparent` to read this as a tree".to_owned();
            return Err(subject.edits(field.ty, WRAPS_ITSELF, [edit], &guess.rest));
        }
        _ => {}
    }
    refuse_enclosed_list(subject, field, &guess.rest)?;
    subject.refuse_labels(&guess.rest, &guess.children)
}

/// A struct with two children of its own has no value for zero.
fn refuse_bare_node(subject: Subject, record: &Record) -> Result<()> {
    let guess = record.guess_fork(subject.input);
    let is_child = |field: &Field| match field.holding {
        Holding::Unknown | Holding::Contained => record.has_twin(field),
        holding => holding.is_recursive() && !field.points_up(),
    };
    let link = match guess.children[..] {
        [left, right] if is_child(left) && is_child(right) => left.ty,
        [both] => match (both.holding, both.ty) {
            (Holding::Subtrees(it), _) if it.count != 2 || !it.each_is_optional => return Ok(()),
            (Holding::Subtrees(_), Type::Array(array)) => &array.elem,
            (Holding::Subtrees(_), Type::Tuple(tuple)) => &tuple.elems[0],
            _ => return Ok(()),
        },
        _ => return Ok(()),
    };
    forks::check_count(subject, &guess)?;
    forks::check_can_end(subject, &guess)?;
    Err(bare_node(subject, link, &guess))
}

fn bare_node(subject: Subject, link: &Type, guess: &Guess) -> Error {
    let name = &subject.input.ident;
    let headline = format!("`{name}` has no empty value to stand for zero, so it is only a node");
    let keyword = if matches!(subject.input.data, Data::Enum(_)) { "enum" } else { "struct" };
    let (generics, link) = (spelling::text(&subject.input.generics), spelling::text(link));
    let edits = [
        format!("mark this {keyword} `#[catalan(node)]`"),
        format!("give it a root with `#[derive(Catalan)]`, as in `struct Root{generics}({link});`"),
    ];
    subject.edits(name, headline, edits.into_iter().chain(subject.move_options()), &guess.rest)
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
fn refuse_flat(subject: Subject, field: &Field, labels: &[&Field]) -> Result<()> {
    let item = spelling::argument_of(field.ty, &["Vec", "VecDeque"]);
    let has_items = |names: &[&str]| item.is_some_and(|item| spelling::is_named(item, names));
    let (word, reading) = if has_items(&["bool"]) || spelling::is_named(field.ty, &["String"]) {
        ("dyck", "a Dyck word")
    } else if has_items(&spelling::UNSIGNED) {
        ("offsets", "an offset vector")
    } else if matches!(field.holding, Holding::Data | Holding::Indices | Holding::BackLink)
        && !spelling::is_generic(field.ty, &subject.input.generics)
    {
        let remedy = "add a `Vec<Self>`, or describe a family with `#[catalan(with = path)]`";
        return Err(subject.not_a_family(field.ty, "no field owns a subtree", remedy));
    } else {
        return Ok(());
    };
    let headline = format!(
        "this field holds no subtrees; it may be {reading}, or a family that needs `with = path`"
    );
    let edit = format!("to read it as {reading}, mark the type `#[catalan({word})]`");
    Err(subject.edits(field.ty, headline, [edit], labels))
}

/// `list` goes on the collection itself, so one behind a pointer or in a cell needs a type.
fn refuse_enclosed_list(subject: Subject, field: &Field, labels: &[&Field]) -> Result<()> {
    let list = spelling::innermost(field.ty);
    if !field.is_list() || std::ptr::eq(list, field.ty) {
        return Ok(());
    }
    let (outer, list) = (spelling::text(field.ty), spelling::text(list));
    let generics = &subject.input.generics;
    let name = format!("Children{}", spelling::text(&generics.split_for_impl().1));
    let edits = [
        format!(
            "give the collection a type with `#[derive(Catalan)]`, as in \
             `struct Children{}(#[catalan(list)] {list});`",
            spelling::text(generics)
        ),
        format!("make this field a `{}`, without `list`", outer.replacen(&list, &name, 1)),
        "mark this type `#[catalan(transparent)]`".to_owned(),
    ];
    Err(subject.edits(field.ty, "`list` cannot see through a pointer or a cell", edits, labels))
}
