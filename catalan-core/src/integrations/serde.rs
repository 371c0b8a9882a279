//! Serde for any family, as `#[serde(with = "catalan_core::serde")]`. Needs the feature `serde`.
//!
//! Serde's own derive recurses once per level of a tree, and writes a shared subtree once for each
//! use. These functions store one string instead, which is safe at any depth and is checked as it is
//! read. Any family reads what any other wrote.
//!
//! ```
//! use catalan_core::Nat;
//!
//! #[derive(serde::Serialize, serde::Deserialize)]
//! struct Saved {
//!     #[serde(with = "catalan_core::serde")]
//!     tree: Nat, // or any derived type
//!     number: Nat,
//! }
//!
//! let saved = Saved { tree: Nat::from(3u64), number: "2^(2^100) - 1".parse()? };
//! let json = serde_json::to_string(&saved)?;
//! assert_eq!(json, r#"{"tree":"((()))","number":"2^(2^100) - 1"}"#);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

use std::any::type_name;
use std::fmt;

use serde::{Deserialize, Deserializer, Serialize, Serializer, de, ser};

use crate::context::limits::Limits;
use crate::error::{Error, ErrorKind};
use crate::family::catalan::Catalan;
use crate::giant::Giant;
use crate::interchange::{Dag, Interchange, parens};
use crate::nat::Nat;
use crate::nat::text::write::Style;

/// Long literals are in hexadecimal, which converts in linear time. Tall towers are spelt out, so
/// that reading never builds much more than it was given.
const STORED: Style = Style { decimal_bits: 256, tallest: 128, ..Style::in_radix(16) };

/// The formats that describe their values but give no integer when asked for a string. Serde has no
/// way to find that out, and asking every format for "any" value fails on postcard, and on CSV turns
/// long digits into a float. So these are known by name, and all others are asked for a string.
const STRICT_FORMATS: [&str; 2] = ["serde_json", "ciborium"];

/// A graph is written only where it saves this factor over the parentheses.
const GRAPH_SAVING: u64 = 16;

/// A family that cannot share unfolds a graph to this many nodes at most for each byte of it.
const NODES_PER_BYTE: u64 = 256;

/// Writes an object as its parentheses or, if it shares much, as its graph. Linear in the nodes, a
/// shared one counting once. See the [module](self) for an example.
///
/// # Errors
///
/// If the value is not a member of its family, if it shares so much that its own type could not
/// read it back within the limits, or if the serializer fails.
pub fn serialize<T: Catalan, S: Serializer>(object: &T, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.serialize_str(&object.lower().and_then(write_tree::<T>).map_err(ser::Error::custom)?)
}

/// Reads what [`serialize`] writes, in time linear in the text. See the [module](self) for an example.
///
/// # Errors
///
/// If the text is malformed, or is a graph that a family without sharing would have to unfold to
/// over 256 nodes for each byte.
pub fn deserialize<'de, T: Catalan, D: Deserializer<'de>>(deserializer: D) -> Result<T, D::Error> {
    let read = |text: &str| match text.parse::<u128>() {
        Ok(integer) => T::raise(Interchange::Number(integer.into())),
        Err(_) => read_tree(text),
    };
    deserialize_text(deserializer, "a tree as a string", read)
}

fn write_tree<T: Catalan>(form: Interchange) -> Result<String, Error> {
    if let Interchange::Steps(steps) = &form {
        return Ok(parens::write(steps));
    }
    let dag = form.into_dag()?.folded();
    let worthwhile =
        (GRAPH_SAVING * (u64::from(dag.root()) + 64)).min(Limits::current().max_nodes());
    if dag.short_tree_size() <= worthwhile {
        return Ok(parens::write(&dag.to_steps()?));
    }
    let pairs: Vec<String> =
        dag.pairs().iter().map(|[head, tail]| format!("{head},{tail}")).collect();
    let graph = pairs.join(" ");
    // A type that shares only one of its children has to unfold the graph to read it.
    if dag.short_tree_size() > unfolded_nodes(&graph) && read_tree::<T>(&graph).is_err() {
        return Ok(parens::write(&dag.to_steps()?));
    }
    Ok(graph)
}

fn unfolded_nodes(graph: &str) -> u64 {
    (NODES_PER_BYTE * graph.len() as u64).min(Limits::current().max_nodes())
}

fn read_tree<T: Catalan>(text: &str) -> Result<T, Error> {
    if !text.starts_with(|first: char| first.is_ascii_digit()) {
        return T::raise(Interchange::Steps(parens::read(text)?));
    }
    let (mut dag, mut place) = (Dag::default(), 0);
    for pair in text.split(' ') {
        let earlier = |node: &str| node.parse().ok().filter(|&node| node <= dag.root());
        let Some((Some(head), Some(tail))) =
            pair.split_once(',').map(|(head, tail)| (earlier(head), earlier(tail)))
        else {
            return Err(
                Error::new(ErrorKind::Parse, "expected two earlier nodes, as in `0,1`").at(place)
            );
        };
        dag.push(head, tail)?;
        place += pair.len() + 1;
    }
    Limits::current()
        .with_max_nodes(unfolded_nodes(text))
        .scope(|| T::raise(Interchange::Graph(dag)))
}

/// Written as a string: decimal digits, or an [expression](Nat::to_expression) whose length follows
/// the folded size.
impl Serialize for Nat {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if self.is_within(STORED.decimal_bits) {
            serializer.collect_str(self)
        } else {
            serializer.serialize_str(&self.to_styled(STORED))
        }
    }
}

/// Reads a string as [`FromStr`](std::str::FromStr) does, but with `2^^128` as the tallest tower.
impl<'de> Deserialize<'de> for Nat {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let read = |text: &str| Self::from_styled(text, STORED);
        deserialize_text(deserializer, "a natural number, as a string or an integer", read)
    }
}

/// Reads a string, or a plain integer as its digits.
pub(crate) fn deserialize_text<'de, T, D: Deserializer<'de>>(
    deserializer: D,
    expected: &'static str,
    read: fn(&str) -> Result<T, Error>,
) -> Result<T, D::Error> {
    let format = type_name::<D::Error>().split("::").next().unwrap_or_default();
    if STRICT_FORMATS.contains(&format) {
        deserializer.deserialize_any(Text { expected, read })
    } else {
        // Not `deserialize_str`, which a format may serve only as far as its buffer reaches.
        deserializer.deserialize_string(Text { expected, read })
    }
}

struct Text<T> {
    expected: &'static str,
    read: fn(&str) -> Result<T, Error>,
}

impl<T> de::Visitor<'_> for Text<T> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.expected)
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<T, E> {
        (self.read)(text).map_err(E::custom)
    }

    fn visit_u64<E: de::Error>(self, integer: u64) -> Result<T, E> {
        self.visit_u128(integer.into())
    }

    fn visit_i64<E: de::Error>(self, integer: i64) -> Result<T, E> {
        self.visit_i128(integer.into())
    }

    fn visit_u128<E: de::Error>(self, integer: u128) -> Result<T, E> {
        self.visit_str(&integer.to_string())
    }

    fn visit_i128<E: de::Error>(self, integer: i128) -> Result<T, E> {
        self.visit_str(&integer.to_string())
    }
}

/// Written as a string: as a [`Nat`] is if it is held as one, and otherwise as an
/// [expression](Giant::to_expression).
impl Serialize for Giant {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.held() {
            Some(number) if self.is_positive() => number.serialize(serializer),
            Some(number) if number.is_within(STORED.decimal_bits) => serializer.collect_str(self),
            _ => serializer.serialize_str(&self.to_styled(STORED)),
        }
    }
}

/// Reads a string as [`FromStr`](std::str::FromStr) does.
impl<'de> Deserialize<'de> for Giant {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserialize_text(deserializer, "an integer, as a string or a number", str::parse)
    }
}
