//! Faults that point into a line of input.

use std::fmt;
use std::ops::Range;

use catalan_core::{Error, ErrorKind};

/// A range of bytes in a line.
pub(crate) type Span = Range<usize>;

/// How many characters of each end of a long text a message quotes.
const QUOTED: usize = 32;

/// Why a line has no answer, where in it the fault lies, and what may help.
///
/// It displays as its message alone.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic {
    kind: ErrorKind,
    message: String,
    span: Option<Span>,
    advice: Vec<Advice>,
}

/// Something that may mend a fault. A front end words what depends on its own controls.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Advice {
    /// A sentence that holds in any front end.
    Text(String),
    /// Higher limits may give an answer.
    RaiseLimits,
    /// The name is not that of a function, and [`Function::all`](crate::Function::all) lists them.
    ListFunctions,
}

impl Diagnostic {
    /// A fault of the kind [`ErrorKind::Parse`], with no place or advice.
    pub fn new(message: impl Into<String>) -> Self {
        Self { kind: ErrorKind::Parse, message: message.into(), span: None, advice: Vec::new() }
    }

    /// An error from reading the text at `span` of `line`, pointing at its position if it has one.
    pub(crate) fn in_text(error: Error, line: &str, span: Span) -> Self {
        let place = error.position().map_or(span.clone(), |position| {
            let start = line.floor_char_boundary((span.start + position).min(span.end));
            start..start
        });
        Self::from(error).at(place)
    }

    /// The class of the fault. Faults in the text itself are [`ErrorKind::Parse`].
    #[must_use]
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// The cause, in words for people.
    #[must_use]
    pub fn message(&self) -> &str {
        &self.message
    }

    /// The bytes of the line that are at fault. The range is empty where something is missing.
    #[must_use]
    pub fn span(&self) -> Option<Range<usize>> {
        self.span.clone()
    }

    /// What may help, the most promising first.
    #[must_use]
    pub fn advice(&self) -> &[Advice] {
        &self.advice
    }

    /// Adds a sentence of advice.
    #[must_use]
    pub fn help(self, help: impl Into<String>) -> Self {
        self.advise(Advice::Text(help.into()))
    }

    /// Suggests the known name nearest to a misspelt one in place of other advice, if any is near.
    #[must_use]
    pub fn suggest<'a>(self, name: &str, known: impl IntoIterator<Item = &'a str>) -> Self {
        let nearest = known
            .into_iter()
            .filter(|known| known.len().abs_diff(name.len()) <= QUOTED && name.len() <= QUOTED)
            .map(|known| (strsim::osa_distance(name, known), known))
            .filter(|&(distance, known)| {
                distance <= (name.len() + 1) / 3 || (name.len() > 2 && known.contains(name))
            })
            .min();
        match nearest {
            Some((_, known)) => {
                Self { advice: Vec::new(), ..self }.help(format!("did you mean `{known}`?"))
            }
            None => self,
        }
    }

    pub(crate) fn at(self, span: Span) -> Self {
        Self { span: Some(span), ..self }
    }

    pub(crate) fn advise(mut self, advice: Advice) -> Self {
        self.advice.push(advice);
        self
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for Diagnostic {}

impl From<Error> for Diagnostic {
    fn from(error: Error) -> Self {
        let (kind, message) = (error.kind(), error.to_string());
        // Some refusals of these kinds, such as a modulus that cannot be factored, have no limit.
        let has_limit = matches!(kind, ErrorKind::TooLarge | ErrorKind::Intractable)
            && message.contains("limit");
        let advice = has_limit.then_some(Advice::RaiseLimits).into_iter().collect();
        Self { kind, message, span: None, advice }
    }
}

/// Points a refusal from the library at the part of the line that asked for it.
pub(crate) trait Locate<T> {
    fn at(self, span: &Span) -> Result<T, Diagnostic>;
}

impl<T> Locate<T> for Result<T, Error> {
    fn at(self, span: &Span) -> Result<T, Diagnostic> {
        self.map_err(|error| Diagnostic::from(error).at(span.clone()))
    }
}

/// The text, or its two ends if it is long.
pub(crate) fn abridge(text: &str) -> String {
    let offsets = || text.char_indices().map(|(offset, _)| offset);
    match (offsets().nth(QUOTED), offsets().nth_back(QUOTED - 1), offsets().nth(2 * QUOTED + 3)) {
        (Some(head), Some(tail), Some(_)) => format!("{}...{}", &text[..head], &text[tail..]),
        _ => text.to_owned(),
    }
}
