//! Other notations for giants.

use num_bigint::BigUint;

use crate::{assert_all_hold, assert_answers, assert_refusals};

/// Conway's rules, word for word. Gives up on what passes a few thousand bits or nested steps.
fn by_the_rules(chain: &[u32], fuel: &mut u32) -> Option<BigUint> {
    *fuel = fuel.checked_sub(1)?;
    match *chain {
        [a] => Some(a.into()),
        [a, b] => (b < 3000).then(|| BigUint::from(a).pow(b)),
        [ref x @ .., 1] | [ref x @ .., 1, _] => by_the_rules(x, fuel),
        [ref x @ .., p, q] => {
            let inner = by_the_rules(&[x, &[p - 1, q]].concat(), fuel)?.try_into().ok()?;
            by_the_rules(&[x, &[inner, q - 1]].concat(), fuel)
        }
        [] => None,
    }
}

#[test]
fn short_chains_follow_the_rules_of_conway() {
    let mut checked = 0;
    for length in 2..=5 {
        for number in 0..4u32.pow(length) {
            let chain: Vec<_> = (0..length).map(|place| 1 + (number >> (2 * place) & 3)).collect();
            let Some(value) = by_the_rules(&chain, &mut 300) else { continue };
            let entries: Vec<_> = chain.iter().map(u32::to_string).collect();
            assert_all_hold(&[&format!("{} == {value}", entries.join("->"))]);
            checked += 1;
        }
    }
    assert!(checked > 700, "{checked}");
}

#[test]
fn chains_unfold_into_arrows() {
    assert_all_hold(&[
        "3→3→64→2 < graham",
        "3->3->65->2 > graham",
        "3->3->2->2 == arrow(3, 27, 3)",
        "2->3->2->3 == 2->3->8->2",
        "5 -> googol -> graham == arrow(5, graham, googol)",
        "2->2->9->9->9 == 4",
    ]);
    assert_refusals(&[
        ("3->3->3->3", "layers of arrows"),
        ("3->3->googol->2", "layers of arrows"),
        ("2->3->2->2->2", "layers of arrows"),
        ("3->1->0", "at least 1"),
        ("-3->2", "at least 1"),
    ]);
}

#[test]
fn a_chain_binds_between_a_product_and_a_power() {
    assert_answers(&[
        ("3->3->2 % 1000", "987"),
        ("2 * 2->3 + 1", "17"),
        ("2^2->1^5->2", "4"),
        ("2->(1 + 2)!", "64"),
        ("9 - 2->3", "1"),
    ]);
}

#[test]
fn braces_hold_a_count_of_arrows() {
    assert_all_hold(&[
        "10{1000000}10 == arrow(10, 1000000, 10)",
        "3{3{4}3}3 == arrow(3, 3^^^^3, 3)",
        "2{1}3{1}2 == 512",
        "-2{1 + 1}3 * 2 == -32",
    ]);
    assert_refusals(&[("10{{1}}10", "count of arrows"), ("2{-1}2", "count of arrows")]);
}

#[test]
fn mega_is_256_in_256_triangles() {
    assert_all_hold(&["f(x) = x^x; iterate(f, 256, 256) == mega", "mega = 1; mega == 1"]);
    assert_answers(&[("mega % 10^20", "49731993539660742656")]);
}

#[test]
fn notations_that_are_not_read_point_to_one_that_is() {
    assert_refusals(&[
        ("E100#2", "Hyper-E"),
        ("e100", "`1e100`"),
        ("ee100", "`10^10^100`"),
        ("Moser", "`mega`"),
    ]);
    assert_answers(&[("e100 = 3; ee1 = 4; e100 * ee1", "12")]);
}
