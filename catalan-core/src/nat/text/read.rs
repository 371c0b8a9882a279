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

use super::digits::{expected, read_digits, read_literal};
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
        text,
        place: 0,
        depth: 0,
        tallest: tallest.min(Limits::current().max_terms()),
        names: HashMap::new(),
        memo: Memo::default(),
        budget: Budget::new(OPERATION).for_input(text.len()),
    };
    while reader.take("let ") {
        let name = reader.name()?;
        reader.require("=")?;
        let value = reader.sum()?;
        reader.require(";")?;
        reader.names.insert(name, value);
    }
    let value = reader.sum()?;
    match reader.rest() {
        "" => Ok(value),
        _ => Err(reader.expected("`+`, `-` or the end of the number")),
    }
}

struct Reader<'a> {
    text: &'a str,
    place: usize,
    depth: usize,
    tallest: u64,
    names: HashMap<&'a str, Nat>,
    memo: Memo,
    budget: Budget,
}

impl<'a> Reader<'a> {
    /// Skips white space and returns what follows.
    fn rest(&mut self) -> &'a str {
        let rest = self.text[self.place..].trim_start();
        self.place = self.text.len() - rest.len();
        rest
    }

    fn take(&mut self, token: &str) -> bool {
        let found = self.rest().starts_with(token);
        self.place += if found { token.len() } else { 0 };
        found
    }

    fn require(&mut self, token: &str) -> Result<(), Error> {
        if self.take(token) { Ok(()) } else { Err(self.expected(&format!("`{token}`"))) }
    }

    fn expected(&self, what: &str) -> Error {
        expected(what, self.text, self.place)
    }

    /// Takes a stretch of letters, digits and underscores.
    fn word(&mut self) -> &'a str {
        let rest = self.rest();
        let length =
            rest.bytes().take_while(|&byte| byte.is_ascii_alphanumeric() || byte == b'_').count();
        self.place += length;
        &rest[..length]
    }

    fn is_at_name(&mut self) -> bool {
        self.rest().starts_with(|first: char| first.is_ascii_alphabetic())
    }

    fn name(&mut self) -> Result<&'a str, Error> {
        if self.is_at_name() { Ok(self.word()) } else { Err(self.expected("a name")) }
    }

    fn literal(&mut self) -> Result<Nat, Error> {
        let word = self.word();
        read_literal(self.text, self.place - word.len(), self.place)
    }

    fn sum(&mut self) -> Result<Nat, Error> {
        self.take("+");
        let (start, mut terms, mut negative) = (self.place, Vec::new(), false);
        loop {
            terms.push(self.term()?.negated_if(negative));
            negative = self.take("-");
            if !negative && !self.take("+") {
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
        if !self.take("*") {
            return Ok(Term::new(coefficient, Nat::ZERO));
        }
        let exponent = self.power()?.ok_or_else(|| self.expected("a power of two"))?;
        Ok(Term::new(coefficient, exponent))
    }

    /// The exponent of a power of two, if one starts here.
    fn power(&mut self) -> Result<Option<Nat>, Error> {
        let start = self.place;
        if !(self.take("2") && self.take("^")) {
            self.place = start;
            return Ok(None);
        }
        if self.take("^") {
            return self.tower_exponent().map(Some);
        }
        if self.depth == DEEPEST {
            let message = format!("exponents are nested more than {DEEPEST} deep");
            return Err(Error::new(ErrorKind::Parse, message).at(self.place));
        }
        self.depth += 1;
        let exponent = self.exponent()?;
        self.depth -= 1;
        Ok(Some(exponent))
    }

    fn exponent(&mut self) -> Result<Nat, Error> {
        if self.take("(") {
            let sum = self.sum()?;
            return self.require(")").map(|()| sum);
        }
        if self.is_at_name() {
            let (start, name) = (self.place, self.word());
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
