//! Nested lists in any brackets, with or without their commas.

use catalan_core::{Error, ErrorKind};

use crate::Result;
use crate::text::reader::{QUOTES, is_blank};

const BRACKETS: [(&str, &str); 3] = [("[", "]"), ("(", ")"), ("{", "}")];

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Token<'a> {
    Open,
    Close,
    Comma,
    Number(&'a str),
    Dot,
    /// A character that is left for the family's reader to take or refuse.
    Other(&'a str),
}

/// Hands on each token with its position, as if the text were in the strict form: in brackets, with
/// a comma between entries and none after the last.
pub(super) fn scan(text: &str, emit: &mut dyn FnMut(usize, Token<'_>) -> Result) -> Result {
    let is_bare = text.starts_with(|c: char| c.is_ascii_digit());
    if is_bare {
        emit(0, Token::Open)?;
    }
    let mut open = Nesting::default();
    let mut previous = Token::Open;
    // A comma after an entry waits, as it is dropped if the list ends there.
    let mut comma = None;
    for (position, piece) in pieces(text) {
        let token = open.classify(piece).map_err(|fault| fault.at(position))?;
        let follows_number = matches!(previous, Token::Number(_));
        let follows_entry = follows_number || matches!(previous, Token::Close | Token::Dot);
        match (token, comma.take()) {
            (Token::Close, _) => {}
            (_, Some(comma)) => emit(comma, Token::Comma)?,
            (Token::Comma, None) if follows_entry => {
                comma = Some(position);
                previous = token;
                continue;
            }
            (Token::Number(_), None) if follows_number && open.closer() == Some(")") => {
                let reason = "this may be a cycle or a list, which in round brackets needs a comma";
                return Err(syntax(reason).at(position));
            }
            (Token::Open, None) if previous == Token::Close && open.0.len() == 1 && !is_bare => {
                let reason = "an object is one list, and not cycles, but another starts";
                return Err(syntax(reason).at(position));
            }
            (Token::Open | Token::Number(_) | Token::Dot, None) if follows_entry => {
                emit(position, Token::Comma)?;
            }
            (_, None) => {}
        }
        emit(position, token)?;
        previous = token;
    }
    if let Some(closer) = open.closer() {
        return Err(syntax(format_args!("expected '{closer}' but the text ends")).at(text.len()));
    }
    if is_bare && comma.is_some() {
        // With no bracket to close the list, this is the sign of a missing entry.
        return Err(syntax("expected an entry after the last comma").at(text.len()));
    }
    if is_bare { emit(text.len(), Token::Close) } else { Ok(()) }
}

/// The numbers and the other characters, without blanks. Digits alone, as in `312`, are one entry
/// each: no family has an object with a single entry above 9.
fn pieces(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let longest = if text.bytes().all(|byte| byte.is_ascii_digit()) { 1 } else { usize::MAX };
    let is_row = is_row(text);
    let mut rest = text;
    std::iter::from_fn(move || {
        rest = rest.trim_start_matches(|c| is_blank(c) || is_row && QUOTES.contains(&c));
        let digits = rest.bytes().take(longest).take_while(u8::is_ascii_digit).count();
        let position = text.len() - rest.len();
        let piece;
        (piece, rest) = rest.split_at(digits.max(rest.chars().next()?.len_utf8()));
        Some((position, if is_row && piece == ";" { "," } else { piece }))
    })
}

/// Whether this is a spreadsheet's row of numbers, which may be in quotes and have `;` for `,`.
fn is_row(text: &str) -> bool {
    let is_number = |cell: &str| {
        let digits = cell.trim_matches(|c| is_blank(c) || QUOTES.contains(&c));
        !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit())
    };
    [',', ';'].into_iter().any(|separator| text.split(separator).all(is_number))
}

/// The brackets that are open, each as its place in [`BRACKETS`].
#[derive(Default)]
struct Nesting(Vec<u8>);

impl Nesting {
    fn closer(&self) -> Option<&'static str> {
        self.0.last().map(|&kind| BRACKETS[usize::from(kind)].1)
    }

    fn classify<'a>(&mut self, piece: &'a str) -> Result<Token<'a>> {
        if let Some((_, kind)) = BRACKETS.iter().zip(0..).find(|(pair, _)| pair.0 == piece) {
            self.0.push(kind);
            return Ok(Token::Open);
        }
        if BRACKETS.iter().any(|pair| pair.1 == piece) {
            return match self.closer() {
                Some(closer) if closer == piece => {
                    self.0.pop();
                    Ok(Token::Close)
                }
                Some(closer) => {
                    Err(syntax(format_args!("expected '{closer}' but found '{piece}'")))
                }
                None => Err(syntax(format_args!("found '{piece}' where nothing is open"))),
            };
        }
        Ok(match piece {
            "," => Token::Comma,
            "." => Token::Dot,
            _ if piece.starts_with(|c: char| c.is_ascii_digit()) => Token::Number(piece),
            _ => Token::Other(piece),
        })
    }
}

pub(super) fn syntax(reason: impl std::fmt::Display) -> Error {
    Error::new(ErrorKind::Parse, reason)
}
