//! Random expressions with every kind of factor, under limits so low that any slow one is a fault.

use catalan_core::{Giant, Limits};
use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};

fn expression(random: &mut Xoshiro256PlusPlus, depth: u32) -> String {
    const LEAVES: [&str; 12] =
        ["0", "1", "2", "2", "3", "3", "4", "6", "10", "100", "65537", "18446744073709551616"];
    const OPERATORS: [&str; 11] = ["+", "+", "-", "-", "*", "*", "^", "^", "^", "^^", "^^^"];
    if depth == 0 {
        return LEAVES[random.random_range(0..LEAVES.len())].to_owned();
    }
    let [a, b] = [1, random.random_range(1..=depth)].map(|less| expression(random, depth - less));
    match random.random_range(0..OPERATORS.len() + 3) {
        0 => format!("({a})!"),
        1 => format!("arrow({a}, {b}, 3)"),
        2 => b,
        choice => format!("({a}){}({b})", OPERATORS[choice - 3]),
    }
}

/// Any step may be refused. None may panic, and no two answers may contradict each other.
fn check(x: &Giant, y: &Giant) {
    if let Ok(again) = x.to_expression().parse::<Giant>() {
        assert_ne!(again.checked_eq(x), Ok(false));
    }
    assert!(!x.approximate().is_empty());
    let modulus = Giant::from(720_720);
    let residue = |value: &Giant| value.checked_mod_floor(&modulus).unwrap();
    if let Ok(value) = x.try_to_nat() {
        assert_eq!(residue(&value.into()), residue(x));
    }
    if let Ok(difference) = x.checked_sub(y) {
        assert_eq!(residue(&difference), residue(&(residue(x) - residue(y))));
        if let (Ok(order), Ok(sign)) = (y.checked_cmp(x), difference.checked_sign()) {
            assert_eq!(order.reverse(), sign);
        }
    }
    if let Ok((quotient, remainder)) = x.checked_div_mod_floor(y) {
        assert_eq!(residue(&(residue(&quotient) * residue(y) + residue(&remainder))), residue(x));
    }
    if let Ok(common) = x.checked_gcd(y) {
        assert_eq!(residue(&common).gcd(&modulus), residue(x).gcd(&residue(y)).gcd(&modulus));
    }
    if let Ok(Some(root)) = x.exact_root(&2.into()) {
        assert_eq!(residue(&residue(&root).pow(&2.into())), residue(x));
    }
    if let Ok(zeros) = x.trailing_zeros() {
        assert_eq!(zeros.is_zero(), (residue(x) % 2u8).is_one());
    }
    if let Ok(power) = x.ilog(y).and_then(|logarithm| y.checked_pow(&logarithm)) {
        assert_ne!(power.checked_cmp(x), Ok(std::cmp::Ordering::Greater));
    }
    assert_ne!(x.leading_digits(3).map(|digits| digits < 1000.into()), Ok(false));
}

#[test]
fn answers_agree_with_each_other() {
    let cases = std::env::var("GIANT_CASES").map_or(400, |cases| cases.parse().unwrap());
    for seed in 0..cases {
        let random = &mut Xoshiro256PlusPlus::seed_from_u64(seed);
        let [a, b] = [4, 3].map(|depth| expression(random, depth));
        let texts = if seed % 3 == 0 { [format!("({a}) * ({b}) + 1"), a] } else { [a, b] };
        println!("{seed}: {texts:?}");
        Limits::default().with_max_bits(1 << 16).with_max_terms(1 << 10).scope(|| {
            if let [Ok(x), Ok(y)] = texts.map(|text| text.parse()) {
                check(&x, &y);
            }
        });
    }
}
