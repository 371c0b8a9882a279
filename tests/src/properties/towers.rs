//! Properties on numbers that no big integer could hold.

use catalan_core::{Error, Nat, blockwise};
use proptest::prelude::*;
use proptest::test_runner::TestCaseResult;

use super::operation::{Operation as Op, boolean_function};
use super::{Suite, oracle};
use crate::model;
use crate::strategies::{for_all, number_of, towers, word_of};

type Property = fn(&Suite, &[Nat; 3]) -> TestCaseResult;
type Specification = fn(&Nat, &Nat) -> Result<Nat, Error>;

pub(super) fn check(suite: &Suite, cases: u32, max_size: usize) {
    let properties: [(&str, Property); 6] = [
        ("pairing laws", pairing_laws),
        ("ring laws", ring_laws),
        ("order laws", order_laws),
        ("inverses", inverses),
        ("blockwise agreement", blockwise_agreement),
        ("model agreement", model_agreement),
    ];
    for (name, property) in properties {
        let name = format!("{name} on {}", suite.name);
        for_all(&name, cases, &towers(max_size), |operands| property(suite, &operands));
    }
}

/// The paper's equations 1 and 2.
fn pairing_laws(suite: &Suite, [x, y, _]: &[Nat; 3]) -> TestCaseResult {
    prop_assert_eq!(suite.all(Op::CInvOfC, &[x, y]), [x.clone(), y.clone()]);
    prop_assert_eq!(&suite.one(Op::COfCInv, &[x]), x);
    let is_e = suite.one(Op::Recognize, &[x]) == Nat::ONE;
    prop_assert_eq!(is_e, *x == Nat::ZERO);
    prop_assert_eq!(is_e, suite.all(Op::CInv, &[x]).is_empty());
    prop_assert_eq!(word_of(&suite.one(Op::C, &[x, y])), model::join(&word_of(x), &word_of(y)));
    Ok(())
}

fn ring_laws(suite: &Suite, [x, y, z]: &[Nat; 3]) -> TestCaseResult {
    let add = |a: &Nat, b: &Nat| suite.one(Op::Add, &[a, b]);
    let mul = |a: &Nat, b: &Nat| suite.one(Op::Mul, &[a, b]);
    let (sum, product) = (add(x, y), mul(x, y));
    prop_assert_eq!(&sum, &add(y, x));
    prop_assert_eq!(&product, &mul(y, x));
    prop_assert_eq!(add(&sum, z), add(x, &add(y, z)));
    prop_assert_eq!(mul(&product, z), mul(x, &mul(y, z)));
    prop_assert_eq!(mul(x, &add(y, z)), add(&product, &mul(x, z)));
    prop_assert_eq!(&suite.one(Op::Sub, &[&sum, y]), x);
    prop_assert_eq!(suite.one(Op::Square, &[x]), mul(x, x));
    prop_assert_eq!(suite.one(Op::Double, &[x]), add(x, x));
    prop_assert_eq!(sum, add(&suite.one(Op::And, &[x, y]), &suite.one(Op::Or, &[x, y])));
    Ok(())
}

fn order_laws(suite: &Suite, [x, y, z]: &[Nat; 3]) -> TestCaseResult {
    let less = |a: &Nat, b: &Nat| suite.one(Op::Compare, &[a, b]) == Nat::ONE;
    let order = [less(x, y), x == y, less(y, x)];
    prop_assert_eq!(order.iter().filter(|&&holds| holds).count(), 1);
    if order[0] == less(y, z) {
        prop_assert_eq!(less(x, z), order[0]);
    }
    prop_assert!(less(x, &suite.one(Op::Succ, &[x])));
    prop_assert_eq!(less(&(x + z), &(y + z)), order[0]);
    prop_assert_eq!(less(&(x * z), &(y * z)), order[0] && *z != Nat::ZERO);
    prop_assert_eq!(less(&suite.one(Op::Exp2, &[x]), &suite.one(Op::Exp2, &[y])), order[0]);
    Ok(())
}

fn inverses(suite: &Suite, [x, y, z]: &[Nat; 3]) -> TestCaseResult {
    let undone =
        [(Op::Succ, Op::Pred), (Op::Double, Op::Half), (Op::Exp2, Op::Log2), (Op::Shl, Op::Shr)];
    for (there, back) in undone {
        prop_assert_eq!(&suite.one(back, &[&suite.one(there, &[x, y]), y]), x, "{:?}", there);
    }
    let consed = suite.one(Op::Cons, &[x, y]);
    prop_assert_eq!(suite.all(Op::Decons, &[&consed]), [x.clone(), y.clone()]);
    prop_assert_eq!(&suite.one(Op::TrailingZeros, &[&consed]), x);

    let mut members = vec![x.clone(), y.clone(), z.clone()];
    let view = |from, to| suite.all(to, &[&suite.one(from, &[x, y, z])]);
    prop_assert_eq!(&view(Op::FromList, Op::ToList), &members);
    members.sort();
    prop_assert_eq!(&view(Op::FromMultiset, Op::ToMultiset), &members);
    members.dedup();
    prop_assert_eq!(&view(Op::FromSet, Op::ToSet), &members);
    prop_assert_eq!(&view(Op::FromBitset, Op::ToBitset), &members);
    Ok(())
}

fn blockwise_agreement(suite: &Suite, [x, y, z]: &[Nat; 3]) -> TestCaseResult {
    let specifications: [(Op, Specification); 13] = [
        (Op::Succ, |x, _| blockwise::succ(x)),
        (Op::Pred, |x, _| blockwise::pred(x)),
        (Op::Bitsize, |x, _| blockwise::bitsize(x)),
        (Op::Add, blockwise::add),
        (Op::Sub, blockwise::sub),
        (Op::Mul, blockwise::mul),
        (Op::Shl, blockwise::shl),
        (Op::Shr, blockwise::shr),
        (Op::ShlOnes, blockwise::shl_ones),
        (Op::ShlTwos, blockwise::shl_twos),
        (Op::And, |x, y| blockwise::bitwise(x, y, boolean_function(0b1000))),
        (Op::Xor, |x, y| blockwise::bitwise(x, y, boolean_function(0b0110))),
        (Op::AndNot, |x, y| blockwise::bitwise(x, y, boolean_function(0b0100))),
    ];
    let operands = [x.clone(), y.clone()];
    for (operation, specification) in specifications {
        let actual = (suite.apply)(operation, &operands).map_err(|error| error.kind());
        let expected = specification(x, y).map(|value| vec![value]).map_err(|error| error.kind());
        prop_assert_eq!(actual, expected, "{:?}", operation);
    }
    prop_assert_eq!(suite.one(Op::Compare, &[x, y]) == Nat::ONE, blockwise::compare(x, y)?.is_lt());

    // A cut near the top of `y` falls among the close runs of `x`; a cut at `y` hardly ever does.
    let cut = y.bitsize();
    let above = blockwise::shr(x, &cut)?;
    prop_assert_eq!(suite.one(Op::Bit, &[x, &cut]) == Nat::ONE, above.is_odd());
    prop_assert_eq!(suite.one(Op::Shr, &[x, &cut]), above);

    let power = z.clone().exp2();
    prop_assert_eq!(suite.one(Op::Pow, &[&power, y]), blockwise::pow(&power, y)?);
    Ok(())
}

fn model_agreement(suite: &Suite, [x, y, _]: &[Nat; 3]) -> TestCaseResult {
    let word = word_of(x);
    for operation in [Op::View, Op::FromDyck, Op::FromParens] {
        prop_assert_eq!(&suite.one(operation, &[x]), x, "{:?}", operation);
    }
    for operation in [Op::Depths, Op::DagSize] {
        let expected: Vec<_> =
            oracle::measures(operation, &word).into_iter().map(Nat::from).collect();
        prop_assert_eq!(suite.all(operation, &[x]), expected, "{:?}", operation);
    }
    prop_assert_eq!(suite.one(Op::Catsize, &[x]), Nat::from(word.len() / 2));
    prop_assert_eq!(word_of(&suite.one(Op::Dual, &[x])), model::dual(&word));

    let heads: Vec<Nat> = model::children(&word).into_iter().map(number_of).collect();
    let ones = heads
        .iter()
        .rev()
        .step_by(2)
        .try_fold(Nat::ZERO, |ones, head| blockwise::add(&ones, &blockwise::succ(head)?));
    prop_assert_eq!(suite.one(Op::Popcount, &[x]), ones?);
    prop_assert_eq!(suite.all(Op::ToList, &[x]), heads);

    let modulus = 999 + 2 * word_of(y).len() as u64 / 3;
    let remainder = suite.one(Op::Rem, &[x, &modulus.into()]);
    prop_assert_eq!(remainder, Nat::from(model::residue(&word, modulus)));
    Ok(())
}
