//! Running lines, and what is remembered from one to the next.

use std::mem;

use catalan_core::{ErrorKind, Giant, Limits, Nat};

use super::characters::folded;
use super::code::{Ending, Piece};
use super::compiler::{Compiler, PIECE_LENGTH};
use super::constants;
use super::footprint::Footprint;
use super::lexer::{Token, scan};
use super::machine::{Run, no_comparison};
use super::parser::parse_line;
use super::rehearsal::rehearse;
use super::scope::{self, Kept, LAST_RESULT};
use crate::diagnostic::{Diagnostic, Locate, Span, abridge};
use crate::notation::Notation;
use crate::operands::tree_of;
use crate::value::Value;
use crate::why::Why;

/// Runs lines of the language, and keeps the variables and functions that they define.
///
/// All that one line holds counts towards [`Limits::max_memory`]. So do the variables, if the lines
/// are run inside one scope of [`Limits::with_max_memory`]. The [crate's page](crate) has an example.
#[derive(Clone, Debug, Default)]
pub struct Calculator {
    kept: Kept,
    notes: Vec<String>,
}

/// The value of a line, if it has one, and where that is written.
type Outcome = Option<(Value, Span)>;

/// What a first reading of a line finds.
struct Survey {
    /// Its code, unless that is too long to be held and rehearsed: such a line is data.
    pieces: Option<Vec<Piece>>,
    limits: Limits,
    notes: Vec<String>,
}

impl Calculator {
    /// Runs a line. Blank lines, comments, assignments and definitions have no value.
    ///
    /// # Errors
    ///
    /// If the line is malformed or has no exact answer within the limits. It then assigns nothing.
    pub fn evaluate(&mut self, line: &str) -> Result<Option<Value>, Diagnostic> {
        Ok(self.run(line)?.map(|(value, _)| value))
    }

    /// Runs a line and writes its value, if it has one.
    ///
    /// # Errors
    ///
    /// As for [`Self::evaluate`], or if the value cannot be written in this notation.
    pub fn answer(&mut self, line: &str, notation: Notation) -> Result<Option<String>, Diagnostic> {
        self.run(line)?.map(|(value, span)| value.write(notation).at(&span)).transpose()
    }

    /// Runs a line whose value must be a number.
    ///
    /// # Errors
    ///
    /// As for [`Self::evaluate`], or if the line has no value or another kind.
    pub fn number(&mut self, line: &str) -> Result<Giant, Diagnostic> {
        Ok(self.located_number(line)?.0)
    }

    /// Runs a line whose value must be a number that has a tree.
    ///
    /// # Errors
    ///
    /// As for [`Self::number`], or if the number is negative or not compact.
    pub fn natural(&mut self, line: &str) -> Result<Nat, Diagnostic> {
        let (number, span) = self.located_number(line)?;
        tree_of(&number, &"this number").at(&span)
    }

    /// Runs a line that ends in a comparison, and gives its verdict with the reasons.
    ///
    /// # Errors
    ///
    /// As for [`Self::evaluate`], or if the line ends in anything else. A comparison that is itself
    /// refused still has its reasons.
    pub fn why(&mut self, line: &str) -> Result<Why, Diagnostic> {
        self.run_line(line, true)?.1.ok_or_else(no_comparison)
    }

    /// Assigns a variable, as `name = ...` would.
    ///
    /// # Errors
    ///
    /// If an expression could not assign to this name.
    ///
    /// ```
    /// use catalan_calc::Calculator;
    /// use catalan_core::Giant;
    ///
    /// let mut calculator = Calculator::default();
    /// calculator.assign("n", Giant::from(5).into())?;
    /// assert_eq!(calculator.number("-n!")?, Giant::from(-120));
    /// # Ok::<(), catalan_calc::Diagnostic>(())
    /// ```
    pub fn assign(&mut self, name: &str, value: Value) -> Result<(), Diagnostic> {
        if scan(name, 0).ok() != Some((Token::Name, 0..name.len())) {
            return Err(Diagnostic::new(format!("`{}` is not a name", abridge(name))));
        }
        let name = folded(name);
        scope::check_assignable(&name)?;
        self.kept.assign(&name, value);
        Ok(())
    }

    /// The names of the variables, in lower case and in order.
    pub fn variable_names(&self) -> impl Iterator<Item = &str> {
        self.kept.variables.keys().map(String::as_str)
    }

    /// The name and the text of each function that has been defined, in order of their names.
    ///
    /// ```
    /// let mut calculator = catalan_calc::Calculator::default();
    /// calculator.evaluate("Square(x) = x * x; y = square(3)")?;
    /// assert!(calculator.definitions().eq([("square", "Square(x) = x * x")]));
    /// # Ok::<(), catalan_calc::Diagnostic>(())
    /// ```
    pub fn definitions(&self) -> impl Iterator<Item = (&str, &str)> {
        self.kept.functions.values().map(|definition| (&*definition.name, &*definition.text))
    }

    /// Takes the remarks on the last line that was run. Each is a sentence on something that was
    /// answered, but may not have been meant.
    ///
    /// ```
    /// let mut calculator = catalan_calc::Calculator::default();
    /// calculator.evaluate("trailing_zeros(100!)")?;
    /// assert!(calculator.take_notes()[0].contains("binary"));
    /// # Ok::<(), catalan_calc::Diagnostic>(())
    /// ```
    pub fn take_notes(&mut self) -> Vec<String> {
        mem::take(&mut self.notes)
    }

    /// The names that stand for a number unless a variable hides them, such as `googol`.
    pub fn constant_names() -> impl Iterator<Item = &'static str> {
        constants::names()
    }

    fn located_number(&mut self, line: &str) -> Result<(Giant, Span), Diagnostic> {
        let (value, span) =
            self.run(line)?.ok_or_else(|| Diagnostic::new("expected an expression"))?;
        Ok((value.number().at(&span)?.clone(), span))
    }

    fn run(&mut self, line: &str) -> Result<Outcome, Diagnostic> {
        Ok(self.run_line(line, false)?.0)
    }

    fn run_line(
        &mut self,
        line: &str,
        explains: bool,
    ) -> Result<(Outcome, Option<Why>), Diagnostic> {
        self.notes.clear();
        let footprint = Footprint::of_line(line, self.kept.bytes);
        let Survey { pieces, limits, notes } = self.survey(line, footprint)?;
        let mut run = Run::new(line, &self.kept);
        run.explains = explains;
        limits.scope(|| {
            if let Some(number) = printed_number(line, pieces.is_none())? {
                run.result = Some((number.into(), 0..line.len()));
                return Ok(());
            }
            let mut take = |piece| run.piece(piece);
            let Some(mut pieces) = pieces else {
                return Compiler::new(line, &self.kept, footprint, &mut take).run(parse_line);
            };
            rehearse(line, &self.kept, &mut pieces)?;
            pieces.into_iter().try_for_each(take)
        })?;
        let Run { scope, result, why, .. } = run;
        if explains && why.is_none() {
            return Err(no_comparison());
        }
        let (assigned, defined) = (scope.assigned, scope.defined);
        let last = (LAST_RESULT.to_owned(), result.as_ref().map(|(value, _)| value.clone()));
        for (name, value) in assigned.into_iter().chain([last]) {
            if let Some(value) = value {
                self.kept.assign(&name, value);
            }
        }
        for definition in defined.into_values() {
            self.kept.define(definition);
        }
        self.notes = notes;
        Ok((result, why))
    }

    /// Finds slips of the keyboard, which should not wait for the arithmetic before them.
    fn survey(&self, line: &str, footprint: Footprint) -> Result<Survey, Diagnostic> {
        let (mut pieces, mut length) = (Some(Vec::new()), 0);
        let mut keep = |piece: Piece| {
            length += piece.code.len().max(1);
            pieces.take_if(|_| length > PIECE_LENGTH || matches!(piece.ending, Ending::More));
            if let Some(pieces) = &mut pieces {
                pieces.push(piece);
            }
            Ok(())
        };
        let mut compiler = Compiler::new(line, &self.kept, footprint, &mut keep);
        compiler.run(parse_line)?;
        let limits = compiler.footprint.remaining_limits()?;
        let notes = compiler.notes.iter().map(|&note| note.to_owned()).collect();
        Ok(Survey { pieces, limits, notes })
    }
}

/// The value of a long line, or one with names, that is the text of a [`Nat`]. The library's reader
/// is the faster, and admits all that was printed even if its parts are past the limits.
fn printed_number(line: &str, is_long: bool) -> Result<Option<Giant>, Diagnostic> {
    let is_printed = |byte: u8| byte.is_ascii_digit() || b" +-*^()=;leta".contains(&byte);
    if !(is_long || line.starts_with("let ")) || !line.bytes().all(is_printed) {
        return Ok(None);
    }
    match line.parse::<Nat>() {
        Err(error) if error.kind() == ErrorKind::Cancelled => Err(error.into()),
        read => Ok(read.ok().map(Giant::from)),
    }
}
