//! How large a result may be.

use std::cell::Cell;

use super::account::Account;
use super::memory;
use crate::error::{Bound, Error, Limit, Size};

/// A node of a tree that cannot share counts as this many bits.
const BITS_PER_NODE: u64 = 16;

/// Work whose result is small, such as a primality test, may take this many word products for each
/// bit of the limit on dense size.
const STEPS_PER_BIT: u64 = 1 << 12;

/// Memory is asked for before a result of this many bits is made.
const ASKED_BITS: u64 = 1 << 26;

/// A dense result stands beside the buffer that it is built in, and a copy to look for runs in.
const COPIES: u64 = 3;

/// The least that a term, and a node on its way to another family, take.
pub(crate) const BYTES_PER_TERM: u64 = 32;
const BYTES_PER_NODE: u64 = 32;

/// No machine holds this much. Capping the limits here keeps every size computation within a word.
const CEILING: u64 = 1 << 48;

thread_local! {
    static CURRENT: Cell<Limits> = const { Cell::new(Limits::DEFAULT) };
}

/// The bounds on the size of a result, past which an operation refuses before it allocates.
///
/// A number is stored as a sum of terms `m * 2^p`. Its *dense size* is the number of bits in all
/// the coefficients `m`, so that of `2^(2^100) - 1` is 2, and that of an ordinary number is its
/// bit length. By default a result may have 2^28 dense bits and 2^22 terms, and the steps towards
/// it four times as much. The limit on bits also bounds work whose result is small: a primality
/// test, gcd or modular power may take 4096 word products for each bit of it. An operation is also
/// refused if it would hold more than [`max_memory`](Self::max_memory), or more than the machine
/// can give.
///
/// Limits belong to a thread, so that operators obey them too. A [`Context`](crate::Context) carries
/// them to another.
///
/// ```
/// use catalan_core::{ErrorKind, Limits, Nat};
///
/// let (three, exponent) = (Nat::from(3u64), Nat::from(1000u64));
/// let tight = Limits::default().with_max_bits(1000);
/// let refused = tight.scope(|| three.checked_pow(&exponent));
/// assert_eq!(refused.unwrap_err().kind(), ErrorKind::TooLarge);
/// assert!(three.checked_pow(&exponent).is_ok());
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Limits {
    bits: u64,
    terms: u64,
    nodes: u64,
    /// A bound on all that a scope holds, in place of the usual one on each operation.
    memory: Option<u64>,
}

impl Limits {
    const DEFAULT: Self = Self::new(1 << 28, 1 << 22);

    /// For work whose result is no larger than its input, which must not be refused.
    pub(crate) const NONE: Self = Self::new(CEILING, CEILING);

    const fn new(bits: u64, terms: u64) -> Self {
        Self { bits, terms, nodes: bits / BITS_PER_NODE, memory: None }
    }

    /// The limits in force on this thread.
    ///
    /// ```
    /// use catalan_core::Limits;
    ///
    /// assert_eq!(Limits::current(), Limits::default());
    /// ```
    #[must_use]
    #[inline]
    pub fn current() -> Self {
        CURRENT.get()
    }

    /// Sets the limit on dense size, to no less than 128 bits and no more than 2^48.
    ///
    /// ```
    /// assert_eq!(catalan_core::Limits::default().with_max_bits(1 << 32).max_bits(), 1 << 32);
    /// ```
    #[must_use]
    pub fn with_max_bits(self, bits: u64) -> Self {
        Self { memory: self.memory, ..Self::new(bits.clamp(128, CEILING), self.terms) }
    }

    /// Sets the limit on the number of terms, to no less than 1 and no more than 2^48.
    ///
    /// ```
    /// assert_eq!(catalan_core::Limits::default().with_max_terms(100).max_terms(), 100);
    /// ```
    #[must_use]
    pub fn with_max_terms(self, terms: u64) -> Self {
        Self { terms: terms.clamp(1, CEILING), ..self }
    }

    /// Bounds the bytes that all numbers made inside a [`scope`](Self::scope) hold together, for as
    /// long as they live and whichever thread drops them. An inner scope with such a bound goes on
    /// counting from the outer one's start, and so does a thread under its [`Context`](crate::Context).
    ///
    /// ```
    /// use catalan_core::{Limit, Limits, Nat};
    ///
    /// let power = || Nat::from(3u8).checked_pow(&Nat::from(500_000u32)); // 100 kB
    /// let limits = Limits::default().with_max_memory(250_000);
    /// let kept: Result<Vec<_>, _> = limits.scope(|| (0..3).map(|_| power()).collect());
    /// assert_eq!(kept.unwrap_err().overrun().unwrap().limit(), Limit::Memory);
    /// ```
    #[must_use]
    pub fn with_max_memory(self, bytes: u64) -> Self {
        Self { memory: Some(bytes), ..self }
    }

    /// The most dense bits that a result may have.
    ///
    /// ```
    /// assert_eq!(catalan_core::Limits::default().max_bits(), 1 << 28);
    /// ```
    #[must_use]
    pub fn max_bits(self) -> u64 {
        self.bits
    }

    /// The most terms that a result may have. Each level of a tower is a term.
    ///
    /// ```
    /// assert_eq!(catalan_core::Limits::default().max_terms(), 1 << 22);
    /// ```
    #[must_use]
    pub fn max_terms(self) -> u64 {
        self.terms
    }

    /// The most nodes that a tree may have when written out without sharing: one per 16 dense bits.
    ///
    /// ```
    /// assert_eq!(catalan_core::Limits::default().max_nodes(), 1 << 24);
    /// ```
    #[must_use]
    pub fn max_nodes(self) -> u64 {
        self.nodes
    }

    /// The most bytes that numbers may hold. Unless it was [set](Self::with_max_memory), it bounds
    /// what one operation adds, and is 1.75 GB times the most that a limit has been raised by.
    ///
    /// ```
    /// assert_eq!(catalan_core::Limits::default().with_max_bits(1 << 29).max_memory(), 3_500_000_000);
    /// ```
    #[must_use]
    pub fn max_memory(self) -> u64 {
        let raised =
            self.bits.div_ceil(Self::DEFAULT.bits).max(self.terms.div_ceil(Self::DEFAULT.terms));
        self.memory.unwrap_or(memory::DEFAULT_BYTES * raised)
    }

    /// Runs `work` on this thread under these limits, then restores the earlier ones, also if it
    /// panics. See [`Limits`] for an example.
    pub fn scope<R>(self, work: impl FnOnce() -> R) -> R {
        self.scope_on(None, work)
    }

    /// As [`scope`](Self::scope), where new numbers may go to the `account` of another thread.
    pub(super) fn scope_on<R>(self, account: Option<Account>, work: impl FnOnce() -> R) -> R {
        struct Restore(Limits);
        impl Drop for Restore {
            fn drop(&mut self) {
                CURRENT.set(self.0);
            }
        }
        let _hidden = memory::bound(self.max_memory(), self.memory.is_some(), account);
        let _restore = Restore(CURRENT.replace(self));
        work()
    }

    #[cfg(feature = "serde")]
    pub(crate) fn with_max_nodes(self, nodes: u64) -> Self {
        Self { nodes, ..self }
    }

    #[inline]
    pub(crate) fn bits(self) -> Bound {
        Bound { limit: Limit::Bits, unit: "bits", allowed: self.bits }
    }

    #[inline]
    pub(crate) fn terms(self) -> Bound {
        Bound { limit: Limit::Terms, unit: "terms", allowed: self.terms }
    }

    #[inline]
    pub(crate) fn nodes(self) -> Bound {
        Bound { limit: Limit::Nodes, unit: "nodes", allowed: self.max_nodes() }
    }

    #[inline]
    pub(crate) fn check_bits(self, operation: &str, bits: u64) -> Result<(), Error> {
        self.bits().check(operation, bits)?;
        if bits < ASKED_BITS { Ok(()) } else { memory::reserve(operation, bits / 8 * COPIES) }
    }

    pub(crate) fn check_terms(self, operation: &str, terms: u64) -> Result<(), Error> {
        self.terms().check(operation, terms)?;
        check_raised(operation, terms, Self::DEFAULT.terms, BYTES_PER_TERM)
    }

    pub(crate) fn check_steps(self, operation: &str, steps: u64) -> Result<(), Error> {
        let allowed = self.bits * STEPS_PER_BIT;
        if steps <= allowed {
            return Ok(());
        }
        // As many digits as it takes to tell the two apart.
        let apart = |places: &usize| format!("{steps:.places$e}") != format!("{allowed:.places$e}");
        let places = (1..20).find(apart).unwrap_or(20);
        let bound = Bound { limit: Limit::Steps, unit: "word products", allowed };
        Err(Error::intractable(format_args!(
            "{operation} would take too long: about {steps:.places$e} {}, over the limit of {allowed:.places$e}",
            bound.unit
        ))
        .with_overrun(bound.overrun(Size::from(steps).exact())))
    }

    /// Refuses the number of a tree with inner nodes this deep. The lowest levels fit a word, and
    /// each other is a term.
    #[inline]
    pub(crate) fn check_height(self, depth: u64) -> Result<(), Error> {
        self.check_terms("the tower", depth.saturating_sub(8))
    }

    /// Refuses a tree of more than [`max_nodes`](Self::max_nodes), for a family in which a few large
    /// entries can stand for one.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::TooLarge`](crate::ErrorKind::TooLarge), with a message that begins with `operation`.
    ///
    /// ```
    /// let refusal = catalan_core::Limits::default().check_nodes("the stack", 1 << 30).unwrap_err();
    /// assert!(refusal.to_string().starts_with("the stack is too large"));
    /// ```
    pub fn check_nodes(self, operation: &str, nodes: u64) -> Result<(), Error> {
        self.nodes().check(operation, nodes)?;
        check_raised(operation, nodes, Self::DEFAULT.nodes, BYTES_PER_NODE)
    }
}

impl Default for Limits {
    fn default() -> Self {
        Self::DEFAULT
    }
}

/// Asks for the memory of a `count` that only a raised limit admits.
#[inline]
fn check_raised(operation: &str, count: u64, usual: u64, bytes_each: u64) -> Result<(), Error> {
    if count <= usual { Ok(()) } else { memory::probe(operation, count * bytes_each) }
}
