//! Boolean functions of `n` variables as numbers of `2^n` bits.
//!
//! Bit 0 is the row in which every variable is true, and the first variable changes most slowly.

use std::collections::BTreeMap;

use crate::context::limits::Limits;
use crate::context::memory::Meter;
use crate::context::watch;
use crate::dense::word;
use crate::error::{Error, Size};
use crate::nat::Nat;
use crate::nat::repr::value::Term;
use crate::nat::repr::weight::Weight;

const OPERATION: &str = "the truth table";

const RUNS_PER_REPORT: u64 = 1 << 8;

impl Nat {
    /// The truth table of one variable, as [`Arithmetic::var`](crate::Arithmetic::var).
    pub fn var(variables: &Self, index: &Self) -> Result<Self, Error> {
        if index >= variables {
            return Err(no_such_variable(&index.roughly(), variables));
        }
        check_size(variables, index)?;
        rows_where(variables, &BTreeMap::from([(u64::try_from(index)?, true)]))
    }

    /// The truth table of a conjunction of clauses, as [`Arithmetic::cnf`](crate::Arithmetic::cnf).
    pub fn cnf(
        variables: &Self,
        clauses: impl IntoIterator<Item: AsRef<[i32]>>,
    ) -> Result<Self, Error> {
        let mut table = rows_where(variables, &BTreeMap::new())?;
        for (position, clause) in clauses.into_iter().enumerate() {
            watch::tick(OPERATION)?;
            let falsifying =
                falsifying(variables, clause.as_ref()).map_err(|error| error.at(position))?;
            if let Some(values) = falsifying {
                table = table.and_not(&rows_where(variables, &values)?)?;
            }
        }
        Ok(table)
    }
}

/// The values that make a clause false, or `None` if nothing does.
fn falsifying(variables: &Nat, clause: &[i32]) -> Result<Option<BTreeMap<u64, bool>>, Error> {
    let (mut values, mut is_tautology) = (BTreeMap::new(), false);
    for &literal in clause {
        let number = u64::from(literal.unsigned_abs());
        if number == 0 || Nat::word(number) > *variables {
            return Err(no_such_variable(&Size::Word(number), variables));
        }
        let value = literal.is_negative();
        is_tautology |= values.insert(number - 1, value) == Some(!value);
    }
    Ok((!is_tautology).then_some(values))
}

/// The rows in which the variables named have the values given. Built from the last of them up, so
/// that only the free variables before it multiply the runs.
fn rows_where(variables: &Nat, values: &BTreeMap<u64, bool>) -> Result<Nat, Error> {
    let decided = values.last_key_value().map_or(0, |(&last, _)| last + 1);
    check_size(variables, &Nat::word(decided - values.len() as u64))?;
    let rows_below = |count: u64| variables.checked_sub(&Nat::word(count)).map(Nat::exp2);
    let run = rows_below(decided)?;
    if run.as_sparse().is_none() && run > Nat::word(u32::MAX.into()) {
        return far_runs(&run, decided, values);
    }
    let mut rows = Nat::exp2(run).offset(-1);
    for index in (0..decided).rev() {
        watch::tick(OPERATION)?;
        let when_false = || rows.checked_shl(&rows_below(index + 1)?);
        rows = match values.get(&index) {
            Some(true) => continue,
            Some(false) => when_false()?,
            None => when_false()?.checked_add(&rows)?,
        };
    }
    Ok(rows)
}

/// The same for runs that are too long to write out, at ordinary positions. Each is two terms.
fn far_runs(run: &Nat, decided: u64, values: &BTreeMap<u64, bool>) -> Result<Nat, Error> {
    // From the end of one run to the start of the next, by the lowest free variable that turns false.
    let (mut position, mut gaps, mut span) = (Nat::ZERO, Vec::new(), run.clone());
    for index in (0..decided).rev() {
        let stride = run.checked_shl(&Nat::word(decided - 1 - index))?;
        match values.get(&index) {
            Some(true) => {}
            Some(false) => position = position.checked_add(&stride)?,
            None => {
                gaps.push(stride.checked_sub(&span)?);
                span = span.checked_add(&stride)?;
            }
        }
    }
    let (meter, runs) = (Meter::default(), 1u64 << gaps.len());
    meter.expect(OPERATION, Weight { terms: 2 * runs, bits: 0 }.bytes())?;
    let mut terms = Vec::with_capacity(word::index(2 * runs));
    for done in 1..=runs {
        let end = position.checked_add(run)?;
        let next = end.checked_add(gaps.get(done.trailing_zeros() as usize).unwrap_or(run))?;
        let start = std::mem::replace(&mut position, next);
        terms.extend([Term::new(-1i128, start), Term::new(1i128, end)]);
        if done % RUNS_PER_REPORT == 0 {
            watch::poll(OPERATION, done, runs)?;
            // The positions to come weigh about what these did.
            meter.foresee(OPERATION, (meter.used() / done).saturating_mul(runs - done))?;
            meter.check(OPERATION)?;
        }
    }
    Nat::checked_from_terms(terms, OPERATION)
}

/// `2^free` runs of ones fit if each can be two terms, or if all the rows can be written out.
fn check_size(variables: &Nat, free: &Nat) -> Result<(), Error> {
    let (limits, terms) = (Limits::current(), free.offset(1).exp2());
    let rows = variables.clone().exp2().to_u64().filter(|&rows| rows <= limits.max_bits());
    match (terms.to_u64(), rows) {
        (Some(terms), Some(rows)) if rows / 256 < terms => limits.check_bits(OPERATION, rows),
        (Some(terms), _) if terms <= limits.max_terms() => limits.check_terms(OPERATION, terms),
        (_, Some(rows)) => limits.check_bits(OPERATION, rows),
        _ => Err(Error::too_large(OPERATION, terms.roughly(), limits.terms())),
    }
}

fn no_such_variable(name: &Size, variables: &Nat) -> Error {
    Error::domain(format_args!("there is no variable {name} among {}", variables.roughly()))
}
