//! Tokens to steps.

mod causes;
mod operators;

use super::characters::{folded, plain};
use super::lexer::{Token, scan};
use super::primorial_sign;
use super::step::{Name, Operator, Step};
use crate::diagnostic::{Diagnostic, Span};

/// How deep brackets may nest. Nothing else recurses, so this bounds the stack.
const MAX_NESTING: usize = 200;

type Parsed = Result<(), Diagnostic>;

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
    parse(line, &mut |_, _| Ok(()))
}

/// Hands each step of a line to `take`. They leave one operand if the line has a result.
pub(super) fn parse<'a>(line: &'a str, take: &mut dyn FnMut(Step<'a>, Span) -> Parsed) -> Parsed {
    if let Some(span) = bare_tree(line) {
        primorial_sign::check(line, span.end)?;
        return take(Step::Tree, span);
    }
    let (token, span) = scan(line, 0)?;
    Parser { line, token, span, nesting: 0, waiting: Vec::new(), take }.line()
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
    token: Token<'a>,
    span: Span,
    nesting: usize,
    /// The arrows, and as `None` the minus signs, whose right operands are still being read.
    waiting: Vec<(Option<Operator>, Span)>,
    take: &'b mut dyn FnMut(Step<'a>, Span) -> Parsed,
}

impl<'a> Parser<'a, '_> {
    fn line(&mut self) -> Parsed {
        while self.token != Token::End {
            let is_let = self.eat(Token::Let)?;
            if !is_let && !self.is_assignment()? {
                self.statement()?;
                break;
            }
            let name = self.name()?;
            if !self.eat(Token::Assign)? {
                return Err(self.expected("`=`"));
            }
            self.statement()?;
            // With nothing after it to use the name, `let` can only mean to keep it.
            let is_local = is_let && self.token != Token::End;
            (self.take)(Step::Bind { name: name.text, is_local }, name.span)?;
        }
        match self.token {
            Token::End => Ok(()),
            _ => Err(self.error("a line has only one result").help("put this on its own line")),
        }
    }

    fn is_assignment(&self) -> Result<bool, Diagnostic> {
        Ok(self.token == Token::Name && scan(self.line, self.span.end)?.0 == Token::Assign)
    }

    /// An expression and its end.
    fn statement(&mut self) -> Parsed {
        self.expression(None)?;
        if self.token == Token::End || self.eat(Token::Semicolon)? {
            return Ok(());
        }
        Err(self.after_operand())
    }

    fn operand(&mut self) -> Parsed {
        let (step, span) = match self.token {
            Token::Number(number) => (Step::Number(number), self.advance()?),
            Token::Truth(truth) => (Step::Truth(truth), self.advance()?),
            Token::Text(start, end) => self.advance().map(|_| (Step::Text, start..end))?,
            Token::Name => self.variable_or_call()?,
            Token::Open => (Step::Group, self.bracketed(|parser| parser.expression(None))?.1),
            _ => return Err(self.expected("a number, a name or `(`")),
        };
        (self.take)(step, span)
    }

    fn variable_or_call(&mut self) -> Result<(Step<'a>, Span), Diagnostic> {
        let name = self.name()?;
        if self.token != Token::Open {
            return Ok((Step::Variable(name.text), name.span));
        }
        let (count, brackets) = self.bracketed(Self::arguments)?;
        let span = name.span.start..brackets.end;
        Ok((Step::Call { name, count }, span))
    }

    fn arguments(&mut self) -> Result<usize, Diagnostic> {
        let mut count = 0;
        while self.token != Token::Close {
            self.expression(None)?;
            count += 1;
            // `gcd(12,345)` has two arguments, but nobody writes a second one as in `gcd(1,000)`.
            let is_padded = self
                .digits_after_comma()
                .is_some_and(|digits| digits.starts_with('0') && digits.len() == 3);
            if is_padded || !self.eat(Token::Comma)? {
                break;
            }
        }
        Ok(count)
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
        let text = folded(self.text());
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
        if token == Token::End
            && matches!(self.token, Token::Number(_) | Token::Superscript(_) | Token::Close)
        {
            primorial_sign::check(self.line, self.span.end)?;
        }
        self.token = token;
        Ok(std::mem::replace(&mut self.span, span))
    }

    fn eat(&mut self, token: Token<'_>) -> Result<bool, Diagnostic> {
        if self.token == token { self.advance().map(|_| true) } else { Ok(false) }
    }
}
