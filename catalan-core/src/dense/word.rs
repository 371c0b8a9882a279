//! Arithmetic that stays within a machine word.

/// A size that the limits have already admitted, as an index.
#[inline]
pub(crate) fn index(size: u64) -> usize {
    usize::try_from(size).expect("a size within the limits fits the address space")
}

#[inline]
pub(crate) fn bit_length(word: u64) -> u64 {
    u64::from(u64::BITS - word.leading_zeros())
}

#[inline]
#[expect(clippy::cast_possible_truncation, reason = "the remainder is below the modulus")]
pub(crate) fn mul_mod(a: u64, b: u64, modulus: u64) -> u64 {
    match a.checked_mul(b) {
        Some(product) => product % modulus,
        None => (u128::from(a) * u128::from(b) % u128::from(modulus)) as u64,
    }
}

pub(crate) fn pow_mod(mut base: u64, mut exponent: u64, modulus: u64) -> u64 {
    let mut power = 1 % modulus;
    loop {
        if exponent & 1 == 1 {
            power = mul_mod(power, base, modulus);
        }
        exponent >>= 1;
        if exponent == 0 {
            return power;
        }
        base = mul_mod(base, base, modulus);
    }
}
