//! A place in an expression that is being read.

use super::digits::expected;
use crate::error::Error;

pub(crate) struct Cursor<'a> {
    pub text: &'a str,
    pub place: usize,
}

impl<'a> Cursor<'a> {
    /// Skips white space and returns what follows.
    pub fn rest(&mut self) -> &'a str {
        let rest = self.text[self.place..].trim_start();
        self.place = self.text.len() - rest.len();
        rest
    }

    pub fn take(&mut self, token: &str) -> bool {
        let found = self.rest().starts_with(token);
        self.place += if found { token.len() } else { 0 };
        found
    }

    pub fn require(&mut self, token: &str) -> Result<(), Error> {
        if self.take(token) { Ok(()) } else { Err(self.expected(&format!("`{token}`"))) }
    }

    pub fn expected(&self, what: &str) -> Error {
        expected(what, self.text, self.place)
    }

    /// Takes a stretch of letters, digits and underscores.
    pub fn word(&mut self) -> &'a str {
        let rest = self.rest();
        let length =
            rest.bytes().take_while(|&byte| byte.is_ascii_alphanumeric() || byte == b'_').count();
        self.place += length;
        &rest[..length]
    }

    /// Takes `let name =`, if that comes next, and gives the name.
    pub fn binding(&mut self) -> Result<Option<&'a str>, Error> {
        if !self.take("let ") {
            return Ok(None);
        }
        if !self.is_at_name() {
            return Err(self.expected("a name"));
        }
        let name = self.word();
        self.require("=").map(|()| Some(name))
    }

    pub fn is_at_name(&mut self) -> bool {
        self.rest().starts_with(|first: char| first.is_ascii_alphabetic())
    }
}
