//! The specification itself: right on numbers, and an error where it cannot go on.

use catalan_core::{Arithmetic, Error, ErrorKind, Limits, Nat, blockwise};
use catalan_instances::{M, N, T};
use catalan_tests::strategies::{for_all, runs, towers};
use num_bigint::BigUint;
use num_traits::{CheckedDiv, CheckedSub};
use proptest::prelude::*;

use crate::{exp2, n, on_a_small_stack, refusal, tower};

fn agrees(a: &BigUint, b: &BigUint, count: u8) -> Result<(), TestCaseError> {
    let (x, y, shift) = (&Nat::from(a.clone()), &Nat::from(b.clone()), &Nat::from(count));
    let one = BigUint::from(1_u8);
    let division = blockwise::div_rem(x, y);
    let answers: [(&str, Result<Nat, Error>, Option<BigUint>); 14] = [
        ("succ", blockwise::succ(x), Some(a + 1_u8)),
        ("pred", blockwise::pred(x), a.checked_sub(&one)),
        ("shl", blockwise::shl(x, shift), Some(a << count)),
        ("shl_ones", blockwise::shl_ones(x, shift), Some(((a + 1_u8) << count) - 1_u8)),
        ("shl_twos", blockwise::shl_twos(x, shift), Some(((a + 2_u8) << count) - 2_u8)),
        ("shr", blockwise::shr(x, shift), Some(a >> count)),
        ("add", blockwise::add(x, y), Some(a + b)),
        ("sub", blockwise::sub(x, y), a.checked_sub(b)),
        ("bitsize", blockwise::bitsize(x), Some(a.bits().into())),
        ("mul", blockwise::mul(x, y), Some(a * b)),
        ("pow", blockwise::pow(x, &Nat::from(count % 4)), Some(a.pow(u32::from(count % 4)))),
        ("div", division.clone().map(|(quotient, _)| quotient), a.checked_div(b)),
        ("rem", division.map(|(_, remainder)| remainder), a.checked_div(b).map(|q| a - q * b)),
        ("or", blockwise::bitwise(x, y, |p, q| p || q), Some(a | b)),
    ];
    for (name, actual, expected) in answers {
        prop_assert_eq!(actual.ok(), expected.map(Nat::from), "{}", name);
    }
    prop_assert_eq!(blockwise::compare(x, y)?, a.cmp(b));
    Ok(())
}

#[test]
fn every_small_pair() {
    for (a, b) in (0..34_u8).flat_map(|a| (0..34).map(move |b| (a, b))) {
        agrees(&a.into(), &b.into(), b).unwrap();
    }
}

#[test]
fn runs_of_many_lengths() {
    let operands = (runs(6, 90), runs(6, 90), any::<u8>());
    for_all("blockwise", 100, &operands, |(a, b, count)| agrees(&a, &b, count));
}

#[test]
fn divides_towers() {
    for_all("blockwise division", 40, &towers(16), |[x, y, z]| {
        let (remainder, divisor) = (y.minimum(&z), y.maximum(&z).succ());
        let dividend = &x * &divisor + &remainder;
        prop_assert_eq!(blockwise::div_rem(&dividend, &divisor)?, (x, remainder));
        Ok(())
    });
}

#[test]
fn adds_the_twin_towers() {
    let sum = blockwise::add(&T::best_case(101), &T::best_case(103)).unwrap();
    assert_eq!(sum.catsize(), n(10206));
}

#[test]
fn trivial_bases_take_any_exponent() {
    assert_eq!(blockwise::pow(&n(0), &tower(9)).unwrap(), n(0));
    assert_eq!(blockwise::pow(&n(1), &tower(9)).unwrap(), n(1));
    assert_eq!(blockwise::pow(&n(2), &tower(9)).unwrap(), tower(10));
}

#[test]
fn names_the_cause_of_a_refusal() {
    assert_eq!(refusal(blockwise::pred(&n(0))), ErrorKind::Negative);
    assert_eq!(refusal(blockwise::sub(&tower(7), &tower(8))), ErrorKind::Negative);
    assert_eq!(refusal(blockwise::div_rem(&n(1), &n(0))), ErrorKind::DivisionByZero);
    assert_eq!(refusal(blockwise::bitwise(&n(1), &n(2), |a, _| !a)), ErrorKind::Domain);
    let shifted = blockwise::shl(&N::from(1_u64), &N::from(u64::MAX));
    assert_eq!(refusal(shifted), ErrorKind::TooLarge);
}

#[test]
fn gives_up_on_endless_work() {
    Limits::default().with_max_bits(1 << 22).scope(|| {
        assert_eq!(refusal(blockwise::div_rem(&exp2(100).exp2(), &n(3))), ErrorKind::Intractable);
        assert_eq!(refusal(blockwise::pow(&n(3), &tower(9))), ErrorKind::Intractable);
    });
}

#[test]
fn gives_up_before_the_stack_does() {
    on_a_small_stack(|| {
        let (tall, taller) = (M::best_case(20_000), M::best_case(20_002));
        assert_eq!(refusal(blockwise::compare(&tall, &taller)), ErrorKind::Intractable);
        for operation in [blockwise::add, blockwise::sub, blockwise::mul, blockwise::shr] {
            assert_eq!(refusal(operation(&taller, &tall)), ErrorKind::Intractable);
        }
        let tower = tall.succ();
        assert_eq!(refusal(blockwise::bitsize(&tower.succ())), ErrorKind::Intractable);
    });
}

#[test]
fn wide_trees_need_no_stack() {
    on_a_small_stack(|| {
        let wide = M::worst_case(50_000);
        assert!(blockwise::add(&wide, &wide).unwrap() == wide.double());
    });
}
