//! Tokens to syntax.

mod causes;

use catalan_core::Limits;

use super::characters::{is_word, plain};
use super::lexer::{Token, scan};
use super::syntax::{Binding, Expression, Kind, Line, Link, Name, Operator, Precedence};
use crate::diagnostic::{Advice, Diagnostic, Span};

/// How deep brackets may nest. Nothing else recurses, so this bounds the stack.
const MAX_NESTING: usize = 200;

/// A printed term, `+ m * 2^p`, has three words.
const WORDS_PER_TERM: u64 = 3;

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
    parse(line).map(drop)
}

pub(super) fn parse(line: &str) -> Result<Line<'_>, Diagnostic> {
    if let Some(span) = bare_tree(line) {
        return Ok(Line { result: Some(Expression { kind: Kind::Tree, span }), ..Line::default() });
    }
    check_length(line)?;
    let (token, span) = scan(line, 0)?;
    Parser { line, token, span, nesting: 0 }.line()
}

/// Keeps the syntax of one line from taking more memory than the largest number would.
fn check_length(line: &str) -> Result<(), Diagnostic> {
    let terms = Limits::current().max_terms().max(Limits::default().max_terms());
    let limit = usize::try_from(terms.saturating_mul(WORDS_PER_TERM)).unwrap_or(usize::MAX);
    let mut words = line.split(|c| !is_word(c)).filter(|word| !word.is_empty());
    if line.len() > limit && words.nth(limit).is_some() {
        let message = format!("the line has more than {limit} numbers and names");
        return Err(Diagnostic::new(message).advise(Advice::RaiseLimits));
    }
    Ok(())
}

/// The span of a line that holds nothing but parentheses, as `--to parens` prints.
fn bare_tree(line: &str) -> Option<Span> {
    let code = line.split('#').next()?;
    let span = code.find('(')?..code.rfind(')')? + 1;
    let only_parens = code.chars().all(|c| matches!(c, '(' | ')') || plain(c) == ' ');
    (only_parens && code.find(')')? > span.start && code.rfind('(')? < span.end).then_some(span)
}

struct Parser<'a> {
    line: &'a str,
    /// The next token, and where it is.
    token: Token<'a>,
    span: Span,
    nesting: usize,
}

impl<'a> Parser<'a> {
    fn line(&mut self) -> Result<Line<'a>, Diagnostic> {
        let mut line = Line::default();
        while self.token != Token::End && line.result.is_none() {
            let is_let = self.eat(Token::Let)?;
            if is_let || self.is_assignment()? {
                let name = self.name()?;
                if !self.eat(Token::Assign)? {
                    return Err(self.expected("`=`"));
                }
                let value = self.expression(None)?;
                self.end_statement()?;
                // With nothing after it to use the name, `let` can only mean to keep it.
                let is_local = is_let && self.token != Token::End;
                line.bindings.push(Binding { name, value, is_local });
            } else {
                line.result = Some(self.expression(None)?);
                self.end_statement()?;
            }
        }
        match self.token {
            Token::End => Ok(line),
            _ => Err(self.error("a line has only one result").help("put this on its own line")),
        }
    }

    fn is_assignment(&self) -> Result<bool, Diagnostic> {
        Ok(self.token == Token::Name && scan(self.line, self.span.end)?.0 == Token::Assign)
    }

    fn end_statement(&mut self) -> Result<(), Diagnostic> {
        if self.token == Token::End || self.eat(Token::Semicolon)? {
            return Ok(());
        }
        Err(self.after_operand())
    }

    /// An expression whose operators all bind tighter than `floor`.
    fn expression(&mut self, floor: Option<Precedence>) -> Result<Expression<'a>, Diagnostic> {
        let mut left = self.operand()?;
        while let Some(level) = self.operator().map(Operator::precedence)
            && Some(level) > floor
        {
            let mut links = Vec::with_capacity(1);
            while let Some(operator) = self.operator().filter(|next| next.precedence() == level) {
                if level == Precedence::Comparison && !links.is_empty() {
                    return Err(self.error("comparisons cannot be chained"));
                }
                let span = self.advance()?;
                links.push(Link { operator, span, operand: self.expression(Some(level))? });
            }
            left = chain(left, links);
        }
        Ok(left)
    }

    fn operand(&mut self) -> Result<Expression<'a>, Diagnostic> {
        self.eat(Token::Operator(Operator::Add))?;
        let base = match self.token {
            Token::Number(number) => {
                Expression { kind: Kind::Number(number), span: self.advance()? }
            }
            Token::Truth(truth) => Expression { kind: Kind::Truth(truth), span: self.advance()? },
            Token::Text(start, end) => {
                self.advance()?;
                Expression { kind: Kind::Text, span: start..end }
            }
            Token::Name => self.variable_or_call()?,
            Token::Open => {
                let (inner, span) = self.bracketed(|parser| parser.expression(None))?;
                if matches!(inner.kind, Kind::Text) { inner } else { Expression { span, ..inner } }
            }
            _ => return Err(self.missing_operand()),
        };
        let Token::Superscript(digits) = self.token else { return Ok(base) };
        let span = self.advance()?;
        let operand = Expression { kind: Kind::Number(digits), span: span.clone() };
        Ok(chain(base, vec![Link { operator: Operator::Power, span, operand }]))
    }

    fn variable_or_call(&mut self) -> Result<Expression<'a>, Diagnostic> {
        let name = self.name()?;
        if self.token != Token::Open {
            return Ok(Expression { kind: Kind::Variable(name.text), span: name.span });
        }
        let (arguments, brackets) = self.bracketed(Self::arguments)?;
        let span = name.span.start..brackets.end;
        Ok(Expression { kind: Kind::Call(Box::new(name), arguments), span })
    }

    fn arguments(&mut self) -> Result<Vec<Expression<'a>>, Diagnostic> {
        let mut arguments = Vec::new();
        while self.token != Token::Close {
            arguments.push(self.expression(None)?);
            // `gcd(12,345)` has two arguments, but nobody writes a second one as in `gcd(1,000)`.
            let is_padded = self
                .digits_after_comma()
                .is_some_and(|digits| digits.starts_with('0') && digits.len() == 3);
            if is_padded || !self.eat(Token::Comma)? {
                break;
            }
        }
        Ok(arguments)
    }

    /// What `inside` parses between the bracket that is next and its partner, and their span.
    fn bracketed<T>(
        &mut self,
        inside: impl FnOnce(&mut Self) -> Result<T, Diagnostic>,
    ) -> Result<(T, Span), Diagnostic> {
        if self.nesting == MAX_NESTING {
            return Err(self
                .error(format!("brackets nest more than {MAX_NESTING} deep"))
                .help("name the inner parts first, as in `let a = ...; ...`"));
        }
        let open = self.advance()?;
        self.nesting += 1;
        let inner = inside(self)?;
        self.nesting -= 1;
        match self.token {
            Token::Close => Ok((inner, open.start..self.advance()?.end)),
            Token::End | Token::Semicolon => {
                Err(Diagnostic::new("this bracket is never closed").at(open))
            }
            _ => Err(self.after_operand()),
        }
    }

    fn name(&mut self) -> Result<Name, Diagnostic> {
        if self.token != Token::Name {
            return Err(self.expected("a name"));
        }
        let text = self.text().chars().map(plain).flat_map(char::to_lowercase).collect();
        Ok(Name { text, span: self.advance()? })
    }

    fn operator(&self) -> Option<Operator> {
        match self.token {
            Token::Operator(operator) => Some(operator),
            _ => None,
        }
    }

    fn text(&self) -> &'a str {
        &self.line[self.span.clone()]
    }

    /// Moves on, and returns the span of the token that was next.
    fn advance(&mut self) -> Result<Span, Diagnostic> {
        let (token, span) = scan(self.line, self.span.end)?;
        self.token = token;
        Ok(std::mem::replace(&mut self.span, span))
    }

    fn eat(&mut self, token: Token<'_>) -> Result<bool, Diagnostic> {
        if self.token == token { self.advance().map(|_| true) } else { Ok(false) }
    }
}

fn chain<'a>(first: Expression<'a>, links: Vec<Link<'a>>) -> Expression<'a> {
    let span = first.span.start..links.last().map_or(first.span.end, |link| link.operand.span.end);
    Expression { kind: Kind::Chain(Box::new(first), links), span }
}
