//! Naming the cause of a token that does not fit.

use super::Parser;
use crate::diagnostic::{Diagnostic, abridge};
use crate::language::lexer::Token;
use crate::language::literal::misgrouped;

impl<'a> Parser<'a, '_> {
    pub(super) fn after_operand(&self) -> Diagnostic {
        match self.token {
            Token::Comma if self.digits_after_comma().is_some() => misgrouped(
                "a comma between digits is ambiguous: it groups them or makes a fraction",
                self.span.clone(),
            ),
            Token::Close | Token::CloseBrace => self.error("this bracket was never opened"),
            Token::Assign if self.line[..self.end].ends_with(')') => {
                self.error("only a name can be assigned to").help(
                    "`==` compares; a function is defined as `f(x, y) = ...`, with `if` for cases",
                )
            }
            Token::Assign => self.error("only a name can be assigned to").help("`==` compares"),
            Token::Number | Token::Name | Token::Open => {
                self.expected("an operator").help("write `*` to multiply")
            }
            _ => self.expected("an operator"),
        }
    }

    pub(super) fn not_an_operand(&self) -> Diagnostic {
        let diagnostic = self.expected("a number, a name or `(`");
        match self.token {
            Token::OpenBrace => diagnostic
                .help("only round brackets group; braces hold a count of arrows, as in `10{3}10`"),
            _ => diagnostic,
        }
    }

    /// If the next token is a comma with digits on both sides, those after it.
    pub(super) fn digits_after_comma(&self) -> Option<&'a str> {
        let follows_digit = self.line[..self.span.start].ends_with(|c: char| c.is_ascii_digit());
        if self.token != Token::Comma || !follows_digit {
            return None;
        }
        let word = self.line[self.span.end..].split(|c: char| !c.is_ascii_alphanumeric()).next()?;
        (!word.is_empty() && word.bytes().all(|byte| byte.is_ascii_digit())).then_some(word)
    }

    pub(super) fn expected(&self, what: &str) -> Diagnostic {
        self.error(match self.token {
            Token::End => format!("expected {what}, but the line ends"),
            _ => format!("expected {what}, found `{}`", abridge(self.text())),
        })
    }

    pub(super) fn error(&self, message: impl Into<String>) -> Diagnostic {
        Diagnostic::new(message).at(self.span.clone())
    }
}
