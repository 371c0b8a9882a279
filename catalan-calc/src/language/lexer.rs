//! Characters to tokens.

use std::cmp::Ordering::{Equal, Greater, Less};

use super::characters::{is_word, match_symbol, plain, prefix_length, superscript};
use super::literal;
use super::step::Operator;
use crate::diagnostic::{Diagnostic, Span};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Token {
    Number,
    Superscript,
    Name,
    Truth(bool),
    /// Quoted text, with the byte offsets of what is between the quotes.
    Text(usize, usize),
    Operator(Operator),
    /// Conway's arrow.
    Link,
    Factorial,
    Let,
    Assign,
    Open,
    Close,
    OpenBrace,
    CloseBrace,
    Comma,
    Semicolon,
    /// The end of the line, or a comment.
    End,
}

/// Each symbol comes before those that are prefixes of it.
const SYMBOLS: [(&str, Token); 30] = [
    ("(", Token::Open),
    (")", Token::Close),
    (",", Token::Comma),
    (";", Token::Semicolon),
    ("+", Token::Operator(Operator::Add)),
    ("->", Token::Link),
    ("-", Token::Operator(Operator::Subtract)),
    ("**", Token::Operator(Operator::Arrows(1))),
    ("*", Token::Operator(Operator::Multiply)),
    ("/", Token::Operator(Operator::Divide)),
    ("%", Token::Operator(Operator::Remainder)),
    ("&", Token::Operator(Operator::And)),
    ("|", Token::Operator(Operator::Or)),
    ("<<", Token::Operator(Operator::ShiftLeft)),
    (">>", Token::Operator(Operator::ShiftRight)),
    ("<=", Token::Operator(Operator::IsNot(Greater))),
    ("≤", Token::Operator(Operator::IsNot(Greater))),
    (">=", Token::Operator(Operator::IsNot(Less))),
    ("≥", Token::Operator(Operator::IsNot(Less))),
    ("!=", Token::Operator(Operator::IsNot(Equal))),
    ("≠", Token::Operator(Operator::IsNot(Equal))),
    ("==", Token::Operator(Operator::Is(Equal))),
    ("<", Token::Operator(Operator::Is(Less))),
    (">", Token::Operator(Operator::Is(Greater))),
    ("=", Token::Assign),
    ("!", Token::Factorial),
    ("{", Token::OpenBrace),
    ("}", Token::CloseBrace),
    ("→", Token::Link),
    ("⟶", Token::Link),
];

const KEYWORDS: [(&str, Token); 4] = [
    ("let", Token::Let),
    ("mod", Token::Operator(Operator::Remainder)),
    ("true", Token::Truth(true)),
    ("false", Token::Truth(false)),
];

/// The first token at or after byte `from` of the line.
pub(super) fn scan(line: &str, from: usize) -> Result<(Token, Span), Diagnostic> {
    let start = from + prefix_length(&line[from..], |c| plain(c) == ' ');
    let rest = &line[start..];
    let Some(first) = rest.chars().next().filter(|&c| plain(c) != '#') else {
        return Ok((Token::End, from..from));
    };
    let after_first = start + first.len_utf8();
    let (token, end) = match plain(first) {
        '0'..='9' => (Token::Number, literal::end(line, start)?),
        quote @ ('"' | '\'') => {
            let close = line[after_first..].char_indices().find(|&(_, c)| plain(c) == quote);
            let (length, close) = close.ok_or_else(|| {
                Diagnostic::new("this quote is never closed").at(start..after_first)
            })?;
            let end = after_first + length;
            (Token::Text(after_first, end), end + close.len_utf8())
        }
        '^' => {
            let arrows = &rest[..prefix_length(rest, |c| plain(c) == '^')];
            let count = u32::try_from(arrows.chars().count()).map_err(|_| {
                Diagnostic::new("too many arrows")
                    .help("`arrow(base, count, height)` takes any count")
            })?;
            (Token::Operator(Operator::Arrows(count)), start + arrows.len())
        }
        // `5!==120` has no `!=` in it.
        '!' if match_symbol(rest, "!==").is_some() => (Token::Factorial, after_first),
        c if is_word(c) => {
            let word = &rest[..prefix_length(rest, is_word)];
            let keyword = KEYWORDS.iter().find(|(keyword, _)| word.eq_ignore_ascii_case(keyword));
            (keyword.map_or(Token::Name, |&(_, token)| token), start + word.len())
        }
        c if superscript(c).is_some() => {
            (Token::Superscript, start + prefix_length(rest, |c| superscript(c).is_some()))
        }
        _ => (SYMBOLS.iter())
            .find_map(|&(symbol, token)| Some((token, start + match_symbol(rest, symbol)?)))
            .ok_or_else(|| stray(first).at(start..after_first))?,
    };
    Ok((token, start..end))
}

fn stray(c: char) -> Diagnostic {
    match plain(c) {
        '\0' | char::REPLACEMENT_CHARACTER => Diagnostic::new("this is not UTF-8 or UTF-16 text")
            .help("save the input as UTF-8, not as UTF-32 or in a legacy code page"),
        '.' => Diagnostic::new("a point makes a fraction, and numbers here are whole"),
        '[' | ']' => Diagnostic::new(format!("unexpected `{c}`")).help("only round brackets group"),
        c if c.is_ascii_graphic() => Diagnostic::new(format!("unexpected `{c}`")),
        _ => Diagnostic::new(format!("unexpected `{c}` (U+{:04X})", u32::from(c))),
    }
}
