//! Faults that point into a line of input.

use std::fmt;
use std::ops::Range;
use std::sync::Arc;

use catalan_core::{Error, ErrorKind, Limit, Limits, Overrun};

/// A range of bytes in a line.
pub(crate) type Span = Range<usize>;

/// How many characters of each end of a long text a message quotes.
const QUOTED: usize = 32;

/// No higher limits are advised: these stand for tens of gigabytes, or for days of work.
const MOST_BITS_ADVISED: u64 = 1 << 36;
const MOST_TERMS_ADVISED: u64 = 1 << 28;

/// Why a line has no answer, where in it the fault lies, and what may help.
///
/// It displays as its message alone.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic(Box<Details>);

#[derive(Clone, Debug, PartialEq, Eq)]
struct Details {
    kind: ErrorKind,
    overrun: Option<Overrun>,
    message: String,
    span: Option<Span>,
    advice: Vec<Advice>,
    /// The text of a function from an earlier line, and the place of the fault in it.
    definition: Option<(Arc<str>, Span)>,
}

/// Something that may mend a fault. A front end words what depends on its own controls.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Advice {
    /// A sentence that holds in any front end.
    Text(String),
    /// A limit of this many bits may give an answer.
    RaiseMaxBits(u64),
    /// A limit of this many terms may give an answer.
    RaiseMaxTerms(u64),
    /// The name is not that of a function, and [`Function::all`](crate::Function::all) lists them.
    ListFunctions,
}

impl Diagnostic {
    /// A fault of the kind [`ErrorKind::Parse`], with no place or advice.
    pub fn new(message: impl Into<String>) -> Self {
        Self::of_kind(ErrorKind::Parse, message.into())
    }

    pub(crate) fn of_kind(kind: ErrorKind, message: String) -> Self {
        let (span, advice, definition) = (None, Vec::new(), None);
        Self(Box::new(Details { kind, overrun: None, message, span, advice, definition }))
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
        self.0.kind
    }

    /// The limit that was passed, if that is the cause.
    #[must_use]
    pub fn overrun(&self) -> Option<Overrun> {
        self.0.overrun
    }

    /// The cause, in words for people.
    #[must_use]
    pub fn message(&self) -> &str {
        &self.0.message
    }

    /// The bytes of the line that are at fault. The range is empty where something is missing.
    #[must_use]
    pub fn span(&self) -> Option<Range<usize>> {
        self.0.span.clone()
    }

    /// If the fault lies in a function that an earlier line defined: the same fault with its
    /// [`span`](Self::span) in the text of that definition, and the text. The span of this one is
    /// the call that led there.
    ///
    /// ```
    /// let mut calculator = catalan_calc::Calculator::default();
    /// calculator.evaluate("f(x) = 1 / x")?;
    /// let fault = calculator.evaluate("2 + f(0)").unwrap_err();
    /// let (inner, text) = fault.in_definition().unwrap();
    /// assert_eq!((fault.span(), &text[inner.span().unwrap()]), (Some(4..5), "/"));
    /// # Ok::<(), catalan_calc::Diagnostic>(())
    /// ```
    #[must_use]
    pub fn in_definition(&self) -> Option<(Self, &str)> {
        let (text, span) = self.0.definition.as_ref()?;
        let inner = Details { span: Some(span.clone()), definition: None, ..(*self.0).clone() };
        Some((Self(Box::new(inner)), text))
    }

    /// What may help, the most promising first.
    #[must_use]
    pub fn advice(&self) -> &[Advice] {
        &self.0.advice
    }

    /// Adds a sentence of advice.
    #[must_use]
    pub fn help(self, help: impl Into<String>) -> Self {
        self.advise(Advice::Text(help.into()))
    }

    /// Suggests the known name nearest to a misspelt one in place of other advice, if any is near.
    #[must_use]
    pub fn suggest<'a>(mut self, name: &str, known: impl IntoIterator<Item = &'a str>) -> Self {
        let nearest = known
            .into_iter()
            .filter(|known| known.len().abs_diff(name.len()) <= QUOTED && name.len() <= QUOTED)
            .map(|known| (strsim::osa_distance(name, known), known))
            .filter(|&(distance, known)| {
                // A part of a name suggests it only if it is a good part.
                let is_part =
                    name.len() > 2 && known.contains(name) && known.len() <= 3 * name.len();
                distance <= (name.len() + 1) / 3 || is_part
            })
            .min();
        match nearest {
            Some((_, known)) => {
                self.0.advice.clear();
                self.help(format!("did you mean `{known}`?"))
            }
            None => self,
        }
    }

    /// Gives the fault a place, unless it has a narrower one already.
    pub(crate) fn at(mut self, span: Span) -> Self {
        self.0.span.get_or_insert(span);
        self
    }

    /// Moves its place from a part of a line to the line, where that part starts at `offset`.
    pub(crate) fn shifted(mut self, offset: usize) -> Self {
        self.0.span = self.0.span.take().map(|span| span.start + offset..span.end + offset);
        self
    }

    /// Says that its place is in the text of a `definition`, which the line reached by a `call`.
    pub(crate) fn reached_by(mut self, call: Span, definition: Arc<str>) -> Self {
        self.0.definition = self.0.span.replace(call).map(|span| (definition, span));
        self
    }

    pub(crate) fn reworded(mut self, message: String) -> Self {
        self.0.message = message;
        self
    }

    pub(crate) fn advise(mut self, advice: Advice) -> Self {
        self.0.advice.push(advice);
        self
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0.message)
    }
}

impl std::error::Error for Diagnostic {}

impl From<Error> for Diagnostic {
    fn from(error: Error) -> Self {
        let mut diagnostic = Self::of_kind(error.kind(), error.to_string());
        diagnostic.0.overrun = error.overrun();
        diagnostic.0.advice.extend(error.overrun().and_then(higher_limit));
        diagnostic
    }
}

/// The limit, as a power of two, under which a step would have fitted, if a machine could meet it.
fn higher_limit(overrun: Overrun) -> Option<Advice> {
    let scaled = |limit: u64, most: u64| {
        let needed = u128::from(overrun.size()?) * u128::from(limit);
        let needed =
            needed.div_ceil(overrun.allowed().max(1).into()).checked_next_power_of_two()?;
        u64::try_from(needed).ok().filter(|&needed| limit < needed && needed <= most)
    };
    let limits = Limits::current();
    let implied =
        Limits::default().with_max_bits(limits.max_bits()).with_max_terms(limits.max_terms());
    match overrun.limit() {
        Limit::Terms => scaled(limits.max_terms(), MOST_TERMS_ADVISED).map(Advice::RaiseMaxTerms),
        // A bound that is far below what the other limits imply is the machine's.
        Limit::Memory if overrun.allowed() < implied.max_memory() / 2 => None,
        _ => scaled(limits.max_bits(), MOST_BITS_ADVISED).map(Advice::RaiseMaxBits),
    }
}

/// Points a refusal at the part of the line that asked for it.
pub(crate) trait Locate<T> {
    fn at(self, span: &Span) -> Result<T, Diagnostic>;
}

impl<T, E: Into<Diagnostic>> Locate<T> for Result<T, E> {
    fn at(self, span: &Span) -> Result<T, Diagnostic> {
        self.map_err(|error| error.into().at(span.clone()))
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
