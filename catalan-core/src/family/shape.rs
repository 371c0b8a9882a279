//! What every way of storing a number provides, with defaults that need only `c` and `c_inv`.

use std::mem;

use super::canonical::Canonical;
use super::runs::{Direction, Scale};
use crate::context::limits::Limits;
use crate::context::watch::unhindered;
use crate::error::{Error, OrPanic};
use crate::interchange::{Interchange, fold_steps};

/// The operations on values of type `T` whose best algorithm depends on how `T` is stored.
///
/// The defaults need nothing but the first five. No method may recurse to the depth of a value,
/// and those that return a `Result` refuse a value that is not a member of its family.
pub trait Shape<T> {
    /// Zero.
    fn e(&self) -> T;

    /// Joins a head and a tail.
    ///
    /// # Errors
    /// If either is invalid, or the result does not fit the type.
    fn c(&self, head: T, tail: T) -> Result<T, Error>;

    /// Splits all but zero into a head and a tail.
    ///
    /// # Errors
    /// If `value` is invalid.
    fn c_inv(&self, value: T) -> Result<Option<(T, T)>, Error>;

    /// Whether `value` is zero.
    fn is_e(&self, value: &T) -> bool;

    /// A copy.
    fn duplicate(&self, value: &T) -> T;

    /// A copy, for a type with cells.
    ///
    /// # Errors
    /// Where [`Self::duplicate`] would panic: on a cycle, or a cell that cannot be read.
    #[inline]
    fn try_duplicate(&self, value: &T) -> Result<T, Error> {
        Ok(self.duplicate(value))
    }

    /// Converts to a form that the engine reads. That of zero shows how [`Self::raise`] stores
    /// a value: in full, as a graph, or as a number.
    ///
    /// # Errors
    /// If `value` is invalid.
    fn lower(&self, value: &T) -> Result<Interchange, Error> {
        lower_parts(self, self.c_inv(self.duplicate(value))?)
    }

    /// The inverse of [`Self::lower`].
    ///
    /// # Errors
    /// If the value is past the limits or does not fit the type.
    fn raise(&self, form: Interchange) -> Result<T, Error> {
        fold_steps(&form.into_steps()?, || self.e(), |head, tail| self.c(head, tail))
    }

    /// Whether `value` is odd.
    ///
    /// # Errors
    /// If `value` is invalid.
    fn is_odd(&self, value: &T) -> Result<bool, Error> {
        Ok(runs(self, self.duplicate(value))?.len() % 2 == 1)
    }

    /// Whether `value` is one.
    ///
    /// # Errors
    /// If `value` is invalid.
    fn is_one(&self, value: &T) -> Result<bool, Error> {
        let parts = self.c_inv(self.duplicate(value))?;
        Ok(parts.is_some_and(|(head, tail)| self.is_e(&head) && self.is_e(&tail)))
    }

    /// A copy of the head of `value`, unless it is zero.
    ///
    /// # Errors
    /// If `value` is invalid.
    fn head(&self, value: &T) -> Result<Option<T>, Error> {
        Ok(self.c_inv(self.duplicate(value))?.map(|(head, _)| head))
    }

    /// The number of zero bits below the lowest one; zero for zero.
    ///
    /// # Errors
    /// If `value` is invalid.
    fn trailing_zeros(&self, value: &T) -> Result<T, Error> {
        if !self.is_odd(value)?
            && let Some(mut zeros) = self.head(value)?
        {
            self.count(&mut zeros, Direction::Up)?;
            return Ok(zeros);
        }
        Ok(self.e())
    }

    /// Adds or subtracts one.
    ///
    /// # Errors
    /// If `value` is invalid, or the result is negative or does not fit the type.
    fn count(&self, value: &mut T, direction: Direction) -> Result<(), Error> {
        *value = counted(self, self.take(value), direction)?;
        Ok(())
    }

    /// Doubles or halves `value`, or moves it into or out of an exponent.
    ///
    /// # Errors
    /// If `value` is invalid or outside the operation's domain, or the result does not fit the type.
    fn scale(&self, value: &mut T, scale: Scale) -> Result<(), Error> {
        *value = scaled(self, self.take(value), scale)?;
        Ok(())
    }

    /// Whether two values are the same number. The limits do not apply.
    fn equal(&self, left: &T, right: &T) -> bool {
        self.canonical(left).or_panic() == self.canonical(right).or_panic()
    }

    /// What `value` has in common with its equals, and with no others. The limits do not apply.
    ///
    /// # Errors
    /// If `value` is invalid.
    fn canonical(&self, value: &T) -> Result<Canonical, Error> {
        unhindered(|| self.lower(value)).map(Canonical::from)
    }

    /// Whether a value can be changed through a shared reference, and so must never be shared.
    #[inline]
    fn has_cells(&self) -> bool {
        false
    }

    /// Gives every node of a value that was just made a single owner.
    ///
    /// # Errors
    /// If the nodes would be past the limits.
    #[inline]
    fn isolate(&self, _value: &mut T) -> Result<(), Error> {
        Ok(())
    }

    /// Runs the `finish` of any family that `value` wraps. No other method runs a `finish`.
    ///
    /// # Errors
    /// As [`Self::isolate`].
    #[inline]
    fn finish_inner(&self, _value: &mut T) -> Result<(), Error> {
        Ok(())
    }

    /// Empties `value` far enough that dropping it does not recurse.
    fn dismantle(&self, _value: &mut T) {}

    /// Moves a value out, leaving zero.
    #[inline]
    fn take(&self, value: &mut T) -> T {
        mem::replace(value, self.e())
    }

    /// Drops a value of any depth, whatever its own `Drop` would do.
    #[inline]
    fn discard(&self, mut value: T) {
        self.dismantle(&mut value);
    }
}

pub(super) fn lower_parts<T, S: Shape<T> + ?Sized>(
    shape: &S,
    mut parts: Option<(T, T)>,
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

/// The heads along the right spine.
fn runs<T, S: Shape<T> + ?Sized>(shape: &S, mut value: T) -> Result<Vec<T>, Error> {
    let mut runs = Vec::new();
    while let Some((head, tail)) = shape.c_inv(value)? {
        runs.push(head);
        value = tail;
    }
    Ok(runs)
}

/// Counts by the rule in [`super::runs`], unzipping each spine on the way down.
fn counted<T, S: Shape<T> + ?Sized>(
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

fn scaled<T, S: Shape<T> + ?Sized>(shape: &S, value: T, scale: Scale) -> Result<T, Error> {
    let step = |mut value, direction| shape.count(&mut value, direction).map(|()| value);
    let one = || shape.c(shape.e(), shape.e());
    match scale {
        Scale::Double if shape.is_odd(&value)? => shape.c(shape.e(), value),
        Scale::Double => match shape.c_inv(value)? {
            Some((zeros, rest)) => shape.c(step(zeros, Direction::Up)?, rest),
            None => Ok(shape.e()),
        },
        Scale::Half => match shape.c_inv(value)? {
            Some((run, rest)) if shape.is_e(&run) => Ok(rest),
            Some((run, rest)) => shape.c(step(run, Direction::Down)?, rest),
            None => Ok(shape.e()),
        },
        Scale::Exp2 if shape.is_e(&value) => one(),
        Scale::Exp2 => shape.c(step(value, Direction::Down)?, one()?),
        Scale::Log2 => match shape.c_inv(value)? {
            Some((run, rest)) if shape.is_e(&run) && shape.is_e(&rest) => Ok(run),
            Some((zeros, rest)) if shape.is_one(&rest)? => step(zeros, Direction::Up),
            Some((run, rest)) => {
                shape.discard(run);
                shape.discard(rest);
                Err(Error::not_a_power_of_two())
            }
            None => Err(Error::not_a_power_of_two()),
        },
    }
}
