//! Checks, for your own tests, that a type really is a Catalan family.
//!
//! The derive cannot tell whether the functions behind `#[catalan(with = path)]` are inverses, nor
//! can the compiler for a hand-written [`Catalan`]. If they are not, arithmetic gives wrong
//! answers. Both checks here go through the sizes in order, so the counterexample that they report
//! is a smallest one.

use std::any::Any;
use std::collections::HashMap;
use std::fmt::{self, Debug, Display};
use std::panic::{AssertUnwindSafe, catch_unwind};

use crate::context::limits::Limits;
use crate::error::Error;
use crate::family::catalan::{Catalan, finished};
use crate::family::shape::Shape;

/// There are 2,674,440 objects of this size, and all the smaller ones are kept too.
const LARGEST_SIZE: usize = 14;

/// Up to this size every object is compared with every other. Past it that takes too long, and
/// objects count as distinct because they come apart differently.
const LARGEST_COMPARED_SIZE: usize = 6;

/// A law that a family breaks, with a smallest counterexample.
///
/// `Debug` prints the same words as `Display`, so that `unwrap` in a test reads well. See
/// [`check`] for an example.
#[derive(Clone, PartialEq, Eq)]
pub struct Violation {
    size: usize,
    description: String,
}

impl Violation {
    /// The size of the counterexample. All smaller sizes passed. See [`check`] for an example.
    #[must_use]
    pub fn size(&self) -> usize {
        self.size
    }
}

impl Display for Violation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "at size {}: {}", self.size, self.description)
    }
}

impl Debug for Violation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Display::fmt(self, f)
    }
}

impl std::error::Error for Violation {}

/// Builds every object up to `max_size` nodes from `e` and `c`, and checks the paper's laws on it.
///
/// - Equation 1: `c_inv` undoes `c`.
/// - Equation 2: `is_e` holds of `e` alone, and `c_inv` splits everything else.
/// - `duplicate` gives an equal object, and the Catalan(n) objects of size n are distinct.
///
/// Takes time and memory in proportion to the number of objects, about `4^max_size`; 8 is a good
/// choice.
///
/// ```
/// use catalan_core::{Catalan, laws};
///
/// /// Remembers only how many nodes there are.
/// #[derive(Debug, PartialEq)]
/// struct Count(u32);
///
/// impl Catalan for Count {
///     fn e() -> Self { Count(0) }
///     fn c(head: Self, tail: Self) -> Self { Count(head.0 + tail.0 + 1) }
///     fn c_inv(self) -> Option<(Self, Self)> { Some((Count(0), Count(self.0.checked_sub(1)?))) }
///     fn is_e(&self) -> bool { self.0 == 0 }
///     fn duplicate(&self) -> Self { Count(self.0) }
/// }
///
/// let violation = laws::check::<Count>(8).unwrap_err();
/// assert_eq!(violation.size(), 2);
/// assert_eq!(
///     violation.to_string(),
///     "at size 2: c(Count(1), Count(0)) is Count(2), which c_inv splits into Count(0) and \
///      Count(1), against equation 1",
/// );
/// ```
///
/// # Errors
///
/// The first law that fails. A panic in the family's own functions counts as one.
///
/// # Panics
///
/// If `max_size` is over 14.
pub fn check<T: Catalan + PartialEq + Debug>(max_size: usize) -> Result<(), Violation> {
    check_sizes::<T>(max_size, |_, _| Ok(()))
}

/// Does all of [`check`], and also checks that the objects built are exactly the family's members.
///
/// `members(n)` lists the members of size `n`, in any order. Write it from the family's
/// definition, not from its bijection: it then shows that there are Catalan(n) of them, that each
/// is accepted and has the right size, and that `c` puts back together what `c_inv` takes apart.
/// Costs about twice what [`check`] does, plus the time that `members` takes.
///
/// ```
/// use catalan_core::{Catalan, laws};
///
/// #[derive(Debug, PartialEq, Catalan)]
/// #[catalan(dyck)]
/// struct Word(String);
///
/// let words = [vec![""], vec!["()"], vec!["()()", "(())"]];
/// laws::check_members(2, |size| words[size].iter().map(|text| Word(text.to_string())))?;
/// # Ok::<(), laws::Violation>(())
/// ```
///
/// # Errors
///
/// The first law that fails, or the first object that is listed or built but not both.
///
/// # Panics
///
/// If `max_size` is over 14.
pub fn check_members<T, I>(
    max_size: usize,
    mut members: impl FnMut(usize) -> I,
) -> Result<(), Violation>
where
    T: Catalan + PartialEq + Debug,
    I: IntoIterator<Item = T>,
{
    check_sizes(max_size, |size, built| compare_members(size, built, members(size)))
}

/// An object that has passed, and the Dyck word that it was built from.
struct Object<T> {
    value: T,
    word: Vec<bool>,
}

impl<T: Catalan + PartialEq> Object<T> {
    fn is(&self, other: &T) -> bool {
        word_of(other).is_ok_and(|word| word == self.word) && *other == self.value
    }
}

type Verdict<T = ()> = Result<T, String>;

fn check_sizes<T: Catalan + PartialEq + Debug>(
    max_size: usize,
    mut also: impl FnMut(usize, &[Object<T>]) -> Verdict,
) -> Result<(), Violation> {
    assert!(
        max_size <= LARGEST_SIZE,
        "there are too many objects to check past size {LARGEST_SIZE}"
    );
    let mut by_size = Vec::new();
    for size in 0..=max_size {
        let objects = next_size(&by_size)
            .and_then(|objects| also(size, &objects).map(|()| objects))
            .map_err(|description| Violation { size, description })?;
        by_size.push(objects);
    }
    Ok(())
}

fn next_size<T: Catalan + PartialEq + Debug>(
    smaller: &[Vec<Object<T>>],
) -> Verdict<Vec<Object<T>>> {
    if smaller.is_empty() {
        return Ok(vec![guarded(|| "e".to_owned(), empty)?]);
    }
    let mut objects = Vec::new();
    for (heads, tails) in smaller.iter().zip(smaller.iter().rev()) {
        for (head, tail) in heads.iter().flat_map(|head| tails.iter().map(move |tail| (head, tail)))
        {
            let earlier = smaller.iter().flatten().chain(&objects);
            let rivals = earlier.take_while(|_| smaller.len() <= LARGEST_COMPARED_SIZE);
            let subject = || format!("c({:?}, {:?})", head.value, tail.value);
            let object = guarded(subject, || distinct(joined(head, tail)?, rivals))?;
            objects.push(object);
        }
    }
    Ok(objects)
}

fn empty<T: Catalan + PartialEq + Debug>() -> Verdict<Object<T>> {
    let value = T::e();
    if T::shape().c_inv(T::e()).map_err(refused)?.is_some() {
        return Err(format!("is {}, which c_inv splits, against equation 2", show(&value)));
    }
    if !value.is_e() {
        return Err(format!("is {}, of which is_e is false, against equation 2", show(&value)));
    }
    copyable(Object { value, word: Vec::new() })
}

fn joined<T: Catalan + PartialEq + Debug>(
    head: &Object<T>,
    tail: &Object<T>,
) -> Verdict<Object<T>> {
    let build = || {
        T::shape()
            .c(head.value.duplicate(), tail.value.duplicate())
            .and_then(finished)
            .map_err(refused)
    };
    let value = build()?;
    let fault = match split(build()?).map_err(refused)? {
        None => "which c_inv does not split, against equation 2".to_owned(),
        Some(_) if value.is_e() => "of which is_e is true, against equation 2".to_owned(),
        Some((x, y)) if !(head.is(&x) && tail.is(&y)) => {
            format!("which c_inv splits into {} and {}, against equation 1", show(&x), show(&y))
        }
        Some(_) => {
            let word = [&[true], &head.word[..], &[false], &tail.word[..]].concat();
            return copyable(Object { value, word });
        }
    };
    Err(format!("is {}, {fault}", show(&value)))
}

fn copyable<T: Catalan + PartialEq + Debug>(object: Object<T>) -> Verdict<Object<T>> {
    let copy = object.value.duplicate();
    if object.is(&copy) {
        return Ok(object);
    }
    Err(format!("is {}, but its duplicate is {}", show(&object.value), show(&copy)))
}

fn distinct<'a, T: PartialEq + Debug + 'a>(
    object: Object<T>,
    mut rivals: impl Iterator<Item = &'a Object<T>>,
) -> Verdict<Object<T>> {
    match rivals.find(|rival| rival.value == object.value) {
        Some(rival) => Err(format!(
            "is {:?}, which equals the earlier {:?}, so there are fewer than Catalan(n) objects",
            object.value, rival.value
        )),
        None => Ok(object),
    }
}

fn compare_members<T: Catalan + PartialEq + Debug>(
    size: usize,
    built: &[Object<T>],
    members: impl IntoIterator<Item = T>,
) -> Verdict {
    let mut unlisted: HashMap<_, _> = built.iter().map(|object| (&object.word, object)).collect();
    for member in members {
        let subject = || format!("the member {}", show(&member));
        guarded(subject, || {
            let word = word_of(&member).map_err(refused)?;
            if word.len() != 2 * size {
                return Err(format!("comes apart into {} nodes", word.len() / 2));
            }
            let object = unlisted.remove(&word).ok_or_else(|| {
                "comes apart as an earlier member does: it is listed twice, or there are more \
                 than Catalan(n)"
                    .to_owned()
            })?;
            if object.value != member {
                let again = &object.value;
                return Err(format!(
                    "comes apart and back together as {again:?}, against equation 1"
                ));
            }
            Ok(())
        })?;
    }
    match built.iter().find(|object| unlisted.contains_key(&object.word)) {
        Some(object) => Err(format!(
            "c builds {:?}, which is not a member: {} are listed, and Catalan({size}) is {}",
            object.value,
            built.len() - unlisted.len(),
            built.len()
        )),
        None => Ok(()),
    }
}

/// Runs a check on the family's own code, and starts the description of a fault with its subject.
fn guarded<R>(subject: impl Fn() -> String, check: impl FnOnce() -> Verdict<R>) -> Verdict<R> {
    catch_unwind(AssertUnwindSafe(check))
        .unwrap_or_else(|payload| Err(format!("causes a panic: {}", panic_message(&*payload))))
        .map_err(|fault| format!("{} {fault}", subject()))
}

fn panic_message(payload: &(dyn Any + Send)) -> &str {
    let formatted = payload.downcast_ref::<String>().map(String::as_str);
    formatted.or_else(|| payload.downcast_ref::<&str>().copied()).unwrap_or("no message")
}

#[expect(clippy::needless_pass_by_value, reason = "for `map_err`")]
fn refused(error: Error) -> String {
    format!("is refused: {error}")
}

/// Takes a value apart, under limits that stop a split that never ends.
fn word_of<T: Catalan>(value: &T) -> Result<Vec<bool>, Error> {
    Limits::default().with_max_bits(1 << 16).scope(|| value.lower()?.into_steps())
}

/// `Debug` text, unless the value never finishes coming apart: `impl_std`'s `Debug` would not end.
fn show<T: Catalan + Debug>(value: &T) -> String {
    match catch_unwind(AssertUnwindSafe(|| word_of(value))) {
        Ok(Err(error)) if error.kind() == crate::ErrorKind::TooLarge => {
            "an endless object".to_owned()
        }
        _ => catch_unwind(AssertUnwindSafe(|| format!("{value:?}")))
            .unwrap_or_else(|_| "an unprintable object".to_owned()),
    }
}

/// As `c_inv`, but a refusal is an error and not a panic.
fn split<T: Catalan>(value: T) -> Result<Option<(T, T)>, Error> {
    let parts = T::shape().c_inv(value)?;
    parts.map(|(head, tail)| Ok((finished(head)?, finished(tail)?))).transpose()
}
