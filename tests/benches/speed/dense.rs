//! Ordinary numbers, against num-bigint.

use std::hint::black_box;

use num_bigint::BigUint;
use num_integer::Integer;

use crate::peer::{Both, agreeing, ratio};
use crate::source::Source;
use crate::timing::table;

macro_rules! operator {
    ($a:ident $operator:tt $b:ident) => {
        ratio(
            || black_box(&$a.ours) $operator black_box(&$b.ours),
            || black_box(&$a.theirs) $operator black_box(&$b.theirs),
        )
    };
}

fn cell(ratio: f64) -> String {
    if ratio < 0.01 { format!("{ratio:.0e}") } else { format!("{ratio:.2}") }
}

fn row(label: &str, ratios: &[f64]) {
    println!("| {label} | {} |", ratios.iter().copied().map(cell).collect::<Vec<_>>().join(" | "));
}

fn heading(subject: &str, columns: &[&str]) {
    table(&format!("{subject}: time of Nat over time of num-bigint"), columns);
}

/// Add, multiply, divide a number twice as long, and compare.
fn basics(source: &mut Source, bits: u64) -> Vec<f64> {
    let [a, b, long] =
        [bits, bits, 2 * bits].map(|bits| Both::<BigUint>::from(source.number(bits)));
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
    for power in [7, 8, 9, 10, 11, 12, 13, 14, 16, 20] {
        let mut ratios = basics(&mut source, 1 << power);
        let (a, count) = (Both::<BigUint>::from(source.number(1 << power)), 37u32);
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
    let parse = |text: &str| ratio(|| text.parse().unwrap(), || text.parse::<BigUint>().unwrap());
    for power in [7, 9, 11, 13, 16, 18] {
        let [a, b] = [0; 2].map(|_| Both::<BigUint>::from(source.number(1 << power)));
        let modulus = Both::<BigUint>::from(source.number(1 << power));
        let exponent = Both::<BigUint>::from(BigUint::from(65537u32));
        let ratios = [
            ratio(
                || a.ours.modpow(&exponent.ours, &modulus.ours),
                || a.theirs.modpow(&exponent.theirs, &modulus.theirs),
            ),
            ratio(|| a.ours.isqrt(), || a.theirs.sqrt()),
            ratio(|| a.ours.gcd(&b.ours), || a.theirs.gcd(&b.theirs)),
            agreeing(|| a.ours.to_string(), || a.theirs.to_string()),
            parse(&a.theirs.to_string()),
        ];
        row(&format!("2^{power}"), &ratios);
    }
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
            let [a, b] = [0; 2].map(|_| Both::<BigUint>::from(source.runs(count, island)));
            format!("{} / {}", cell(operator!(a + b)), cell(operator!(a * b)))
        });
        println!("| {count} | {} |", cells.join(" | "));
    }
}
