//! Trees, with the root at the top.

use super::sketch::{ENTRY, LINE, REGION, Sketch, UNIT};
use crate::picture::layout::Slot;
use crate::picture::packing::{packed, row_height};
use crate::picture::svg::{PAGE_WIDTH, Point, float};

/// A tree given as nested arrays, with each parent over its children.
pub(super) fn tree(text: &str) -> Sketch {
    let (slots, postorder) = vertices(text);
    let places = place(&slots, &evenly_spaced(&slots, &postorder), UNIT);
    let mut sketch = Sketch::default();
    for &vertex in &postorder {
        for &child in &slots[vertex].below {
            sketch.line([places[vertex], places[child]], LINE);
        }
    }
    for vertex in postorder {
        sketch.dot(places[vertex]);
    }
    sketch
}

/// A slot for each vertex, in preorder, and their indices in postorder.
fn vertices(text: &str) -> (Vec<Slot>, Vec<usize>) {
    let (mut slots, mut postorder) = (Vec::<Slot>::new(), Vec::new());
    let mut ancestors = Vec::<usize>::new();
    for bracket in text.chars().filter(|&c| c != ',') {
        if bracket == '[' {
            let vertex = slots.len();
            if let Some(&parent) = ancestors.last() {
                slots[parent].below.push(vertex);
            }
            slots.push(Slot { row: ancestors.len(), width: UNIT, below: Vec::new() });
            ancestors.push(vertex);
        } else {
            postorder.extend(ancestors.pop());
        }
    }
    (slots, postorder)
}

/// The centre of each slot when every leaf has a column of its own.
fn evenly_spaced(slots: &[Slot], postorder: &[usize]) -> Vec<f64> {
    let mut centres = vec![0.0_f64; slots.len()];
    let mut leaves = 0;
    for &vertex in postorder {
        let children = &slots[vertex].below;
        centres[vertex] = if let Some((&first, &last)) = children.first().zip(children.last()) {
            centres[first].midpoint(centres[last])
        } else {
            leaves += 1;
            UNIT * float(leaves)
        };
    }
    centres
}

/// Where each slot goes: in its own column if the page has room, and else packed with the others.
fn place(slots: &[Slot], columns: &[f64], drop: f64) -> Vec<Point> {
    let extent = |centres: &[f64]| {
        let centres = || centres.iter().copied();
        centres().fold(f64::MIN, f64::max) - centres().fold(f64::MAX, f64::min)
    };
    let in_rows = |centres: &[f64], drop: f64| {
        slots.iter().zip(centres).map(|(slot, &x)| (x, -drop * float(slot.row))).collect()
    };
    if extent(columns) <= PAGE_WIDTH {
        return in_rows(columns, drop);
    }
    let centres = packed(slots);
    in_rows(&centres, row_height(drop, extent(&centres), slots))
}

/// A search tree. If the page has room, its keys are in order from the left.
pub(super) fn search_tree(parents: &[usize]) -> Sketch {
    let mut sketch = Sketch::default();
    let radius = (ENTRY.width(&parents.len().to_string()) / 2.0 + 3.0).max(9.0);
    let spacing = 2.2 * radius;
    let (slots, keys) = keyed_vertices(parents, spacing);
    let columns: Vec<_> = keys.iter().map(|key| spacing * float(key.unwrap_or(1))).collect();
    let places = place(&slots, &columns, 3.0 * radius);

    let keyed = |vertex: usize| Some((vertex, (*keys.get(vertex)?)?));
    let mut pending = Vec::from_iter(keyed(0));
    if let Some(&root) = places.first() {
        // The disc hides this, but pictures that are kept as files have it.
        sketch.line([root], LINE);
    }
    while let Some((vertex, key)) = pending.pop() {
        for (child, key) in slots[vertex].below.iter().filter_map(|&child| keyed(child)) {
            sketch.line([places[vertex], places[child]], LINE);
            pending.push((child, key));
        }
        sketch.disc(places[vertex], radius, REGION);
        sketch.label(places[vertex], &key, ENTRY);
    }
    sketch
}

/// A slot for each key, parents first. An only child has a sibling without a key, which keeps it to
/// its side when the tree is packed.
fn keyed_vertices(parents: &[usize], width: f64) -> (Vec<Slot>, Vec<Option<usize>>) {
    let mut children = vec![[None; 2]; parents.len() + 1];
    for (&parent, key) in parents.iter().zip(1..) {
        children[parent][usize::from(key > parent)] = Some(key);
    }
    let mut keys: Vec<_> = children[0].into_iter().flatten().map(Some).collect();
    let (mut slots, mut rows) = (Vec::new(), vec![0]);
    while let Some(&key) = keys.get(slots.len()) {
        let (row, first) = (rows[slots.len()], keys.len());
        if let Some(pair) = key.map(|key| children[key]).filter(|&pair| pair != [None; 2]) {
            keys.extend(pair);
            rows.extend([row + 1; 2]);
        }
        slots.push(Slot { row, width, below: (first..keys.len()).collect() });
    }
    (slots, keys)
}
