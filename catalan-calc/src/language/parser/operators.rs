//! How operators bind and group.

use catalan_core::Limits;

use super::{Parsed, Parser};
use crate::diagnostic::{Advice, Diagnostic, Span};
use crate::language::step::{Operator, Precedence, Step};

/// How many levels a tower may be written with, for each term that a number may have.
const LEVELS_PER_TERM: u64 = 3;

/// An operator whose right operand is still being read.
#[derive(Clone, Copy)]
pub(super) enum Waiting {
    /// Signs, arrows and braces all group from the right, so `-2^-3^4` is `-(2^(-(3^4)))`.
    Negate,
    Arrows(u32),
    Braces,
    /// A chain, whose last operand is of this number.
    Chain(usize),
    Run(Run),
}

/// One operator that groups from the left, or a run of an associative one.
///
/// A run is grouped as a balanced tree, by counting in binary. From the left, each of many short
/// operands would copy all that came before it.
#[derive(Clone, Copy)]
pub(super) struct Run {
    operator: Operator,
    /// The number of the operand that is being read.
    count: u32,
    is_subtracted: bool,
}

impl Waiting {
    fn precedence(self) -> Precedence {
        match self {
            Self::Negate | Self::Arrows(_) | Self::Braces => Precedence::Power,
            Self::Chain(_) => Precedence::Chain,
            Self::Run(run) => run.operator.precedence(),
        }
    }
}

impl Parser<'_, '_> {
    /// Takes the operator that is next.
    pub(super) fn join(&mut self, written: Operator) -> Parsed {
        if let Operator::Arrows(count) = written {
            let span = self.advance()?;
            return self.wait(Waiting::Arrows(count), span);
        }
        let is_subtracted = written == Operator::Subtract;
        let operator = if is_subtracted { Operator::Add } else { written };
        let level = operator.precedence();
        self.complete_above(Some(level))?;
        let mut count = 2;
        if let Some((Waiting::Run(run), span)) = self.pop_if(|waiting| waiting == level) {
            if level == Precedence::Comparison {
                return Err(self.error("comparisons cannot be chained"));
            }
            let goes_on = run.operator == operator && operator.is_associative();
            let next = run.count.checked_add(1).filter(|_| goes_on);
            self.merge(run, &span, next.is_none())?;
            count = next.unwrap_or(count);
        }
        let span = self.advance()?;
        self.wait(Waiting::Run(Run { operator, count, is_subtracted }), span)
    }

    /// Takes the arrow of a chain that is next.
    pub(super) fn link(&mut self) -> Parsed {
        self.complete_above(Some(Precedence::Chain))?;
        let arrow = self.advance()?;
        match self.pop_if(|waiting| waiting == Precedence::Chain) {
            Some((Waiting::Chain(count), span)) => {
                self.wait(Waiting::Chain(count + 1), span.start..arrow.end)
            }
            _ => self.wait(Waiting::Chain(2), arrow),
        }
    }

    pub(super) fn wait(&mut self, waiting: Waiting, span: Span) -> Parsed {
        let terms = Limits::current().max_terms().max(Limits::default().max_terms());
        let limit = terms * LEVELS_PER_TERM;
        if self.waiting.len() as u64 == limit {
            let diagnostic = Diagnostic::new(format!("this tower has more than {limit} levels"));
            return Err(diagnostic.at(span).advise(Advice::RaiseMaxTerms(2 * terms)));
        }
        self.waiting.push((waiting, span));
        Ok(())
    }

    /// Hands on the operators of the innermost bracket that bind tighter than `floor`.
    pub(super) fn complete_above(&mut self, floor: Option<Precedence>) -> Parsed {
        while let Some((waiting, span)) = self.pop_if(|waiting| Some(waiting) > floor) {
            match waiting {
                Waiting::Negate => (self.take)(Step::Negate, span),
                Waiting::Arrows(count) => (self.take)(Step::Binary(Operator::Arrows(count)), span),
                Waiting::Braces => (self.take)(Step::Braces, span),
                Waiting::Chain(count) => (self.take)(Step::Chain(count), span),
                Waiting::Run(run) => self.merge(run, &span, true),
            }?;
        }
        Ok(())
    }

    /// The last operator of the innermost bracket, if its precedence `passes`.
    fn pop_if(&mut self, passes: impl Fn(Precedence) -> bool) -> Option<(Waiting, Span)> {
        let is_inside = self.waiting.len() > self.brackets.last().map_or(0, |open| open.outer);
        self.waiting.pop_if(|(waiting, _)| is_inside && passes(waiting.precedence()))
    }

    /// Joins the operand just read to the groups of its own size, or to all if it `is_last`.
    fn merge(&mut self, run: Run, span: &Span, is_last: bool) -> Parsed {
        if run.is_subtracted {
            (self.take)(Step::Negate, span.clone())?;
        }
        let Run { operator, count, .. } = run;
        let merges = count.trailing_zeros() + if is_last { count.count_ones() - 1 } else { 0 };
        (0..merges).try_for_each(|_| (self.take)(Step::Binary(operator), span.clone()))
    }
}
