//! Objects as other programs print them and as people type them.
//!
//! Such a text is rewritten in the family's own form, once for each way to understand it, and the
//! family's one reader judges the results.

mod ambiguity;
mod diagram;
mod dialect;
mod lists;
mod weight;

use catalan_core::{Error, ErrorKind};

pub(crate) use self::dialect::Dialect;
use self::dialect::Reading;
use self::weight::Weight;
use super::reader::{QUOTES, is_blank};
use crate::{Family, FullBinaryTree, Result};

/// The Dyck word of the one object that a text can mean, at this size if one is given.
pub(crate) fn read(family: &Family, text: &str, size: Option<usize>) -> Result<Vec<bool>> {
    let (text, size) = match (split_size(text), size) {
        ((_, Some(stated)), Some(size)) if stated != size => {
            refuse!("the text says size {stated}, not {size}")
        }
        ((text, stated), size) => (text, stated.or(size)),
    };
    Weight::new().add(text)?;
    let is_diagram = matches!(family.dialect(), Dialect::Diagram { .. });
    let mut fault = match family.parse(text).and_then(|word| of_size(word, size)) {
        // The family's own syntax has one meaning, except that a diagram may lack rows.
        Err(fault) if fault.kind() == ErrorKind::Parse || is_diagram => fault,
        own => return own,
    };
    let (offset, content) = unquote(text);
    let mut found = None;
    for reading in family.dialect().readings(content) {
        match read_as(family, reading, content, size).and_then(|word| of_size(word, size)) {
            Ok(word) => match found.take().filter(|other: &Vec<bool>| *other != word) {
                Some(other) => return Err(ambiguity::between(family, &other, &word, "")),
                None => found = Some(word),
            },
            Err(other) => {
                fault = more_telling(fault, moved(other, |position| offset + position));
            }
        }
    }
    found.ok_or(fault)
}

/// Takes off an ending such as `size 4`.
fn split_size(text: &str) -> (&str, Option<usize>) {
    text.rsplit_once("size")
        .and_then(|(object, size)| Some((object, Some(size.trim().parse().ok()?))))
        .unwrap_or((text, None))
}

/// What is inside the blanks and any quotes around a text, and where that starts.
fn unquote(text: &str) -> (usize, &str) {
    let text = text.trim_end_matches(is_blank);
    let bare = text.trim_start_matches(is_blank);
    let quoted =
        bare.strip_prefix(QUOTES).and_then(|rest| Some((rest, rest.strip_suffix(QUOTES)?)));
    let (rest, content) = quoted.unwrap_or((bare, bare));
    (text.len() - rest.len(), content)
}

fn read_as(
    family: &Family,
    reading: Reading,
    text: &str,
    size: Option<usize>,
) -> Result<Vec<bool>> {
    let (mut own, mut weight) = (String::new(), Weight::new());
    reading.rewrite(text, &mut |_, piece| {
        own.push_str(piece);
        weight.add(piece)
    })?;
    let word = match (reading, family.dialect()) {
        // A search tree is known by its shape, and has that shape's word.
        (Reading::Dots { .. }, _) => FullBinaryTree::FAMILY.parse(&own),
        (_, Dialect::Diagram { least_size }) => diagram::read(family, least_size, &own, size),
        _ => family.parse(&own),
    };
    word.map_err(|fault| moved(fault, |position| reading.source_of(text, position)))
}

fn of_size(word: Vec<bool>, size: Option<usize>) -> Result<Vec<bool>> {
    let found = word.len() / 2;
    match size {
        Some(size) if size != found => refuse!("the object has size {found}, not {size}"),
        _ => Ok(word),
    }
}

fn moved(fault: Error, to: impl FnOnce(usize) -> usize) -> Error {
    match fault.position() {
        Some(position) => fault.at(to(position)),
        None => fault,
    }
}

/// The fault of the reading that understood more of the text.
fn more_telling(earlier: Error, later: Error) -> Error {
    let is_later = match (earlier.kind(), later.kind()) {
        (ErrorKind::Parse, ErrorKind::Parse) => later.position() > earlier.position(),
        (_, kind) => kind != ErrorKind::Parse,
    };
    if is_later { later } else { earlier }
}
