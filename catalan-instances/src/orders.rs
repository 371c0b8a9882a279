//! Partial orders, graphs and ideals.

use crate::family::Bijection;
use crate::{Result, check, word};

/// The sorted `[below, above]` counts of the order on intervals of a word's steps, where one
/// interval is below another if it ends before the other starts. Intervals go from a U to a D.
fn degrees_of_intervals(word: &[bool], intervals: Vec<[usize; 2]>) -> Vec<[usize; 2]> {
    let n = intervals.len();
    let heights: Vec<_> = word::with_heights(word).map(|(_, height)| height).collect();
    let ups_before = |index: usize| index.midpoint(heights[index]);
    let mut degrees = intervals;
    for interval in &mut degrees {
        let [start, end] = *interval;
        *interval = [start - ups_before(start), n - ups_before(end)];
    }
    degrees.sort_unstable();
    degrees
}

fn encode_degrees(degrees: &[[usize; 2]]) -> Vec<bool> {
    word::from_downs_before_ups(degrees.iter().map(|degree| degree[0]))
}

/// The counts below determine the order, so the counts above have to be those of that order.
fn check_degrees(
    degrees: &[[usize; 2]],
    intervals: fn(&[bool]) -> Vec<[usize; 2]>,
    kind: &str,
) -> Result {
    for (lower, &[below, above]) in degrees.iter().enumerate() {
        ensure!(
            below <= lower,
            "[{below},{above}] has more elements below it than there are with a smaller count"
        );
    }
    let word = encode_degrees(degrees);
    for ([below, above], [_, needed]) in
        degrees.iter().zip(degrees_of_intervals(&word, intervals(&word)))
    {
        ensure!(
            *above == needed,
            "the {kind} with these counts below has [{below},{needed}], not [{below},{above}]"
        );
    }
    Ok(())
}

family! {
    name: "semiorders",
    definition: "Partial orders on n unlabelled elements that can be drawn as intervals of one \
        length, each below those wholly to its right: the orders free of 2+2 and 3+1. The text is \
        the sorted list of `[below,above]`, the numbers of elements on each side of an element.",
    numbering: "The sorted counts below are the numbers of D steps before each U.",
    eight: "[[0,1],[0,2],[1,1],[3,0]]",
    pub struct Semiorder {
        /// For each element, how many are below it and how many above it, in sorted order.
        degrees: Vec<[usize; 2]>,
    }
}

impl Bijection for Semiorder {
    fn normalise(&mut self) {
        self.degrees.sort_unstable();
    }

    fn check(&self) -> Result {
        check_degrees(&self.degrees, word::queued_pairs, "semiorder")
    }

    fn encode(&self) -> Vec<bool> {
        encode_degrees(&self.degrees)
    }

    fn decode(word: &[bool]) -> Self {
        Self { degrees: degrees_of_intervals(word, word::queued_pairs(word)) }
    }
}

family! {
    name: "series-parallel-interval-orders",
    definition: "Partial orders on n unlabelled elements that can be drawn as nested or disjoint \
        intervals, each below those wholly to its right: the orders free of 2+2 and N. The text is \
        the sorted list of `[below,above]`, the numbers of elements on each side of an element.",
    numbering: "The sorted counts below are the numbers of D steps before each U.",
    eight: "[[0,1],[0,2],[1,1],[3,0]]",
    pub struct SeriesParallelIntervalOrder {
        /// For each element, how many are below it and how many above it, in sorted order.
        degrees: Vec<[usize; 2]>,
    }
}

impl Bijection for SeriesParallelIntervalOrder {
    fn normalise(&mut self) {
        self.degrees.sort_unstable();
    }

    fn check(&self) -> Result {
        check_degrees(&self.degrees, word::brackets, "series-parallel interval order")
    }

    fn encode(&self) -> Vec<bool> {
        encode_degrees(&self.degrees)
    }

    fn decode(word: &[bool]) -> Self {
        Self { degrees: degrees_of_intervals(word, word::brackets(word)) }
    }
}

family! {
    name: "unit-interval-graphs",
    definition: "Graphs on 1 to n in which the vertices from one end of any edge to the other \
        form a clique. The text is the sorted list of maximal cliques, each as `[first,last]`.",
    numbering: "The cliques `[i,j]` are the peaks of the word: the i-th D comes right after the \
        j-th U.",
    eight: "[[1,2],[2,3],[4,4]]",
    pub struct UnitIntervalGraph {
        /// The maximal cliques `[first, last]` in sorted order.
        cliques: Vec<[usize; 2]>,
    }
}

impl UnitIntervalGraph {
    fn size(&self) -> usize {
        self.cliques.last().map_or(0, |last| last[1])
    }
}

impl Bijection for UnitIntervalGraph {
    fn normalise(&mut self) {
        self.cliques.sort_unstable();
    }

    fn check(&self) -> Result {
        let mut covered = 0;
        for &[first, last] in &self.cliques {
            ensure!((1..=last).contains(&first), "[{first},{last}] is not an interval of vertices");
            ensure!(first - 1 <= covered, "vertex {} is in no clique", covered + 1);
            covered = covered.max(last);
        }
        let distinct = |a: [usize; 2], b: [usize; 2]| a[0] < b[0] && a[1] < b[1];
        if let Some((_, [a, b], [c, d])) = check::first_disorder(&self.cliques, distinct) {
            refuse!("of the cliques [{a},{b}] and [{c},{d}], one contains the other");
        }
        check::within_limits(self.size())
    }

    fn encode(&self) -> Vec<bool> {
        let joints = self.cliques.array_windows();
        word::from_valleys(self.size(), joints.map(|[left, right]| [right[0] - 1, left[1] + 1]))
    }

    fn decode(word: &[bool]) -> Self {
        Self { cliques: word::peaks(word).collect() }
    }
}

family! {
    name: "semigroup-ideals",
    definition: "Sets of non-negative integers that hold 0 and, with any x, also x + n and \
        x + n + 1. The text is the sorted list of the least members of the n classes modulo n.",
    numbering: "Divide a listed member by n: if the remainder is r, the (r + 1)-th U starts at the \
        height given by the quotient.",
    eight: "[0,3,5,6]",
    pub struct SemigroupIdeal {
        /// The least member of each class modulo n, in increasing order.
        least_members: Vec<u64>,
    }
}

impl SemigroupIdeal {
    /// The least members in the order of their remainders.
    fn by_remainder(&self) -> Result<Vec<u64>> {
        let n = self.least_members.len() as u64;
        let mut classes = vec![None; self.least_members.len()];
        for &member in &self.least_members {
            let remainder = usize::try_from(member % n).expect("it is below a length");
            if let Some(rival) = classes[remainder].replace(member) {
                refuse!("{rival} and {member} are in the same class modulo {n}");
            }
        }
        Ok(classes.into_iter().flatten().collect())
    }
}

impl Bijection for SemigroupIdeal {
    fn normalise(&mut self) {
        self.least_members.sort_unstable();
    }

    fn check(&self) -> Result {
        ensure!(self.least_members.first().is_none_or(|&least| least == 0), "0 is missing");
        let step = self.least_members.len() as u64 + 1;
        for &[member, next] in self.by_remainder()?.array_windows() {
            let sum = member + step;
            ensure!(next <= sum, "{member} is a member but {member} + {step} is not");
        }
        Ok(())
    }

    fn encode(&self) -> Vec<bool> {
        let n = self.least_members.len() as u64;
        let members = self.by_remainder().expect("the ideal was checked");
        let height = |member| usize::try_from(member / n).expect("it is below a length");
        word::from_area(&members.into_iter().map(height).collect::<Vec<_>>())
    }

    fn decode(word: &[bool]) -> Self {
        let n = word.len() as u64 / 2;
        let members = word::area(word).zip(0..).map(|(height, r)| height as u64 * n + r);
        let mut ideal = Self { least_members: members.collect() };
        ideal.normalise();
        ideal
    }
}
