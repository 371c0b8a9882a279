//! The one generic part of the suite, compiled for every type under test: keep it thin.

use catalan_core::{Arithmetic, Catalan, Error, Nat};

use super::operation::{Operation, VARIABLES, boolean_function, clauses, moves};
use crate::strategies::{random_words, word_of};

type Answer = Result<Vec<Nat>, Error>;

/// Raises the operands into `T`, applies the operation there, and lowers what it gives.
#[expect(clippy::too_many_lines, reason = "a table with a line for each operation")]
pub(super) fn apply<T: Catalan>(operation: Operation, operands: &[Nat]) -> Answer {
    use Operation as Op;

    let raise = |index: usize| T::try_from_nat(operands.get(index).unwrap_or(&Nat::ZERO));
    let (x, y, z) = (raise(0)?, raise(1)?, raise(2)?);
    let word = |index: usize| operands[index].to_u64().expect("the operand is small");
    let count = |index: usize| usize::try_from(word(index)).expect("the operand is small");

    let value: Result<T, Error> = match operation {
        Op::Constants => return pair(Ok((T::e(), T::one()))),
        Op::Recognize => return Ok(flags(&[x.is_e(), x.is_one()])),
        Op::Parity => return Ok(flags(&[x.is_even(), x.is_odd()])),
        Op::Duplicate => return pair(Ok((x.duplicate().succ(), x))),
        Op::C => Ok(T::c(x, y)),
        Op::CInv => return parts(x),
        Op::CInvOfC => return parts(T::c(x, y)),
        Op::COfCInv => Ok(match x.c_inv() {
            Some((head, tail)) => T::c(head, tail),
            None => T::e(),
        }),
        Op::View => x.validate().and(x.try_view::<Nat>()?.try_view()),
        Op::ToDyck => return Ok(flags(&x.to_dyck()?)),
        Op::FromDyck => T::from_dyck(&word_of(&operands[0])),
        Op::ToParens => return Ok(bytes(&x.try_to_parens()?)),
        Op::FromParens => T::from_parens(&operands[0].to_parens()),

        Op::Succ => Ok(x.succ()),
        Op::Pred => x.checked_pred(),
        Op::Double => Ok(x.double()),
        Op::Half => Ok(x.half()),
        Op::Exp2 => Ok(x.exp2()),
        Op::Log2 => x.log2(),
        Op::TrailingZeros => Ok(x.trailing_zeros()),
        Op::Naturals => return list(&mut T::naturals(), count(0)),
        Op::Wander => Ok(wander(x, &mut moves(word(1)))),

        Op::Compare => return Ok(flags(&[x.compare(&y).is_lt(), x.compare(&y).is_gt()])),
        Op::Extremes => return pair(Ok((x.minimum(&y), x.maximum(&y)))),
        Op::Add => x.checked_add(&y),
        Op::Sub => x.checked_sub(&y),
        Op::AbsDiff => Ok(x.abs_diff(&y)),
        Op::Mul => x.checked_mul(&y),
        Op::Square => Ok(x.square()),
        Op::Div => x.checked_div(&y),
        Op::Rem => x.checked_rem(&y),
        Op::DivRem => return pair(x.checked_div_rem(&y)),
        Op::Pow => x.checked_pow(&y),
        Op::Isqrt => x.checked_isqrt(),
        Op::Gcd => x.checked_gcd(&y),
        Op::Lcm => x.checked_lcm(&y),
        Op::Modpow => x.checked_modpow(&y, &z),
        Op::Tetrate => x.tetrate(&y),
        Op::RemMersenne => x.rem_mersenne(&y),

        Op::Shl => x.checked_shl(&y),
        Op::Shr => x.checked_shr(&y),
        Op::ShlOnes => x.shl_ones(&y),
        Op::ShlTwos => x.shl_twos(&y),
        Op::And => x.checked_bitand(&y),
        Op::Or => x.checked_bitor(&y),
        Op::Xor => x.checked_bitxor(&y),
        Op::AndNot => x.and_not(&y),
        Op::Bitwise => x.bitwise(&y, boolean_function(word(2))),
        Op::NotWithin => x.not_within(&y),
        Op::Bitsize => Ok(x.bitsize()),
        Op::Ilog2 => x.checked_ilog2(),
        Op::Ilog2Star => Ok(x.ilog2star()),
        Op::Popcount => Ok(x.popcount()),
        Op::Bit => return Ok(flags(&[x.bit(&y)])),
        Op::DyadicSplit => return pair(x.dyadic_split()),

        Op::IsPrime => return Ok(flags(&[x.is_prime()?])),
        Op::MillerRabin => return Ok(flags(&[x.miller_rabin(20, random_words(0))?])),
        Op::LucasLehmer => return Ok(flags(&[x.lucas_lehmer()?])),
        Op::Digits => x.digits(),
        Op::LeadingDigits => x.leading_digits(count(1)),
        Op::Syracuse => x.syracuse(),
        Op::SyracuseOrbit => {
            let mut terms = Vec::new();
            for term in x.syracuse_orbit() {
                terms.push(lower(&term?)?);
            }
            return Ok(terms);
        }

        Op::Catsize => return Ok(vec![x.checked_catsize()?]),
        Op::Depths => {
            let d = x.depths()?;
            return Ok(words(&[d.max_binary, d.min_binary, d.max_multiway, d.min_multiway]));
        }
        Op::DagSize => return Ok(words(&[x.dag_size()?, x.to_dag()?.pairs().len() as u64])),
        Op::Dual => x.checked_dual(),
        Op::BestCase => T::checked_best_case(count(0)),
        Op::WorstCase => T::checked_worst_case(count(0)),
        Op::Iterated => y.iterated(x, T::double),

        Op::ToList => return all(x.to_list()),
        Op::ToMultiset => return all(x.to_multiset()),
        Op::ToSet => return all(x.to_set()),
        Op::ToBitset => return all(x.to_bitset()),
        Op::FromList => T::from_list([x, y, z]),
        Op::FromMultiset => T::from_multiset([x, y, z]),
        Op::FromSet => T::from_set([x, y, z]),
        Op::FromBitset => T::from_bitset([x, y, z]),
        Op::Cons => x.cons(&y),
        Op::Decons => return pair(x.decons()),
        Op::Hd => x.hd(),
        Op::Tl => x.tl(),

        Op::Var => T::var(&x, &y),
        Op::Cnf => T::cnf(&T::try_from_nat(&VARIABLES.into())?, clauses(word(0))),
        Op::CatalanNumber => x.catalan(),
        Op::Enumerate => return list(&mut T::enumerate(count(0))?, usize::MAX),
        Op::Catsized => return all(T::catsized(count(0))),
        Op::Rank => return Ok(vec![x.rank()?]),
        Op::Unrank => T::unrank(count(0), &operands[1]),
        Op::Random => T::random(count(0), random_words(word(1))),
    };
    Ok(vec![lower(&value?)?])
}

/// Also catches a cached parity that an operation left stale.
fn lower<T: Catalan>(value: &T) -> Result<Nat, Error> {
    let number = value.try_to_nat()?;
    assert!(value.is_odd() == number.is_odd(), "the parity of {number} is wrong");
    Ok(number)
}

fn pair<T: Catalan>(values: Result<(T, T), Error>) -> Answer {
    let (first, second) = values?;
    Ok(vec![lower(&first)?, lower(&second)?])
}

fn parts<T: Catalan>(value: T) -> Answer {
    match value.c_inv() {
        Some(parts) => pair(Ok(parts)),
        None => Ok(Vec::new()),
    }
}

fn all<T: Catalan>(values: Result<Vec<T>, Error>) -> Answer {
    list(&mut values?.into_iter(), usize::MAX)
}

fn list<T: Catalan>(values: &mut dyn Iterator<Item = T>, at_most: usize) -> Answer {
    let mut numbers = Vec::new();
    while numbers.len() < at_most
        && let Some(value) = values.next()
    {
        numbers.push(lower(&value)?);
    }
    Ok(numbers)
}

/// Works in place many times over, so that one move meets what another left behind.
fn wander<T: Catalan>(mut value: T, moves: &mut dyn Iterator<Item = u64>) -> T {
    for step in moves {
        value = match step {
            0 => value.succ(),
            1 if value.is_e() => value,
            1 => value.pred(),
            2 => value.double(),
            _ => value.half(),
        };
    }
    value
}

fn flags(flags: &[bool]) -> Vec<Nat> {
    flags.iter().map(|&flag| u8::from(flag).into()).collect()
}

fn bytes(text: &str) -> Vec<Nat> {
    text.bytes().map(Nat::from).collect()
}

fn words(words: &[u64]) -> Vec<Nat> {
    words.iter().map(|&word| word.into()).collect()
}
