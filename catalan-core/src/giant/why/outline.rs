//! Lays a record out as lines: each premise once, and a run of alike levels as one line.

use rustc_hash::FxHashSet;

use super::Reason;
use super::record::Record;
use crate::context::watch;
use crate::error::Error;

/// A level of a tall comparison takes at most this many lines, one within another.
const LONGEST_LEVEL: usize = 8;

/// So many alike levels are a run.
const SHORTEST_RUN: usize = 3;

/// Levels that are not alike are cut off after this many lines.
const MOST_LINES: usize = 200;

/// The rule for terms that are written alike. Within an exponent it goes without saying.
pub(crate) const CANCELLING: &str = "alike terms";

pub(super) fn reasons(record: &Record) -> Result<Vec<Reason>, Error> {
    let mut outline = Outline::of(record);
    let mut pending: Vec<_> = record.cited.iter().rev().map(|&line| (line, 0)).collect();
    while let Some((line, depth)) = pending.pop() {
        watch::tick("the explanation")?;
        if outline.reasons.len() >= MOST_LINES {
            outline.push(depth, "further steps, which are not shown".to_owned(), "and so on");
            break;
        }
        pending.extend(outline.show(line, depth)?.into_iter().rev());
    }
    Ok(outline.reasons)
}

struct Outline<'a> {
    record: &'a Record,
    /// The premise of each line that has the most lines below it.
    tallest: Vec<Option<usize>>,
    /// A line that starts a run after its first level, the levels in that, and the line after it.
    run: Option<(usize, usize, usize)>,
    seen: FxHashSet<usize>,
    reasons: Vec<Reason>,
}

impl<'a> Outline<'a> {
    fn of(record: &'a Record) -> Self {
        let (mut heights, mut tallest) = (Vec::<usize>::new(), Vec::new());
        for line in &record.lines {
            let premise = line.premises.iter().copied().max_by_key(|&premise| heights[premise]);
            heights.push(premise.map_or(0, |premise| heights[premise] + 1));
            tallest.push(premise);
        }
        Self { record, tallest, run: None, seen: FxHashSet::default(), reasons: Vec::new() }
    }

    fn push(&mut self, depth: usize, claim: String, rule: &'static str) {
        if !self.reasons.iter().any(|reason| reason.claim == claim && !claim.contains('…')) {
            self.reasons.push(Reason { depth, claim, rule });
        }
    }

    /// Writes a line, and gives those that come under it with their depths.
    fn show(&mut self, line: usize, depth: usize) -> Result<Vec<(usize, usize)>, Error> {
        if !self.seen.insert(line) || (depth > 1 && self.record.lines[line].rule == CANCELLING) {
            return Ok(Vec::new());
        }
        if let Some((_, levels, after)) = self.run.take_if(|run| run.0 == line) {
            self.push(depth, format!("the same for {levels} more levels"), "as above");
            self.seen
                .extend(self.spine(line).take_while(|&below| below != after).collect::<Vec<_>>());
            return Ok(vec![(after, depth + 1)]);
        }
        self.run = self.run.or_else(|| self.run_from(line));
        let (entry, before) = (&self.record.lines[line], self.reasons.len());
        self.push(depth, entry.claim.in_words()?, entry.rule);
        let below = depth + self.reasons.len() - before;
        Ok(entry.premises.iter().map(|&premise| (premise, below)).collect())
    }

    fn spine(&self, line: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(line), |&line| self.tallest[line])
    }

    /// The longest run of levels whose rules are those of the level that starts here.
    fn run_from(&self, line: usize) -> Option<(usize, usize, usize)> {
        let rule = |line: usize| self.record.lines[line].rule;
        let levels = |length: usize| {
            // A run must leave a line after it.
            let below =
                self.spine(line).skip(length).filter(|&below| self.tallest[below].is_some());
            let alike = self
                .spine(line)
                .zip(below)
                .take_while(|&(above, below)| rule(above) == rule(below));
            (alike.count() / length, length)
        };
        let runs = (1..=LONGEST_LEVEL).rev().map(levels).filter(|run| run.0 >= SHORTEST_RUN);
        let (levels, length) =
            runs.max_by_key(|(levels, length)| (levels + 1) * length / LONGEST_LEVEL)?;
        Some((self.spine(line).nth(length)?, levels, self.spine(line).nth((levels + 1) * length)?))
    }
}
