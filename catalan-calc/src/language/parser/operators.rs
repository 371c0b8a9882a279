//! How operators bind and group.

use catalan_core::Limits;

use super::{Parsed, Parser};
use crate::diagnostic::{Advice, Diagnostic, Span};
use crate::language::lexer::Token;
use crate::language::step::{Operator, Precedence, Step};

/// How many levels a tower may be written with, for each term that a number may have.
const LEVELS_PER_TERM: u64 = 3;

impl Parser<'_, '_> {
    /// An expression whose operators all bind tighter than `floor`.
    pub(super) fn expression(&mut self, floor: Option<Precedence>) -> Parsed {
        self.power()?;
        while let Some(level) = self.operator().map(Operator::precedence)
            && Some(level) > floor
        {
            self.link(level)?;
            if level == Precedence::Comparison && self.operator().is_some() {
                return Err(self.error("comparisons cannot be chained"));
            }
        }
        Ok(())
    }

    /// The next operator and its right operand, or a whole run of an associative operator.
    ///
    /// A run is grouped as a balanced tree, by counting in binary. From the left, each of many
    /// short operands would copy all that came before it.
    fn link(&mut self, level: Precedence) -> Parsed {
        let joined_by = |parser: &Self| match parser.operator()? {
            Operator::Subtract => Some(Operator::Add),
            operator => Some(operator),
        };
        let operator = joined_by(self).expect("an operator is next");
        for count in 2u64.. {
            let is_subtracted = self.operator() == Some(Operator::Subtract);
            let span = self.advance()?;
            self.expression(Some(level))?;
            if is_subtracted {
                (self.take)(Step::Negate, span.clone())?;
            }
            let is_last = !operator.is_associative() || joined_by(self) != Some(operator);
            let merges = count.trailing_zeros() + if is_last { count.count_ones() - 1 } else { 0 };
            (0..merges).try_for_each(|_| (self.take)(Step::Binary(operator), span.clone()))?;
            if is_last {
                break;
            }
        }
        Ok(())
    }

    /// Operands joined by arrows, each after any signs. All of these group from the right, so
    /// `-2^-3^4` is `-(2^(-(3^4)))`.
    fn power(&mut self) -> Parsed {
        let outer = self.waiting.len();
        loop {
            while let Some(sign @ (Operator::Add | Operator::Subtract)) = self.operator() {
                let span = self.advance()?;
                if sign == Operator::Subtract {
                    self.wait(None, span)?;
                }
            }
            self.operand()?;
            self.suffixes()?;
            let Some(arrows @ Operator::Arrows(_)) = self.operator() else { break };
            let span = self.advance()?;
            self.wait(Some(arrows), span)?;
        }
        let mut inner = self.waiting.drain(outer..).rev();
        inner.try_for_each(|(arrows, span)| {
            (self.take)(arrows.map_or(Step::Negate, Step::Binary), span)
        })
    }

    fn wait(&mut self, arrows: Option<Operator>, span: Span) -> Parsed {
        let terms = Limits::current().max_terms().max(Limits::default().max_terms());
        let limit = terms * LEVELS_PER_TERM;
        if self.waiting.len() as u64 == limit {
            let diagnostic = Diagnostic::new(format!("this tower has more than {limit} levels"));
            return Err(diagnostic.at(span).advise(Advice::RaiseMaxTerms(2 * terms)));
        }
        self.waiting.push((arrows, span));
        Ok(())
    }

    /// Superscripts and factorials.
    fn suffixes(&mut self) -> Parsed {
        loop {
            match self.token {
                Token::Superscript(digits) => {
                    let span = self.advance()?;
                    if matches!(self.token, Token::Superscript(_)) {
                        return Err(self.after_operand());
                    }
                    (self.take)(Step::Number(digits), span.clone())?;
                    (self.take)(Step::Binary(Operator::Arrows(1)), span)?;
                }
                Token::Factorial => {
                    let span = self.advance()?;
                    if self.token == Token::Factorial {
                        return Err(ambiguous_factorials(span.start..self.span.end));
                    }
                    (self.take)(Step::Factorial, span)?;
                }
                _ => return Ok(()),
            }
        }
    }
}

fn ambiguous_factorials(span: Span) -> Diagnostic {
    Diagnostic::new("`!!` is ambiguous: it is a double factorial or the factorial of a factorial")
        .at(span)
        .help("write `(n!)!`, or for a double factorial `2^k * k!` or `(2 * k)! / (2^k * k!)`")
}
