//! Dyck words.

use crate::context::limits::Limits;
use crate::error::Error;
use crate::interchange::Dag;
use crate::nat::Nat;
use crate::nat::ops::runs::pair_words;
use crate::nat::repr::compare::Memo;
use crate::nat::repr::weight::Budget;

/// Refuses a word that is not balanced, with the index of the step at fault.
pub(crate) fn check_balanced(steps: &[bool]) -> Result<(), Error> {
    let (mut height, mut outermost) = (0usize, 0);
    for (index, &opens) in steps.iter().enumerate() {
        if height == 0 {
            if !opens {
                return Err(
                    Error::invalid("the word is not balanced: nothing is open to close").at(index)
                );
            }
            outermost = index;
        }
        height = if opens { height + 1 } else { height - 1 };
    }
    match height {
        0 => Ok(()),
        _ => Err(Error::invalid("the word is not balanced: a pair is never closed").at(outermost)),
    }
}

/// Builds the binary tree of a balanced word from its leaves up.
#[inline]
pub(crate) fn fold_steps<V>(
    steps: &[bool],
    leaf: impl Fn() -> V,
    mut pair: impl FnMut(V, V) -> Result<V, Error>,
) -> Result<V, Error> {
    let (mut tails, mut current) = (Vec::new(), leaf());
    for &opens in steps.iter().rev() {
        if opens {
            current = pair(current, tails.pop().expect("the word is balanced"))?;
        } else {
            tails.push(std::mem::replace(&mut current, leaf()));
        }
    }
    Ok(current)
}

pub(super) fn to_dag(steps: &[bool]) -> Result<Dag, Error> {
    let mut dag = Dag::with_capacity(steps.len() / 2);
    fold_steps(steps, || 0, |head, tail| dag.push(head, tail))?;
    Ok(dag)
}

/// The height of the multiway tree.
pub(super) fn deepest(steps: &[bool]) -> u64 {
    let heights = steps.iter().scan(0, |height, &opens| {
        *height = if opens { *height + 1 } else { *height - 1 };
        Some(*height)
    });
    heights.max().unwrap_or(0)
}

/// The word of the mirrored binary tree. Backwards, it has a closing step for each of this word's,
/// and one opening step for each child at the end of every list of children.
pub(super) fn mirrored(steps: &[bool]) -> Vec<bool> {
    let mut mirror = vec![true; steps.len()];
    let (mut outer, mut children, mut place) = (Vec::with_capacity(32), 0, steps.len());
    for &opens in steps {
        if opens {
            outer.push(std::mem::take(&mut children) + 1);
        } else {
            place -= children + 1;
            mirror[place] = false;
            children = outer.pop().expect("the word is balanced");
        }
    }
    mirror
}

/// The number, if it fits a word. Allocates nothing.
pub(super) fn to_word(steps: &[bool]) -> Option<u64> {
    // No run has more nodes than bits, and a tree of height 5 is past 2^64.
    if steps.len() > 2 * 64 {
        return None;
    }
    let (mut tails, mut height, mut word) = ([0; 4], 0, 0);
    for &opens in steps.iter().rev() {
        if opens {
            height -= 1;
            word = pair_words(word, tails[height])?;
        } else {
            *tails.get_mut(height)? = std::mem::take(&mut word);
            height += 1;
        }
    }
    Some(word)
}

pub(super) fn to_nat(steps: &[bool]) -> Result<Nat, Error> {
    if let Some(word) = to_word(steps) {
        return Ok(Nat::word(word));
    }
    let (mut memo, mut budget) =
        (Memo::default(), Budget::new("the number").for_input(steps.len() / 2));
    if steps.len() as u64 / 2 > Limits::current().max_terms() {
        Limits::current().check_height(deepest(steps) - 1)?;
    }
    let room = (steps.len() / 2).min(64);
    // The finished children of every open pair, and where each pair's start.
    let (mut children, mut starts) = (Vec::with_capacity(room), Vec::with_capacity(room));
    let mut rest = steps;
    loop {
        rest = match rest {
            [true, false, rest @ ..] => {
                children.push(Nat::ZERO);
                rest
            }
            [true, rest @ ..] => {
                starts.push(children.len());
                rest
            }
            [false, rest @ ..] => {
                let start = starts.pop().expect("the word is balanced");
                let number = Nat::from_children(&children[start..], &mut memo, &mut budget)?;
                children.truncate(start);
                children.push(number);
                rest
            }
            [] => return Nat::from_children(&children, &mut memo, &mut budget),
        }
    }
}
