//! The text of a tree whose number is past the limits: one `let` for each node, by the definition
//! of `c` on numbers.

use std::fmt::{self, Write};

use super::dag::Dag;
use crate::error::{Error, ErrorKind};

/// How such text begins. Number text never names zero.
const OPENING: &str = "let a0 = 0; ";

pub(crate) fn write(dag: &Dag, out: &mut impl Write) -> fmt::Result {
    let mut is_odd = vec![false];
    out.write_str(OPENING)?;
    for (node, &[head, tail]) in (1..).zip(dag.pairs()) {
        write_node(out, [node, head, tail], is_odd[tail as usize])?;
        is_odd.push(!is_odd[tail as usize]);
    }
    write!(out, "a{}", dag.root())
}

fn write_node(
    out: &mut impl Write,
    [node, head, tail]: [u32; 3],
    tail_is_odd: bool,
) -> fmt::Result {
    if tail_is_odd {
        write!(out, "let a{node} = a{tail} * 2^(a{head} + 1); ")
    } else {
        write!(out, "let a{node} = (a{tail} + 1) * 2^(a{head} + 1) - 1; ")
    }
}

/// Reads exactly what [`write`] writes, or `None` if `text` is of another kind.
pub(crate) fn read(text: &str) -> Option<Result<Dag, Error>> {
    let nodes =
        text.trim().strip_prefix(OPENING).filter(|nodes| nodes.starts_with("let a1 = (a0"))?;
    Some(read_nodes(nodes, text.trim_end().len()))
}

/// `end` is where `rest` ends in the whole text.
fn read_nodes(mut rest: &str, end: usize) -> Result<Dag, Error> {
    let (mut dag, mut is_odd, mut written) = (Dag::default(), vec![false], String::new());
    while rest.strip_prefix('a').and_then(|root| root.parse().ok()) != Some(dag.root()) {
        let fault = || {
            let message =
                "expected the next node as `c` of two earlier ones, or the last one's name";
            Error::new(ErrorKind::Parse, message).at(end - rest.len())
        };
        let mut earlier = rest.split('a').skip(2).map(|name| {
            let digits = name.split(|symbol: char| !symbol.is_ascii_digit()).next()?;
            digits.parse().ok().filter(|&node| node <= dag.root())
        });
        let (tail, head) =
            earlier.next().flatten().zip(earlier.next().flatten()).ok_or_else(fault)?;
        // Holding the text to what would be written checks all the rest of it, parity included.
        let (node, tail_is_odd) = (dag.push(head, tail)?, is_odd[tail as usize]);
        written.clear();
        write_node(&mut written, [node, head, tail], tail_is_odd).map_err(|_| fault())?;
        rest = rest.strip_prefix(&written).ok_or_else(fault)?;
        is_odd.push(!tail_is_odd);
    }
    Ok(dag)
}
