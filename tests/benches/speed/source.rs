//! Seeded operands.

use num_bigint::BigUint;
use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};

pub struct Source(Xoshiro256PlusPlus);

impl Source {
    pub fn new() -> Self {
        Self(Xoshiro256PlusPlus::seed_from_u64(7))
    }

    /// A random odd number of exactly this length.
    pub fn number(&mut self, bits: u64) -> BigUint {
        let digits = BigUint::new((0..bits.div_ceil(32)).map(|_| self.0.random()).collect());
        digits >> (bits.next_multiple_of(32) - bits)
            | BigUint::from(1u8) << (bits - 1)
            | BigUint::from(1u8)
    }

    /// 2^20 bits: `count` runs at random places, each starting with `island` random bits.
    pub fn runs(&mut self, count: u64, island: u64) -> BigUint {
        const BITS: u64 = 1 << 20;
        let mut edges: Vec<u64> =
            (1..count).map(|_| self.0.random_range(1..BITS - island)).collect();
        edges.extend([0, BITS]);
        edges.sort_unstable();
        let mut bits: Vec<u8> = Vec::new();
        for (index, &[start, end]) in edges.array_windows().enumerate() {
            let ones = (edges.len() - index).is_multiple_of(2);
            bits.extend(
                (0..end - start)
                    .map(|place| u8::from(if place < island { self.0.random() } else { ones })),
            );
        }
        BigUint::from_radix_le(&bits, 2).unwrap()
    }
}
