//! The refusal of a text that can mean two objects.

use catalan_core::{Error, ErrorKind};

use crate::Family;

/// How many characters of an object the message quotes.
const QUOTED: usize = 60;

/// Names both objects in the family's own text, which is never ambiguous, and then adds `more`.
pub(super) fn between(family: &Family, first: &[bool], second: &[bool], more: &str) -> Error {
    let quote = |word: &[bool]| {
        let text = family.format(word)?;
        let cut = if text.len() > QUOTED { "..." } else { "" };
        Ok(format!("{text:.QUOTED$}{cut} (size {})", word.len() / 2))
    };
    match (quote(first), quote(second)) {
        (Ok(first), Ok(second)) => {
            let message =
                format_args!("the text is ambiguous: it may be {first} or {second}{more}");
            Error::new(ErrorKind::Domain, message)
        }
        (Err(fault), _) | (_, Err(fault)) => fault,
    }
}
