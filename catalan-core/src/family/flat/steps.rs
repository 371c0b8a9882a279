//! The operations on a word that is known to be balanced. Each is linear in its length.

use std::iter;

use crate::error::Error;
use crate::family::runs::Direction;
use crate::family::shape::Shape;
use crate::interchange::Interchange;

pub(crate) const STEPS: Steps = Steps;

/// The word of a run one bit long.
const SHORTEST_RUN: [bool; 2] = [true, false];

pub(crate) struct Steps;

impl Shape<Vec<bool>> for Steps {
    fn e(&self) -> Vec<bool> {
        Vec::new()
    }

    fn c(&self, head: Vec<bool>, tail: Vec<bool>) -> Result<Vec<bool>, Error> {
        Ok([&[true], &head[..], &[false], &tail[..]].concat())
    }

    fn c_inv(&self, steps: Vec<bool>) -> Result<Option<(Vec<bool>, Vec<bool>)>, Error> {
        Ok(returns(&steps).next().map(|end| (steps[1..end].to_vec(), steps[end + 1..].to_vec())))
    }

    fn is_e(&self, steps: &Vec<bool>) -> bool {
        steps.is_empty()
    }

    fn duplicate(&self, steps: &Vec<bool>) -> Vec<bool> {
        steps.clone()
    }

    fn lower(&self, steps: &Vec<bool>) -> Result<Interchange, Error> {
        Ok(Interchange::Steps(steps.clone()))
    }

    fn is_odd(&self, steps: &Vec<bool>) -> Result<bool, Error> {
        Ok(returns(steps).count() % 2 == 1)
    }

    fn is_one(&self, steps: &Vec<bool>) -> Result<bool, Error> {
        Ok(*steps == SHORTEST_RUN)
    }

    fn count(&self, steps: &mut Vec<bool>, direction: Direction) -> Result<(), Error> {
        direction.check(steps.is_empty())?;
        *steps = count(steps, direction);
        Ok(())
    }
}

/// The positions at which the path comes back to the ground.
fn returns(steps: &[bool]) -> impl Iterator<Item = usize> {
    let mut height = 0usize;
    steps.iter().enumerate().filter_map(move |(position, &opens)| {
        height = if opens { height + 1 } else { height - 1 };
        (height == 0).then_some(position)
    })
}

/// For each opening step, the position after its closing step.
pub(super) fn ends(steps: &[bool]) -> Vec<usize> {
    let mut ends = vec![0; steps.len()];
    // Until a step is closed, its entry holds the position of the step that encloses it.
    let mut innermost = 0;
    for (position, &opens) in steps.iter().enumerate() {
        if opens {
            ends[position] = std::mem::replace(&mut innermost, position);
        } else {
            innermost = std::mem::replace(&mut ends[innermost], position + 1);
        }
    }
    ends
}

/// Counts by the rule in [`crate::family::runs`]. Each edit lies to the right of the one before, so
/// the result is written in one pass however deep the carry goes.
fn count(steps: &[bool], mut direction: Direction) -> Vec<bool> {
    let ends = ends(steps);
    let opens = |position: usize| steps.get(position) == Some(&true);
    let mut result = Vec::with_capacity(steps.len() + SHORTEST_RUN.len());
    // The runs being edited start here, and the steps before it are done.
    let mut start = 0;
    loop {
        let boundaries = iter::successors(Some(start), |&run| opens(run).then(|| ends[run]));
        let is_odd = boundaries.count() % 2 == 0;
        let mut run = if direction.pivot(is_odd) == 0 { start } else { ends[start] };
        result.extend(&steps[start..run]);
        if steps[run..].starts_with(&SHORTEST_RUN) {
            run += SHORTEST_RUN.len();
            direction = Direction::Up;
        } else {
            result.extend(SHORTEST_RUN);
            direction = Direction::Down;
        }
        if !opens(run) {
            result.extend(&steps[run..]);
            return result;
        }
        result.push(true);
        start = run + 1;
    }
}
