//! Joins the pieces of an outline, naming those that are shared or deep.

use super::outline::{Piece, Token, pieces};
use crate::error::Error;
use crate::giant::Giant;
use crate::nat::text::write::Style;

/// A part nested this deep is named, so that neither we nor a reader need a deep stack.
const DEEPEST: u64 = 32;

/// A repeated part of about this many characters is still clearer written out each time.
const SHORT: usize = 24;

/// The characters that a brief expression keeps to.
const BRIEF: usize = 72;

pub(super) fn expression(value: &Giant, style: Style, is_short: bool) -> Result<String, Error> {
    let pieces = pieces(value, style, is_short)?;
    let mut writer = Writer { pieces: &pieces, names: &names(&pieces), text: String::new() };
    for (piece, name) in pieces.iter().zip(writer.names) {
        if let Some(name) = name {
            writer.text.extend(["let ", name, " = "]);
            writer.piece(piece);
            writer.text += "; ";
        }
    }
    writer.piece(&pieces[pieces.len() - 1]);
    Ok(writer.text)
}

/// An expression of a line or so, with its deeper parts and the middle of long numbers left out.
pub(crate) fn brief(value: &Giant) -> Result<String, Error> {
    let mut pieces = pieces(value, Style::in_radix(10), true)?;
    for token in pieces.iter_mut().flat_map(|piece| &mut piece.tokens) {
        if let Token::Text(digits) = token
            && digits.len() > BRIEF / 2
        {
            *digits = format!("{}…{}", &digits[..8], &digits[digits.len() - 4..]);
        }
    }
    let (mut names, mut shown) = (vec![Some("…".to_owned()); pieces.len()], vec![pieces.len() - 1]);
    let mut best = String::new();
    while !shown.is_empty() {
        let mut writer = Writer { pieces: &pieces, names: &names, text: String::new() };
        writer.piece(&pieces[pieces.len() - 1]);
        if !best.is_empty() && writer.text.chars().count() > BRIEF {
            break;
        }
        best = writer.text;
        shown = shown.iter().flat_map(|&piece| pieces[piece].parts()).collect();
        shown.retain(|&piece| names[piece].take().is_some());
    }
    Ok(match best.char_indices().nth(4 * BRIEF) {
        Some((end, _)) => format!("{} …", &best[..end]),
        None => best,
    })
}

fn names(pieces: &[Piece]) -> Vec<Option<String>> {
    let root = pieces.len() - 1;
    let mut uses = vec![0u64; pieces.len()];
    for (index, piece) in pieces.iter().enumerate().rev() {
        if index == root || uses[index] > 0 {
            piece.parts().for_each(|part| uses[part] += 1);
        }
    }
    let (mut names, mut count) = (vec![None; pieces.len()], 0);
    let (mut depths, mut lengths) = (vec![0; root], vec![0; root]);
    for (index, piece) in pieces.iter().enumerate().filter(|&(index, _)| uses[index] > 0) {
        let depth = 1 + piece.parts().map(|part| depths[part]).max().unwrap_or(0);
        let length = piece.tokens.iter().map(|token| match token {
            Token::Text(text) => text.len(),
            Token::Part(part, _) => lengths[*part],
        });
        let length: usize = length.sum();
        if depth >= DEEPEST || (uses[index] > 1 && length > SHORT) {
            count += 1;
            let name = format!("a{count}");
            (lengths[index], names[index]) = (name.len(), Some(name));
        } else {
            (depths[index], lengths[index]) = (depth, length);
        }
    }
    names
}

struct Writer<'a> {
    pieces: &'a [Piece],
    names: &'a [Option<String>],
    text: String,
}

impl Writer<'_> {
    fn piece(&mut self, piece: &Piece) {
        for token in &piece.tokens {
            match token {
                Token::Text(text) => self.text += text,
                Token::Part(index, binding) => match (&self.names[*index], &self.pieces[*index]) {
                    (Some(name), _) => self.text += name,
                    (None, part) if part.binding >= *binding => self.piece(part),
                    (None, part) => {
                        self.text += "(";
                        self.piece(part);
                        self.text += ")";
                    }
                },
            }
        }
    }
}
