//! The tokens of the text form.

use std::fmt::Display;
use std::str::FromStr;

use catalan_core::{Error, ErrorKind};

use super::Letter;
use crate::Result;

/// Straight quotes, and the curly ones that pasted text brings.
pub(super) const QUOTES: [char; 6] = ['"', '\'', '“', '”', '‘', '’'];
const BYTE_ORDER_MARK: char = '\u{feff}';

pub(super) fn is_blank(c: char) -> bool {
    c.is_whitespace() || c == BYTE_ORDER_MARK
}

/// A cursor that skips white space before every token.
pub(crate) struct Reader<'a> {
    text: &'a str,
    rest: &'a str,
}

impl<'a> Reader<'a> {
    pub(super) fn new(text: &'a str) -> Self {
        Self { text, rest: text }
    }

    fn peek(&mut self) -> Option<char> {
        self.rest = self.rest.trim_start_matches(is_blank);
        self.rest.chars().next()
    }

    fn eat_if(&mut self, wanted: impl FnOnce(char) -> bool) -> bool {
        let Some(next) = self.peek().filter(|&next| wanted(next)) else { return false };
        self.rest = &self.rest[next.len_utf8()..];
        true
    }

    pub(super) fn eat(&mut self, token: char) -> bool {
        self.eat_if(|next| next == token)
    }

    fn error(&self, reason: impl Display) -> Error {
        Error::new(ErrorKind::Parse, reason).at(self.text.len() - self.rest.len())
    }

    fn unexpected(&mut self, expected: impl Display) -> Error {
        match self.peek() {
            Some(found) => self.error(format_args!("expected {expected} but found {found:?}")),
            None => self.error(format_args!("expected {expected} but the text ends")),
        }
    }

    fn require(&mut self, token: char, expected: impl Display) -> Result {
        if self.eat(token) { Ok(()) } else { Err(self.unexpected(expected)) }
    }

    pub(super) fn expect(&mut self, token: char) -> Result {
        self.require(token, format_args!("{token:?}"))
    }

    /// Reads the comma between two entries of an array that might instead have ended.
    pub(super) fn separator(&mut self) -> Result {
        self.require(',', "',' or ']'")
    }

    /// Reads what precedes entry `index` of an array of exactly `length` entries.
    pub(super) fn before_entry(&mut self, index: usize, length: usize) -> Result {
        match index {
            0 => self.expect('['),
            _ => self.require(',', format_args!("',' (this array has {length} entries)")),
        }
    }

    pub(super) fn after_entries(&mut self, length: usize) -> Result {
        self.require(']', format_args!("']' (this array has {length} entries)"))
    }

    pub(super) fn end(&mut self) -> Result {
        match self.peek() {
            Some(_) => Err(self.unexpected("the end of the text")),
            None => Ok(()),
        }
    }

    pub(super) fn integer<T: FromStr>(&mut self) -> Result<T> {
        if !self.peek().is_some_and(|next| next.is_ascii_digit()) {
            return Err(self.unexpected("a non-negative integer"));
        }
        let length = self.rest.bytes().take_while(u8::is_ascii_digit).count();
        let (digits, rest) = self.rest.split_at(length);
        let value = digits.parse().map_err(|_| self.error("too large a number for an entry"))?;
        self.rest = rest;
        Ok(value)
    }

    /// Reads letters in either case, with or without quotes around them.
    pub(super) fn word<L: Letter>(&mut self) -> Result<Vec<L>> {
        let quoted = self.eat_if(|next| QUOTES.contains(&next));
        let mut word = Vec::new();
        while let Some(next) = self.peek().filter(|next| next.is_alphanumeric()) {
            let upper = next.to_ascii_uppercase();
            let Some(&(_, step)) = L::ALPHABET.iter().find(|entry| entry.0 == upper) else {
                return Err(self.not_a_step::<L>());
            };
            self.rest = &self.rest[next.len_utf8()..];
            word.push(step);
        }
        if quoted {
            if !self.eat_if(|next| QUOTES.contains(&next)) {
                return Err(self.unexpected("a step or a closing quote"));
            }
        } else if !matches!(self.peek(), None | Some(',' | ']')) {
            return Err(self.not_a_step::<L>());
        }
        Ok(word)
    }

    fn not_a_step<L: Letter>(&mut self) -> Error {
        let letters: Vec<_> = L::ALPHABET.iter().map(|entry| entry.0.to_string()).collect();
        self.unexpected(format_args!("a step ({})", letters.join(", ")))
    }

    /// Reads arrays nested to any depth, as the Dyck word of what the outermost one holds.
    pub(crate) fn nested_arrays(&mut self) -> Result<Vec<bool>> {
        self.expect('[')?;
        let mut word = Vec::new();
        let mut depth = 0_usize;
        loop {
            if self.eat(']') {
                let Some(outer) = depth.checked_sub(1) else { return Ok(word) };
                depth = outer;
                word.push(false);
            } else {
                if word.last() == Some(&false) {
                    self.separator()?;
                    self.expect('[')?;
                } else {
                    self.require('[', "'[' or ']'")?;
                }
                depth += 1;
                word.push(true);
            }
        }
    }
}
