//! Conway's chains, as far as they unfold into Knuth's arrows.
//!
//! For a chain X, the rules are that `a->b` is `a^b`, that `X->1->...` is X, and that `X->p->q` is
//! `X->(X->(p-1)->q)->(q-1)`.

use catalan_core::{ErrorKind, Giant};

use crate::diagnostic::{Diagnostic, Locate, Span};

/// How many arrows may stand each in the count of the next, as 64 do in Graham's number.
const MOST_LAYERS: u64 = 1 << 16;

pub(super) fn check_entry(entry: &Giant) -> Result<(), Diagnostic> {
    if entry.checked_sign()?.is_gt() {
        return Ok(());
    }
    let message = "the entries of a chain must be at least 1".to_owned();
    Err(Diagnostic::of_kind(ErrorKind::Domain, message))
}

pub(super) fn value(entries: &[Giant], places: &[Span]) -> Result<Giant, Diagnostic> {
    let mut length = entries.len();
    for (index, (entry, place)) in entries.iter().zip(places).enumerate() {
        check_entry(entry).at(place)?;
        if index < length && entry.checked_eq(&Giant::ONE)? {
            length = index;
        }
    }
    let is = |entry: &Giant, word| entry.to_u64() == Some(word);
    match &entries[..length] {
        [] => Ok(Giant::ONE),
        [a] => Ok(a.clone()),
        [a, b] => Ok(a.checked_pow(b)?),
        [a, b, c] => Ok(a.arrow(c, b)?),
        [a, b, ..] if is(a, 2) && is(b, 2) => Ok(4.into()),
        [a, b, c, d] if is(d, 2) => layers(a, b, c),
        [a, b, c, d] if is(c, 2) && is(d, 3) => layers(a, b, &a.checked_pow(b)?),
        // Any other unfolds into one with at least `2->3->2->3` layers.
        _ => Err(too_many_layers()),
    }
}

/// `a->b->count->2`: from one arrow on, each value of `a ^...^ b` is the next count of arrows.
fn layers(a: &Giant, b: &Giant, count: &Giant) -> Result<Giant, Diagnostic> {
    let count = count.to_u64().filter(|&count| count <= MOST_LAYERS).ok_or_else(too_many_layers)?;
    Ok((0..count).try_fold(Giant::ONE, |arrows, _| a.arrow(&arrows, b))?)
}

fn too_many_layers() -> Diagnostic {
    let message =
        format!("this chain is too large: it unfolds into over {MOST_LAYERS} layers of arrows");
    Diagnostic::of_kind(ErrorKind::TooLarge, message)
        .help("`a->b->n->2` has n layers, and `a->b->2->3` has a^b")
}
