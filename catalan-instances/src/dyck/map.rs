//! Maps from Dyck words to Dyck words of the same size.

use std::iter::successors;

use catalan_core::{Arithmetic, Catalan, Error, Limits};

use crate::word::{self, D, U};
use crate::{DyckPath, NoncrossingPartition, Result};

catalogue! {
    /// A map from the [Dyck word](super) of an object to another of the same size.
    ///
    /// All are bijections but [`Self::BouncePath`], which leaves its own images as they are.
    /// In the Kreweras complement, point i lies between the old points i and i + 1.
    pub enum Map called "map" {
        Reverse "reverse" "the Dyck word read backwards, with U and D swapped",
        Mirror "mirror" "the mirror image of the binary tree, as dual does",
        Zeta "zeta" "the zeta image, whose area and bounce are the dinv and area",
        InverseZeta "inverse-zeta" "the Dyck word that zeta takes to this one",
        BouncePath "bounce-path" "the tallest pyramids that fit under the Dyck path, from its end",
        Promotion "promotion" "the noncrossing matching, turned so that point 2 becomes point 1",
        Kreweras "kreweras" "the Kreweras complement of the noncrossing partition",
    }
}

impl Map {
    /// The object of the same family whose word is the image, in time linear in the size, besides
    /// what the family takes to convert.
    ///
    /// # Errors
    ///
    /// If either word is past the [`Limits`], or the family cannot hold the image.
    ///
    /// ```
    /// use catalan_instances::NoncrossingPartition;
    /// use catalan_instances::dyck::Map;
    ///
    /// let partition: NoncrossingPartition = "[[1,2],[3]]".parse()?;
    /// assert_eq!(Map::Kreweras.apply(&partition)?.to_string(), "[[1],[2,3]]");
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    pub fn apply<T: Catalan>(self, object: &T) -> Result<T, Error> {
        let rewrite: fn(&[bool]) -> Vec<bool> = match self {
            // This needs no word, so shared nodes stay shared.
            Self::Mirror => return object.checked_dual(),
            Self::Reverse => reverse,
            Self::Zeta => zeta,
            Self::InverseZeta => inverse_zeta,
            Self::BouncePath => bounce_path,
            Self::Promotion => promotion,
            Self::Kreweras => kreweras,
        };
        T::from_dyck(&rewrite(&object.to_dyck()?))
    }

    /// The object, its image, the image of that, and so on, up to the first that would repeat.
    ///
    /// Takes time linear in the nodes of them all.
    ///
    /// # Errors
    ///
    /// As for [`Self::apply`], or if together they have more nodes than the [`Limits`] allow.
    ///
    /// ```
    /// use catalan_instances::DyckPath;
    /// use catalan_instances::dyck::Map;
    ///
    /// let orbit = Map::Promotion.orbit(&"UDUDUD".parse::<DyckPath>()?)?;
    /// assert_eq!(orbit, ["UDUDUD".parse()?, "UUDUDD".parse()?]);
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    pub fn orbit<T: Catalan>(self, object: &T) -> Result<Vec<T>, Error> {
        self.orbit_of_path(object.try_view()?)?.iter().map(Arithmetic::try_view).collect()
    }

    fn orbit_of_path(self, start: DyckPath) -> Result<Vec<DyckPath>> {
        let size = start.steps().len() as u64 / 2;
        let mut orbit = vec![start];
        loop {
            let (first, last) = (&orbit[0], &orbit[orbit.len() - 1]);
            let image = self.apply(last)?;
            // A bijection comes back to its start, and the bounce path stands still.
            if image == *first || image == *last {
                return Ok(orbit);
            }
            orbit.push(image);
            Limits::current().check_nodes("the orbit so far", size * orbit.len() as u64)?;
        }
    }
}

fn reverse(word: &[bool]) -> Vec<bool> {
    word::mirrored(word).collect()
}

/// The image has a block for each k from the greatest height down to -1, with a U for each k in
/// the area sequence and a D for each k + 1. One pass fills all the blocks, each from its end.
fn zeta(word: &[bool]) -> Vec<bool> {
    let counts = word::tally(word::height(word), word::area(word));
    // The end of what is unfilled in the block of k, at index k + 1.
    let mut ends = vec![word.len()];
    let mut lower = 0;
    for count in counts {
        ends.push(ends[ends.len() - 1] - lower - count);
        lower = count;
    }
    let mut image = vec![D; word.len()];
    for height in word::area(word) {
        ends[height] -= 1;
        ends[height + 1] -= 1;
        image[ends[height + 1]] = U;
    }
    image
}

/// From its end, an image of zeta lists the plane tree's vertices level by level, as a D for each
/// child and a U between vertices. A walk around that tree spells the word.
fn inverse_zeta(word: &[bool]) -> Vec<bool> {
    let mut first_children = vec![1];
    for children in word.rsplit(|&up| up) {
        first_children.push(first_children[first_children.len() - 1] + children.len());
    }
    let children = |vertex: usize| first_children[vertex]..first_children[vertex + 1];
    let mut walk = Vec::with_capacity(word.len() + 1);
    let mut unvisited = vec![children(0)];
    while let Some(siblings) = unvisited.last_mut() {
        if let Some(vertex) = siblings.next() {
            walk.push(U);
            unvisited.push(children(vertex));
        } else {
            walk.push(D);
            unvisited.pop();
        }
    }
    // No edge leads up from the root.
    walk.pop();
    walk
}

fn bounce_path(word: &[bool]) -> Vec<bool> {
    let bounces: Vec<_> = word::bounces(word).collect();
    word::from_runs(bounces.array_windows().rev().map(|[end, start]| [end - start; 2]))
}

/// `U L D R` becomes `L U R D`.
fn promotion(word: &[bool]) -> Vec<bool> {
    word::first_return(word)
        .map_or_else(Vec::new, |end| [&word[1..end], &[U], &word[end + 1..], &[D]].concat())
}

/// In the complement, i is followed by the point that comes before i + 1 in its block.
fn kreweras(word: &[bool]) -> Vec<bool> {
    let size = word.len() / 2;
    // Points count from 0 here, and from 1 in a block.
    let mut next = vec![0; size];
    NoncrossingPartition::for_each_block(word, |block| {
        for (&before, &point) in block.iter().zip(block.iter().cycle().skip(1)) {
            next[(point + size - 2) % size] = before - 1;
        }
    });
    // Only the greatest member of a block is not followed by a greater one.
    let members = |last| successors(Some(next[last]), |&at| (at != last).then(|| next[at])).count();
    word::from_runs(
        (0..size).map(|point| [1, if next[point] > point { 0 } else { members(point) }]),
    )
}
