//! Reads the expressions that giants are written as. Brackets may nest to any depth.
//!
//! ```text
//! text    = { "let" name "=" sum ";" } sum
//! sum     = [ "+" | "-" ] product { ( "+" | "-" ) product }
//! product = power { ( "*" | "/" ) power }
//! power   = operand [ "!" ] [ "^" { "^" } power ]
//! operand = literal | name | "(" sum ")" | kind "(" sum { "," sum } ")"
//! ```

use std::collections::HashMap;
use std::mem;

use crate::context::watch;
use crate::error::{Error, ErrorKind};
use crate::giant::Giant;
use crate::giant::trusted::kinds::{KINDS, Kind};
use crate::nat::repr::weight::Budget;
use crate::nat::text::cursor::Cursor;
use crate::nat::text::digits::read_literal;

pub(super) fn expression(text: &str) -> Result<Giant, Error> {
    let budget = Budget::new("the expression").for_input(text.len());
    let mut reader = Reader { cursor: Cursor { text, place: 0 }, names: HashMap::new(), budget };
    while let Some(name) = reader.cursor.binding()? {
        let value = reader.sum()?;
        reader.cursor.require(";")?;
        reader.names.insert(name, value);
    }
    let value = reader.sum()?;
    match reader.cursor.rest() {
        "" => Ok(value),
        _ => Err(reader.cursor.expected("an operator or the end of the number")),
    }
}

type Call = (&'static dyn Kind, Vec<Giant>);

/// A sum that has been read up to an operand. Each operator is kept with its place in the text.
#[derive(Default)]
struct Open {
    terms: Vec<Giant>,
    negative: bool,
    /// The product so far, and whether the next power divides it.
    product: Option<(Giant, bool, usize)>,
    /// The bases below the next operand, each with its count of arrows.
    bases: Vec<(Giant, usize, usize)>,
    /// The arguments before this one, if it is one in a call.
    arguments: Option<Call>,
    start: usize,
}

struct Reader<'a> {
    cursor: Cursor<'a>,
    names: HashMap<&'a str, Giant>,
    budget: Budget,
}

impl Reader<'_> {
    /// Counts a result against what the whole text may build, since names let it ask for much.
    fn built(&mut self, result: Result<Giant, Error>, place: usize) -> Result<Giant, Error> {
        let counted = result.and_then(|value| self.budget.spend(value.weight()).map(|()| value));
        counted.map_err(|error| error.at(place))
    }

    fn open(&mut self, arguments: Option<Call>) -> Open {
        let start = self.cursor.place;
        let negative = !self.cursor.take("+") && self.cursor.take("-");
        Open { negative, arguments, start, ..Open::default() }
    }

    fn sum(&mut self) -> Result<Giant, Error> {
        let (mut outer, mut open) = (Vec::new(), self.open(None));
        'operand: loop {
            watch::poll(
                "reading the number",
                self.cursor.place as u64,
                self.cursor.text.len() as u64,
            )?;
            let call = self.call();
            if call.is_some() || self.cursor.take("(") {
                outer.push(mem::replace(&mut open, self.open(call)));
                continue;
            }
            let mut operand = self.leaf()?;
            while let Some(sum) = self.extend(&mut open, operand)? {
                let Some(around) = outer.pop() else { return Ok(sum) };
                operand = match open.arguments.take() {
                    Some((kind, mut arguments)) => {
                        arguments.push(sum);
                        if arguments.len() < kind.arity() {
                            self.cursor.require(",")?;
                            outer.push(around);
                            open = self.open(Some((kind, arguments)));
                            continue 'operand;
                        }
                        self.built(kind.value(&arguments), open.start)?
                    }
                    None => sum,
                };
                self.cursor.require(")")?;
                open = around;
            }
        }
    }

    /// Takes the name of a kind and its bracket, if they come next.
    fn call(&mut self) -> Option<Call> {
        let rest = self.cursor.rest();
        let is_next = |name| rest.strip_prefix(name).is_some_and(|rest| rest.starts_with('('));
        let kind = *KINDS.iter().find(|kind| kind.is_called() && is_next(kind.name()))?;
        (self.cursor.take(kind.name()) && self.cursor.take("(")).then(|| (kind, Vec::new()))
    }

    fn leaf(&mut self) -> Result<Giant, Error> {
        let (is_name, word) = (self.cursor.is_at_name(), self.cursor.word());
        let start = self.cursor.place - word.len();
        if !is_name {
            return read_literal(self.cursor.text, start, self.cursor.place).map(Giant::from);
        }
        let unknown =
            || Error::new(ErrorKind::Parse, format_args!("`{word}` has no `let`")).at(start);
        self.names.get(word).cloned().ok_or_else(unknown)
    }

    /// Takes in an operand and the operator after it. Without one, the sum is complete.
    fn extend(&mut self, open: &mut Open, mut value: Giant) -> Result<Option<Giant>, Error> {
        if self.cursor.take("!") {
            value = self.built(value.factorial(), self.cursor.place - 1)?;
        }
        let mut arrows = 0;
        let place = self.cursor.text.len() - self.cursor.rest().len();
        while self.cursor.take("^") {
            arrows += 1;
        }
        if arrows > 0 {
            open.bases.push((value, arrows, place));
            return Ok(None);
        }
        for (base, arrows, place) in open.bases.drain(..).rev() {
            value = self.built(base.arrow(&arrows.into(), &value), place)?;
        }
        if let Some((product, divides, place)) = open.product.take() {
            let result = if divides {
                exact_quotient(&product, &value)
            } else {
                product.checked_mul(&value)
            };
            value = self.built(result, place)?;
        }
        let divides = self.cursor.take("/");
        if divides || self.cursor.take("*") {
            open.product = Some((value, divides, place));
            return Ok(None);
        }
        open.terms.push(value.negated_if(open.negative));
        open.negative = self.cursor.take("-");
        if open.negative || self.cursor.take("+") {
            return Ok(None);
        }
        if open.terms.len() == 1 {
            return Ok(open.terms.pop());
        }
        self.built(Giant::checked_sum(mem::take(&mut open.terms)), open.start).map(Some)
    }
}

fn exact_quotient(dividend: &Giant, divisor: &Giant) -> Result<Giant, Error> {
    match dividend.checked_div_mod_floor(divisor)? {
        (quotient, remainder) if remainder.is_zero() => Ok(quotient),
        _ => Err(Error::new(ErrorKind::Parse, "the quotient is not an integer")),
    }
}
