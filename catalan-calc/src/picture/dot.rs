//! A graph in Graphviz's language.

use super::Graph;

impl Graph {
    /// Input for Graphviz.
    #[must_use]
    pub fn to_dot(&self) -> String {
        let mut lines =
            vec!["ordering=out".to_owned(), "node [shape=box, style=rounded]".to_owned()];
        for (index, node) in self.nodes.iter().enumerate() {
            lines.push(format!("n{index} [label=\"{}\"]", node.label));
            lines.extend(node.edges().into_iter().map(|(child, positions)| {
                if self.is_folded {
                    format!("n{index} -> n{child} [label=\"{positions}\"]")
                } else {
                    format!("n{index} -> n{child}")
                }
            }));
        }
        format!("digraph {{\n  {};\n}}\n", lines.join(";\n  "))
    }
}
