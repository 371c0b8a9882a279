//! The text of each distinct part of a value, with gaps for the parts within it.

use rustc_hash::FxHashMap;

use super::literal::{Reach, Round};
use crate::context::watch;
use crate::error::Error;
use crate::factor::factoring::by_trial;
use crate::giant::Giant;
use crate::giant::trusted::kinds::Spelling;
use crate::giant::trusted::{Atom, Factor, Opaque, Term, common_denominator, divisors};
use crate::nat::Nat;
use crate::nat::text::write::Style;

/// The lowest tower of twos that is written with `^^`. The one below it is `2^65536`.
const LOWEST_TOWER: u64 = 6;

/// How tightly a piece of text holds together.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) enum Binding {
    Sum,
    Product,
    Power,
    Factorial,
    Literal,
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) enum Token {
    Text(String),
    /// Another piece, in brackets unless it binds at least so tightly.
    Part(usize, Binding),
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Piece {
    pub tokens: Vec<Token>,
    pub binding: Binding,
    /// `k`, if this is `2^^k`.
    twos: Option<u64>,
}

impl Piece {
    fn new(binding: Binding, tokens: impl IntoIterator<Item = Token>) -> Self {
        Self { tokens: tokens.into_iter().collect(), binding, twos: None }
    }

    fn word(word: u64) -> Self {
        let twos = (word == 65536).then_some(4);
        Self { twos, ..Self::new(Binding::Literal, [text(word)]) }
    }

    fn within(mut self, binding: Binding) -> Vec<Token> {
        if self.binding < binding {
            self.tokens.insert(0, text("("));
            self.tokens.push(text(")"));
        }
        self.tokens
    }

    /// Pieces with a sign before each but the first, which has one only if it is negative.
    fn sum(mut terms: Vec<(bool, Self)>) -> Self {
        if let [(false, _)] = terms[..] {
            return terms.swap_remove(0).1;
        }
        let mut tokens = Vec::new();
        for (negative, term) in terms {
            match (tokens.is_empty(), negative) {
                (true, false) => {}
                (true, true) => tokens.push(text("-")),
                (false, _) => tokens.push(text(if negative { " - " } else { " + " })),
            }
            tokens.extend(term.within(Binding::Product));
        }
        Self::new(Binding::Sum, tokens)
    }

    fn product(mut factors: Vec<Self>) -> Self {
        if factors.len() == 1 {
            return factors.swap_remove(0);
        }
        let factors: Vec<_> = factors.into_iter().map(|f| f.within(Binding::Product)).collect();
        Self::new(Binding::Product, factors.join(&text(" * ")))
    }

    pub fn parts(&self) -> impl Iterator<Item = usize> {
        self.tokens.iter().filter_map(|token| match token {
            Token::Part(index, _) => Some(*index),
            Token::Text(_) => None,
        })
    }
}

fn text(text: impl std::fmt::Display) -> Token {
    Token::Text(text.to_string())
}

/// The distinct pieces of a value, each after those that it uses. The value's own is the last.
pub(super) fn pieces(value: &Giant, style: Style, is_short: bool) -> Result<Vec<Piece>, Error> {
    let mut outline = Outline {
        style,
        is_short,
        indices: FxHashMap::default(),
        twos: Vec::new(),
        done: FxHashMap::default(),
    };
    let mut pending = parts(value);
    while let Some(part) = pending.pop() {
        watch::tick("writing the expression")?;
        if outline.done.contains_key(&part.address()) {
            continue;
        }
        let mut missing = parts(&part);
        missing.retain(|inner| !outline.done.contains_key(&inner.address()));
        if missing.is_empty() {
            let piece = outline.piece(&part)?;
            let index = outline.index(piece);
            outline.done.insert(part.address(), index);
        } else {
            pending.push(part);
            pending.append(&mut missing);
        }
    }
    let root = outline.piece(value)?;
    let mut pieces: Vec<_> = outline.indices.into_iter().collect();
    pieces.sort_unstable_by_key(|(_, index)| *index);
    Ok(pieces.into_iter().map(|(piece, _)| piece).chain([root]).collect())
}

/// The parts of a value that have parts in turn, from the last to be written.
fn parts(value: &Giant) -> Vec<Giant> {
    let factors = || value.stored_terms().iter().flat_map(|term| term.product.factors());
    let numbers = factors().filter_map(|factor| match &factor.atom {
        Atom::Number(number) => Some(number),
        Atom::Opaque(_) => None,
    });
    let positions =
        value.held().and_then(Nat::sparse_terms).into_iter().flatten().map(|term| term.2);
    let numbers = numbers.chain(positions).map(Giant::from);
    let mut parts: Vec<Giant> = factors().flat_map(Factor::parts).cloned().chain(numbers).collect();
    parts.retain(|part| part.address() != 0);
    parts.reverse();
    parts
}

/// The denominator of some terms, as numbers to divide by in turn. Where it has large primes, those
/// that it was made of are kept apart, as a reader could not factor their product.
fn denominator_in_turn(terms: &[Term], denominator: &Nat) -> Result<Vec<Nat>, Error> {
    let (mut rest, mut apart) = (denominator.clone(), Vec::new());
    let divisors = divisors(terms);
    if divisors.iter().any(|&divisor| divisor != denominator) && denominator.to_u64().is_none() {
        let mut rough =
            Nat::from_int(by_trial(&*denominator.to_int("the denominator")?, u64::MAX)?.1);
        for divisor in divisors {
            while rough.to_u64().is_none()
                && let common = rough.checked_gcd(divisor)?
                && !common.is_one()
                && common != rough
            {
                (rough, rest) = (rough.checked_div(&common)?, rest.checked_div(&common)?);
                apart.push(common);
            }
        }
    }
    apart.extend((!rest.is_one()).then_some(rest));
    Ok(apart)
}

struct Outline {
    style: Style,
    /// Whether it is for people to read, and so worth a wider search for powers.
    is_short: bool,
    indices: FxHashMap<Piece, usize>,
    /// [`Piece::twos`], by index.
    twos: Vec<Option<u64>>,
    /// The index of each part that has been outlined, by its address.
    done: FxHashMap<usize, usize>,
}

impl Outline {
    fn index(&mut self, piece: Piece) -> usize {
        let twos = piece.twos;
        *self.indices.entry(piece).or_insert_with(|| {
            self.twos.push(twos);
            self.twos.len() - 1
        })
    }

    fn part(&mut self, part: &Giant) -> Result<usize, Error> {
        match self.done.get(&part.address()) {
            Some(&index) => Ok(index),
            None => self.piece(part).map(|piece| self.index(piece)),
        }
    }

    fn piece(&mut self, value: &Giant) -> Result<Piece, Error> {
        let Some(number) = value.held() else { return self.fraction(&value.terms()?) };
        let mut terms = self.terms_of_number(number)?;
        for (negative, _) in &mut terms {
            *negative ^= value.is_below_zero();
        }
        Ok(Piece::sum(terms))
    }

    fn terms_of_number(&mut self, number: &Nat) -> Result<Vec<(bool, Piece)>, Error> {
        if let Some(terms) = number.sparse_terms() {
            let term = |(negative, coefficient, position): (bool, Nat, &Nat)| {
                if position.is_zero() || (self.is_short && position.is_within(5)) {
                    return Ok((negative, self.digits(&coefficient.checked_shl(position)?)?));
                }
                let power = self.power_of_two(position)?;
                Ok((negative, self.multiple(&coefficient, vec![power])?))
            };
            return terms.map(term).collect();
        }
        let reach = if self.is_short { &Reach::WIDE } else { &Reach::STORED };
        let Some(Round { multiple, base, exponent, offset, divisor }) = Round::of(number, reach)?
        else {
            return Ok(vec![(false, self.digits(number)?)]);
        };
        let power = Piece::new(Binding::Power, [text(format_args!("{base}^{exponent}"))]);
        let mut terms = vec![(false, self.multiple(&multiple.into(), vec![power])?)];
        let rest = Piece::new(Binding::Literal, [text(offset.abs())]);
        terms.extend((offset != 0).then_some((offset < 0, rest)));
        if divisor > 1 {
            let tokens = [
                Piece::sum(terms).within(Binding::Product),
                vec![text(format_args!(" / {divisor}"))],
            ];
            return Ok(vec![(false, Piece::new(Binding::Product, tokens.concat()))]);
        }
        Ok(terms)
    }

    fn digits(&self, number: &Nat) -> Result<Piece, Error> {
        if let Some(word) = number.to_u64() {
            return Ok(Piece::word(word));
        }
        let is_short = number.is_within(self.style.decimal_bits);
        let style = if is_short { Style::in_radix(10) } else { self.style };
        let digits = number.to_str_radix(style.radix)?;
        Ok(Piece::new(Binding::Literal, [Token::Text(style.prefix().to_owned() + &digits)]))
    }

    fn power_of_two(&mut self, exponent: &Nat) -> Result<Piece, Error> {
        let exponent = self.part(&exponent.into())?;
        let twos = self.twos[exponent].map(|height| height + 1);
        let tokens = match twos {
            Some(height @ LOWEST_TOWER..) => vec![text(format_args!("2^^{height}"))],
            _ => vec![text("2^"), Token::Part(exponent, Binding::Power)],
        };
        Ok(Piece { tokens, binding: Binding::Power, twos })
    }

    fn number(&mut self, number: &Nat) -> Result<Piece, Error> {
        self.terms_of_number(number).map(Piece::sum)
    }

    fn multiple(&mut self, coefficient: &Nat, mut factors: Vec<Piece>) -> Result<Piece, Error> {
        if !coefficient.is_one() || factors.is_empty() {
            factors.insert(0, self.number(coefficient)?);
        }
        Ok(Piece::product(factors))
    }

    /// The terms over their common denominator, so that every quotient in the text is exact.
    fn fraction(&mut self, terms: &[Term]) -> Result<Piece, Error> {
        let denominator = common_denominator(terms)?;
        let mut pieces = Vec::with_capacity(terms.len());
        for Term { coefficient, product } in terms {
            let (negative, numerator) =
                (coefficient.is_negative(), coefficient.numerator_over(&denominator)?);
            if product.is_one() {
                let terms = self.terms_of_number(&numerator)?;
                pieces.extend(terms.into_iter().map(|(sign, term)| (sign != negative, term)));
            } else {
                let factors = product.factors().iter().map(|factor| self.factor(factor));
                let factors = factors.collect::<Result<_, _>>()?;
                pieces.push((negative, self.multiple(&numerator, factors)?));
            }
        }
        let sum = Piece::sum(pieces);
        if denominator.is_one() {
            return Ok(sum);
        }
        let mut tokens = vec![sum.within(Binding::Product)];
        for divisor in denominator_in_turn(terms, &denominator)? {
            tokens.push(self.number(&divisor)?.within(Binding::Power));
        }
        Ok(Piece::new(Binding::Product, tokens.join(&text(" / "))))
    }

    fn factor(&mut self, Factor { atom, exponent }: &Factor) -> Result<Piece, Error> {
        let atom = match atom {
            Atom::Number(number) => Piece::new(
                Binding::Factorial,
                [Token::Part(self.part(&number.into())?, Binding::Factorial)],
            ),
            Atom::Opaque(atom) => self.opaque(atom)?,
        };
        if exponent.is_one() {
            return Ok(atom);
        }
        let mut tokens = atom.within(Binding::Factorial);
        tokens.extend([text("^"), Token::Part(self.part(exponent)?, Binding::Power)]);
        Ok(Piece::new(Binding::Power, tokens))
    }

    fn opaque(&mut self, atom: &Opaque) -> Result<Piece, Error> {
        let parts =
            atom.parts().iter().map(|part| self.part(part)).collect::<Result<Vec<_>, _>>()?;
        let (first, last) = (parts[0], parts[parts.len() - 1]);
        Ok(match atom.kind().spelling(atom.parts()) {
            Spelling::Suffix("") => {
                Piece::new(Binding::Factorial, [Token::Part(first, Binding::Factorial)])
            }
            Spelling::Suffix(sign) => {
                Piece::new(Binding::Factorial, [Token::Part(first, Binding::Literal), text(sign)])
            }
            Spelling::Carets(count) => {
                let carets = Token::Text((0..count).map(|_| '^').collect());
                let base = Token::Part(first, Binding::Factorial);
                Piece::new(Binding::Power, [base, carets, Token::Part(last, Binding::Power)])
            }
            Spelling::Over => {
                let tokens = [
                    Token::Part(first, Binding::Product),
                    text(" / "),
                    Token::Part(last, Binding::Power),
                ];
                // As a factor it is put in brackets, which keeps it whole.
                Piece::new(Binding::Sum, tokens)
            }
            Spelling::Call => {
                let arguments: Vec<_> =
                    parts.into_iter().map(|part| vec![Token::Part(part, Binding::Sum)]).collect();
                let name = text(format_args!("{}(", atom.kind().name()));
                Piece::new(
                    Binding::Literal,
                    [vec![name], arguments.join(&text(", ")), vec![text(")")]].concat(),
                )
            }
        })
    }
}
