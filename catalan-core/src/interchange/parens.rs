//! The parenthesis text: a Dyck word inside one outer pair.

use crate::error::{Error, ErrorKind};

pub(crate) fn write(steps: &[bool]) -> String {
    let inner = steps.iter().map(|&opens| if opens { '(' } else { ')' });
    ['('].into_iter().chain(inner).chain([')']).collect()
}

/// White space is allowed anywhere.
pub(crate) fn read(text: &str) -> Result<Vec<bool>, Error> {
    let fault = |message: &str, position| Err(Error::new(ErrorKind::Parse, message).at(position));
    let (mut steps, mut height, mut started) = (Vec::with_capacity(text.len()), 0usize, false);
    for (position, symbol) in text.char_indices().filter(|(_, symbol)| !symbol.is_whitespace()) {
        match symbol {
            '(' | ')' if started && height == 0 => {
                return fault("the parentheses go on after the outer pair has closed", position);
            }
            '(' => {
                steps.extend(started.then_some(true));
                (height, started) = (height + 1, true);
            }
            ')' if !started => return fault("a `)` closes nothing", position),
            ')' => {
                height -= 1;
                steps.extend((height > 0).then_some(false));
            }
            _ => return fault(&format!("expected a parenthesis, found {symbol:?}"), position),
        }
    }
    match (started, height) {
        (false, _) => fault("expected `(`, found the end of the text", text.len()),
        (true, 0) => Ok(steps),
        (true, _) => fault(&format!("the text ends with {height} `(` still open"), text.len()),
    }
}
