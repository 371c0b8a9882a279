//! Properties on numbers small enough to write out.

use catalan_core::{ErrorKind, Nat};
use num_bigint::BigUint;
use proptest::prelude::*;

use super::operation::{ON_NUMBERS, Operand, Operation};
use super::{Suite, oracle};
use crate::model;
use crate::strategies::{for_all, runs};

pub(super) fn check_operations(suite: &Suite, cases: u32, numbers: &BoxedStrategy<BigUint>) {
    for &(operation, kinds) in ON_NUMBERS {
        let draws: Vec<_> = kinds.iter().map(|&kind| (draw(kind, numbers), 0..10_u8)).collect();
        let operands = draws.prop_map(|draws| relate(kinds, draws));
        for_all(&format!("{operation:?} on {}", suite.name), cases, &operands, |operands| {
            let expected = oracle::expected(operation, &operands).map(to_nats);
            let actual = (suite.apply)(operation, &to_nats(operands));
            prop_assert_eq!(actual.map_err(|error| error.kind()), expected);
            Ok(())
        });
    }
}

fn to_nats(numbers: Vec<BigUint>) -> Vec<Nat> {
    numbers.into_iter().map(Nat::from).collect()
}

fn draw(kind: Operand, numbers: &BoxedStrategy<BigUint>) -> BoxedStrategy<BigUint> {
    match kind {
        Operand::Any | Operand::Related | Operand::Power => numbers.clone(),
        Operand::Medium => runs(5, 20),
        Operand::Position => prop_oneof![0..4_u8, 0..140_u8].prop_map(BigUint::from).boxed(),
        Operand::Below(bound) => (0..bound).prop_map(BigUint::from).boxed(),
    }
}

/// Bends independent draws towards the relations that they would hardly meet by chance.
fn relate(kinds: &[Operand], draws: Vec<(BigUint, u8)>) -> Vec<BigUint> {
    let mut operands: Vec<BigUint> = Vec::new();
    for (kind, (drawn, choice)) in kinds.iter().zip(draws) {
        let operand = match (kind, choice, operands.first_mut()) {
            (Operand::Related, 0, Some(first)) => first.clone(),
            (Operand::Related, 1, Some(first)) => &*first + 1_u8,
            (Operand::Related, 2, Some(first)) => &*first ^ drawn,
            (Operand::Related, 3, Some(first)) => {
                *first *= &drawn;
                drawn
            }
            (Operand::Position, 0..2, Some(first)) => drawn + first.bits().saturating_sub(2),
            (Operand::Position, 2, Some(first)) => drawn * first.bits() / 140_u8,
            (Operand::Power, 0..6, _) => BigUint::from(1_u8) << drawn.bits(),
            _ => drawn,
        };
        operands.push(operand);
    }
    operands
}

pub(super) fn check_listing(suite: &Suite, size: usize) {
    let words = model::words(size);
    let objects = suite.all(Operation::Enumerate, &[&size.into()]);
    let spelled: Vec<_> = objects.iter().map(crate::strategies::word_of).collect();
    assert_eq!(spelled, words, "Enumerate on {}", suite.name);

    for (rank, object) in objects.iter().enumerate() {
        assert_eq!(suite.one(Operation::Rank, &[object]), rank.into(), "Rank on {}", suite.name);
        let unranked = suite.one(Operation::Unrank, &[&size.into(), &rank.into()]);
        assert_eq!(&unranked, object, "Unrank on {}", suite.name);
    }
    let past_the_end = (suite.apply)(Operation::Unrank, &[size.into(), words.len().into()]);
    assert_eq!(past_the_end.map_err(|error| error.kind()), Err(ErrorKind::Domain));

    let random = suite.one(Operation::Random, &[&size.into(), &Nat::ONE]);
    assert!(objects.contains(&random), "Random on {}", suite.name);

    let mut ascending = objects;
    ascending.sort();
    let catsized = suite.all(Operation::Catsized, &[&size.into()]);
    assert_eq!(catsized, ascending, "Catsized on {}", suite.name);
}
