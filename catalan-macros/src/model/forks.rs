//! Declarations that hold the two children of a binary node: an enum, or a `node`.

use syn::{Error, Result, Type};

use super::advice::Subject;
use super::field::Field;
use super::record::{Guess, Record};
use crate::spelling::{self, Holding, Subtrees};

const TWO_OR_ANY: &str = "give a node exactly two, or hold any number in one `Vec<Self>`";

/// Checks two variants, and returns the empty one and then the one with the children.
pub(super) fn binary<'a>(
    subject: Subject,
    first: Record<'a>,
    second: Record<'a>,
) -> Result<(Record<'a>, Record<'a>)> {
    let is_in_order = first.best_likelihood() <= second.best_likelihood();
    let (empty, fork) = if is_in_order { (first, second) } else { (second, first) };
    let advice = advise_binary(subject, &empty, &fork, is_in_order);
    let fits = fits_binary(&empty, &fork);
    Ok((empty, fork.judged(fits, advice)?))
}

fn fits_binary(empty: &Record, fork: &Record) -> Result<()> {
    if let Some(field) = empty.children.first() {
        return Err(Error::new_spanned(field.ty, "one variant must be empty, to stand for zero"));
    }
    check_no_parity(empty)?;
    if let Some(list) = fork.children.iter().find(|child| child.is_list()) {
        list.refuse_role("has no place in an enum; remove it")?;
    }
    fork.check_children(2)?;
    check_order(fork)
}

fn check_no_parity(empty: &Record) -> Result<()> {
    let reason = "is not needed on zero; move it to the variant with the children";
    empty.parity.iter().try_for_each(|parity| parity.refuse_role(reason))
}

fn advise_binary(subject: Subject, empty: &Record, fork: &Record, is_in_order: bool) -> Result<()> {
    if fork.children.is_empty() {
        let why = format!("`{}` and `{}` are both empty", empty.name, fork.name);
        let remedy = "give one of them two children, `Box<Self>, Box<Self>`, or mark the enum \
                      `#[catalan(step)]` if these are the steps of a Dyck word";
        return Err(subject.not_a_family(fork.name, why, remedy));
    }
    if empty.children.iter().any(|field| field.holding.is_recursive()) {
        let why = "it has no empty variant to stand for zero";
        let remedy = "make one variant a plain `Leaf`";
        return Err(subject.not_a_family(&subject.input.ident, why, remedy));
    }
    check_no_parity(empty)?;

    let guess = fork.guess_fork(subject.input);
    for child in &guess.children {
        match child.holding {
            _ if is_list(child) => {
                let why = format!("both `{}` and an empty list would be zero", empty.name);
                let remedy = "remove that variant, as a tree with a list of children needs none";
                return Err(subject.not_a_family(child.ty, why, remedy));
            }
            Holding::Subtrees(it) if it.count <= 2 && (it.is_optional || it.each_is_optional) => {
                let why = format!("both `None` and `{}` would be a missing child", empty.name);
                return Err(subject.not_a_family(child.ty, why, "remove the `Option`"));
            }
            Holding::Data | Holding::Index | Holding::Indices | Holding::BackLink
                if !spelling::is_generic(child.ty, &subject.input.generics) =>
            {
                let remedy = "give a variant two children, `Box<Self>, Box<Self>`";
                return Err(subject.not_a_family(child.ty, "no field owns a subtree", remedy));
            }
            _ => {}
        }
    }
    check_count(subject, &guess)?;
    let mut labels: Vec<_> = empty.children.iter().collect();
    labels.splice(if is_in_order { labels.len()..labels.len() } else { 0..0 }, guess.rest);
    subject.refuse_labels(&labels, &[])
}

pub(super) fn node<'a>(subject: Subject, record: Record<'a>) -> Result<Record<'a>> {
    let (fits, advice) = (fits_node(&record), advise_node(subject, &record));
    record.judged(fits, advice)
}

fn fits_node(record: &Record) -> Result<()> {
    let has_list = record.children.iter().any(Field::is_list);
    // Brackets are syntax, so an array or a tuple is what it seems.
    let has_pair =
        record.children.iter().any(|it| matches!(it.ty, Type::Array(_) | Type::Tuple(_)));
    record.check_children(if has_list || has_pair { 1 } else { 2 })?;
    if has_list {
        refuse_parity(record)?;
    }
    check_order(record)
}

fn refuse_parity(record: &Record) -> Result<()> {
    let reason = "is not needed beside a list, whose length gives it; remove this field";
    record.parity.iter().try_for_each(|parity| parity.refuse_role(reason))
}

fn advise_node(subject: Subject, record: &Record) -> Result<()> {
    if record.children.is_empty() {
        let message = "a `node` holds two children; \
                       add the fields `left: Option<Box<Self>>` and `right: Option<Box<Self>>`";
        return Err(Error::new_spanned(record.name, message));
    }
    let guess = record.guess_fork(subject.input);
    if let [list] = guess.children[..]
        && list.holding.is_recursive()
        && is_list(list)
        && list.holding != Holding::OptionalList
    {
        let headline = "a type with a list of its own children is a tree by itself";
        let edits = ["remove `node`".to_owned()].into_iter();
        let edits = edits.chain(super::advice::mark_lists(&guess.children));
        return Err(subject.edits(list.ty, headline, edits, &guess.rest));
    }
    check_count(subject, &guess)?;
    check_can_end(subject, &guess)?;
    subject.refuse_labels(&guess.rest, &guess.children)?;
    match &record.children[..] {
        [list] if spelling::is_named(list.ty, &["Vec", "VecDeque"]) => refuse_parity(record),
        _ => Ok(()),
    }
}

fn is_list(field: &Field) -> bool {
    matches!(field.holding, Holding::List | Holding::OptionalList)
        || field.is_list()
        || (field.holding.is_recursive() && field.seems_unlisted())
}

/// Refuses a node that is seen to have neither two children nor a list of them.
pub(super) fn check_count(subject: Subject, guess: &Guess) -> Result<()> {
    let refuse = |field: &Field, why: &str| Err(subject.not_a_family(field.ty, why, TWO_OR_ANY));
    let is_child = |field: &&&Field| field.holding.is_recursive() && !field.points_up();
    if let Some(surplus) = guess.rest.iter().find(is_child) {
        return refuse(surplus, "this field holds one child too many");
    }
    let [only] = guess.children[..] else { return Ok(()) };
    match only.holding {
        Holding::Subtrees(Subtrees { count: 1, .. }) | Holding::Index => {
            refuse(only, "a node has only one child")
        }
        Holding::Subtrees(Subtrees { count, .. }) if count != 2 => {
            refuse(only, &format!("a node has {count} children"))
        }
        Holding::Unordered => refuse(only, "a map or a set does not keep its children in a row"),
        Holding::OptionalList => {
            let why = "both `None` and an empty list would be zero";
            Err(subject.not_a_family(only.ty, why, "remove the `Option`"))
        }
        _ => Ok(()),
    }
}

/// Refuses a struct that always has a child of its own type.
pub(super) fn check_can_end(subject: Subject, guess: &Guess) -> Result<()> {
    let is_endless = |field: &&&Field| matches!(field.holding, Holding::Subtrees(it) if !it.is_optional && !it.each_is_optional);
    let Some(field) = guess.children.iter().find(is_endless) else { return Ok(()) };
    let why = "every node has children, so no tree ever ends";
    let remedy = "write an enum with a variant for zero, such as `Leaf`";
    Err(subject.not_a_family(field.ty, why, remedy))
}

fn check_order(record: &Record) -> Result<()> {
    match &record.children[..] {
        [only] if !only.is_list() => {
            only.refuse_role("orders two child fields, and this is the only one; remove it")
        }
        _ => Ok(()),
    }
}
