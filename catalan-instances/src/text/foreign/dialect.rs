//! The ways in which each kind of object is written elsewhere.

use super::lists::{self, Token, syntax};
use crate::Result;
use crate::text::reader::is_blank;

const BITS: [char; 2] = ['1', '0'];
const BRACKETS: [char; 2] = ['(', ')'];

/// What a family's objects are, as far as that decides which texts can mean one.
#[derive(Clone, Copy)]
pub(crate) enum Dialect {
    Lists,
    /// A word of steps U and D.
    Path,
    /// A list of such words.
    Paths,
    BinaryTree,
    /// The rows of a Young diagram. `least_size` is the least size that has room for these rows.
    Diagram {
        least_size: fn(&[usize]) -> usize,
    },
}

/// One way to understand a text.
#[derive(Clone, Copy)]
pub(super) enum Reading {
    Lists,
    /// Lists inside `depth` others are words, with 1 for U and 0 for D.
    Bits {
        depth: usize,
    },
    /// A word in these two characters for U and D.
    Letters([char; 2]),
    /// A binary tree with `.` for a leaf. Sage takes `[]` for a node, where we write it for a leaf.
    Dots {
        is_empty_list_a_node: bool,
    },
}

/// Takes each piece of the rewritten text, with the position that it comes from.
type Sink<'a> = &'a mut dyn FnMut(usize, &str) -> Result;

impl Dialect {
    pub(super) fn readings(self, text: &str) -> Vec<Reading> {
        let is_in = |letters: [char; 2]| text.chars().all(|c| letters.contains(&c) || is_blank(c));
        match self {
            Self::Path if is_in(BITS) => vec![Reading::Letters(BITS)],
            // `()` is also an empty tuple.
            Self::Path if is_in(BRACKETS) => {
                vec![Reading::Bits { depth: 0 }, Reading::Letters(BRACKETS)]
            }
            Self::Path => vec![Reading::Bits { depth: 0 }],
            Self::Paths => vec![Reading::Bits { depth: 1 }],
            Self::BinaryTree if text.contains('.') && !text.contains(char::is_numeric) => {
                [false, true]
                    .map(|is_empty_list_a_node| Reading::Dots { is_empty_list_a_node })
                    .into()
            }
            Self::Lists | Self::BinaryTree | Self::Diagram { .. } => vec![Reading::Lists],
        }
    }
}

impl Reading {
    /// Writes the text in the strict form.
    pub(super) fn rewrite(self, text: &str, sink: Sink<'_>) -> Result {
        match self {
            Self::Lists => {
                lists::scan(text, &mut |position, token| sink(position, spelling(token)))
            }
            Self::Bits { depth } => rewrite_bits(text, depth, sink),
            Self::Letters(letters) => {
                text.match_indices(letters).try_for_each(|(position, step)| {
                    sink(position, if step.starts_with(letters[0]) { "U" } else { "D" })
                })
            }
            Self::Dots { is_empty_list_a_node } => rewrite_dots(text, is_empty_list_a_node, sink),
        }
    }

    /// The position in the text that a position in its strict form comes from.
    pub(super) fn source_of(self, text: &str, position: usize) -> usize {
        let (mut written, mut source) = (0, None);
        let outcome = self.rewrite(text, &mut |from, piece| {
            written += piece.len();
            source = source.or((written > position).then_some(from));
            Ok(())
        });
        outcome.ok().and(source).unwrap_or(text.len())
    }
}

fn spelling(token: Token<'_>) -> &str {
    match token {
        Token::Open => "[",
        Token::Close => "]",
        Token::Comma => ",",
        Token::Dot => ".",
        Token::Number(text) | Token::Other(text) => text,
    }
}

fn rewrite_bits(text: &str, word_depth: usize, sink: Sink<'_>) -> Result {
    let mut depth = 0;
    let mut is_after_step = false;
    lists::scan(text, &mut |position, token| {
        depth -= usize::from(token == Token::Close);
        let piece = match token {
            Token::Open | Token::Close if depth == word_depth => "\"",
            Token::Comma if is_after_step => "",
            Token::Number("1") if depth > word_depth => "U",
            Token::Number("0") if depth > word_depth => "D",
            _ if depth > word_depth => return Err(syntax("expected a step (1, 0)").at(position)),
            _ => spelling(token),
        };
        is_after_step = depth > word_depth && matches!(token, Token::Number(_));
        depth += usize::from(token == Token::Open);
        sink(position, piece)
    })
}

fn rewrite_dots(text: &str, is_empty_list_a_node: bool, sink: Sink<'_>) -> Result {
    let mut is_after_open = false;
    lists::scan(text, &mut |position, token| {
        let piece = match token {
            Token::Dot => "[]",
            Token::Close if is_after_open && is_empty_list_a_node => "[],[]]",
            _ => spelling(token),
        };
        is_after_open = token == Token::Open;
        sink(position, piece)
    })
}
