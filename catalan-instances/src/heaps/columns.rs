//! A heap that is taken apart from the bottom.

/// The levels of a heap's pieces, column by column.
pub(super) struct Columns {
    /// For each column, the index of its lowest remaining piece.
    lowest: Vec<usize>,
    /// For each piece, its level and the index of the next piece up in its column.
    pieces: Vec<(usize, usize)>,
}

impl Columns {
    /// The pieces `(column, level)` of each column must come from the top down.
    pub(super) fn new(width: usize, pieces: impl Iterator<Item = (usize, usize)>) -> Self {
        // Piece 0 tops every column, higher than any real piece.
        let mut heap = Self { lowest: vec![0; width], pieces: vec![(usize::MAX, 0)] };
        for (column, level) in pieces {
            let above = std::mem::replace(&mut heap.lowest[column], heap.pieces.len());
            heap.pieces.push((level, above));
        }
        heap
    }

    /// Whether `column` has a piece lower than every piece of `other`.
    pub(super) fn is_lower(&self, column: usize, other: usize) -> bool {
        self.pieces[self.lowest[column]].0 < self.pieces[self.lowest[other]].0
    }

    pub(super) fn remove_lowest(&mut self, column: usize) {
        self.lowest[column] = self.pieces[self.lowest[column]].1;
    }
}
