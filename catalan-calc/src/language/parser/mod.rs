//! Tokens to steps.

mod brackets;
mod causes;
mod definitions;
mod expression;
mod operators;

use self::brackets::Bracket;
use self::operators::Waiting;
use super::characters::{folded, plain};
use super::lexer::{Token, scan};
use super::primorial_sign;
use super::step::{Name, Step};
use crate::diagnostic::{Diagnostic, Span};

type Parsed = Result<(), Diagnostic>;

/// What the steps are handed to.
pub(super) type Take<'a> = &'a mut dyn FnMut(Step, Span) -> Parsed;

/// Parses a line and computes nothing, in time linear in its length.
///
/// # Errors
///
/// The first fault in its syntax. Names are not looked up.
///
/// ```
/// assert!(catalan_calc::check_syntax("f(x) + 1 / 0").is_ok());
/// assert!(catalan_calc::check_syntax("(1 +").is_err());
/// ```
pub fn check_syntax(line: &str) -> Result<(), Diagnostic> {
    parse_line(line, &mut |_, _| Ok(()))
}

/// Hands each step of a line to `take`. They leave one operand if the line has a result.
pub(super) fn parse_line(line: &str, take: Take<'_>) -> Parsed {
    if let Some(span) = bare_tree(line) {
        primorial_sign::check(line, span.end)?;
        return take(Step::Tree, span);
    }
    Parser::new(line, take)?.line()
}

/// Hands `take` the steps of one definition. A bare expression is taken for the body of `f(x)`.
pub(super) fn parse_rule(text: &str, take: Take<'_>) -> Parsed {
    Parser::new(text, take)?.rule()
}

/// The span of a line that holds nothing but parentheses, as `--to parens` prints.
fn bare_tree(line: &str) -> Option<Span> {
    let code = line.split('#').next()?;
    let span = code.find('(')?..code.rfind(')')? + 1;
    let only_parens = code.chars().all(|c| matches!(c, '(' | ')') || plain(c) == ' ');
    (only_parens && code.find(')')? > span.start && code.rfind('(')? < span.end).then_some(span)
}

struct Parser<'a, 'b> {
    line: &'a str,
    /// The next token, and where it is.
    token: Token,
    span: Span,
    /// Where the token before it ends.
    end: usize,
    /// The operators whose right operands are still being read.
    waiting: Vec<(Waiting, Span)>,
    /// The brackets that are open.
    brackets: Vec<Bracket>,
    take: Take<'b>,
}

impl<'a, 'b> Parser<'a, 'b> {
    fn new(line: &'a str, take: Take<'b>) -> Result<Self, Diagnostic> {
        let (token, span) = scan(line, 0)?;
        Ok(Self { line, token, span, end: 0, waiting: Vec::new(), brackets: Vec::new(), take })
    }

    fn line(&mut self) -> Parsed {
        while self.token != Token::End {
            if self.token == Token::Let || self.is_assignment()? {
                self.assignment()?;
            } else if self.is_definition() {
                self.definition()?;
            } else {
                self.expression()?;
                self.end_statement()?;
                break;
            }
        }
        match self.token {
            Token::End => Ok(()),
            _ => Err(self.error("a line has only one result").help("put this on its own line")),
        }
    }

    fn is_assignment(&self) -> Result<bool, Diagnostic> {
        Ok(self.token == Token::Name && scan(self.line, self.span.end)?.0 == Token::Assign)
    }

    fn assignment(&mut self) -> Parsed {
        let is_let = self.eat(Token::Let)?;
        if self.is_definition() {
            return Err(self
                .error("`let` names only a value")
                .help("define a function without it"));
        }
        let name = self.name()?;
        if !self.eat(Token::Assign)? {
            return Err(self.expected("`=`"));
        }
        self.expression()?;
        self.end_statement()?;
        // With nothing after it to use the name, `let` can only mean to keep it.
        let is_local = is_let && self.token != Token::End;
        (self.take)(Step::Bind { name: name.text, is_local }, name.span)
    }

    fn end_statement(&mut self) -> Parsed {
        if self.token == Token::End || self.eat(Token::Semicolon)? {
            return Ok(());
        }
        Err(self.after_operand())
    }

    fn name(&mut self) -> Result<Name, Diagnostic> {
        if self.token != Token::Name {
            return Err(self.expected("a name"));
        }
        let text = folded(self.text());
        Ok(Name { text, span: self.advance()? })
    }

    fn text(&self) -> &'a str {
        &self.line[self.span.clone()]
    }

    /// Moves on, and returns the span of the token that was next.
    fn advance(&mut self) -> Result<Span, Diagnostic> {
        let (token, span) = scan(self.line, self.span.end)?;
        if token == Token::End
            && matches!(self.token, Token::Number | Token::Superscript | Token::Close)
        {
            primorial_sign::check(self.line, self.span.end)?;
        }
        (self.token, self.end) = (token, self.span.end);
        Ok(std::mem::replace(&mut self.span, span))
    }

    fn eat(&mut self, token: Token) -> Result<bool, Diagnostic> {
        if self.token == token { self.advance().map(|_| true) } else { Ok(false) }
    }
}
