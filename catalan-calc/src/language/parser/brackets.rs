//! Opening and closing brackets.

use super::expression::Next;
use super::operators::Waiting;
use super::{Parsed, Parser};
use crate::diagnostic::{Diagnostic, Span};
use crate::language::lexer::Token;
use crate::language::step::{Commas, Name, Step};

/// How deep brackets may nest. It bounds the memory of a line that only opens them.
const MAX_NESTING: usize = 2_000_000;

#[derive(Clone)]
pub(super) struct Bracket {
    purpose: Purpose,
    span: Span,
    /// How many operators were waiting outside it.
    pub(super) outer: usize,
}

#[derive(Clone, Copy)]
pub(super) enum Purpose {
    Group,
    /// The braces around a count of arrows.
    Count,
    /// The arguments of the name that begins at `start`.
    Call {
        start: usize,
        commas: Commas,
    },
}

impl Parser<'_, '_> {
    /// Opens the bracket that is next.
    pub(super) fn open(&mut self, purpose: Purpose) -> Parsed {
        if self.brackets.len() == MAX_NESTING {
            return Err(self
                .error(format!("brackets nest more than {MAX_NESTING} deep"))
                .help("name the inner parts first, as in `let a = ...; ...`"));
        }
        let span = self.advance()?;
        self.brackets.push(Bracket { purpose, span, outer: self.waiting.len() });
        Ok(())
    }

    pub(super) fn open_call(&mut self, name: Name) -> Result<Next, Diagnostic> {
        self.open(Purpose::Call { start: name.span.start, commas: Commas::default() })?;
        (self.take)(Step::Callee(name.text), name.span)?;
        self.argument_or_close()
    }

    /// Deals with a token that follows an operand and is no operator.
    pub(super) fn end_of_bracket(&mut self) -> Result<Next, Diagnostic> {
        self.complete_above(None)?;
        let Some(Bracket { purpose, span, .. }) = self.brackets.last().cloned() else {
            return Ok(Next::Nothing);
        };
        match (purpose, self.token) {
            (Purpose::Group, Token::Close) | (Purpose::Count, Token::CloseBrace) => self.close(),
            (Purpose::Call { .. }, Token::Close | Token::Comma) => {
                (self.take)(Step::Argument, self.span.clone())?;
                if self.token == Token::Comma {
                    self.comma()?;
                }
                self.argument_or_close()
            }
            (_, Token::End | Token::Semicolon | Token::Close | Token::CloseBrace) => {
                Err(Diagnostic::new("this bracket is never closed").at(span))
            }
            _ => Err(self.after_operand()),
        }
    }

    fn argument_or_close(&mut self) -> Result<Next, Diagnostic> {
        if self.token == Token::Close { self.close() } else { Ok(Next::Operand) }
    }

    fn comma(&mut self) -> Parsed {
        let group = self.digits_after_comma().filter(|digits| digits.len() == 3);
        // `gcd(12,345)` has two arguments, but nobody writes a second one as in `gcd(1,000)`.
        if group.is_some_and(|digits| digits.starts_with('0')) {
            return Err(self.after_operand());
        }
        self.advance()?;
        if let Some(Bracket { purpose: Purpose::Call { commas, .. }, .. }) =
            self.brackets.last_mut()
        {
            commas.could_group |= group.is_some();
            commas.is_spaced |= self.span.start > self.end;
        }
        Ok(())
    }

    /// Closes the innermost bracket, whose partner is next.
    fn close(&mut self) -> Result<Next, Diagnostic> {
        let Bracket { purpose, span, .. } = self.brackets.pop().expect("a bracket is open");
        let end = self.advance()?.end;
        match purpose {
            Purpose::Group => (self.take)(Step::Group, span.start..end)?,
            Purpose::Call { start, commas } => (self.take)(Step::Call(commas), start..end)?,
            Purpose::Count => {
                return self.wait(Waiting::Braces, span.start..end).map(|()| Next::Operand);
            }
        }
        Ok(Next::Operator)
    }
}
