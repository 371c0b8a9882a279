//! What each operation must give, according to `BigUint` and the definitions.

use std::collections::BTreeSet;
use std::iter::successors;

use catalan_core::ErrorKind::{self, DivisionByZero, Domain, Negative};
use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{One, Pow, Zero};

use super::operation::{Operation, VARIABLES, boolean_function, clauses, moves};
use crate::model;

type Answer = Result<Vec<BigUint>, ErrorKind>;

#[expect(clippy::too_many_lines, reason = "a table with a line for each operation")]
pub(super) fn expected(operation: Operation, operands: &[BigUint]) -> Answer {
    use Operation as Op;

    let zero = BigUint::ZERO;
    let [x, y, z] = [0, 1, 2].map(|index| operands.get(index).unwrap_or(&zero));
    let word = |number: &BigUint| u64::try_from(number).expect("the operand is small");
    let sorted = || {
        let mut members: Vec<u64> = operands.iter().map(word).collect();
        members.sort_unstable();
        members
    };

    let value: BigUint = match operation {
        Op::Pred if x.is_zero() => return Err(Negative),
        Op::Sub if x < y => return Err(Negative),
        Op::Div | Op::Rem | Op::DivRem | Op::RemMersenne if y.is_zero() => {
            return Err(DivisionByZero);
        }
        Op::Modpow if z.is_zero() => return Err(DivisionByZero),
        Op::Ilog2 | Op::DyadicSplit | Op::Decons | Op::Hd | Op::Tl if x.is_zero() => {
            return Err(Domain);
        }
        Op::Log2 if x.count_ones() != 1 => return Err(Domain),
        Op::Bitwise if z.is_odd() => return Err(Domain),
        Op::NotWithin if x.bits() > word(y) => return Err(Domain),
        Op::Var if y >= x => return Err(Domain),
        Op::LeadingDigits if y.is_zero() => return Err(Domain),

        Op::Constants => return all([0_u8, 1]),
        Op::Recognize => return all([x.is_zero(), x.is_one()]),
        Op::Parity => return all([x.is_even(), x.is_odd()]),
        Op::Duplicate => return all([x + 1_u8, x.clone()]),
        Op::C => model::c(word(x), y),
        Op::CInv => {
            let head = model::to_list(x).first().copied();
            return all(head.into_iter().flat_map(|head| [head.into(), x >> (head + 1)]));
        }
        Op::CInvOfC => return Ok(operands.to_vec()),
        Op::COfCInv | Op::View | Op::FromDyck | Op::FromParens => x.clone(),
        Op::ToDyck => return all(model::word(x)),
        Op::ToParens => return all(model::parens(&model::word(x)).into_bytes()),

        Op::Succ => x + 1_u8,
        Op::Pred => x - 1_u8,
        Op::Double => x * 2_u8,
        Op::Half => x / 2_u8,
        Op::Exp2 => exp2(word(x)),
        Op::Log2 | Op::Ilog2 => (x.bits() - 1).into(),
        Op::TrailingZeros | Op::Hd => valuation(x).into(),
        Op::Naturals => return all(0..word(x)),
        Op::Wander => moves(word(y)).fold(x.clone(), wander),

        Op::Compare => return all([x < y, x > y]),
        Op::Extremes => return all([x.min(y).clone(), x.max(y).clone()]),
        Op::Add => x + y,
        Op::Sub | Op::AbsDiff => x.max(y) - x.min(y),
        Op::Mul => x * y,
        Op::Square => x * x,
        Op::Div => x / y,
        Op::Rem => x % y,
        Op::DivRem => return all([x / y, x % y]),
        Op::Pow => Pow::pow(x, y),
        Op::Isqrt => x.sqrt(),
        Op::Gcd => x.gcd(y),
        Op::Lcm => x.lcm(y),
        Op::Modpow => x.modpow(y, z),
        Op::Tetrate => (0..word(y)).fold(BigUint::one(), |tower, _| Pow::pow(x, tower)),
        Op::RemMersenne => x % ones(word(y)),

        Op::Shl => x << word(y),
        Op::Shr => x >> word(y),
        Op::ShlOnes => ((x + 1_u8) << word(y)) - 1_u8,
        Op::ShlTwos => ((x + 2_u8) << word(y)) - 2_u8,
        Op::And => x & y,
        Op::Or => x | y,
        Op::Xor => x ^ y,
        Op::AndNot => x - (x & y),
        Op::Bitwise => {
            let function = boolean_function(word(z));
            from_bits(x.max(y).bits(), |index| function(x.bit(index), y.bit(index)))
        }
        Op::NotWithin => ones(word(y)) ^ x,
        Op::Bitsize => x.bits().into(),
        Op::Ilog2Star => {
            let logarithms =
                successors(x.bits().checked_sub(1), |n| n.checked_ilog2().map(u64::from));
            logarithms.count().into()
        }
        Op::Popcount => x.count_ones().into(),
        Op::Bit => x.bit(word(y)).into(),
        Op::DyadicSplit => return all([valuation(x).into(), x >> valuation(x)]),

        Op::IsPrime | Op::MillerRabin => model::is_prime(word(x)).into(),
        Op::LucasLehmer => model::is_prime(word(&ones(word(x)))).into(),
        Op::Digits => x.to_string().len().into(),
        Op::LeadingDigits => {
            let digits = x.to_radix_be(10).into_iter().zip(0..word(y));
            digits.fold(BigUint::ZERO, |above, (digit, _)| above * 10_u8 + digit)
        }
        Op::Syracuse => syracuse(x),
        Op::SyracuseOrbit => {
            return all(successors(Some(x.clone()), |x| (!x.is_zero()).then(|| syracuse(x))));
        }

        Op::Catsize => (model::word(x).len() / 2).into(),
        Op::Depths | Op::DagSize => return all(measures(operation, &model::word(x))),
        Op::BestCase => (0..word(x)).fold(BigUint::ZERO, |head, _| model::c(word(&head), &zero)),
        Op::WorstCase => (0..word(x)).fold(BigUint::ZERO, |tail, _| model::c(0, &tail)),
        Op::Iterated => x * exp2(word(y)),

        Op::ToList => return all(model::to_list(x)),
        Op::ToMultiset => return all(running_sums(&model::to_list(x))),
        Op::ToSet => return all((0..x.bits()).filter(|&index| x.bit(index) != x.bit(index + 1))),
        Op::ToBitset => return all((0..x.bits()).filter(|&index| x.bit(index))),
        Op::FromList => model::from_list(&[x, y, z].map(word)),
        Op::FromMultiset => {
            let members = sorted();
            model::from_list(&[members[0], members[1] - members[0], members[2] - members[1]])
        }
        Op::FromSet => {
            let members = BTreeSet::from_iter(sorted());
            members.into_iter().fold(BigUint::ZERO, |bits, member| bits ^ ones(member + 1))
        }
        Op::FromBitset => exp2(word(x)) | exp2(word(y)) | exp2(word(z)),
        Op::Cons => (y * 2_u8 + 1_u8) << word(x),
        Op::Decons => return all([valuation(x).into(), tl(x)]),
        Op::Tl => tl(x),

        Op::Var => ones(1 << word(x)) / (exp2(1 << (word(x) - word(y) - 1)) + 1_u8),
        Op::Cnf => from_bits(1 << VARIABLES, |row| satisfies(row, clauses(word(x)))),
        Op::CatalanNumber => model::catalan(word(x)),
        Op::Dual | Op::Enumerate | Op::Catsized | Op::Rank | Op::Unrank | Op::Random => {
            unreachable!("{operation:?} is checked on trees")
        }
    };
    Ok(vec![value])
}

/// The answer to [`Operation::Depths`], or else to [`Operation::DagSize`], for any tree.
pub(super) fn measures(operation: Operation, word: &[bool]) -> Vec<u64> {
    if matches!(operation, Operation::Depths) {
        let views = [model::binary_depth, model::multiway_depth];
        return views
            .iter()
            .flat_map(|depth| [depth(word, u64::max), depth(word, u64::min)])
            .collect();
    }
    let pairs = model::subtrees(word).len() as u64 - 1;
    vec![pairs, pairs]
}

#[expect(clippy::unnecessary_wraps, reason = "every caller returns it as it is")]
fn all(values: impl IntoIterator<Item: Into<BigUint>>) -> Answer {
    Ok(values.into_iter().map(Into::into).collect())
}

fn exp2(exponent: u64) -> BigUint {
    BigUint::one() << exponent
}

fn ones(count: u64) -> BigUint {
    exp2(count) - 1_u8
}

fn valuation(x: &BigUint) -> u64 {
    x.trailing_zeros().unwrap_or(0)
}

fn tl(x: &BigUint) -> BigUint {
    x >> (valuation(x) + 1)
}

fn syracuse(x: &BigUint) -> BigUint {
    tl(&(x * 3_u8 + 2_u8))
}

fn wander(x: BigUint, step: u64) -> BigUint {
    match step {
        0 => x + 1_u8,
        1 => x.max(BigUint::one()) - 1_u8,
        2 => x << 1,
        _ => x >> 1,
    }
}

fn from_bits(width: u64, bit: impl Fn(u64) -> bool) -> BigUint {
    let mut number = BigUint::ZERO;
    (0..width).for_each(|index| number.set_bit(index, bit(index)));
    number
}

fn running_sums(terms: &[u64]) -> impl Iterator<Item = u64> {
    terms.iter().scan(0, |sum, term| {
        *sum += term;
        Some(*sum)
    })
}

/// Row 0 makes every variable true, and the first variable is the highest bit of the row.
fn satisfies(row: u64, clauses: [[i32; 3]; 3]) -> bool {
    let is_true = |variable: i32| row >> (i32::from(VARIABLES) - variable) & 1 == 0;
    let holds = |literal: &i32| is_true(literal.abs()) == literal.is_positive();
    clauses.iter().all(|clause| clause.iter().any(holds))
}
