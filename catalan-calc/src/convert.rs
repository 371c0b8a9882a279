//! From one notation to another.

use catalan_core::{Arithmetic, ErrorKind, Giant, Nat};
use catalan_instances::DyckPath;

use crate::diagnostic::{Diagnostic, Locate, Span};
use crate::language::{Calculator, check_primorial_sign};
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
        let converted = match from {
            Notation::Auto | Notation::Short => return self.answer(line, to),
            Notation::Sci => Err(Diagnostic::new("`sci` is a rough size, and cannot be read back")
                .help("`auto` reads `1.5e3` as exactly 1500")),
            Notation::Dec => check_primorial_sign(line, span.end)
                .and_then(|()| to.write(&read_digits(line, &span, "", 10)?)),
            Notation::Hex => to.write(&read_digits(line, &span, "0x", 16)?),
            Notation::Bin => to.write(&read_digits(line, &span, "0b", 2)?),
            // Between trees there is no need to work out the number.
            Notation::Parens | Notation::Object(_) => {
                to.write_path(&from.read_path(line, &span, None)?)
            }
        };
        converted.map(Some).at(&span)
    }

    /// The Dyck path of what a line holds, which is read as by [`Self::convert`]. It must have the
    /// `size`, if that is given, and then a Young diagram needs no empty rows.
    ///
    /// # Errors
    ///
    /// If the line is not in the notation `from`, its number has no tree, or the size is another.
    ///
    /// ```
    /// use catalan_calc::Calculator;
    ///
    /// let path = Calculator::default().path("[1]", "staircase-partitions".parse()?, Some(3))?;
    /// assert_eq!(path.unwrap(), "UUDUDD".parse()?);
    /// # Ok::<(), catalan_calc::Diagnostic>(())
    /// ```
    pub fn path(
        &mut self,
        line: &str,
        from: Notation,
        size: Option<usize>,
    ) -> Result<Option<DyckPath>, Diagnostic> {
        let span = content(line);
        let path = match from {
            Notation::Parens | Notation::Object(_) if !span.is_empty() => {
                from.read_path(line, &span, size)?
            }
            _ => match self.convert(line, from, Notation::Parens)? {
                Some(parens) => DyckPath::from_parens(&parens).at(&span)?,
                None => return Ok(None),
            },
        };
        match (size, path.steps().len() / 2) {
            (Some(size), found) if size != found => {
                let message = format!("the tree has size {found}, not {size}");
                Err(Diagnostic::of_kind(ErrorKind::Invalid, message).at(span))
            }
            _ => Ok(Some(path)),
        }
    }
}

impl Notation {
    /// The number of the tree or the object at `span`.
    pub(crate) fn read_object(self, line: &str, span: &Span) -> Result<Giant, Diagnostic> {
        let number = match self {
            Self::Object(_) => self.read_path(line, span, None)?.try_to_nat(),
            _ => Nat::from_parens(&line[span.clone()]),
        };
        number.map(Giant::from).map_err(|error| Diagnostic::in_text(error, line, span.clone()))
    }

    fn read_path(
        self,
        line: &str,
        span: &Span,
        size: Option<usize>,
    ) -> Result<DyckPath, Diagnostic> {
        let text = &line[span.clone()];
        let path = match self {
            Self::Object(family) => family.read(text, size).and_then(DyckPath::new),
            _ => DyckPath::from_parens(text),
        };
        path.map_err(|error| Diagnostic::in_text(error, line, span.clone()))
    }
}

/// The digits at `span`, after any minus sign and any `prefix`.
fn read_digits(line: &str, span: &Span, prefix: &str, radix: u32) -> Result<Giant, Diagnostic> {
    let text = &line[span.clone()];
    let unsigned = text.strip_prefix(['-', '−']).unwrap_or(text);
    let digits = match unsigned.split_at_checked(prefix.len()) {
        Some((start, rest)) if start.eq_ignore_ascii_case(prefix) => rest,
        _ => unsigned,
    };
    let magnitude = Nat::from_str_radix(digits, radix)
        .map_err(|error| Diagnostic::in_text(error, line, span.end - digits.len()..span.end))?;
    Ok(if unsigned.len() < text.len() { -Giant::from(magnitude) } else { magnitude.into() })
}

/// What a line holds before any comment, without the space around it.
fn content(line: &str) -> Span {
    let text = line.split_once('#').map_or(line, |(text, _)| text).trim_end();
    text.len() - text.trim_start().len()..text.len()
}
