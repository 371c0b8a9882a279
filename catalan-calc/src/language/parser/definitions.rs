//! `f(x, y) = ...`.

use super::{Parsed, Parser};
use crate::language::lexer::{Token, scan};
use crate::language::step::{Name, Step};

impl Parser<'_, '_> {
    /// Whether a name is next, then only names in brackets, and then `=`.
    pub(super) fn is_definition(&self) -> bool {
        let mut place = self.span.end;
        let mut next = || {
            let (token, span) = scan(self.line, place).ok()?;
            place = span.end;
            Some(token)
        };
        if self.token != Token::Name || next() != Some(Token::Open) {
            return false;
        }
        let mut token = next();
        while matches!(token, Some(Token::Name | Token::Comma)) {
            token = next();
        }
        token == Some(Token::Close) && next() == Some(Token::Assign)
    }

    pub(super) fn definition(&mut self) -> Parsed {
        let name = self.name()?;
        self.eat(Token::Open)?;
        let mut parameters = Vec::new();
        while !self.eat(Token::Close)? {
            parameters.push(self.name()?);
            if self.token != Token::Close && !self.eat(Token::Comma)? {
                return Err(self.expected("`,` or `)`"));
            }
        }
        self.eat(Token::Assign)?;
        self.body(name, parameters)
    }

    /// A text that is one definition, or only its body.
    pub(super) fn rule(&mut self) -> Parsed {
        if self.is_definition() {
            self.definition()?;
        } else {
            let implied = |text: &str| Name { text: text.to_owned(), span: self.span.clone() };
            self.body(implied("f"), vec![implied("x")])?;
        }
        if self.token == Token::End { Ok(()) } else { Err(self.expected("the end of the rule")) }
    }

    fn body(&mut self, name: Name, parameters: Vec<Name>) -> Parsed {
        let span = name.span.clone();
        (self.take)(Step::Header { name, parameters }, span.clone())?;
        self.expression()?;
        (self.take)(Step::Define, span.start..self.end)?;
        self.end_statement()
    }
}
