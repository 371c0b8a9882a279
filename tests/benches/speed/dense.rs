//! Ordinary numbers, where the most that `Nat` can do is to cost nothing extra.

use std::hint::black_box;

use catalan_core::Nat;
use num_bigint::BigUint;
use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};

use crate::peer::{self, Both, Peer, ratio};
use crate::timing::{race, table};

struct Source(Xoshiro256PlusPlus);

impl Source {
    fn new() -> Self {
        Self(Xoshiro256PlusPlus::seed_from_u64(7))
    }

    /// A random odd number of exactly this length.
    fn number(&mut self, bits: u64) -> BigUint {
        let digits = BigUint::new((0..bits.div_ceil(32)).map(|_| self.0.random()).collect());
        digits >> (bits.next_multiple_of(32) - bits)
            | BigUint::from(1u8) << (bits - 1)
            | BigUint::from(1u8)
    }

    /// 2^20 bits: `count` runs at random places, each starting with `island` random bits.
    fn runs(&mut self, count: u64, island: u64) -> BigUint {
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

macro_rules! operator {
    ($a:ident $operator:tt $b:ident) => {
        ratio(
            || black_box(&$a.ours) $operator black_box(&$b.ours),
            || black_box(&$a.theirs) $operator black_box(&$b.theirs),
        )
    };
}

fn agreeing<T: PartialEq>(ours: impl FnMut() -> T, theirs: impl FnMut() -> T) -> f64 {
    let (ours, theirs) = race(ours, theirs);
    assert!(ours.answer == theirs.answer, "the answers differ");
    ours.seconds / theirs.seconds
}

fn cell(ratio: f64) -> String {
    if ratio < 0.01 { format!("{ratio:.0e}") } else { format!("{ratio:.2}") }
}

fn row(label: &str, ratios: &[f64]) {
    println!("| {label} | {} |", ratios.iter().copied().map(cell).collect::<Vec<_>>().join(" | "));
}

fn heading(subject: &str, columns: &[&str]) {
    table(&format!("{subject}: time of Nat over time of {}", peer::NAME), columns);
}

/// Add, multiply, divide a number twice as long, and compare.
fn basics(source: &mut Source, bits: u64) -> Vec<f64> {
    let [a, b, long] = [bits, bits, 2 * bits].map(|bits| Both::from(source.number(bits)));
    let compare = agreeing(
        || black_box(&a.ours).cmp(black_box(&b.ours)),
        || black_box(&a.theirs).cmp(black_box(&b.theirs)),
    );
    vec![operator!(a + b), operator!(a * b), operator!(long / b), compare]
}

pub fn words() {
    heading("Words", &["bits", "add", "multiply", "divide", "compare"]);
    row("32", &basics(&mut Source::new(), 32));
}

pub fn ordinary() {
    heading(
        "Random numbers",
        &["bits", "add", "multiply", "divide", "compare", "shift left", "shift right"],
    );
    let mut source = Source::new();
    for power in [7, 8, 9, 10, 11, 13, 14, 16, 18, 20, 22] {
        let mut ratios = basics(&mut source, 1 << power);
        let (a, count) = (Both::from(source.number(1 << power)), 37u32);
        ratios.push(ratio(
            || black_box(&a.ours) << black_box(count),
            || black_box(&a.theirs) << black_box(count),
        ));
        ratios.push(ratio(
            || black_box(&a.ours) >> black_box(count),
            || black_box(&a.theirs) >> black_box(count),
        ));
        row(&format!("2^{power}"), &ratios);
    }
}

pub fn heavy() {
    heading("Random numbers", &["bits", "modpow", "isqrt", "gcd", "print", "parse"]);
    let mut source = Source::new();
    let parse = |text: &str| ratio(|| text.parse().unwrap(), || text.parse::<Peer>().unwrap());
    for power in [14, 16, 18, 20, 22] {
        let [a, b] = [0; 2].map(|_| Both::from(source.number(1 << power)));
        // num-bigint is quadratic in an odd modulus, which would take it many minutes at 2^22 bits.
        let modulus = Both::from(source.number(1 << power) + u8::from(power > 18));
        let exponent = Both::from(BigUint::from(65537u32));
        let ratios = [
            ratio(
                || a.ours.modpow(&exponent.ours, &modulus.ours),
                || peer::modpow(&a.theirs, &exponent.theirs, &modulus.theirs),
            ),
            ratio(|| a.ours.isqrt(), || peer::sqrt(&a.theirs)),
            ratio(|| a.ours.gcd(&b.ours), || peer::gcd(&a.theirs, &b.theirs)),
            agreeing(|| a.ours.to_string(), || a.theirs.to_string()),
            parse(&a.theirs.to_string()),
        ];
        row(&format!("2^{power}"), &ratios);
    }
    let million = Nat::from(source.number(3_321_928)).to_string();
    println!("\nParsing {} digits: {:.2}", million.len(), parse(&million));
}

pub fn sweep() {
    const ISLANDS: [u64; 4] = [0, 32, 256, 4096];
    heading(
        "2^20 bits in runs that start with a dense island, add / multiply",
        &["runs", "no islands", "32 bits", "256 bits", "4096 bits"],
    );
    let mut source = Source::new();
    for count in [2, 8, 16, 24, 32, 48, 64, 128, 512, 4096, 1 << 16, 1 << 19] {
        let cells = ISLANDS.map(|island| {
            let [a, b] = [0; 2].map(|_| Both::from(source.runs(count, island)));
            format!("{} / {}", cell(operator!(a + b)), cell(operator!(a * b)))
        });
        println!("| {count} | {} |", cells.join(" | "));
    }
}
