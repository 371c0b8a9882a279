//! The definitions, written for plainness on Dyck words and `BigUint`. They use none of the
//! library, and recurse freely, so they are for small trees only.

use std::collections::HashSet;

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::Zero;

/// The paper's equation 5: a block of `head + 1` bits below `tail`.
#[must_use]
pub fn c(head: u64, tail: &BigUint) -> BigUint {
    if tail.is_odd() { tail << (head + 1) } else { ((tail + 1_u8) << (head + 1)) - 1_u8 }
}

/// The lengths of the runs of equal bits, each less one, lowest first.
#[must_use]
pub fn to_list(number: &BigUint) -> Vec<u64> {
    let bits: Vec<bool> = (0..number.bits()).map(|index| number.bit(index)).collect();
    bits.chunk_by(|a, b| a == b).map(|run| run.len() as u64 - 1).collect()
}

/// The inverse of [`to_list`].
#[must_use]
pub fn from_list(heads: &[u64]) -> BigUint {
    heads.iter().rev().fold(BigUint::zero(), |tail, &head| c(head, &tail))
}

/// The Dyck word of a number.
#[must_use]
pub fn word(number: &BigUint) -> Vec<bool> {
    to_list(number).into_iter().flat_map(|head| join(&word(&head.into()), &[])).collect()
}

/// The number of a Dyck word, unless one of its runs is longer than a million bits.
#[must_use]
pub fn number(word: &[bool]) -> Option<BigUint> {
    let head = |child| u64::try_from(number(child)?).ok().filter(|&head| head < 1 << 20);
    Some(from_list(&children(word).into_iter().map(head).collect::<Option<Vec<_>>>()?))
}

/// A word as text, inside an outer pair.
#[must_use]
pub fn parens(word: &[bool]) -> String {
    join(word, &[]).into_iter().map(|opens| if opens { '(' } else { ')' }).collect()
}

/// `c` on words.
#[must_use]
pub fn join(head: &[bool], tail: &[bool]) -> Vec<bool> {
    [&[true], head, &[false], tail].concat()
}

/// `c_inv` on words: the split at the first return to the ground.
#[must_use]
pub fn split(word: &[bool]) -> Option<(&[bool], &[bool])> {
    let close = heights(word).position(|height| height == 0)?;
    Some((&word[1..close], &word[close + 1..]))
}

/// The height after each step.
pub fn heights(word: &[bool]) -> impl Iterator<Item = i64> {
    word.iter().scan(0, |height, &opens| {
        *height += if opens { 1 } else { -1 };
        Some(*height)
    })
}

/// The subtrees of the root in the multiway view.
#[must_use]
pub fn children(mut word: &[bool]) -> Vec<&[bool]> {
    let mut children = Vec::new();
    while let Some((head, tail)) = split(word) {
        children.push(head);
        word = tail;
    }
    children
}

/// The mirror image in the binary view.
#[must_use]
pub fn dual(word: &[bool]) -> Vec<bool> {
    split(word).map_or_else(Vec::new, |(head, tail)| join(&dual(tail), &dual(head)))
}

/// The distance to the leaf that `pick` prefers, in the binary view.
pub fn binary_depth(word: &[bool], pick: fn(u64, u64) -> u64) -> u64 {
    split(word)
        .map_or(0, |(head, tail)| 1 + pick(binary_depth(head, pick), binary_depth(tail, pick)))
}

/// The distance to the leaf that `pick` prefers, in the multiway view.
pub fn multiway_depth(word: &[bool], pick: fn(u64, u64) -> u64) -> u64 {
    let depths = children(word).into_iter().map(|child| multiway_depth(child, pick));
    depths.reduce(pick).map_or(0, |depth| depth + 1)
}

/// The distinct subtrees of the binary view, the leaf among them.
#[must_use]
pub fn subtrees(word: &[bool]) -> HashSet<&[bool]> {
    let parts = split(word).into_iter().flat_map(|(head, tail)| [head, tail]);
    parts.flat_map(subtrees).chain([word]).collect()
}

/// Every Dyck word of `size` pairs, in dictionary order with "(" first.
#[must_use]
pub fn words(size: usize) -> Vec<Vec<bool>> {
    let spell = |code: u32| (0..2 * size).rev().map(|index| code >> index & 1 == 0).collect();
    let is_balanced = |word: &Vec<bool>| heights(word).all(|height| height >= 0);
    (0..1 << (2 * size))
        .filter(|code: &u32| code.count_ones() as usize == size)
        .map(spell)
        .filter(is_balanced)
        .collect()
}

/// The number of a word modulo `modulus`, however large it is. A run too long to write out is
/// reduced by Euler's theorem, which holds for a base that shares factors with the modulus too
/// once the exponent is past 64.
#[must_use]
pub fn residue(word: &[bool], modulus: u64) -> BigUint {
    let big_modulus = BigUint::from(modulus);
    let mut value = BigUint::zero();
    for (index, head) in children(word).into_iter().rev().enumerate() {
        let head = number(head).filter(|head| head.bits() <= 64).unwrap_or_else(|| {
            let period = totient(modulus);
            residue(head, period) + BigUint::from(period) * 64_u8
        });
        let scale = BigUint::from(2_u8).modpow(&(head + 1_u8), &big_modulus);
        let is_of_ones = index % 2 == 0;
        value = if is_of_ones { (value + 1_u8) * scale + (modulus - 1) } else { value * scale };
        value %= modulus;
    }
    value
}

/// How many numbers up to a positive number share no factor with it.
#[must_use]
pub fn totient(number: u64) -> u64 {
    prime_factors(number).into_iter().fold(number, |count, prime| count / prime * (prime - 1))
}

/// The distinct prime factors of a positive number, by trial division.
#[must_use]
pub fn prime_factors(mut number: u64) -> Vec<u64> {
    let mut factors = Vec::new();
    let mut divisor = 2;
    while divisor <= number / divisor {
        if number.is_multiple_of(divisor) {
            factors.push(divisor);
            number /= divisor;
        } else {
            divisor += 1;
        }
    }
    factors.extend((number > 1).then_some(number));
    factors.dedup();
    factors
}

/// Whether a number is prime, by trial division.
#[must_use]
pub fn is_prime(number: u64) -> bool {
    prime_factors(number) == [number]
}

/// The Catalan number, by the recurrence `C(n) = C(n - 1) (4n - 2) / (n + 1)`.
#[must_use]
pub fn catalan(index: u64) -> BigUint {
    (1..=index).fold(BigUint::from(1_u8), |previous, n| previous * (4 * n - 2) / (n + 1))
}
