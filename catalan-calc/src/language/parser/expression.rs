//! Operands and operators by turns. What is not yet complete waits in the parser's lists, and not
//! on the call stack.

use super::brackets::Purpose;
use super::operators::Waiting;
use super::{Parsed, Parser};
use crate::diagnostic::{Diagnostic, Span};
use crate::language::lexer::Token;
use crate::language::step::{Operator, Step};

/// What has to come next.
pub(super) enum Next {
    Operand,
    /// An operator, or the end of a bracket or of the expression.
    Operator,
    Nothing,
}

impl Parser<'_, '_> {
    pub(super) fn expression(&mut self) -> Parsed {
        let mut next = Next::Operand;
        loop {
            next = match next {
                Next::Operand => self.operand()?,
                Next::Operator => self.operator()?,
                Next::Nothing => return Ok(()),
            };
        }
    }

    /// An operand, or the sign or the bracket that one starts with.
    fn operand(&mut self) -> Result<Next, Diagnostic> {
        let (step, span) = match self.token {
            Token::Number => (Step::Number, self.advance()?),
            Token::Truth(truth) => (Step::Truth(truth), self.advance()?),
            Token::Text(start, end) => self.advance().map(|_| (Step::Text, start..end))?,
            Token::Name => {
                let name = self.name()?;
                if self.token == Token::Open {
                    return self.open_call(name);
                }
                (Step::Variable(name.text), name.span)
            }
            Token::Open => return self.open(Purpose::Group).map(|()| Next::Operand),
            Token::Operator(Operator::Add) => return self.advance().map(|_| Next::Operand),
            Token::Operator(Operator::Subtract) => {
                let span = self.advance()?;
                return self.wait(Waiting::Negate, span).map(|()| Next::Operand);
            }
            _ => return Err(self.not_an_operand()),
        };
        (self.take)(step, span).map(|()| Next::Operator)
    }

    fn operator(&mut self) -> Result<Next, Diagnostic> {
        match self.token {
            Token::Superscript => return self.superscript().map(|()| Next::Operator),
            Token::Factorial => return self.factorial().map(|()| Next::Operator),
            Token::Operator(operator) => self.join(operator)?,
            Token::Link => self.link()?,
            Token::OpenBrace => self.open(Purpose::Count)?,
            _ => return self.end_of_bracket(),
        }
        Ok(Next::Operand)
    }

    fn superscript(&mut self) -> Parsed {
        let span = self.advance()?;
        if self.token == Token::Superscript {
            return Err(self.after_operand());
        }
        (self.take)(Step::Number, span.clone())?;
        (self.take)(Step::Binary(Operator::Arrows(1)), span)
    }

    fn factorial(&mut self) -> Parsed {
        let span = self.advance()?;
        if self.token == Token::Factorial {
            return Err(ambiguous_factorials(span.start..self.span.end));
        }
        (self.take)(Step::Factorial, span)
    }
}

fn ambiguous_factorials(span: Span) -> Diagnostic {
    Diagnostic::new("`!!` is ambiguous: it is a double factorial or the factorial of a factorial")
        .at(span)
        .help("write `(n!)!`, or for a double factorial `2^k * k!` or `(2 * k)! / (2^k * k!)`")
}
