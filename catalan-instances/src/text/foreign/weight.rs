//! A bound on the memory that reading a text will take.

use catalan_core::{Error, ErrorKind, Limits};

use crate::Result;

/// The most that a family's text weighs for each node of its object.
const BYTES_PER_NODE: u64 = 116;

/// Refuses text whose entries and arrays would outweigh the largest object that is printed.
pub(super) struct Weight {
    nodes: u64,
    bytes: u64,
}

impl Weight {
    pub(super) fn new() -> Self {
        Self { nodes: Limits::current().max_nodes().max(Limits::default().max_nodes()), bytes: 0 }
    }

    pub(super) fn add(&mut self, text: &str) -> Result {
        let weight = |byte| match byte {
            b',' => 9,
            b'[' => 41,
            _ => 1,
        };
        self.bytes += text.bytes().map(weight).sum::<u64>();
        if self.bytes <= self.nodes.saturating_mul(BYTES_PER_NODE) {
            return Ok(());
        }
        let nodes = self.nodes;
        let message = format_args!("the text is too large for an object of at most {nodes} nodes");
        Err(Error::new(ErrorKind::TooLarge, message))
    }
}
