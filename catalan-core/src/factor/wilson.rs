//! Factorials modulo a number, and what is left of them modulo a prime power without that prime.

use std::collections::BTreeMap;

use crate::context::limits::Limits;
use crate::context::{effort, watch};
use crate::dense::{Int, word};
use crate::error::Error;

pub(crate) const OPERATION: &str = "the remainder of the factorial";

/// Factors are multiplied this many at a time.
const BATCH: u64 = 1 << 12;

/// Each factor counts as this many word products, which keeps the longest run to seconds.
const STEPS_PER_FACTOR: u64 = 1 << 10;

fn check_factors(count: u64, modulus: &Int) -> Result<(), Error> {
    let each = STEPS_PER_FACTOR.max(64 * modulus.bits().isqrt());
    Limits::current().check_steps(OPERATION, count.saturating_mul(each))?;
    effort::spend(count, 1)
}

/// `a * b + c`, for residues.
#[inline]
fn times_plus(a: &Int, b: &Int, c: &Int, modulus: &Int) -> Result<Int, Error> {
    match (a.to_u64(), b.to_u64(), c.to_u64(), modulus.to_u64()) {
        (Some(a), Some(b), Some(c), Some(m)) => {
            Ok(((u128::from(a) * u128::from(b) + u128::from(c)) % u128::from(m)).into())
        }
        _ => (a.times(b)? + c).modulo(modulus),
    }
}

fn times(a: &Int, b: &Int, modulus: &Int) -> Result<Int, Error> {
    times_plus(a, b, &Int::default(), modulus)
}

/// The product of the `count` numbers after `start`, which is a residue.
pub(crate) fn rising(start: &Int, count: &Int, modulus: &Int) -> Result<Int, Error> {
    let count = count.to_u64().unwrap_or(u64::MAX);
    check_factors(count, modulus)?;
    let mut product = Int::one().modulo(modulus)?;
    for first in (1..=count).step_by(word::index(BATCH)) {
        watch::poll(OPERATION, first, count)?;
        let mut steps = first..=count.min(first + BATCH - 1);
        let start_word = start.to_u64().filter(|start| start.checked_add(count).is_some());
        product = match (product.to_u64(), start_word, modulus.to_u64()) {
            (Some(0), ..) => break,
            (Some(product), Some(start), Some(modulus)) => steps
                .fold(product, |product, step| word::mul_mod(product, start + step, modulus))
                .into(),
            (_, Some(start), None) => {
                times(&product, &Int::product(steps.map(|step| start + step))?, modulus)?
            }
            _ => steps.try_fold(product, |product, step| {
                times(&product, &(start + &step.into()), modulus)
            })?,
        };
    }
    Ok(product)
}

/// For a count below the prime. It goes from the nearer end, since `n! (p - 1 - n)!` is
/// `(-1)^(n + 1)` by Wilson's theorem.
pub(crate) fn by_prime(count: &Int, prime: &Int) -> Result<Int, Error> {
    let rest = prime - &Int::one() - count;
    if *count <= rest {
        return rising(&Int::default(), count, prime);
    }
    let inverse = rising(&Int::default(), &rest, prime)?.modpow(&(prime - &2u64.into()), prime)?;
    Ok(if count.is_odd() { inverse } else { prime - &inverse })
}

/// The factorial of each count, without the prime, modulo `prime^depth`.
///
/// The multiples of the prime up to n are the prime times the numbers up to `n / prime`, so it is a
/// product of *prefixes*, one for each digit of n: all the units up to some number.
pub(crate) fn unit_parts(counts: &[Int], prime: &Int, depth: u64) -> Result<Vec<Int>, Error> {
    let modulus = prime.pow(depth)?;
    // All the units multiply to -1, except modulo 8, 16 and so on.
    let alternates = prime.is_odd() || depth == 2;
    let (mut ends, mut units) = (Vec::new(), Vec::new());
    for (index, count) in counts.iter().enumerate() {
        let (mut count, mut negative) = (count.clone(), false);
        while !count.is_zero() {
            watch::tick(OPERATION)?;
            let (periods, end) = count.div_rem(&modulus)?;
            negative ^= alternates && periods.is_odd();
            ends.push((index, end.div_rem(prime)?));
            count = count.quotient(prime)?;
        }
        units.push(if negative { &modulus - &Int::one() } else { Int::one() });
    }
    let nearer = |rest: &Int| rest.clone().min(prime - rest).to_u64().unwrap_or(u64::MAX);
    let one_by_one = ends.iter().fold(0u64, |sum, (_, (_, rest))| sum.saturating_add(nearer(rest)));
    let prefixes = match prime.to_u64() {
        Some(word) if depth > 1 || one_by_one > word => {
            Some(Prefixes::new(word, depth, &modulus, &ends)?)
        }
        None if depth > 1 => return check_factors(u64::MAX, &modulus).map(|()| units),
        _ => check_factors(one_by_one, &modulus).map(|()| None)?,
    };
    for (index, (blocks, rest)) in &ends {
        let prefix = match &prefixes {
            Some(prefixes) => prefixes.up_to(blocks, rest)?,
            None => by_prime(rest, prime)?,
        };
        units[*index] = times(&units[*index], &prefix, &modulus)?;
    }
    Ok(units)
}

/// The lowest coefficients of a polynomial in a multiple y of the prime, whose higher powers vanish.
type Polynomial = Vec<Int>;

struct Prefixes<'a> {
    prime: Int,
    modulus: &'a Int,
    /// `(y + 1) ... (y + r)`, for each r that is needed.
    partial: BTreeMap<u64, Polynomial>,
    /// At index j, the product of the units from y on, for `2^j` times the prime.
    blocks: Vec<Polynomial>,
}

impl<'a> Prefixes<'a> {
    fn new(
        prime: u64,
        depth: u64,
        modulus: &'a Int,
        ends: &[(usize, (Int, Int))],
    ) -> Result<Self, Error> {
        let levels = ends.iter().map(|(_, (blocks, _))| blocks.bits()).fold(0, u64::max);
        let rests = ends.iter().filter_map(|(_, (_, rest))| rest.to_u64());
        let mut partial: BTreeMap<_, _> =
            rests.chain((levels > 0).then_some(prime - 1)).map(|r| (r, vec![])).collect();
        let last = partial.last_key_value().map_or(0, |(&last, _)| last);
        let rows = levels.saturating_mul(2 * depth + ends.len() as u64);
        check_factors(last.saturating_add(rows).saturating_mul(depth), modulus)?;

        let (mut product, mut done) = (vec![Int::default(); word::index(depth)], 0);
        product[0] = Int::one();
        for (&rest, snapshot) in &mut partial {
            for step in done + 1..=rest {
                if step % BATCH == 0 {
                    watch::poll(OPERATION, step, last)?;
                }
                times_linear(&mut product, &step.into(), modulus)?;
            }
            (*snapshot, done) = (product.clone(), rest);
        }
        let mut blocks = vec![product];
        for level in 1..levels {
            watch::poll(OPERATION, level, levels)?;
            let block = &blocks[blocks.len() - 1];
            blocks.push(doubled(block, &(Int::from(prime) << (level - 1)), modulus)?);
        }
        Ok(Self { prime: prime.into(), modulus, partial, blocks })
    }

    /// The product of the units up to `blocks * prime + rest`.
    fn up_to(&self, blocks: &Int, rest: &Int) -> Result<Int, Error> {
        watch::tick(OPERATION)?;
        let at = |polynomial: &Polynomial, y: &Int| {
            polynomial
                .iter()
                .rev()
                .try_fold(Int::default(), |sum, c| times_plus(&sum, y, c, self.modulus))
        };
        let (mut product, mut y) = (Int::one(), Int::default());
        for level in (0..blocks.bits()).filter(|&level| (blocks >> level).is_odd()) {
            product = times(&product, &at(&self.blocks[word::index(level)], &y)?, self.modulus)?;
            y = y + &(&self.prime << level);
        }
        let rest = rest.to_u64().expect("it is below the prime");
        times(&product, &at(&self.partial[&rest], &y)?, self.modulus)
    }
}

/// Multiplies by `y + constant`.
fn times_linear(polynomial: &mut Polynomial, constant: &Int, modulus: &Int) -> Result<(), Error> {
    let mut below = Int::default();
    for coefficient in polynomial {
        let next = times_plus(coefficient, constant, &below, modulus)?;
        below = std::mem::replace(coefficient, next);
    }
    Ok(())
}

/// `f(y) f(y + shift)`, for a shift that is a multiple of the prime.
fn doubled(f: &Polynomial, shift: &Int, modulus: &Int) -> Result<Polynomial, Error> {
    let mut shifted = vec![Int::default(); f.len()];
    for coefficient in f.iter().rev() {
        times_linear(&mut shifted, shift, modulus)?;
        shifted[0] = (&shifted[0] + coefficient).modulo(modulus)?;
    }
    let coefficient = |degree: usize| {
        (0..=degree).try_fold(Int::default(), |sum, low| {
            times_plus(&f[low], &shifted[degree - low], &sum, modulus)
        })
    };
    (0..f.len()).map(coefficient).collect()
}
