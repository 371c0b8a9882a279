//! Dissections of a convex polygon whose corners are numbered from 0.

use crate::family::Bijection;
use crate::word::{self, D};
use crate::{Result, check};

/// Checks that the sorted cells fill the polygon with corners 0 to `last` and do not overlap.
///
/// A cell's base is the side from its least corner to its greatest. The cells fit together when
/// their bases are the side `[0, last]` and the cells' other sides that are diagonals, once each.
fn check_dissection<C: AsRef<[usize]>>(cells: &[C], last: usize) -> Result {
    let mut bases = Vec::with_capacity(cells.len());
    let mut diagonals = Vec::with_capacity(cells.len());
    diagonals.extend((last > 1).then_some([0, last]));
    for corners in cells.iter().map(C::as_ref) {
        let &[first, _, .., end] = corners else {
            refuse!("the cell {corners:?} has fewer than 3 corners");
        };
        ensure!(end <= last, "corner {end} is beyond the polygon's last corner, {last}");
        for &[a, b] in corners.array_windows() {
            ensure!(a != b, "a cell has corner {a} twice");
            diagonals.extend((b - a > 1).then_some([a, b]));
        }
        bases.push([first, end]);
    }
    diagonals.sort_unstable();
    bases.sort_unstable();
    if let Some((_, [a, b], _)) = check::first_disorder(&bases, |base, next| base != next) {
        refuse!("two cells overlap along the side [{a},{b}]");
    }
    let agreed = bases.iter().zip(&diagonals).take_while(|(base, side)| base == side).count();
    let unmatched = bases.get(agreed).into_iter().chain(diagonals.get(agreed)).min();
    if let Some([a, b]) = unmatched {
        refuse!("the cells leave a gap or overlap along [{a},{b}]");
    }
    Ok(())
}

/// For each corner, one U per cell that has it before its last two corners, then a D.
fn encode_cells<C: AsRef<[usize]>>(cells: &[C]) -> Vec<bool> {
    let early = || cells.iter().map(C::as_ref).flat_map(|cell| &cell[..cell.len() - 2]).copied();
    word::from_ascents(&word::tally(early().count(), early()))
}

family! {
    name: "triangulations",
    definition: "Divisions of a convex polygon, with corners 0 to n + 1, into n triangles by \
        diagonals that do not cross. The text is the sorted list of triangles.",
    numbering: "The triangle `[0,k,n+1]` gives `U L D R`, where L is the part on the corners up \
        to k and R is the part on the corners from k on.",
    eight: "[[0,1,3],[0,3,5],[1,2,3],[3,4,5]]",
    pub struct Triangulation {
        /// The triangles in sorted order, each as its increasing corners.
        triangles: Vec<[usize; 3]>,
    }
}

impl Bijection for Triangulation {
    fn normalise(&mut self) {
        check::sort_sets(&mut self.triangles);
    }

    fn check(&self) -> Result {
        check_dissection(&self.triangles, self.triangles.len() + 1)
    }

    fn encode(&self) -> Vec<bool> {
        encode_cells(&self.triangles)
    }

    fn decode(word: &[bool]) -> Self {
        let mut triangles = Vec::with_capacity(word.len() / 2);
        word::descend(word, 0, |first, left, right| {
            let apex = first + left + 1;
            triangles.push([first, apex, apex + right + 1]);
            [first, apex]
        });
        word::sort_preorder(&mut triangles, |triangle| triangle[0]);
        Self { triangles }
    }
}

family! {
    name: "anchored-dissections",
    definition: "Divisions of a convex polygon, with corners 0 to n + 1, by diagonals that do \
        not cross, such that the two greatest corners of each cell differ by 1. \
        The text is the sorted list of cells, empty for n = 0.",
    numbering: "For each corner from 0 to n - 1, write one U per cell that has it but not as one \
        of its two greatest, then a D.",
    eight: "[[0,1,2,3],[0,3,4,5]]",
    pub struct AnchoredDissection {
        /// The cells in sorted order, each as its increasing corners.
        cells: Vec<Vec<usize>>,
    }
}

impl Bijection for AnchoredDissection {
    fn normalise(&mut self) {
        check::sort_sets(&mut self.cells);
    }

    fn check(&self) -> Result {
        let last = self.cells.iter().flatten().max();
        check_dissection(&self.cells, last.copied().unwrap_or(1))?;
        for &[a, b] in self.cells.iter().filter_map(|cell| cell.last_chunk()) {
            ensure!(b == a + 1, "a cell's two greatest corners, {a} and {b}, do not differ by 1");
        }
        Ok(())
    }

    fn encode(&self) -> Vec<bool> {
        encode_cells(&self.cells)
    }

    fn decode(word: &[bool]) -> Self {
        // The cells are the inner vertices of the word's plane tree. Entering a child marks a
        // corner of its parent, and leaving any vertex moves on by one side of the polygon.
        let mut cells = Vec::new();
        let mut marked = Vec::new();
        let mut first_marks = vec![0];
        let mut corner = 0;
        for &up in word.iter().chain(&[D]) {
            if up {
                marked.push(corner);
                first_marks.push(marked.len());
                continue;
            }
            if let Some(first) = first_marks.pop().filter(|&first| first < marked.len()) {
                cells.push(marked.drain(first..).chain([corner, corner + 1]).collect());
            }
            corner += 1;
        }
        cells.sort_unstable();
        Self { cells }
    }
}
