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

#[path = "serde/formats.rs"]
mod formats;
#[path = "serde/numbers.rs"]
mod numbers;

use serde::{Deserializer, Serializer, ser};

use self::formats::deserialize_text;
use crate::context::limits::Limits;
use crate::error::{Error, ErrorKind};
use crate::family::catalan::Catalan;
use crate::interchange::{Dag, Interchange, parens};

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
