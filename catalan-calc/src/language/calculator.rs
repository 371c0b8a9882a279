//! Running lines, and what is remembered from one to the next.

use catalan_core::{ErrorKind, Giant, Limits, Nat};

use super::call::Callee;
use super::characters::folded;
use super::footprint::Footprint;
use super::lexer::{Token, scan};
use super::machine::Machine;
use super::parser::parse;
use super::scope::{self, LAST_RESULT, Scope, Variables};
use super::step::Step;
use crate::diagnostic::{Diagnostic, Locate, Span, abridge};
use crate::notation::Notation;
use crate::operands::tree_of;
use crate::value::Value;

/// A line of more steps than this is not rehearsed: it is data, and takes long to read twice.
const MOST_REHEARSED: usize = 1000;

/// Runs lines of the language, and keeps the variables that they assign.
///
/// All that one line holds counts towards [`Limits::max_memory`]. So do the variables, if the lines
/// are run inside one scope of [`Limits::with_max_memory`]. The [crate's page](crate) has an example.
#[derive(Clone, Debug, Default)]
pub struct Calculator {
    variables: Variables,
    /// That of the variables.
    footprint: Footprint,
}

impl Calculator {
    /// Runs a line. Blank lines, comments and assignments have no value.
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
        self.store(name, value);
        Ok(())
    }

    /// The names of the variables, in lower case and in order.
    pub fn variable_names(&self) -> impl Iterator<Item = &str> {
        self.variables.keys().map(String::as_str)
    }

    /// The names that stand for a number unless a variable hides them, such as `googol`.
    pub fn constant_names() -> impl Iterator<Item = &'static str> {
        scope::constant_names()
    }

    fn located_number(&mut self, line: &str) -> Result<(Giant, Span), Diagnostic> {
        let (value, span) =
            self.run(line)?.ok_or_else(|| Diagnostic::new("expected an expression"))?;
        Ok((value.number().at(&span)?.clone(), span))
    }

    fn run(&mut self, line: &str) -> Result<Option<(Value, Span)>, Diagnostic> {
        let (steps, limits) = self.survey(line)?;
        let is_rehearsal = (2..=MOST_REHEARSED).contains(&steps);
        let (result, assigned) = limits.scope(|| {
            if let Some(number) = printed_number(line, steps)? {
                return Ok((Some((number.into(), 0..line.len())), Variables::new()));
            }
            let mut machine = Machine::new(line, &self.variables, is_rehearsal);
            parse(line, &mut |step, span| machine.take(step, span))?;
            if machine.has_left_work {
                machine = machine.in_earnest(&self.variables);
                parse(line, &mut |step, span| machine.take(step, span))?;
            }
            Ok::<_, Diagnostic>((machine.result()?, machine.assigned))
        })?;
        let last = result.iter().map(|(value, _)| (LAST_RESULT.to_owned(), value.clone()));
        assigned.into_iter().chain(last).for_each(|(name, value)| self.store(name, value));
        Ok(result)
    }

    /// Finds slips of the keyboard, which should not wait for the arithmetic before them. A fault
    /// in the syntax comes before one in a name. Returns the number of steps, and their limits.
    fn survey(&self, line: &str) -> Result<(usize, Limits), Diagnostic> {
        let (mut scope, mut footprint) = (Scope::new(&self.variables), self.footprint);
        let (mut steps, mut outcome) = (0, Ok(()));
        footprint.add_text(line);
        parse(line, &mut |step, span| {
            steps += 1;
            footprint.add_step(&step);
            if outcome.is_ok() {
                outcome = match step {
                    Step::Variable(name) => scope.get(&name).map(drop).at(&span),
                    Step::Call { name, count } => Callee::find(line, &name, count, &span).map(drop),
                    Step::Bind { name, .. } => {
                        footprint.remaining_limits().and_then(|_| scope.bind(name, None)).at(&span)
                    }
                    _ => Ok(()),
                };
            }
            Ok(())
        })?;
        outcome?;
        Ok((steps, footprint.remaining_limits()?))
    }

    fn store(&mut self, name: String, value: Value) {
        if !self.variables.contains_key(&name) {
            self.footprint.add_name(&name);
        }
        self.variables.insert(name, value);
    }
}

/// The value of a long line, or one with names, that is the text of a [`Nat`]. The library's reader
/// is the faster, and admits all that was printed even if its parts are past the limits.
fn printed_number(line: &str, steps: usize) -> Result<Option<Giant>, Diagnostic> {
    let is_printed = |byte: u8| byte.is_ascii_digit() || b" +-*^()=;leta".contains(&byte);
    if (steps <= MOST_REHEARSED && !line.starts_with("let ")) || !line.bytes().all(is_printed) {
        return Ok(None);
    }
    match line.parse::<Nat>() {
        Err(error) if error.kind() == ErrorKind::Cancelled => Err(error.into()),
        read => Ok(read.ok().map(Giant::from)),
    }
}
