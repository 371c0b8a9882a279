//! A graph as indented text.

use super::Graph;

impl Graph {
    /// One line for each edge. A shared subtree is spelt out once, as `[n]`, and cited after that.
    #[must_use]
    pub fn to_outline(&self) -> String {
        let mut uses = vec![0; self.nodes.len()];
        for &child in self.nodes.iter().flat_map(|node| &node.children) {
            uses[child] += 1;
        }
        let mut marks = vec![None; self.nodes.len()];
        let mut next_mark = 1..;
        let mut text = String::new();
        // A node, what starts its line, and what starts the lines under it.
        let mut pending = vec![(0, String::new(), String::new())];
        while let Some((index, lead, indent)) = pending.pop() {
            let node = &self.nodes[index];
            text.extend([&*lead, &node.label]);
            if let Some(mark) = marks[index] {
                text.extend([format!(" (see [{mark}])\n")]);
                continue;
            }
            if uses[index] > 1 && !node.children.is_empty() {
                marks[index] = next_mark.next();
                text.extend(marks[index].map(|mark| format!(" [{mark}]")));
            }
            text.push('\n');
            for (from_last, &child) in node.children.iter().rev().enumerate() {
                let (branch, trunk) =
                    if from_last == 0 { ("└─ ", "   ") } else { ("├─ ", "│  ") };
                pending.push((child, indent.clone() + branch, indent.clone() + trunk));
            }
        }
        text
    }
}
