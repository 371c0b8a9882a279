//! Primorials, binomial coefficients and Fibonacci numbers.

use crate::context::limits::Limits;
use crate::context::watch;
use crate::dense::{Int, balanced, word};
use crate::error::Error;
use crate::factor::sieve::primes_up_to;
use crate::nat::repr::value::Nat;

const PRIMORIAL: &str = "the primorial";
const BINOMIAL: &str = "the binomial coefficient";
const FIBONACCI: &str = "the Fibonacci number";

/// Base-2 logarithms of e and of the golden ratio, rounded down, with 32 bits after the point.
const LOG2_E: u64 = 6_196_328_018;
const LOG2_PHI: u64 = 2_981_746_314;

/// A primorial up to here takes an instant, and its length is too irregular to estimate.
const SHORT_PRIMORIAL: u64 = 1 << 20;

/// A binomial coefficient of a giant is multiplied out from at most this many factors.
pub(crate) const MOST_FACTORS: u64 = 64;

impl Nat {
    /// The product of the primes up to this number.
    ///
    /// O(*M*(*n*) log *n*) for the number *n*, as the result has about 1.44 *n* bits.
    ///
    /// # Errors
    ///
    /// If the result is past the [`Limits`].
    ///
    /// ```
    /// use catalan_core::Nat;
    ///
    /// assert_eq!(Nat::from(10u8).primorial()?, Nat::from(2u8 * 3 * 5 * 7));
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    pub fn primorial(&self) -> Result<Self, Error> {
        let n = match self.to_u64() {
            Some(n) if n <= SHORT_PRIMORIAL => n,
            _ => self.as_index(PRIMORIAL, LOG2_E)?,
        };
        Self::from_int(Int::product(primes_up_to(n)?)?).admitted(PRIMORIAL)
    }

    /// The number of ways to choose `k` things from this many, which is 0 if `k` is greater.
    ///
    /// O(*M*(*b*) log *b*) for a result of *b* bits. A giant takes *k* products, for *k* up to 64.
    ///
    /// # Errors
    ///
    /// If the result is past the [`Limits`].
    ///
    /// ```
    /// use catalan_core::Nat;
    ///
    /// assert_eq!(Nat::from(52u8).binomial(&Nat::from(5u8))?, Nat::from(2_598_960u32));
    /// let tower: Nat = "2^^10".parse()?;
    /// assert_eq!(tower.binomial(&Nat::from(2u8))?, &tower * (&tower - 1u8) / 2u8);
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    pub fn binomial(&self, k: &Self) -> Result<Self, Error> {
        if k > self {
            return Ok(Self::ZERO);
        }
        let (rest, limits) = (self.checked_sub(k)?, Limits::current());
        let fewer = k.min(&rest);
        let Some(k) = fewer.to_u64() else {
            return Err(Error::too_large(BINOMIAL, fewer.roughly(), limits.bits()));
        };
        if k == 0 {
            return Ok(Self::ONE);
        }
        if self.as_sparse().is_none() || self.is_within(limits.max_bits() / k) {
            return Self::from_int(Int::binomial(&*self.to_int(BINOMIAL)?, k)?).admitted(BINOMIAL);
        }
        if k > MOST_FACTORS {
            // A length that is a giant itself reads the same without the factor.
            let each = self.bitsize();
            let bits =
                if each.breadth() > 1 << 10 { each } else { each.pred().checked_mul(fewer)? };
            return Err(Error::too_large(BINOMIAL, bits.roughly(), limits.bits()));
        }
        let factors = (0..k.cast_signed()).map(|less| self.offset(-less));
        balanced(factors, |a, b| a.checked_mul(&b))
            .and_then(|falling| {
                falling.unwrap_or(Self::ONE).checked_div(&Self::from_int(Int::factorial(k)?))
            })
            .map_err(|error| error.in_course_of(BINOMIAL))
    }

    /// The Fibonacci number of this index, in the sequence 0, 1, 1, 2, 3, 5, ...
    ///
    /// O(*M*(*n*)) for index *n*, as the result has about 0.69 *n* bits.
    ///
    /// # Errors
    ///
    /// If the result is past the [`Limits`].
    ///
    /// ```
    /// use catalan_core::Nat;
    ///
    /// assert_eq!(Nat::from(10u8).fibonacci()?, Nat::from(55u8));
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    #[doc(alias = "fib")]
    pub fn fibonacci(&self) -> Result<Self, Error> {
        let n = self.as_index(FIBONACCI, LOG2_PHI)?;
        let (before, at) = fibonacci_pair(n / 2)?;
        // The last doubling needs only one number of the pair, which is a single product.
        let number = if n % 2 == 0 {
            at.times(&((before << 1) + &at))?
        } else {
            let twice = at << 1;
            (&twice + &before).times(&(twice - &before))? + &alternating_two(n / 2)
        };
        Self::from_int(number).admitted(FIBONACCI)
    }

    /// This as an index of a sequence that gains `growth / 2^32` bits a step, unless the member
    /// there is past the limit.
    fn as_index(&self, operation: &str, growth: u64) -> Result<u64, Error> {
        let bits = Limits::NONE
            .scope(|| self.checked_mul(&growth.into())?.checked_shr(&Self::from(32u8)))?;
        let bound = Limits::current().bits();
        match (self.to_u64(), bits.to_u64()) {
            // The estimate may be a bit or two high.
            (Some(index), Some(bits)) if bits <= bound.allowed + 2 => Ok(index),
            _ => Err(Error::too_large(operation, bits.roughly(), bound)),
        }
    }
}

/// The Fibonacci numbers of index `n - 1` and `n`, at two squares for each bit of `n`.
fn fibonacci_pair(n: u64) -> Result<(Int, Int), Error> {
    let (mut before, mut at, mut index) = (Int::one(), Int::default(), 0);
    for bit in (0..word::bit_length(n)).rev() {
        watch::poll(FIBONACCI, index, n)?;
        let (low, high) = (before.times(&before)?, at.times(&at)?);
        // Those on either side of twice the index, whose difference is the one between them.
        let (below, above) = (&high + &low, (high << 2) - &low + &alternating_two(index));
        let between = &above - &below;
        index = n >> bit;
        (before, at) = if index % 2 == 0 { (below, between) } else { (between, above) };
    }
    Ok((before, at))
}

/// 2 * (-1)^index
fn alternating_two(index: u64) -> Int {
    Int::from(if index.is_multiple_of(2) { 2_i64 } else { -2 })
}
