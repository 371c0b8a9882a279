//! A number as a list, a multiset, a set or a bitset of numbers.
//!
//! All four are ways to write down the runs of equal bits: by their lengths, by running sums of
//! those, by the place where each run ends, and by the places inside the runs of ones.

use crate::context::limits::Limits;
use crate::context::watch;
use crate::dense::word;
use crate::error::{Bound, Error};
use crate::family::catalan::{Catalan, lowered_zero};
use crate::interchange::{Dag, Interchange};
use crate::nat::Nat;
use crate::nat::repr::compare::Memo;
use crate::nat::repr::weight::{Budget, Weight};

const OPERATION: &str = "the collection";

const MEMBERS_PER_REPORT: usize = 1 << 12;

/// Numbers that are held to the limits together, as one result is.
#[derive(Default)]
struct Members {
    numbers: Vec<Nat>,
    weight: Weight,
}

impl Members {
    fn push(&mut self, number: Nat) -> Result<(), Error> {
        self.weight = self.weight + Weight::of(&number);
        self.weight.check(OPERATION)?;
        admit_one_more(self.numbers.len())?;
        self.numbers.push(number);
        Ok(())
    }
}

fn admit_one_more(count: usize) -> Result<(), Error> {
    if (count + 1).is_multiple_of(MEMBERS_PER_REPORT) {
        watch::tick(OPERATION)?;
    }
    members().check(OPERATION, count as u64 + 1)
}

fn members() -> Bound {
    Bound { unit: "members", ..Limits::current().nodes() }
}

/// Lowers members that may never end.
pub(crate) fn lower_all<T: Catalan>(
    members: impl IntoIterator<Item = T>,
) -> Result<Vec<Nat>, Error> {
    let mut lowered = Members::default();
    members.into_iter().try_for_each(|member| lowered.push(member.lower()?.into_nat()?))?;
    Ok(lowered.numbers)
}

/// Raises members, unless their trees together are past the limits.
pub(crate) fn raise_all<T: Catalan>(members: Vec<Nat>) -> Result<Vec<T>, Error> {
    check_total_nodes(&lowered_zero::<T>()?, &members)?;
    members.into_iter().map(|member| T::raise(Interchange::Number(member))).collect()
}

/// The form of a family's empty object shows how it stores the others.
fn check_total_nodes(empty: &Interchange, members: &[Nat]) -> Result<(), Error> {
    let mut total = 0_u64;
    for (index, member) in members.iter().enumerate() {
        admit_one_more(index)?;
        let nodes = match empty {
            Interchange::Number(_) => break,
            Interchange::Graph(_) => member.tree_graph()?.root().into(),
            Interchange::Steps(_) => member.checked_catsize()?.to_u64().unwrap_or(u64::MAX),
        };
        total = total.saturating_add(nodes);
        Limits::current().check_nodes(OPERATION, total)?;
    }
    Ok(())
}

/// The children of the root. A tree that can be written out is cut up with no arithmetic.
pub(crate) fn to_list<T: Catalan>(list: &T) -> Result<Vec<T>, Error> {
    let steps = match list.lower()? {
        Interchange::Steps(steps) => steps,
        Interchange::Graph(dag) if is_mostly_unshared(&dag)? => dag.to_steps()?,
        form => return raise_all(form.into_nat()?.to_list()?),
    };
    let mut height = 0_isize;
    let children = steps.split_inclusive(|&opens| {
        height += if opens { 1 } else { -1 };
        height == 0
    });
    children.map(|child| T::raise(Interchange::Steps(child[1..child.len() - 1].to_vec()))).collect()
}

fn is_mostly_unshared(dag: &Dag) -> Result<bool, Error> {
    let affordable = Limits::current().max_nodes().min(2 * u64::from(dag.root()));
    Ok(dag.tree_size()? <= Nat::word(affordable))
}

/// The inverse of [`to_list`]. Trees are joined as they are, with no arithmetic.
pub(crate) fn from_list<T: Catalan>(items: impl IntoIterator<Item = T>) -> Result<T, Error> {
    if let Interchange::Number(_) = lowered_zero::<T>()? {
        return T::raise(Interchange::Number(from_runs(&lower_all(items)?)?));
    }
    T::raise(Interchange::Graph(join(&mut items.into_iter().map(|item| item.lower()))?))
}

fn join(items: &mut dyn Iterator<Item = Result<Interchange, Error>>) -> Result<Dag, Error> {
    let (mut list, mut heads, mut shares) = (Dag::default(), Vec::new(), false);
    for item in items {
        let item = item?;
        shares |= matches!(item, Interchange::Graph(_));
        let (item, base) = (item.into_dag()?, list.root());
        admit_one_more(heads.len())?;
        let nodes = u64::from(base) + u64::from(item.root()) + heads.len() as u64 + 1;
        Limits::current().check_nodes(OPERATION, nodes)?;
        let moved = |node: u32| if node == 0 { 0 } else { base + node };
        for &[head, tail] in item.pairs() {
            list.push(moved(head), moved(tail))?;
        }
        heads.push(moved(item.root()));
    }
    heads.into_iter().try_rfold(0, |tail, head| list.push(head, tail))?;
    // Each item was copied on its own, which undid any sharing between them.
    Ok(if shares { list.folded() } else { list })
}

/// The number whose runs have these lengths less one, lowest first.
fn from_runs(runs: &[Nat]) -> Result<Nat, Error> {
    let mut budget = Budget::new(OPERATION).for_input(runs.len());
    Nat::from_children(runs, &mut Memo::default(), &mut budget)?.admitted(OPERATION)
}

/// Whether members may repeat, which decides the least step from one to the next.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Repeats {
    Kept,
    Dropped,
}

impl Repeats {
    fn least_step(self) -> i64 {
        (self == Self::Dropped).into()
    }

    fn ascending(self, mut members: Vec<Nat>) -> Vec<Nat> {
        members.sort();
        if self == Self::Dropped {
            members.dedup();
        }
        members
    }
}

/// The running sums of the list, spread apart if they must differ.
pub(crate) fn to_sums(number: &Nat, repeats: Repeats) -> Result<Vec<Nat>, Error> {
    let (mut members, mut floor) = (Members::default(), Nat::ZERO);
    for run in number.to_list()? {
        let member = floor.checked_add(&run)?;
        floor = member.offset(repeats.least_step());
        members.push(member)?;
    }
    Ok(members.numbers)
}

/// The inverse of [`to_sums`], for members in any order.
pub(crate) fn from_sums(members: Vec<Nat>, repeats: Repeats) -> Result<Nat, Error> {
    let (mut runs, mut floor) = (Vec::with_capacity(members.len()), Nat::ZERO);
    for member in repeats.ascending(members) {
        runs.push(member.checked_sub(&floor)?);
        floor = member.offset(repeats.least_step());
    }
    from_runs(&runs)
}

/// The places of the ones, lowest first.
pub(crate) fn to_places(number: &Nat) -> Result<Vec<Nat>, Error> {
    let (count, limit) = (number.popcount(), Limits::current().max_nodes());
    let Some(count) = count.to_u64().filter(|&count| count <= limit) else {
        return Err(Error::too_large(OPERATION, count.roughly(), members()));
    };
    Limits::current().check_nodes(OPERATION, count)?;
    let mut places =
        Members { numbers: Vec::with_capacity(word::index(count)), ..Members::default() };
    let (mut place, mut is_of_ones) = (Nat::ZERO, number.is_odd());
    for run in number.to_list()? {
        let end = place.checked_add(&run)?.offset(1);
        while is_of_ones && place != end {
            let next = place.offset(1);
            places.push(std::mem::replace(&mut place, next))?;
        }
        (place, is_of_ones) = (end, !is_of_ones);
    }
    Ok(places.numbers)
}

/// The inverse of [`to_places`], for places in any order.
pub(crate) fn from_places(places: Vec<Nat>) -> Result<Nat, Error> {
    Nat::total(Repeats::Dropped.ascending(places).into_iter().map(Nat::exp2))
}
