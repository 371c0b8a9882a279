//! The one error type.

mod overrun;

use std::fmt::{self, Display};

pub(crate) use self::overrun::{Bound, Size};
pub use self::overrun::{Limit, Overrun};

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
    /// The operation that was asked for, where `message` is about a step of it.
    in_course_of: Option<&'static str>,
    position: Option<usize>,
    overrun: Option<Overrun>,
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
        let message = message.to_string();
        Self(Box::new(Details { kind, message, in_course_of: None, position: None, overrun: None }))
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

    /// The limit that was passed and by how much, if that is the cause. It is `None` for a bound
    /// that no [`Limits`](crate::Limits) can move, such as the width of a `u64`.
    ///
    /// ```
    /// use catalan_core::{Limit, Nat};
    ///
    /// let error = Nat::from(3u8).checked_pow(&Nat::from(1u64 << 30)).unwrap_err();
    /// let overrun = error.overrun().unwrap();
    /// assert_eq!((overrun.limit(), overrun.allowed()), (Limit::Bits, 1 << 28));
    /// assert_eq!(overrun.size().unwrap() / 1_000_000, 1701);
    /// ```
    #[must_use]
    pub fn overrun(&self) -> Option<Overrun> {
        self.0.overrun
    }

    /// Whether there may be an answer, which another method could reach.
    pub(crate) fn is_refusal(&self) -> bool {
        matches!(self.kind(), ErrorKind::TooLarge | ErrorKind::Intractable)
    }

    pub(crate) fn with_overrun(mut self, overrun: Overrun) -> Self {
        self.0.overrun = Some(overrun);
        self
    }

    /// The failure of a step, told as that of the `operation` that needed it.
    pub(crate) fn in_course_of(mut self, operation: &'static str) -> Self {
        if self.kind() != ErrorKind::Cancelled {
            self.0.in_course_of = Some(operation);
        }
        self
    }

    pub(crate) fn not_a_power_of_two() -> Self {
        Self::domain("log2 is exact only for a power of two; ilog2 rounds down")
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

    /// `operation` would need about `size` of something, which is over `bound`.
    #[cold]
    pub(crate) fn too_large(operation: &str, size: impl Into<Size>, bound: Bound) -> Self {
        let (size, Bound { unit, allowed, .. }) = (size.into(), bound);
        let message =
            format!("{operation} is too large: about {size} {unit}, over the limit of {allowed}");
        Self::new(ErrorKind::TooLarge, message).with_overrun(bound.overrun(size.exact()))
    }
}

impl Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(operation) = self.0.in_course_of {
            write!(f, "{operation} is out of reach, as ")?;
        }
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
            .field("in_course_of", &self.0.in_course_of)
            .field("overrun", &self.0.overrun)
            .field("position", &self.0.position)
            .finish()
    }
}

impl std::error::Error for Error {}

impl Bound {
    /// Refuses a `size` that is over this bound.
    #[inline]
    pub fn check(self, operation: &str, size: u64) -> Result<(), Error> {
        if size <= self.allowed { Ok(()) } else { Err(Error::too_large(operation, size, self)) }
    }
}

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
