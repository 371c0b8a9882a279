//! The one error type.

use std::fmt::{self, Display};

/// Why an operation has no answer. The message names the cause.
///
/// ```
/// use catalan_core::{ErrorKind, Nat};
///
/// let error = Nat::from(3u64).checked_sub(&Nat::from(5u64)).unwrap_err();
/// assert_eq!(error.kind(), ErrorKind::Negative);
/// assert_eq!(error.to_string(), "the difference would be below zero");
/// ```
#[derive(Clone, PartialEq, Eq)]
pub struct Error(Box<Details>);

#[derive(Clone, PartialEq, Eq)]
struct Details {
    kind: ErrorKind,
    message: String,
    position: Option<usize>,
}

/// The class of an [`Error`], for callers that react to some and not to others.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The result would be below zero.
    Negative,
    /// The divisor or modulus is zero.
    DivisionByZero,
    /// The operation is not defined for this argument, as with the logarithm of zero.
    Domain,
    /// The result is past the [`Limits`](crate::Limits), or past what its type can hold.
    TooLarge,
    /// The result may be small, but no method here reaches it in reasonable time.
    Intractable,
    /// A value is not a member of its family.
    Invalid,
    /// Text is not in the expected form.
    Parse,
    /// The observer given to [`watch`](crate::watch) asked to stop.
    Cancelled,
}

impl Error {
    /// An error of any kind, for a family that has a parser or a limit of its own.
    ///
    /// ```
    /// use catalan_core::{Error, ErrorKind};
    ///
    /// assert_eq!(Error::new(ErrorKind::Parse, "expected `[`").to_string(), "expected `[`");
    /// ```
    #[cold]
    pub fn new(kind: ErrorKind, message: impl Display) -> Self {
        Self(Box::new(Details { kind, message: message.to_string(), position: None }))
    }

    /// Says that a value is not a member of its family, for use in a custom family's bijection.
    ///
    /// ```
    /// use catalan_core::{Error, ErrorKind};
    ///
    /// assert_eq!(Error::invalid("two chords cross").kind(), ErrorKind::Invalid);
    /// ```
    pub fn invalid(reason: impl Display) -> Self {
        Self::new(ErrorKind::Invalid, reason)
    }

    /// Records where in the input the fault lies, counting from zero.
    ///
    /// ```
    /// let error = catalan_core::Error::invalid("an entry repeats").at(4);
    /// assert_eq!(error.to_string(), "an entry repeats at position 4");
    /// ```
    #[must_use]
    pub fn at(mut self, position: usize) -> Self {
        self.0.position = Some(position);
        self
    }

    /// The class of this error. See [`Error`] for an example.
    #[must_use]
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// Where the fault lies, counting from zero: a byte in text, an entry in a flat value.
    ///
    /// ```
    /// let error = "12x".parse::<catalan_core::Nat>().unwrap_err();
    /// assert_eq!(error.position(), Some(2));
    /// ```
    #[must_use]
    pub fn position(&self) -> Option<usize> {
        self.0.position
    }

    /// The failure of a step, told as that of the `operation` that needed it.
    pub(crate) fn in_course_of(mut self, operation: &str) -> Self {
        if self.kind() != ErrorKind::Cancelled {
            const LINK: &str = " is out of reach, as ";
            let cause = self.0.message.rsplit(LINK).next().unwrap_or_default();
            self.0.message = format!("{operation}{LINK}{cause}");
        }
        self
    }

    pub(crate) fn negative() -> Self {
        Self::new(ErrorKind::Negative, "the difference would be below zero")
    }

    pub(crate) fn division_by_zero() -> Self {
        Self::new(ErrorKind::DivisionByZero, "division by zero")
    }

    pub(crate) fn domain(message: impl Display) -> Self {
        Self::new(ErrorKind::Domain, message)
    }

    pub(crate) fn intractable(message: impl Display) -> Self {
        Self::new(ErrorKind::Intractable, message)
    }

    /// `operation` would need about `size` of `unit` (bits, terms or nodes), which is over `limit`.
    pub(crate) fn too_large(operation: &str, size: impl Display, unit: &str, limit: u64) -> Self {
        Self::new(
            ErrorKind::TooLarge,
            format_args!(
                "{operation} is too large: about {size} {unit}, over the limit of {limit}"
            ),
        )
    }
}

impl Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0.message)?;
        match self.0.position {
            Some(position) => write!(f, " at position {position}"),
            None => Ok(()),
        }
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Error")
            .field("kind", &self.0.kind)
            .field("message", &self.0.message)
            .field("position", &self.0.position)
            .finish()
    }
}

impl std::error::Error for Error {}

/// Turns a checked form into its panicking twin, with the error's own words as the message.
pub(crate) trait OrPanic<T> {
    fn or_panic(self) -> T;
}

impl<T> OrPanic<T> for Result<T, Error> {
    #[inline]
    #[track_caller]
    fn or_panic(self) -> T {
        match self {
            Ok(value) => value,
            Err(error) => fail(&error),
        }
    }
}

#[cold]
#[track_caller]
fn fail(error: &Error) -> ! {
    panic!("{error}")
}
