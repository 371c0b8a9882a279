//! The engine against num-bigint, on numbers made of runs.
#![no_main]

use catalan_core::{Arithmetic, Nat};
use libfuzzer_sys::arbitrary::{self, Arbitrary};
use num_bigint::BigUint;
use num_integer::Integer;

#[derive(Arbitrary, Debug)]
enum Piece {
    Short(bool, u8),
    Long(bool, u16),
    Noise(u64),
}

fn build(pieces: &[Piece]) -> BigUint {
    let run = |number: BigUint, ones: bool, length: u16| {
        ((number + u8::from(ones)) << length) - u8::from(ones)
    };
    pieces.iter().take(10).fold(BigUint::ZERO, |number, piece| match *piece {
        Piece::Short(ones, length) => run(number, ones, length.into()),
        Piece::Long(ones, length) => run(number, ones, length),
        Piece::Noise(word) => (number << 64) + word,
    })
}

libfuzzer_sys::fuzz_target!(|input: (u8, u16, Vec<Piece>, Vec<Piece>)| {
    let (operation, count, x, y) = (input.0, input.1, build(&input.2), build(&input.3) + 1u8);
    let (a, b) = (Nat::from(&x), Nat::from(&y));
    assert_eq!(a.cmp(&b), x.cmp(&y));
    let (found, expected) = match operation % 18 {
        0 => (a + b, x + y),
        1 => (a.abs_diff(&b), if x < y { y - x } else { x - y }),
        2 => (a * b, x * y),
        3 => (a / b, x / y),
        4 => (a % b, x % y),
        5 => (a << count, x << count),
        6 => (a >> count, x >> count),
        7 => (a & b, x & y),
        8 => (a | b, x | y),
        9 => (a ^ b, x ^ y),
        10 => (a.isqrt(), x.sqrt()),
        11 => ((a * &b + count) / b, x + count / y),
        12 => ((a.square() + count).isqrt(), (&x * &x + count).sqrt()),
        13 => (a.popcount(), x.count_ones().into()),
        14 => (Nat::from_dyck(&a.to_dyck().unwrap()).unwrap(), x),
        15 => (a.digits().unwrap(), x.to_string().len().into()),
        16 => (a.leading_digits(9).unwrap(), format!("{:.9}", x.to_string()).parse().unwrap()),
        _ if y.bits() < 40_000 => (a.gcd(&b), y.gcd(&(x % &y))),
        _ => return,
    };
    // Equality is structural, so this checks the canonical form too.
    assert!(found == Nat::from(&expected));
    assert!(BigUint::try_from(found).unwrap() == expected);
});
