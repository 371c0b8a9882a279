//! Powers.

use crate::context::effort;
use crate::context::limits::Limits;
use crate::dense::{Int, product_cost, word};
use crate::error::{Error, OrPanic};
use crate::nat::repr::compare::Memo;
use crate::nat::repr::density::extent;
use crate::nat::repr::value::Nat;

const OPERATION: &str = "the power";

impl Nat {
    /// The power, as [`Arithmetic::checked_pow`](crate::Arithmetic::checked_pow).
    pub fn checked_pow(&self, exponent: &Self) -> Result<Self, Error> {
        match (self.to_u64(), exponent.to_u64()) {
            (_, Some(0)) => return Ok(Self::ONE),
            (Some(0 | 1), _) | (_, Some(1)) => return Ok(self.clone()),
            (Some(2), _) => return Ok(Self::exp2(exponent.clone())),
            _ => {}
        }
        let (twos, odd) = self.dyadic_split()?;
        let odd_power = if odd.is_one() {
            odd
        } else if let Some(int) = odd.flat() {
            Self::from_int(int.pow(dense_exponent(&int, exponent)?)?).admitted(OPERATION)?
        } else {
            odd.sparse_power(exponent)?
        };
        odd_power.checked_shl(&twos.checked_mul(exponent)?)
    }

    /// The power, as [`Arithmetic::pow`](crate::Arithmetic::pow).
    #[must_use]
    #[track_caller]
    pub fn pow(&self, exponent: &Self) -> Self {
        self.checked_pow(exponent).or_panic()
    }

    fn sparse_power(&self, exponent: &Self) -> Result<Self, Error> {
        let (limits, terms) = (Limits::current(), self.terms());
        let Some(exponent) = exponent.to_u64() else {
            return Err(Error::too_large(OPERATION, exponent.roughly(), limits.terms()));
        };
        let fits_dense =
            extent(&terms).is_some_and(|bits| bits.saturating_mul(exponent) <= limits.max_bits());
        if !fits_dense {
            // The power has at least as many terms as the exponent, and its coefficients grow with it.
            let widest = terms.iter().map(|term| term.coefficient.bits()).max().unwrap_or(1);
            limits.check_bits(
                OPERATION,
                widest.saturating_mul(exponent).saturating_mul(exponent / 2),
            )?;
        }
        let mut power = self.clone();
        for bit in (0..word::bit_length(exponent) - 1).rev() {
            if !fits_dense && bit > 0 {
                // Each squaring about doubles the terms at least: look ahead to the last one.
                let last = power.distant_terms().saturating_mul(1 << bit);
                limits.check_terms(OPERATION, last.saturating_mul(last))?;
            }
            power = power.checked_mul(&power)?;
            if exponent >> bit & 1 == 1 {
                power = power.checked_mul(self)?;
            }
        }
        Ok(power)
    }

    /// How many terms lie too far above the one before for any product to join them.
    fn distant_terms(&self) -> u64 {
        let (mut memo, terms) = (Memo::default(), self.terms());
        let distant = terms.windows(2).filter(|pair| {
            memo.distance(&pair[1].position, &pair[0].position).is_none_or(|near| near > 1 << 14)
        });
        distant.count() as u64
    }
}

/// The exponent as a word, if the power of `base` stays within the limit.
fn dense_exponent(base: &Int, exponent: &Nat) -> Result<u64, Error> {
    const FRACTION_BITS: u64 = 32;
    let ignored = base.bits().saturating_sub(32);
    let leading = (base >> ignored).to_u64().and_then(|top| u32::try_from(top).ok()).unwrap_or(1);
    #[expect(clippy::cast_possible_truncation, clippy::cast_sign_loss, reason = "below 2^37")]
    let log2 = (f64::from(leading).log2() * 2f64.powi(32)) as u128
        + (u128::from(ignored) << FRACTION_BITS);
    let limit = Limits::current().max_bits();
    let bits = Limits::NONE
        .scope(|| exponent.checked_mul(&log2.into())?.checked_shr(&FRACTION_BITS.into()))?;
    match (exponent.to_u64(), bits.to_u64()) {
        (Some(exponent), Some(bits)) if bits <= limit => {
            Limits::current().check_bits(OPERATION, bits)?;
            effort::spend_steps(product_cost(bits / 64, bits / 64)).map(|()| exponent)
        }
        _ => Err(Error::too_large(OPERATION, bits.roughly(), Limits::current().bits())),
    }
}
