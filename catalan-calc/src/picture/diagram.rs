//! A graph as SVG.

use super::Graph;
use super::layout::{self, Slot};
use super::packing::row_height;
use super::svg::{ACCENT, Font, INK, MUTED, PAGE_WIDTH, PAPER, Paint, Point, Svg, TINT, float};

const MARGIN: f64 = 12.0;
const GAP: f64 = 10.0;
const NODE_HEIGHT: f64 = 26.0;
/// Nodes are in the even rows, and the labels of edges in the odd ones.
const ROW_HEIGHT: f64 = 32.0;

const NODE_FONT: Font = Font { size: 13.0, colour: INK };
const EDGE_FONT: Font = Font { size: 11.0, colour: ACCENT };
const EDGE: Paint = Paint::stroke(MUTED, 1.2);
const OUTLINE: Paint = Paint::stroke(ACCENT, 1.2);

/// The slots that an edge of a DAG goes through, from node to node. Its label is in the second.
struct Route {
    slots: Vec<usize>,
    label: String,
}

impl Graph {
    /// A finished picture.
    #[must_use]
    pub fn to_svg(&self) -> String {
        let mut slots = self.node_slots();
        let routes = if self.is_folded { self.route_edges(&mut slots) } else { Vec::new() };
        let centres = if self.is_folded { layout::layered(&slots) } else { layout::tree(&slots) };

        let sides = |sign: f64| {
            slots.iter().zip(&centres).map(move |(slot, x)| x + sign * slot.width / 2.0)
        };
        let (left, right) =
            (sides(-1.0).fold(f64::MAX, f64::min), sides(1.0).fold(f64::MIN, f64::max));
        let top = MARGIN + NODE_HEIGHT / 2.0;
        let is_wide = right - left > PAGE_WIDTH;
        let row_height =
            if is_wide { row_height(ROW_HEIGHT, right - left, &slots) } else { ROW_HEIGHT };
        let place = |slot: usize| {
            (MARGIN + centres[slot] - left, top + row_height * float(slots[slot].row))
        };
        let bottom = (0..slots.len()).map(|slot| place(slot).1).fold(top, f64::max);
        let kind = if self.is_folded { "DAG" } else { "tree" };
        let title = format!("The {kind} of {}", self.nodes[0].label);
        let mut svg = Svg::new((right - left + 2.0 * MARGIN, bottom + top), &title);

        for route in &routes {
            svg.path(
                &curve(&route.slots.iter().map(|&slot| place(slot)).collect::<Vec<_>>()),
                EDGE,
            );
        }
        for Route { slots, label } in &routes {
            let size = (EDGE_FONT.width(label) + 4.0, EDGE_FONT.size + 2.0);
            draw_box(&mut svg, place(slots[1]), size, Paint::fill(PAPER));
            svg.text(place(slots[1]), label, EDGE_FONT);
        }
        for (index, node) in self.nodes.iter().enumerate() {
            if !self.is_folded {
                for &child in &node.children {
                    svg.path(&curve(&[place(index), place(child)]), EDGE);
                }
            }
            let paint = OUTLINE.filled(if node.children.is_empty() { PAPER } else { TINT });
            draw_box(&mut svg, place(index), (slots[index].width - GAP, NODE_HEIGHT), paint);
            svg.text(place(index), &node.label, NODE_FONT);
        }
        svg.finish()
    }

    /// A slot for each node, below all of its parents.
    fn node_slots(&self) -> Vec<Slot> {
        let mut slots: Vec<_> = (self.nodes.iter())
            .map(|node| Slot {
                row: 0,
                width: (NODE_FONT.width(&node.label) + NODE_FONT.size).max(NODE_HEIGHT) + GAP,
                below: node.children.clone(),
            })
            .collect();
        for (index, node) in self.nodes.iter().enumerate() {
            for &child in &node.children {
                slots[child].row = slots[child].row.max(slots[index].row + 2);
            }
        }
        slots
    }

    /// Gives every edge a slot in each row that it crosses, which keeps it clear of the nodes.
    fn route_edges(&self, slots: &mut Vec<Slot>) -> Vec<Route> {
        let mut routes = Vec::new();
        for (parent, node) in self.nodes.iter().enumerate() {
            slots[parent].below.clear();
            for (child, label) in node.edges() {
                let mut route = vec![parent];
                let mut width = EDGE_FONT.width(&label) + 2.0 * GAP;
                for row in slots[parent].row + 1..slots[child].row {
                    route.push(slots.len());
                    slots.push(Slot { row, width, below: Vec::new() });
                    width = GAP;
                }
                route.push(child);
                for step in route.windows(2) {
                    slots[step[0]].below.push(step[1]);
                }
                routes.push(Route { slots: route, label });
            }
        }
        routes
    }
}

fn draw_box(svg: &mut Svg, (x, y): Point, (width, height): Point, paint: Paint) {
    svg.rectangle((x - width / 2.0, y - height / 2.0), (width, height), height / 2.0, paint);
}

/// A smooth path from the bottom of one node to the top of another, through the points between.
fn curve(centres: &[Point]) -> String {
    let mut points = centres.to_vec();
    points[0].1 += NODE_HEIGHT / 2.0;
    points[centres.len() - 1].1 -= NODE_HEIGHT / 2.0;
    // Where the path keeps its direction it runs straight on; where it turns, it is vertical.
    let slope = |index: usize| {
        let towards = |other: usize| {
            (points[other].0 - points[index].0) / (points[other].1 - points[index].1)
        };
        let before = towards(index.checked_sub(1).unwrap_or(1));
        let after = towards(if index + 1 < points.len() { index + 1 } else { index - 1 });
        if before * after > 0.0 { 2.0 * before * after / (before + after) } else { 0.0 }
    };
    let segments = points.windows(2).enumerate().map(|(index, ends)| {
        let ((x0, y0), (x3, y3)) = (ends[0], ends[1]);
        let third = (y3 - y0) / 3.0;
        let (x1, x2) = (x0 + slope(index) * third, x3 - slope(index + 1) * third);
        format!("C{x1:.1},{:.1} {x2:.1},{:.1} {x3:.1},{y3:.1}", y0 + third, y3 - third)
    });
    std::iter::once(format!("M{:.1},{:.1}", points[0].0, points[0].1)).chain(segments).collect()
}
