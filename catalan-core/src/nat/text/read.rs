//! Reads the expressions that numbers are written as.
//!
//! ```text
//! text     = { "let" name "=" sum ";" } sum
//! sum      = [ "+" ] term { ( "+" | "-" ) term }
//! term     = literal | [ literal "*" ] power
//! power    = "2^^" literal | "2^" exponent
//! exponent = literal | power | name | "(" sum ")"
//! ```
//!
//! There are no products, and a name can only be an exponent, which is shared and not copied. So
//! short text cannot ask for much work, except through `^^`, whose height is limited.

use std::collections::HashMap;

use super::cursor::Cursor;
use super::digits::{read_digits, read_literal};
use crate::context::limits::Limits;
use crate::error::{Error, ErrorKind};
use crate::nat::repr::coefficient::Coefficient;
use crate::nat::repr::compare::Memo;
use crate::nat::repr::value::{Nat, Term, is_negative};
use crate::nat::repr::weight::{Budget, Weight};

const OPERATION: &str = "the expression";

/// Well above the nesting that is written, and well within any thread's stack.
const DEEPEST: usize = 100;

pub(super) fn expression(text: &str, tallest: u64) -> Result<Nat, Error> {
    if !text.is_empty() && text.bytes().fold(true, |all, byte| all & byte.is_ascii_digit()) {
        return read_digits(text, 0, text.len(), 10);
    }
    let mut reader = Reader {
        cursor: Cursor { text, place: 0 },
        depth: 0,
        tallest: tallest.min(Limits::current().max_terms()),
        names: HashMap::new(),
        memo: Memo::default(),
        budget: Budget::new(OPERATION).for_input(text.len()),
    };
    while let Some(name) = reader.cursor.binding()? {
        let value = reader.sum()?;
        reader.cursor.require(";")?;
        reader.names.insert(name, value);
    }
    let value = reader.sum()?;
    match reader.cursor.rest() {
        "" => Ok(value),
        _ => Err(reader.cursor.expected("`+`, `-` or the end of the number")),
    }
}

struct Reader<'a> {
    cursor: Cursor<'a>,
    depth: usize,
    tallest: u64,
    names: HashMap<&'a str, Nat>,
    memo: Memo,
    budget: Budget,
}

impl Reader<'_> {
    fn literal(&mut self) -> Result<Nat, Error> {
        let word = self.cursor.word();
        read_literal(self.cursor.text, self.cursor.place - word.len(), self.cursor.place)
    }

    fn sum(&mut self) -> Result<Nat, Error> {
        self.cursor.take("+");
        let (start, mut terms, mut negative) = (self.cursor.place, Vec::new(), false);
        loop {
            terms.push(self.term()?.negated_if(negative));
            negative = self.cursor.take("-");
            if !negative && !self.cursor.take("+") {
                break;
            }
        }
        let terms = self.memo.collect(terms)?;
        if is_negative(&terms) {
            return Err(Error::negative().at(start));
        }
        self.budget.spend(Weight { terms: std::mem::take(&mut self.memo.copied), bits: 0 })?;
        let sum = Nat::checked_from_terms(terms, OPERATION)?;
        self.budget.spend(Weight::of(&sum)).map(|()| sum)
    }

    fn term(&mut self) -> Result<Term, Error> {
        if let Some(exponent) = self.power()? {
            return Ok(Term::new(1i128, exponent));
        }
        let coefficient = Coefficient::from(self.literal()?.to_int(OPERATION)?.into_owned());
        if !self.cursor.take("*") {
            return Ok(Term::new(coefficient, Nat::ZERO));
        }
        let exponent = self.power()?.ok_or_else(|| self.cursor.expected("a power of two"))?;
        Ok(Term::new(coefficient, exponent))
    }

    /// The exponent of a power of two, if one starts here.
    fn power(&mut self) -> Result<Option<Nat>, Error> {
        let start = self.cursor.place;
        if !(self.cursor.take("2") && self.cursor.take("^")) {
            self.cursor.place = start;
            return Ok(None);
        }
        if self.cursor.take("^") {
            return self.tower_exponent().map(Some);
        }
        if self.depth == DEEPEST {
            let message = format!("exponents are nested more than {DEEPEST} deep");
            return Err(Error::new(ErrorKind::Parse, message).at(self.cursor.place));
        }
        self.depth += 1;
        let exponent = self.exponent()?;
        self.depth -= 1;
        Ok(Some(exponent))
    }

    fn exponent(&mut self) -> Result<Nat, Error> {
        if self.cursor.take("(") {
            let sum = self.sum()?;
            return self.cursor.require(")").map(|()| sum);
        }
        if self.cursor.is_at_name() {
            let (start, name) = (self.cursor.place, self.cursor.word());
            let unknown =
                || Error::new(ErrorKind::Parse, format_args!("`{name}` has no `let`")).at(start);
            return self.names.get(name).cloned().ok_or_else(unknown);
        }
        match self.power()? {
            Some(exponent) => Ok(Nat::exp2(exponent)),
            None => self.literal(),
        }
    }

    /// The exponent of `2^^k`.
    fn tower_exponent(&mut self) -> Result<Nat, Error> {
        let height = self.literal()?;
        let Some(height) = height.to_u64().filter(|&height| height <= self.tallest) else {
            let bound = Limits::current().terms();
            return Err(if self.tallest < bound.allowed {
                let reason = format!(
                    "the tower is too large: stored text may use `^^` only up to {}",
                    self.tallest
                );
                Error::new(ErrorKind::TooLarge, reason)
            } else {
                Error::too_large("the tower", height.roughly(), bound)
            });
        };
        height.checked_sub(1).map_or(Ok(Nat::ZERO), Nat::tower_of_twos)
    }
}
