//! Knuth's arrows.

use catalan_core::Giant;
use num_bigint::BigUint;

use crate::{check_orders, giant};

#[test]
fn small_ones_follow_the_definition() {
    fn ackermann(m: u64, n: u64) -> u64 {
        match (m, n) {
            (0, _) => n + 1,
            (_, 0) => ackermann(m - 1, 1),
            _ => ackermann(m - 1, ackermann(m, n - 1)),
        }
    }
    for (m, n) in (0..4).flat_map(|m| (0..6).map(move |n| (m, n))).chain([(4, 0)]) {
        assert_eq!(Giant::ackermann(&m.into(), &n.into()), Ok(ackermann(m, n).into()));
    }
    check_orders(
        "2^^^3 = 65536
         2^^^^2 = 4
         arrow(2, 10^10^100, 2) = 4
         arrow(0, 5, 10^100) = 1
         arrow(0, 5, 3^^5) = 0
         arrow(1, 3^^5, 3^^5) = 1
         arrow(7, 3^^5, 1) = 7
         arrow(7, 0, 6) = 42",
    );
}

#[test]
fn unfolding_finds_equal_values() {
    check_orders(
        "3^^^3 = 3^^3^^3
         2^^^^3 = 2^^65536
         4^^^3 = 4^^4^^4
         3^^^100 = 3^^3^^^99
         3^^^^3 = 3^^^3^^^3
         3^^^^5 = 3^^3^^^(3^^^^4 - 1)
         3^^10^100 = 27^(3^^(10^100 - 1) / 3)
         arrow(3, 10^100, 3) = arrow(3, 10^100 - 1, arrow(3, 10^100 - 1, 3))",
    );
}

#[test]
fn chains_are_ordered() {
    check_orders(
        "3^^^3 > 10^^10^12
         3^^^3 < 10^^10^13
         arrow(2, 15, 5) > 2^^^5
         4^^^4 > 3^^^4
         3^^^100 > 4^^^99
         3^^^10^100 > 1000^^^(10^100 - 1)
         2^^^(10^100 + 1) < 3^^^10^100
         2^^^(10^100 + 2) > 3^^^10^100
         2^^^^4 > 1000^^^1000
         3^^^100 < 3^^(3^^^99 + 1)
         3^^^100 > 2^^3^^^99
         3^^^^3 < 2^^^3^^^^3
         (3^^^^3)^^5 < (3^^^^3)^^^2
         (3^^^^3)^^10^100 > 2^^10^200
         (3^^^^3)^^10^100 < 2^^3^^^^3
         (10^^10^100)^^10^100 < 10^^(2 * 10^100)
         (10^^10^100)^^10^100 > 10^^(2 * 10^100 - 1)
         (3^^5 + 1)^^10^100 > (3^^5)^^10^100",
    );
}

#[test]
fn grahams_number() {
    let (graham, three) = (Giant::graham(), Giant::from(3));
    assert_eq!(&graham % giant("10^30"), giant("186439059104575627262464195387"));
    assert_eq!(&graham + 1 - &graham, Giant::ONE);
    let from =
        |start: u8| (0..64).fold(Giant::from(start), |n, _| three.arrow(&n, &three).unwrap());
    let ascending = [
        giant("10^^^^10"),
        Giant::ackermann(&100.into(), &100.into()).unwrap(),
        from(3),
        &graham / 2,
        graham.clone(),
        &graham * &graham,
        Giant::from(2).pow(&graham),
        three.pow(&graham),
        graham.factorial().unwrap(),
        graham.pow(&graham),
        graham.tetrate(&graham).unwrap(),
        from(5),
        three.arrow(&graham, &three).unwrap(),
    ];
    for (index, lesser) in ascending.iter().enumerate() {
        for (gap, greater) in ascending[index + 1..].iter().enumerate() {
            assert_eq!(
                lesser.checked_cmp(greater).map(std::cmp::Ordering::is_lt),
                Ok(true),
                "{index} + {gap}"
            );
        }
    }
    assert_eq!(Giant::ackermann(&4.into(), &4.into()), Ok(giant("2^^7 - 3")));
    assert_eq!(Giant::ackermann(&6.into(), &6.into()).unwrap() % giant("14^8"), giant("829575165"));
}

#[test]
fn settled_digits_are_a_fixed_point() {
    // A multiple of its own Carmichael function, so one more level is one modular power.
    let modulus = BigUint::from(30u8).pow(150) * BigUint::from(7u8).pow(41) * 11u8;
    for base in [2u32, 3, 7, 10, 13, 1_000_003] {
        let tower = Giant::from(base).tetrate(&giant("10^100")).unwrap();
        let residue = BigUint::try_from(tower % Giant::from(&modulus)).unwrap();
        assert_eq!(BigUint::from(base).modpow(&(&residue + &modulus), &modulus), residue);
    }
}

#[test]
fn equal_bases_with_different_bounds_give_equal_chains() {
    check_orders(
        "(3^^(10^100 + 1) + 5^3^^10^100)^^^3 = (5^3^^10^100 + 3^^(10^100 + 1))^^^3
         (4^^2^64)^^^3 = (2^(2 * 4^^(2^64 - 1)))^^^3
         ((4^^2^64)^^^3)^^1000000 > (2^(2 * 4^^(2^64 - 1)))^^^3",
    );
}

#[test]
fn all_chains_of_ordinary_numbers_are_in_one_order() {
    let bases = ["2", "3", "4", "7", "3^27", "65536", "10^100"];
    let counts = ["2", "3", "4", "5", "10^100", "10^100 + 1"];
    let heights = ["2", "3", "4", "5", "1000", "10^100", "10^100 + 1"];
    let mut chains = Vec::new();
    for (base, count) in bases.iter().flat_map(|base| counts.map(|count| (base, count))) {
        let texts = heights.map(|height| format!("arrow({base}, {count}, {height})"));
        chains.extend(texts.map(|text| (giant(&text), text)));
    }
    let order = |a: &(Giant, String), b: &(Giant, String)| {
        a.0.checked_cmp(&b.0).unwrap_or_else(|_| panic!("{} against {}", a.1, b.1))
    };
    chains.sort_by(order);
    // Equal chains share a rank, and every pair must agree with the ranks.
    let mut ranks = vec![0];
    for (index, pair) in chains.windows(2).enumerate() {
        ranks.push(ranks[index] + usize::from(order(&pair[0], &pair[1]).is_lt()));
    }
    for (i, a) in chains.iter().enumerate() {
        for (j, b) in chains.iter().enumerate().skip(i) {
            assert_eq!(order(b, a), ranks[j].cmp(&ranks[i]), "{} against {}", b.1, a.1);
        }
    }
    check_orders(
        "3^^^^1000 > 3^^^4
         arrow(2, 4, 1003) > arrow(2, 3, 8)
         (10^^^10^16)^^^10^16 > 10^^^(2 * 10^16 - 2)
         (10^^^10^16)^^^10^16 < 10^^^(2 * 10^16)
         arrow(3, 10^100, 5) > arrow(2, 10^100, 6)
         arrow(3, 10^100, 5) < arrow(2, 10^100, 7)
         arrow(2, 10^100 + 1, 3) < arrow(3, 10^100, 3)
         arrow(2, 10^100 + 2, 3) > arrow(10^100, 10^100, 10^100)
         65536^^^1000 > 2^^^1002
         16383^^^1000 < 2^^^1003",
    );
}

#[test]
fn a_long_chain_is_a_power_of_its_base() {
    let (graham, three) = (Giant::graham(), Giant::from(3));
    let exponent = graham.ilog(&three).unwrap();
    assert_eq!(three.pow(&exponent), graham);
    assert_eq!(giant(&exponent.to_string()), exponent);
    // Both are tall towers of threes.
    assert_eq!(exponent.last_digits(10), Ok(giant("2464195387")));
    assert_eq!((&graham * &graham).ilog(&graham), Ok(2.into()));
    assert_eq!(graham.gcd(&giant("6^^5")), giant("3^6^^4"));
    let even = giant("arrow(2, 3^^3, 3)");
    assert_eq!(Giant::ONE << even.trailing_zeros().unwrap(), even);
}
