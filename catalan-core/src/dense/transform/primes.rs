//! The primes of the transform, and their roots of unity.

use once_cell::race::OnceBox;

use crate::dense::word::{mul_mod, pow_mod};

/// Each prime is one more than a multiple of 2 to this power, the longest transform that it allows.
pub(super) const LONGEST: u32 = 38;

/// The largest such primes below 0.6 * 2^50, each with a number that is no square modulo it.
const PRIMES: [(u64, u64); 4] = [
    (2418 << LONGEST | 1, 5),
    (2400 << LONGEST | 1, 11),
    (2358 << LONGEST | 1, 5),
    (2337 << LONGEST | 1, 13),
];

/// The most products of two words whose sum, of either sign, three primes still determine: their
/// product over 2^129, less a margin for the rounding of the highest digit.
pub(in crate::dense) const MOST_FOR_THREE: usize = 417_000;

/// The index of a root is cut into fields of these widths, each with a table.
const FIELDS: [u32; 4] = [13, 8, 8, 8];

pub(super) const fn modulus(index: usize) -> u64 {
    PRIMES[index].0
}

pub(super) struct Prime {
    pub modulus: f64,
    pub forward: Roots,
    pub backward: Roots,
    /// The inverse of the product of the primes before this one.
    pub inverse_of_earlier: f64,
    /// That, times the place value of each earlier digit in Garner's rule.
    pub weights: Vec<f64>,
}

impl Prime {
    /// Made on first use, in 140 kB.
    pub fn get(index: usize) -> &'static Self {
        static MADE: [OnceBox<Prime>; 4] = [const { OnceBox::new() }; 4];
        MADE[index].get_or_init(|| Box::new(Self::new(index)))
    }

    fn new(index: usize) -> Self {
        let (prime, non_square) = PRIMES[index];
        let invert = |value| pow_mod(value, prime - 2, prime);
        let root = pow_mod(non_square, prime >> LONGEST, prime);
        let place = |digit| (0..digit).fold(1, |place, i| mul_mod(place, modulus(i), prime));
        let inverse = invert(place(index));
        Self {
            modulus: float(prime),
            forward: Roots::new(root, prime),
            backward: Roots::new(invert(root), prime),
            inverse_of_earlier: centred(inverse, prime),
            weights: (0..index)
                .map(|i| centred(mul_mod(place(i), inverse, prime), prime))
                .collect(),
        }
    }
}

/// The roots `w(0), w(1), ...` in the order where `w(2j)^2 = w(j)` and `w(2j + 1)^2 = -w(j)`.
///
/// Node `j` of a transform of any length is a polynomial modulo `x^n - w(j)^2`, and its halves are
/// nodes `2j` and `2j + 1`. For indices with no bit in common `w(i + j) = w(i) w(j)`, so a few short
/// tables serve every length.
pub(super) struct Roots([Vec<f64>; 4]);

impl Roots {
    fn new(primitive: u64, prime: u64) -> Self {
        let mut bit = 0;
        Self(FIELDS.map(|width| {
            let mut table = vec![1];
            for _ in 0..width {
                let factor = pow_mod(primitive, 1 << (LONGEST - 2 - bit), prime);
                for index in 0..table.len() {
                    table.push(mul_mod(table[index], factor, prime));
                }
                bit += 1;
            }
            table.into_iter().map(|root| centred(root, prime)).collect()
        }))
    }

    /// The roots with the lowest indices.
    #[inline]
    pub fn first(&self) -> &[f64] {
        &self.0[0]
    }

    /// The factors of `w(index)`: one for the lowest field, and those for the others.
    #[inline]
    pub fn factors(&self, index: usize) -> (f64, impl Iterator<Item = f64>) {
        let mut rest = index >> FIELDS[0];
        let higher = self.0[1..].iter().map_while(move |table| {
            let factor = (rest != 0).then(|| table[rest % (1 << FIELDS[1])]);
            rest >>= FIELDS[1];
            factor
        });
        (self.0[0][index % (1 << FIELDS[0])], higher)
    }
}

#[expect(clippy::cast_precision_loss, reason = "it is below 2^53")]
pub(super) fn float(value: u64) -> f64 {
    value as f64
}

/// The representative of a residue that is nearest zero.
fn centred(residue: u64, prime: u64) -> f64 {
    if residue > prime / 2 { -float(prime - residue) } else { float(residue) }
}
