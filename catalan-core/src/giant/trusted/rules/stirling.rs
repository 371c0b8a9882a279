//! The logarithm of a factorial, by Stirling's series.

use super::Fixed;
use crate::context::watch;
use crate::dense::Int;
use crate::error::Error;
use crate::nat::Nat;

/// The most terms of the series that are summed. Their coefficients take quadratic time.
const MOST_TERMS: u64 = 1 << 10;

/// Where the series falls short, the factorial of a count up to this is simply worked out.
const LARGEST_WORKED_OUT: u64 = 1 << 22;

/// Carried beyond what is asked for.
const GUARD_BITS: u64 = 32;

/// `ln(n! / n^n)`.
pub(super) fn ln_rest(n: &Int, precision: u64) -> Result<Fixed, Error> {
    let working = precision + GUARD_BITS;
    // Each of the first terms is less than the one before by a factor of (n / 512)^2.
    let count = working.checked_div(2 * n.bits().saturating_sub(10)).map(|count| count + 1);
    let rest = match (count, n.to_u64()) {
        (Some(count @ ..=MOST_TERMS), _) => by_series(n, count, working)?,
        (_, Some(n @ ..=LARGEST_WORKED_OUT)) => {
            let power = Fixed::ln(&n.into(), working)?.times(&n.into())?;
            Fixed::ln(&Nat::from_int(Int::factorial(n)?), working)? - power
        }
        _ => {
            return Err(Error::intractable(format_args!(
                "the logarithm of this factorial is out of reach at {precision} bits"
            )));
        }
    };
    Ok(rest.shifted_right(GUARD_BITS))
}

/// `ln(2πn) / 2 - n + 1/12n - 1/360n^3 + ...`, which is off by less than the first term left out.
fn by_series(n: &Int, count: u64, precision: u64) -> Result<Fixed, Error> {
    let circle = Fixed::near(&Int::pi(precision)?, 2).times(&(n << 1))?;
    let (mut sum, mut power) = (-(n << precision), n.clone());
    for (index, tangent) in (1u64..).zip(tangent_numbers(count)?) {
        let weight = ((Int::one() << (2 * index)) - &Int::one()) * &(2 * index - 1).into();
        let term = (tangent << precision).quotient(&weight.times(&power)?)? >> (2 * index);
        sum = if index % 2 == 1 { sum + &term } else { sum - &term };
        power = power.times(n)?.times(n)?;
    }
    Ok(circle.log(precision)?.shifted_right(1) + Fixed::near(&sum, count + 1))
}

/// 1, 2, 16, 272, ...: the odd derivatives of the tangent at zero.
fn tangent_numbers(count: u64) -> Result<Vec<Int>, Error> {
    // The n-th derivative is a polynomial in the tangent t, and t' = 1 + t^2.
    let (mut polynomial, mut numbers) = (vec![Int::default(), Int::one()], Vec::new());
    for order in 1..2 * count {
        watch::poll("the logarithm of a factorial", order, 2 * count)?;
        let mut next = vec![Int::default(); polynomial.len() + 1];
        for (degree, coefficient) in polynomial.iter().enumerate().skip(1) {
            let slope = coefficient * &Int::from(degree as u64);
            next[degree - 1] = &next[degree - 1] + &slope;
            next[degree + 1] = slope;
        }
        polynomial = next;
        numbers.extend((order % 2 == 1).then(|| polynomial[0].clone()));
    }
    Ok(numbers)
}
