//! Writes a number as an expression.

use crate::dense::Int;
use crate::error::Error;
use crate::nat::repr::coefficient::Coefficient;
use crate::nat::repr::compare::Memo;
use crate::nat::repr::table::{Fold, fold};
use crate::nat::repr::value::{Nat, Term};

/// An exponent nested this deep is named, so that neither we nor a reader need a deep stack.
const DEEPEST: u64 = 32;

/// A repeated exponent of about this many characters is still clearer written out each time.
const SHORT: u64 = 24;

/// The lowest tower that is written with `^^`. The one below it is `2^65536`.
const LOWEST_TOWER: u64 = 6;

/// How an expression is spelt.
#[derive(Clone, Copy)]
pub(crate) struct Style {
    pub radix: u32,
    /// A literal up to this long is in decimal, whatever the radix.
    pub decimal_bits: u64,
    /// The tallest tower that `2^^k` may stand for.
    pub tallest: u64,
    pub is_upper_case: bool,
    /// Whether the value is to have a `+` in front.
    pub is_signed: bool,
}

impl Style {
    pub const fn in_radix(radix: u32) -> Self {
        Self { radix, decimal_bits: 1, tallest: u64::MAX, is_upper_case: false, is_signed: false }
    }

    pub fn prefix(self) -> &'static str {
        match self.radix {
            2 => "0b",
            8 => "0o",
            16 => "0x",
            _ => "",
        }
    }
}

pub(super) fn expression(number: &Nat, style: Style) -> Result<String, Error> {
    let mut sums = Sums { sums: Vec::new(), style };
    let root = fold(number, &mut sums)?;
    let names = sums.name(root);
    let mut writer = Writer { sums: &sums, names: &names, text: String::new() };
    for (index, name) in names.iter().enumerate() {
        if let Some(name) = name {
            writer.numbered("let a", *name);
            writer.text += " = ";
            writer.sum(Part::Sum(index))?;
            writer.text += "; ";
        }
    }
    writer.text.extend(style.is_signed.then_some('+'));
    writer.sum(root)?;
    Ok(writer.text)
}

#[derive(Clone, Copy)]
enum Part {
    Word(u64),
    Sum(usize),
}

struct Sum {
    terms: Vec<(Coefficient, Part)>,
    /// `k`, if this is `2^^k`.
    tower: Option<u64>,
}

/// The distinct numbers of an expression, each after those that it uses as exponents.
struct Sums {
    sums: Vec<Sum>,
    style: Style,
}

impl Fold for Sums {
    type Value = Part;

    const OPERATION: &str = "the expression";

    fn word(&mut self, word: u64) -> Result<Part, Error> {
        Ok(Part::Word(word))
    }

    fn parts(&mut self, _: &mut Memo, number: &Nat, parts: &mut Vec<Nat>) -> Result<(), Error> {
        parts.extend(number.terms().iter().map(|term| term.position.clone()));
        Ok(())
    }

    fn combine(&mut self, number: &Nat, positions: &[Part]) -> Result<Part, Error> {
        let paired = |(term, position): (&Term, &Part)| (term.coefficient.clone(), *position);
        let terms: Vec<_> = number.terms().iter().zip(positions).map(paired).collect();
        let tower = match terms[..] {
            [(Coefficient::Small(1), exponent)] => self.tower_over(exponent),
            _ => None,
        };
        self.sums.push(Sum { terms, tower });
        Ok(Part::Sum(self.sums.len() - 1))
    }
}

impl Sums {
    /// `k`, if two to this power is `2^^k`.
    fn tower_over(&self, exponent: Part) -> Option<u64> {
        match exponent {
            Part::Word(word) => (word == 65536).then_some(5),
            Part::Sum(index) => self.sums[index].tower.map(|height| height + 1),
        }
    }

    fn written_tower_over(&self, exponent: Part) -> Option<u64> {
        self.tower_over(exponent)
            .filter(|height| (LOWEST_TOWER..=self.style.tallest).contains(height))
    }

    /// The sums that show as exponents when this one is written.
    fn shown(&self, index: usize) -> impl Iterator<Item = usize> {
        self.sums[index].terms.iter().filter_map(|&(_, exponent)| match exponent {
            Part::Sum(inner) if self.written_tower_over(exponent).is_none() => Some(inner),
            _ => None,
        })
    }

    /// Numbers the sums that are to be named.
    fn name(&self, root: Part) -> Vec<Option<u64>> {
        let Part::Sum(root) = root else { return Vec::new() };
        let mut uses = vec![0u64; root + 1];
        for index in (0..=root).rev() {
            if index == root || uses[index] > 0 {
                self.shown(index).for_each(|inner| uses[inner] += 1);
            }
        }
        let (mut names, mut count) = (vec![None; root + 1], 0);
        let (mut depths, mut lengths) = (vec![0; root + 1], vec![0; root + 1]);
        for index in (0..root).filter(|&index| uses[index] > 0) {
            let depth = 1 + self.shown(index).map(|inner| depths[inner]).max().unwrap_or(0);
            let own: u64 = self.sums[index]
                .terms
                .iter()
                .map(|(coefficient, _)| 8 + coefficient.bits() / 3)
                .sum();
            let length = own + self.shown(index).map(|inner| lengths[inner]).sum::<u64>();
            if depth >= DEEPEST || (uses[index] > 1 && length > SHORT) {
                count += 1;
                names[index] = Some(count);
            } else {
                (depths[index], lengths[index]) = (depth, length);
            }
        }
        names
    }
}

struct Writer<'a> {
    sums: &'a Sums,
    names: &'a [Option<u64>],
    text: String,
}

impl Writer<'_> {
    fn sum(&mut self, part: Part) -> Result<(), Error> {
        let terms = match part {
            Part::Word(word) => return self.literal(&word.into()),
            Part::Sum(index) => &self.sums.sums[index].terms,
        };
        for (index, (coefficient, exponent)) in terms.iter().rev().enumerate() {
            let mut magnitude = coefficient.to_int().into_owned();
            if coefficient.is_negative() {
                magnitude = -magnitude;
                self.text += " - ";
            } else if index > 0 {
                self.text += " + ";
            }
            let bits = magnitude.bits();
            match *exponent {
                // A short run of zeros is clearer as part of the literal.
                Part::Word(zeros) if zeros <= bits.max(32u64.saturating_sub(bits)) => {
                    self.literal(&(magnitude << zeros))?;
                }
                _ => {
                    if !magnitude.is_one() {
                        self.literal(&magnitude)?;
                        self.text += " * ";
                    }
                    self.power(*exponent)?;
                }
            }
        }
        Ok(())
    }

    fn power(&mut self, exponent: Part) -> Result<(), Error> {
        self.text += "2^";
        match (exponent, self.sums.written_tower_over(exponent)) {
            (_, Some(height)) => self.numbered("^", height),
            (Part::Word(word), _) => self.numbered("", word),
            (Part::Sum(index), _) => {
                if let Some(name) = self.names[index] {
                    self.numbered("a", name);
                } else {
                    self.text += "(";
                    self.sum(exponent)?;
                    self.text += ")";
                }
            }
        }
        Ok(())
    }

    fn numbered(&mut self, prefix: &str, number: u64) {
        self.text.extend([prefix, &number.to_string()]);
    }

    fn literal(&mut self, value: &Int) -> Result<(), Error> {
        let style = self.sums.style;
        let style = if value.bits() <= style.decimal_bits { Style::in_radix(10) } else { style };
        self.text += style.prefix();
        let start = self.text.len();
        self.text += &value.to_radix(style.radix)?;
        if style.is_upper_case {
            self.text[start..].make_ascii_uppercase();
        }
        Ok(())
    }
}
