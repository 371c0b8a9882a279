//! Arenas, and the declarations that seem to be meant as one.

use syn::{Error, Ident, Result};

use super::advice::{Subject, mark_lists};
use super::field::Field;
use super::record::{Guess, Record};
use crate::spelling::{self, Holding};

/// Checks an arena, and puts its nodes before its root.
pub(super) fn arena<'a>(
    subject: Subject,
    word: &Ident,
    mut record: Record<'a>,
) -> Result<Record<'a>> {
    record.check_not_fork()?;
    let Some(guess) = guess(&record) else {
        let message = "an `arena` holds its nodes and the index of its root; \
                       give it the fields `nodes: Vec<Node>` and `root: Option<usize>`";
        return Err(Error::new_spanned(word, message));
    };
    subject.refuse_labels(&guess.rest, &guess.children)?;
    if guess.children[0].member != record.children[0].member {
        record.children.reverse();
    }
    Ok(record)
}

/// The likeliest list of nodes, and the likeliest root.
fn guess<'r, 'a>(record: &'r Record<'a>) -> Option<Guess<'r, 'a>> {
    let fields = || record.children.iter().rev();
    let nodes = fields().max_by_key(|field| {
        let is_other_than_root = !is_root(field) || is_store(field);
        (field.is_list(), is_other_than_root, field.is_called(&["nodes"]), is_store(field))
    })?;
    let root = fields().filter(|field| field.member != nodes.member).max_by_key(|field| {
        (field.is_called(&["root"]), field.holding == Holding::Index, is_root(field))
    })?;
    Some(record.guess(vec![nodes, root]))
}

fn is_store(field: &Field) -> bool {
    let is_vector = field.holding == Holding::Contained && spelling::is_named(field.ty, &["Vec"]);
    is_vector || (field.seems_unlisted() && field.holding == Holding::Unknown)
}

fn is_root(field: &Field) -> bool {
    field.is_called(&["root"])
        || spelling::is_named(field.ty, &["Option"])
        || spelling::is_named(field.ty, &spelling::UNSIGNED)
}

/// Names the missing attributes of a struct that is an arena or its node.
pub(super) fn refuse_unmarked(subject: Subject, record: &Record) -> Result<()> {
    let name = &subject.input.ident;
    if let Some(guess) = guess(record)
        && let [nodes, root] = guess.children[..]
        && is_store(nodes)
        && (root.is_called(&["root"]) || nodes.is_called(&["nodes", "arena"]) && is_root(root))
        && !root.holding.is_recursive()
    {
        let node = spelling::argument_of(nodes.ty, &["Vec"]).map(spelling::text);
        let node = node.map_or_else(|| "its node".to_owned(), |node| format!("`{node}`"));
        let edits = [
            "mark it `#[catalan(arena)]`".to_owned(),
            format!("put `#[derive(Catalan)]` and `#[catalan(node)]` on {node}"),
        ];
        let edits = edits.into_iter().chain(mark_lists(&guess.children));
        let headline = format!("`{name}` keeps its nodes in an arena");
        return Err(subject.edits(name, headline, edits, &guess.rest));
    }

    let guess = record.guess_fork(subject.input);
    let index = match guess.children[..] {
        [left, right] if left.holding == Holding::Index && right.holding == Holding::Index => left,
        [list] if list.holding == Holding::Indices && list.is_called(&["children", "kids"]) => list,
        _ => return Ok(()),
    };
    let index = spelling::words(index.ty)
        .into_iter()
        .find(|it| spelling::UNSIGNED.contains(&&*it.to_string()));
    let (generics, ty) =
        (spelling::text(&subject.input.generics), spelling::own_type(subject.input));
    let edits = [
        "mark it `#[catalan(node)]`".to_owned(),
        format!(
            "give the arena `#[derive(Catalan)]` and `#[catalan(arena)]`, as in \
             `struct Tree{generics} {{ nodes: Vec<{}>, root: Option<{}> }}`",
            spelling::text(&ty),
            spelling::text(&index),
        ),
    ];
    let headline = format!("`{name}` names its children by index, so it is the node of an arena");
    Err(subject.edits(name, headline, edits.into_iter().chain(subject.move_options()), &guess.rest))
}
