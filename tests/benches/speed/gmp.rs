//! Against GMP, on one core. A cell is how many times faster `Nat` is, and a star marks one that is
//! short of its target.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::hint::black_box;
use std::process::Command;

use catalan_core::{Limits, Nat, primes};
use num_bigint::BigUint;
use rug::integer::Order;
use rug::{Complete, Integer};

use crate::peer::{Both, Peer, agreeing, ratio};
use crate::source::Source;
use crate::timing::{duration, race, table};

const RECORD: u32 = 136_279_841;

/// Powers of two, and sizes between them.
const SIZES: [u64; 19] = [
    1 << 8,
    1 << 10,
    1 << 12,
    1 << 14,
    1 << 16,
    70_000,
    100_000,
    1 << 18,
    300_000,
    400_000,
    1 << 20,
    1_500_000,
    1 << 22,
    10_000_000,
    1 << 24,
    40_000_000,
    1 << 26,
    150_000_000,
    1 << 28,
];

impl Peer for Integer {
    fn from_biguint(value: &BigUint) -> Self {
        Self::from_digits(&value.to_u64_digits(), Order::Lsf)
    }

    fn to_biguint(&self) -> BigUint {
        BigUint::new(self.to_digits(Order::Lsf))
    }
}

fn cell(ratio: f64, target: f64) -> String {
    format!("{:.2}{}", ratio.recip(), if ratio.recip() < target { "*" } else { "" })
}

fn label(bits: u64) -> String {
    if bits.is_power_of_two() { format!("2^{}", bits.ilog2()) } else { bits.to_string() }
}

fn numbers<const COUNT: usize>(lengths: [u64; COUNT]) -> [Both<Integer>; COUNT] {
    let mut source = Source::new();
    lengths.map(|bits| source.number(bits).into())
}

fn product(a: &Both<Integer>, b: &Both<Integer>) -> f64 {
    Limits::default().with_max_bits(1 << 30).scope(|| {
        ratio(|| black_box(&a.ours) * black_box(&b.ours), || (&a.theirs * &b.theirs).complete())
    })
}

pub fn ordinary() {
    let columns =
        ["bits", "multiply", "square", "divide", "isqrt", "print", "parse", "gcd", "modpow"];
    table("Random numbers: times faster than GMP", &columns);
    for bits in SIZES {
        let from = |least: u64, target| if bits >= least { target } else { 0.0 };
        let [a, b] = numbers([bits; 2]);
        let mut cells = vec![cell(product(&a, &b), from(1 << 16, 2.0)), cell(product(&a, &a), 0.0)];
        // GMP would take minutes over the rest at the greatest lengths.
        if bits <= 1 << 26 {
            let ([long], text) = (numbers([2 * bits]), a.ours.to_string());
            let ratios = [
                ratio(|| &long.ours / &b.ours, || (&long.theirs / &b.theirs).complete()),
                ratio(|| a.ours.isqrt(), || a.theirs.sqrt_ref().complete()),
                agreeing(|| a.ours.to_string(), || a.theirs.to_string()),
                ratio(|| text.parse().unwrap(), || text.parse::<Integer>().unwrap()),
            ];
            cells.extend(ratios.map(|ratio| cell(ratio, from(1 << 18, 1.3))));
        }
        if bits <= 1 << 24 {
            let gcd = ratio(|| a.ours.gcd(&b.ours), || a.theirs.gcd_ref(&b.theirs).complete());
            cells.push(cell(gcd, from(1 << 18, 1.0)));
        }
        if bits <= 1 << 20 {
            let [exponent] = numbers([128]);
            let theirs = || a.theirs.pow_mod_ref(&exponent.theirs, &b.theirs).unwrap().complete();
            cells.push(cell(ratio(|| a.ours.modpow(&exponent.ours, &b.ours), theirs), 0.0));
        }
        cells.resize(columns.len() - 1, String::new());
        println!("| {} | {} |", label(bits), cells.join(" | "));
    }
}

/// Runs a part of this benchmark as a process of its own, and returns what it prints.
fn child(part: &str, vectors: &str) -> String {
    let mut command = Command::new(std::env::current_exe().unwrap());
    command.arg(part).env("CATALAN_VECTORS", vectors).env("RAYON_NUM_THREADS", "1");
    let output = command.output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

/// Whether the arguments name such a part, which has then been run.
pub fn run_as_child(arguments: &[String]) -> bool {
    match arguments.first().map(String::as_str) {
        Some("child-products") => {
            for bits in SIZES.into_iter().filter(|bits| (1 << 18..=1 << 26).contains(bits)) {
                let [a, b] = numbers([bits; 2]);
                println!("| {} | {} |", label(bits), cell(product(&a, &b), 1.3));
            }
        }
        Some("child-ours") => summarise(&Nat::from(RECORD).exp2().pred().to_str_radix(10).unwrap()),
        Some("child-gmp") => summarise(&((Integer::from(1) << RECORD) - 1u8).to_string()),
        _ => return false,
    }
    true
}

/// Prints a hash of the digits, and the peak of resident memory where Linux tells it.
fn summarise(digits: &str) {
    let mut hasher = DefaultHasher::new();
    digits.hash(&mut hasher);
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    let peak = status.lines().find_map(|line| line.strip_prefix("VmHWM:")?.strip_suffix("kB"));
    let megabytes =
        peak.and_then(|peak| peak.trim().parse::<u64>().ok()).map(|kb| kb * 1024 / 1_000_000);
    print!("{} {}", hasher.finish(), megabytes.map_or("?".to_owned(), |mb| mb.to_string()));
}

pub fn avx2() {
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("avx2") {
        table("With AVX2 alone: times faster than GMP", &["bits", "multiply"]);
        print!("{}", child("child-products", "avx2"));
    }
}

pub fn whole() {
    table("Whole tasks", &["work", "Nat", "GMP", "times faster"]);
    let row = |work: &str, ours: f64, theirs: f64, target| {
        let speed = cell(ours / theirs, target);
        println!("| {work} | {} | {} | {speed} |", duration(ours), duration(theirs));
    };
    let (ours, theirs) =
        race(|| Nat::from(86_243u32).lucas_lehmer().unwrap(), || lucas_lehmer(86_243));
    assert!(ours.answer && theirs.answer);
    row("Lucas-Lehmer for 86243", ours.seconds, theirs.seconds, 2.0);

    let (ours, theirs) = race(|| child("child-ours", ""), || child("child-gmp", ""));
    let [(digits, peak), (expected, their_peak)] =
        [&ours.answer, &theirs.answer].map(|summary| summary.split_once(' ').unwrap());
    assert_eq!(digits, expected);
    let work = format!("all digits of 2^{RECORD} - 1, in {peak} MB and {their_peak} MB");
    row(&work, ours.seconds, theirs.seconds, 1.5);

    let (n, k) = (10_000_000u32, 5_000_000u32);
    let (ours, theirs) =
        race(|| Nat::from(n).binomial(&k.into()).unwrap(), || Integer::binomial_u(n, k).complete());
    assert!(ours.answer == theirs.answer.to_biguint().into());
    row("10^7 choose 5 * 10^6", ours.seconds, theirs.seconds, 0.0);
}

/// Folds each square by a shift and a mask, in place.
fn lucas_lehmer(exponent: u32) -> bool {
    use rug::Assign;
    let modulus = (Integer::from(1) << exponent) - 1u8;
    let (mut s, mut square) = (Integer::from(4), Integer::new());
    for _ in 2..exponent {
        square.assign(s.square_ref());
        s.assign(&square >> exponent);
        square.keep_bits_mut(exponent);
        s += &square;
        s -= 2u8;
        if s >= modulus {
            s -= &modulus;
        }
    }
    s == 0
}

/// num-bigint would need minutes for each of these.
pub fn record_products() {
    let both = |prime: Nat| Both::from(BigUint::try_from(prime).unwrap());
    let largest = both(Nat::from(RECORD).exp2().pred());
    let (mersenne, proth) = (both(primes::mersenne()), both(primes::proth_19249()));
    for (work, a, b) in [
        ("square of 2^136279841 - 1", &largest, &largest),
        ("(2^82589933 - 1) * (19249 * 2^13018586 + 1)", &mersenne, &proth),
    ] {
        println!("| {work} | GMP | {:.0} |", product(a, b).recip());
    }
}
