//! Families that can only be taken apart and put together: the algorithms over `c` and `c_inv`.

use std::mem;

use super::flat::STEPS;
use super::{Direction, Scale, Shape};
use crate::context::limits::Limits;
use crate::error::{Error, OrPanic};
use crate::family::catalan::Catalan;
use crate::interchange::{Interchange, fold_steps};

/// The shape of a type that implements [`Catalan`] by hand.
pub struct ByHand;

impl<T: Catalan> Shape<T> for ByHand {
    fn e(&self) -> T {
        T::e()
    }

    fn c(&self, head: T, tail: T) -> Result<T, Error> {
        Ok(T::c(head, tail))
    }

    fn c_inv(&self, value: T) -> Result<Option<(T, T)>, Error> {
        Ok(value.c_inv())
    }

    fn is_e(&self, value: &T) -> bool {
        value.is_e()
    }

    fn duplicate(&self, value: &T) -> T {
        value.duplicate()
    }
}

/// A head and a tail, or nothing for zero.
type Parts<T> = Option<(T, T)>;

/// The shape of `#[catalan(with = path, split)]`.
#[expect(clippy::struct_field_names, reason = "named as the user names them")]
pub struct Split<T> {
    pub(super) empty: fn() -> T,
    pub(super) join: fn(T, T) -> T,
    pub(super) split: Splitter<T>,
}

pub(super) type Splitter<T> = fn(&T) -> Result<Parts<T>, Error>;

impl<T> Shape<T> for Split<T> {
    fn e(&self) -> T {
        (self.empty)()
    }

    fn c(&self, head: T, tail: T) -> Result<T, Error> {
        Ok((self.join)(head, tail))
    }

    fn c_inv(&self, value: T) -> Result<Parts<T>, Error> {
        (self.split)(&value)
    }

    fn is_e(&self, value: &T) -> bool {
        matches!((self.split)(value), Ok(None))
    }

    fn duplicate(&self, value: &T) -> T {
        match (self.split)(value).or_panic() {
            Some((head, tail)) => (self.join)(head, tail),
            None => (self.empty)(),
        }
    }

    fn lower(&self, value: &T) -> Result<Interchange, Error> {
        lower_parts(self, (self.split)(value)?)
    }

    // A split may look at one level only. The rest go by way of the whole word, so that a fault
    // further down is still refused and not carried into the answer.

    fn is_odd(&self, value: &T) -> Result<bool, Error> {
        STEPS.is_odd(&self.lower(value)?.into_steps()?)
    }

    fn is_one(&self, value: &T) -> Result<bool, Error> {
        STEPS.is_one(&self.lower(value)?.into_steps()?)
    }

    fn trailing_zeros(&self, value: &T) -> Result<T, Error> {
        raise(self, &STEPS.trailing_zeros(&self.lower(value)?.into_steps()?)?)
    }

    fn count(&self, value: &mut T, direction: Direction) -> Result<(), Error> {
        let mut steps = self.lower(value)?.into_steps()?;
        STEPS.count(&mut steps, direction)?;
        raise(self, &steps).map(|result| *value = result)
    }

    fn scale(&self, value: &mut T, scale: Scale) -> Result<(), Error> {
        let mut steps = self.lower(value)?.into_steps()?;
        STEPS.scale(&mut steps, scale)?;
        raise(self, &steps).map(|result| *value = result)
    }
}

pub(super) fn lower<T, S: Shape<T> + ?Sized>(shape: &S, value: &T) -> Result<Interchange, Error> {
    lower_parts(shape, shape.c_inv(shape.duplicate(value))?)
}

fn lower_parts<T, S: Shape<T> + ?Sized>(
    shape: &S,
    mut parts: Parts<T>,
) -> Result<Interchange, Error> {
    // Sharing that is hidden from us, or a faulty split, can make this walk as good as endless.
    let limits = Limits::current();
    let mut nodes = 0;
    let mut steps = Vec::new();
    let mut tails = Vec::new();
    loop {
        steps.push(parts.is_some());
        let next = if let Some((head, tail)) = parts {
            nodes += 1;
            limits.check_nodes("the value", nodes)?;
            tails.push(tail);
            head
        } else if let Some(tail) = tails.pop() {
            tail
        } else {
            steps.pop();
            return Ok(Interchange::Steps(steps));
        };
        parts = shape.c_inv(next)?;
    }
}

/// Builds a value from its balanced word, with one `c` for each node.
pub(super) fn raise<T, S: Shape<T> + ?Sized>(shape: &S, steps: &[bool]) -> Result<T, Error> {
    fold_steps(steps, || shape.e(), |head, tail| shape.c(head, tail))
}

/// The heads along the right spine.
pub(super) fn runs<T, S: Shape<T> + ?Sized>(shape: &S, mut value: T) -> Result<Vec<T>, Error> {
    let mut runs = Vec::new();
    while let Some((head, tail)) = shape.c_inv(value)? {
        runs.push(head);
        value = tail;
    }
    Ok(runs)
}

/// Counts by the rule in [`super::runs`], unzipping each spine on the way down.
pub(super) fn count<T, S: Shape<T> + ?Sized>(
    shape: &S,
    value: T,
    mut direction: Direction,
) -> Result<T, Error> {
    direction.check(shape.is_e(&value))?;
    let mut above = Vec::new();
    let mut list = runs(shape, value)?;
    loop {
        let mut index = direction.pivot(list.len() % 2 == 1);
        if list.get(index).is_some_and(|run| shape.is_e(run)) {
            list.remove(index);
            direction = Direction::Up;
        } else {
            list.insert(index, shape.e());
            index += 1;
            direction = Direction::Down;
        }
        let Some(run) = list.get_mut(index) else { break };
        let inner = runs(shape, shape.take(run))?;
        above.push((mem::replace(&mut list, inner), index));
    }

    let join =
        |list: Vec<T>| list.into_iter().try_rfold(shape.e(), |tail, head| shape.c(head, tail));
    above.into_iter().try_rfold(join(list)?, |run, (mut list, index)| {
        list[index] = run;
        join(list)
    })
}
