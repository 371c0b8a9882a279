//! Prime factors, and Euler's function.

use std::fmt::{self, Debug, Display};

use crate::context::limits::Limits;
use crate::dense::{Int, balanced};
use crate::error::Error;
use crate::factor::thorough::thoroughly;
use crate::nat::repr::value::Nat;

/// A number as a product of powers: of primes, and of any parts that could not be split.
///
/// It displays as that product. [`Nat::factor`] has an example.
#[derive(Clone, Debug)]
pub struct Factors<T> {
    pub(crate) is_negative: bool,
    pub(crate) primes: Vec<(T, T)>,
    pub(crate) unfactored: Vec<(T, T)>,
}

impl<T> Factors<T> {
    /// Whether the product is to be negated.
    #[must_use]
    pub fn is_negative(&self) -> bool {
        self.is_negative
    }

    /// The primes that were found, in ascending order, each with its exponent. They are prime in the
    /// sense of [`Nat::is_prime`].
    #[must_use]
    pub fn primes(&self) -> &[(T, T)] {
        &self.primes
    }

    /// The other parts, each with its exponent. One that is too long to test may be prime, and a
    /// giant may hold more of the primes that were found.
    #[must_use]
    pub fn unfactored(&self) -> &[(T, T)] {
        &self.unfactored
    }

    /// Whether the primes are the whole of the number.
    #[must_use]
    pub fn is_complete(&self) -> bool {
        self.unfactored.is_empty()
    }

    /// The primes alone, which `operation` needs all of.
    pub(crate) fn all_primes(&self, operation: &str) -> Result<impl Iterator<Item = &T>, Error> {
        if !self.is_complete() {
            return Err(Error::intractable(format_args!(
                "{operation} needs all the prime factors, and some are out of reach"
            )));
        }
        Ok(self.primes.iter().map(|(prime, _)| prime))
    }
}

/// Numbers are written as `Debug` does it, which never expands a power.
impl<T: Debug> Display for Factors<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let operand = |number: &T| match format!("{number:?}") {
            digits if digits.bytes().all(|byte| byte.is_ascii_digit()) => digits,
            expression => format!("({expression})"),
        };
        let power = |(base, exponent): &(T, T)| match operand(exponent) {
            exponent if exponent == "1" => operand(base),
            exponent => format!("{}^{exponent}", operand(base)),
        };
        let powers: Vec<_> = self.primes.iter().chain(&self.unfactored).map(power).collect();
        let product = if powers.is_empty() { "1".to_owned() } else { powers.join(" * ") };
        write!(f, "{}{product}", if self.is_negative { "-" } else { "" })
    }
}

impl Nat {
    /// The prime factors that about a second's search finds, and the parts that are left.
    ///
    /// Trial division, Pollard's rho and elliptic curves usually find every factor of up to 16
    /// digits in a number of up to 60. The search grows with the [`Limits`] on bits. Of a giant,
    /// only the factors that all its terms share are found.
    ///
    /// # Errors
    ///
    /// If the number is 0.
    ///
    /// ```
    /// use catalan_core::Nat;
    ///
    /// assert_eq!(Nat::from(360u16).factor()?.to_string(), "2^3 * 3^2 * 5");
    /// let factors = "3 * 2^2^100 + 24".parse::<Nat>()?.factor()?;
    /// assert_eq!((factors.primes().len(), factors.is_complete()), (2, false));
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    pub fn factor(&self) -> Result<Factors<Self>, Error> {
        if self.is_zero() {
            return Err(Error::domain("0 is no product of primes"));
        }
        let (twos, odd) = self.dyadic_split()?;
        let (ordinary, giant) = odd.ordinary_part()?;
        let (mut found, unsplit) = thoroughly(&ordinary)?;
        found.sort();
        let odd_primes = found.chunk_by(|a, b| a.0 == b.0).map(|powers| {
            let exponent: u64 = powers.iter().map(|(_, count)| count).sum();
            (Self::from_int(powers[0].0.clone()), exponent.into())
        });
        let even_prime = (!twos.is_zero()).then(|| (Self::word(2), twos));
        let unsplit = unsplit.into_iter().map(|(part, count)| (Self::from_int(part), count.into()));
        Ok(Factors {
            is_negative: false,
            primes: even_prime.into_iter().chain(odd_primes).collect(),
            unfactored: unsplit.chain(giant.map(|giant| (giant, Self::ONE))).collect(),
        })
    }

    /// The number itself if it can be written out, or else the divisor of all its coefficients and
    /// the giant that is left.
    fn ordinary_part(&self) -> Result<(Int, Option<Self>), Error> {
        match self.as_sparse() {
            Some(sparse) if !self.is_within(Limits::current().max_bits()) => {
                let mut coefficients = sparse.terms.iter().map(|term| term.coefficient.to_int());
                let common = coefficients.try_fold(Int::default(), |gcd, next| gcd.gcd(&next))?;
                Ok((common.clone(), Some(self.checked_div(&Self::from_int(common))?)))
            }
            _ => Ok((self.to_int("factoring")?.into_owned(), None)),
        }
    }

    /// Euler's function: how many numbers from 1 to this one have no factor in common with it.
    ///
    /// # Errors
    ///
    /// If the number is 0, or [`factor`](Self::factor) leaves a part of it unfactored.
    ///
    /// ```
    /// use catalan_core::Nat;
    ///
    /// assert_eq!(Nat::from(36u8).totient()?, Nat::from(12u8));
    /// assert_eq!("5 * 2^^10".parse::<Nat>()?.totient()?, "2 * 2^^10".parse::<Nat>()?);
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    pub fn totient(&self) -> Result<Self, Error> {
        let (kept, of) = totient_ratio(self.factor()?.all_primes("the totient")?.cloned())?;
        self.checked_div(&of)?.checked_mul(&kept)
    }
}

/// The share of all numbers that none of these primes divides, as a fraction over their product.
pub(crate) fn totient_ratio(primes: impl Iterator<Item = Nat>) -> Result<(Nat, Nat), Error> {
    let ratios = primes.map(|prime| (prime.offset(-1), prime));
    let ratio = balanced(ratios, |a, b| Ok((a.0.checked_mul(&b.0)?, a.1.checked_mul(&b.1)?)))?;
    Ok(ratio.unwrap_or((Nat::ONE, Nat::ONE)))
}
