//! From one notation to another.

use catalan_core::{Arithmetic, Error, Nat};
use catalan_instances::DyckPath;

use crate::diagnostic::{Diagnostic, Locate, Span};
use crate::language::Calculator;
use crate::notation::Notation;

impl Calculator {
    /// Rewrites a line in another notation. One that is blank or only a comment has no answer.
    ///
    /// A line in [`Notation::Auto`] is an expression, as for [`Self::answer`].
    ///
    /// # Errors
    ///
    /// If the line is not in the notation `from`, or its number cannot be written as `to`.
    ///
    /// ```
    /// use catalan_calc::{Calculator, Notation};
    ///
    /// let text = Calculator::default().convert("UUDD", "dyck-paths".parse()?, Notation::Parens)?;
    /// assert_eq!(text.unwrap(), "((()))");
    /// # Ok::<(), catalan_calc::Diagnostic>(())
    /// ```
    pub fn convert(
        &mut self,
        line: &str,
        from: Notation,
        to: Notation,
    ) -> Result<Option<String>, Diagnostic> {
        let span = content(line);
        if span.is_empty() {
            return Ok(None);
        }
        let text = &line[span.clone()];
        let unreadable = |error| Diagnostic::in_text(error, line, span.clone());
        // Between trees there is no need to work out the number.
        let from_path = |path: Result<_, _>| to.write_path(&path.map_err(unreadable)?).at(&span);
        let from_digits = |prefix: &str, radix| {
            let has_prefix =
                text.get(..prefix.len()).is_some_and(|s| s.eq_ignore_ascii_case(prefix));
            let digits = span.start + if has_prefix { prefix.len() } else { 0 }..span.end;
            let number = Nat::from_str_radix(&line[digits.clone()], radix)
                .map_err(|error: Error| Diagnostic::in_text(error, line, digits))?;
            to.write(&number).at(&span)
        };
        let converted = match from {
            Notation::Auto => return self.answer(line, to),
            Notation::Dec => from_digits("", 10),
            Notation::Hex => from_digits("0x", 16),
            Notation::Bin => from_digits("0b", 2),
            Notation::Parens => from_path(DyckPath::from_parens(text)),
            Notation::Object(family) => from_path(family.parse(text).and_then(DyckPath::new)),
        };
        converted.map(Some)
    }
}

/// What a line holds before any comment, without the space around it.
fn content(line: &str) -> Span {
    let text = line.split_once('#').map_or(line, |(text, _)| text).trim_end();
    text.len() - text.trim_start().len()..text.len()
}
