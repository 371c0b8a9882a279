//! The binomial coefficient `n! / (k! (n - k)!)`, for k from 2 up to half of n.

use super::quotient::size_by_logarithm;
use super::{Growth, Kind, Opaque, is_at_least, written_or_else, written_within};
use crate::dense::Int;
use crate::error::Error;
use crate::factor::factoring::factorise;
use crate::factor::wilson::{OPERATION, rising};
use crate::giant::search::or_else;
use crate::giant::trusted::rules::residue::{Factorials, Reduction};
use crate::giant::trusted::{Giant, Ratio, Size, short_bits};
use crate::nat::Nat;

/// For k from 0 up to half of n.
pub(crate) fn binomial(n: &Giant, k: &Giant) -> Result<Giant, Error> {
    written_or_else(&Binomial, &[n.clone(), k.clone()])
}

/// For k from 0 up to n. It is opaque unless it is short, so that it cancels against factorials.
pub(crate) fn cancellable(n: &Giant, k: &Giant) -> Result<Giant, Error> {
    let rest = n.minus(k)?;
    let parts = [n.clone(), if k.order(&rest)?.is_le() { k.clone() } else { rest }];
    if !Binomial.admits(&parts)? {
        return n.binomial(k);
    }
    written_within(&Binomial, &parts, short_bits())?
        .map_or_else(|| Opaque::giant(&Binomial, &parts), Ok)
}

pub(crate) fn is_binomial(atom: &Opaque) -> bool {
    atom.parts_as::<2>(&Binomial).is_some()
}

/// The counts of the three factorials, with their exponents.
pub(super) fn counts(n: &Giant, k: &Giant, rest: Giant) -> [(Giant, Giant); 3] {
    [(n.clone(), Giant::ONE), (k.clone(), -Giant::ONE), (rest, -Giant::ONE)]
}

pub(super) fn ratio_of(counts: &[(Giant, Giant)]) -> Result<Ratio, Error> {
    counts.iter().try_fold(Ratio::default(), |ratio, (count, exponent)| {
        ratio.times_value(&count.factorial()?, exponent)
    })
}

fn factorials(n: &Giant, k: &Giant) -> Result<Option<Factorials>, Error> {
    Factorials::of(counts(n, k, n.minus(k)?))
}

pub(super) struct Binomial;

impl Kind for Binomial {
    fn name(&self) -> &'static str {
        "binomial"
    }

    fn arity(&self) -> usize {
        2
    }

    fn value(&self, parts: &[Giant]) -> Result<Giant, Error> {
        parts[0].binomial(&parts[1])
    }

    fn admits(&self, parts: &[Giant]) -> Result<bool, Error> {
        Ok(is_at_least(&parts[1], 2)? && parts[0].order(&parts[1].times(&Giant::TWO)?)?.is_ge())
    }

    /// Failing a logarithm, it lies between `(n / k)^k` and `n^k`.
    fn size(&self, parts: &[Giant]) -> Result<Size, Error> {
        let (n, k) = (&parts[0], &parts[1]);
        let power = Size::of(n)?.raised(&Size::of(k)?)?;
        let is_far = || {
            Size::of(n)?
                .gap(&Size::of(k)?.raised(&Size::of(&Giant::TWO)?)?)
                .map(|gap| gap.low > 0.0)
        };
        Ok(match size_by_logarithm(ratio_of(&counts(n, k, n.minus(k)?))?)? {
            Some(size) => size,
            None if is_far()? => Size { low: power.clone().sqrt()?.low, ..power },
            None => Size { low: Size::of(k)?.exp2().low, ..power },
        })
    }

    fn expand(&self, parts: &[Giant]) -> Result<Nat, Error> {
        parts[0].expanded_magnitude()?.binomial(&parts[1].expanded_magnitude()?)
    }

    fn dense_bits(&self, parts: &[Giant]) -> f64 {
        let (n, k) = (parts[0].at_least(), parts[1].at_least());
        let each = if parts[1].to_u64().is_some() { (n / k).log2().clamp(1.0, 64.0) } else { 1.0 };
        k * each
    }

    /// Modulo `p^e` it has the period `p^(e + l)` in n, where `p^l` is the greatest power up to k.
    fn residue(
        &self,
        atom: &Opaque,
        modulus: &Nat,
        reduction: &mut Reduction,
    ) -> Result<Option<Nat>, Error> {
        let (mut n, k) = (atom.parts()[0].clone(), &atom.parts()[1]);
        if factorials(&n, k)?.is_none() && Factorials::of([(k.clone(), Giant::ONE)])?.is_some() {
            let (k, mut period) = (k.try_to_nat()?, modulus.clone());
            for (prime, _) in factorise(&*modulus.to_int("the modulus")?)? {
                let (prime, mut power) = (Nat::from_int(prime), Nat::ONE);
                while let next = power.checked_mul(&prime)?
                    && next <= k
                {
                    power = next;
                }
                period = period.checked_mul(&power)?;
            }
            let Some(residue) = reduction.value(&n, &period)? else { return Ok(None) };
            n = k.checked_div(&period)?.succ().checked_mul(&period)?.checked_add(&residue)?.into();
        }
        let by_primes = Factorials::residue(factorials(&n, k)?, modulus, reduction);
        or_else(by_primes, || by_factors(&n, k, modulus)).map(Some)
    }

    #[cfg(test)]
    fn samples(&self) -> &'static [&'static [&'static str]] {
        &[&["100", "50"], &["1000", "67"], &["3^40", "70"], &["10^18", "10^9"], &["3^^5", "100"]]
    }

    /// Over `C(n, k)`, one more in n adds `C(n, k - 1)`, which is at least n and a part in n of it.
    /// One more in k adds a part in `k + 1` or more, and it is at least `(k + 1)^2`.
    fn growth(&self, _: usize) -> Growth {
        Growth::Steeply
    }

    fn open(&self, atom: &Opaque) -> Result<Option<Ratio>, Error> {
        let (n, k) = (&atom.parts()[0], &atom.parts()[1]);
        ratio_of(&counts(n, k, n.minus(k)?)).map(Some)
    }

    fn valuation(&self, parts: &[Giant], prime: &Nat) -> Result<Option<Giant>, Error> {
        factorials(&parts[0], &parts[1])?.map(|all| all.valuation(prime)).transpose()
    }

    fn greatest_prime(&self, parts: &[Giant]) -> Option<u64> {
        parts[0].to_u64()
    }

    /// It is above n, and none of its primes is.
    fn is_composite(&self, _: &[Giant]) -> bool {
        true
    }
}

/// From its k factors, which serves where the primes of the modulus are all above k.
fn by_factors(n: &Giant, k: &Giant, modulus: &Nat) -> Result<Nat, Error> {
    let (count, wide) = (k.to_int()?, modulus.to_int(OPERATION)?);
    let below = Nat::from_int(rising(&Int::default(), &count, &wide)?);
    let inverse = below.checked_modinv(modulus)?.ok_or_else(|| {
        Error::intractable("the remainder of this binomial coefficient is out of reach")
    })?;
    let start = n.minus(k)?.residue(modulus)?;
    Nat::from_int(rising(&*start.to_int(OPERATION)?, &count, &wide)?)
        .checked_mul(&inverse)?
        .checked_rem(modulus)
}
