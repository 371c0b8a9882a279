//! Points joined in pairs by chords or arcs.

use crate::family::Bijection;
use crate::{MotzkinStep, Result, check, word};

fn check_matching(pairs: &[[usize; 2]]) -> Result {
    check::permutation(pairs.as_flattened())
}

fn encode_matching(pairs: &[[usize; 2]]) -> Vec<bool> {
    word::with_ups_at(2 * pairs.len(), pairs.iter().map(|pair| pair[0] - 1))
}

fn counted_from_one(mut pairs: Vec<[usize; 2]>) -> Vec<[usize; 2]> {
    for index in pairs.as_flattened_mut() {
        *index += 1;
    }
    pairs
}

family! {
    name: "noncrossing-matchings",
    definition: "Pairings of the points 1 to 2n of a line by arcs of which no two cross. \
        The text is the sorted list of pairs.",
    numbering: "Write U where an arc starts and D where one ends.",
    eight: "[[1,6],[2,3],[4,5],[7,8]]",
    pub struct NoncrossingMatching {
        /// The pairs in sorted order, each with its smaller point first.
        pairs: Vec<[usize; 2]>,
    }
}

impl Bijection for NoncrossingMatching {
    fn normalise(&mut self) {
        check::sort_sets(&mut self.pairs);
    }

    fn check(&self) -> Result {
        check_matching(&self.pairs)?;
        check::noncrossing("pairs", self.pairs.clone())
    }

    fn encode(&self) -> Vec<bool> {
        encode_matching(&self.pairs)
    }

    fn decode(word: &[bool]) -> Self {
        Self { pairs: counted_from_one(word::brackets(word)) }
    }
}

family! {
    name: "nonnesting-matchings",
    definition: "Pairings of the points 1 to 2n of a line by arcs of which none lies inside \
        another. The text is the sorted list of pairs.",
    numbering: "Write U where an arc starts and D where one ends.",
    eight: "[[1,3],[2,5],[4,6],[7,8]]",
    pub struct NonnestingMatching {
        /// The pairs in sorted order, each with its smaller point first.
        pairs: Vec<[usize; 2]>,
    }
}

impl Bijection for NonnestingMatching {
    fn normalise(&mut self) {
        check::sort_sets(&mut self.pairs);
    }

    fn check(&self) -> Result {
        check_matching(&self.pairs)?;
        check::nonnesting("pairs", &self.pairs)
    }

    fn encode(&self) -> Vec<bool> {
        encode_matching(&self.pairs)
    }

    fn decode(word: &[bool]) -> Self {
        Self { pairs: counted_from_one(word::queued_pairs(word)) }
    }
}

family! {
    name: "marked-chord-diagrams",
    definition: "Circles of the points 1 to n with chords that neither cross nor meet, and marks \
        on any of the points that have no chord; point n has neither. The text lists, for each \
        point, the other end of its chord, itself if marked, or else 0.",
    numbering: "For each point but the last, write UU if a chord starts there, DD if one ends, \
        DU if it is marked and otherwise UD. Unless n = 0, put the whole between U and D.",
    eight: "[0,0,3,0]",
    pub struct MarkedChordDiagram {
        /// For each point from 1 to n, the other end of its chord, itself if marked, or else 0.
        partners: Vec<usize>,
    }
}

impl Bijection for MarkedChordDiagram {
    fn check(&self) -> Result {
        let n = self.partners.len();
        ensure!(
            self.partners.last().is_none_or(|&last| last == 0),
            "point {n} is last but not bare"
        );
        let mut chords = Vec::new();
        for (&partner, point) in self.partners.iter().zip(1..).filter(|entry| *entry.0 != 0) {
            ensure!(
                self.partners.get(partner - 1) == Some(&point),
                "point {point} has a chord to {partner}, which has none back"
            );
            if point < partner {
                chords.push([point, partner]);
            }
        }
        check::noncrossing("chords", chords)
    }

    fn encode(&self) -> Vec<bool> {
        let Some((_, points)) = self.partners.split_last() else { return Vec::new() };
        let steps = points.iter().zip(1..).map(|(&partner, point)| match partner {
            0 => MotzkinStep::LevelA,
            _ if partner == point => MotzkinStep::LevelB,
            _ if partner > point => MotzkinStep::Up,
            _ => MotzkinStep::Down,
        });
        word::lifted(&steps.flat_map(MotzkinStep::doubled).collect::<Vec<_>>())
    }

    fn decode(word: &[bool]) -> Self {
        let mut partners = vec![0; word.len() / 2];
        let mut open = Vec::new();
        for (step, point) in MotzkinStep::halve(word.get(1..).unwrap_or_default()).zip(1..) {
            match step {
                MotzkinStep::LevelA => {}
                MotzkinStep::LevelB => partners[point - 1] = point,
                MotzkinStep::Up => open.push(point),
                MotzkinStep::Down => {
                    let start = open.pop().expect("the word is balanced");
                    (partners[start - 1], partners[point - 1]) = (point, start);
                }
            }
        }
        Self { partners }
    }
}
