//! The text form of every family: JSON arrays, non-negative integers and words of letters.

pub(crate) mod foreign;
mod reader;

use std::fmt::Write;

pub(crate) use foreign::Dialect;
pub(crate) use reader::Reader;

use crate::Result;

/// Data that has a text form.
pub(crate) trait Text {
    fn read(reader: &mut Reader<'_>) -> Result<Self>
    where
        Self: Sized;

    fn write(&self, out: &mut String);
}

/// A step of a path. A vector of steps is written as a word, not as an array.
pub(crate) trait Letter: Copy + PartialEq + 'static {
    const ALPHABET: &[(char, Self)];
}

pub(crate) fn parse<T: Text>(text: &str) -> Result<T> {
    let mut reader = Reader::new(text);
    let value = T::read(&mut reader)?;
    reader.end()?;
    Ok(value)
}

pub(crate) fn print(value: &dyn Text) -> String {
    let mut out = String::new();
    value.write(&mut out);
    out
}

/// Writes a lone field as itself and several as an array.
pub(crate) fn write_fields(fields: &[&dyn Text], out: &mut String) {
    match fields {
        [only] => only.write(out),
        _ => write_array(fields, out, |field, out| field.write(out)),
    }
}

/// The inverse of [`Reader::nested_arrays`].
pub(crate) fn write_nested_arrays(word: &[bool], out: &mut String) {
    out.push('[');
    let mut after_sibling = false;
    for &up in word {
        if up && after_sibling {
            out.push(',');
        }
        out.push(if up { '[' } else { ']' });
        after_sibling = !up;
    }
    out.push(']');
}

fn write_array<T>(items: &[T], out: &mut String, write: impl Fn(&T, &mut String)) {
    out.push('[');
    for (index, item) in items.iter().enumerate() {
        if index > 0 {
            out.push(',');
        }
        write(item, out);
    }
    out.push(']');
}

fn write_word<L: Letter>(word: &[L], out: &mut String) {
    let letter = |step: &L| L::ALPHABET.iter().find(|entry| entry.1 == *step).map(|entry| entry.0);
    out.push('"');
    out.extend(word.iter().filter_map(letter));
    out.push('"');
}

macro_rules! integers {
    ($($integer:ty),+) => {$(
        impl Text for $integer {
            fn read(reader: &mut Reader<'_>) -> Result<Self> {
                reader.integer()
            }

            fn write(&self, out: &mut String) {
                write!(out, "{self}").expect("a String takes any text");
            }
        }
    )+};
}
integers!(usize, u64);

macro_rules! words {
    ($($letter:ty),+) => {$(
        impl Text for Vec<$letter> {
            fn read(reader: &mut Reader<'_>) -> Result<Self> {
                reader.word()
            }

            fn write(&self, out: &mut String) {
                write_word(self, out);
            }
        }
    )+};
}
words!(bool, crate::MotzkinStep, crate::SchroderStep);

impl Letter for bool {
    const ALPHABET: &[(char, Self)] = &[('U', true), ('D', false)];
}

impl<T: Text> Text for Vec<T> {
    fn read(reader: &mut Reader<'_>) -> Result<Self> {
        let mut items = Vec::new();
        reader.expect('[')?;
        while !reader.eat(']') {
            if !items.is_empty() {
                reader.separator()?;
            }
            if items.len() == items.capacity() {
                // Millions of short arrays, or one long one, leave no memory for spare room.
                items.reserve_exact((items.len() / 4).max(1));
            }
            items.push(T::read(reader)?);
        }
        items.shrink_to_fit();
        Ok(items)
    }

    fn write(&self, out: &mut String) {
        write_array(self, out, T::write);
    }
}

impl<T: Text + Default, const N: usize> Text for [T; N] {
    fn read(reader: &mut Reader<'_>) -> Result<Self> {
        let mut items = std::array::from_fn(|_| T::default());
        for (index, item) in items.iter_mut().enumerate() {
            reader.before_entry(index, N)?;
            *item = T::read(reader)?;
        }
        reader.after_entries(N)?;
        Ok(items)
    }

    fn write(&self, out: &mut String) {
        write_array(self, out, T::write);
    }
}

impl<A: Text, B: Text> Text for (A, B) {
    fn read(reader: &mut Reader<'_>) -> Result<Self> {
        reader.before_entry(0, 2)?;
        let first = A::read(reader)?;
        reader.before_entry(1, 2)?;
        let second = B::read(reader)?;
        reader.after_entries(2)?;
        Ok((first, second))
    }

    fn write(&self, out: &mut String) {
        write_fields(&[&self.0, &self.1], out);
    }
}
