//! A cell on the way from a node to one child, or to both.

use std::cell::RefCell;
use std::sync::{Mutex, RwLock};

use super::child::{Child, Copier, Door, IfShared, Way, Work, WorkAlone};
use super::link::Link;
use super::pair::{Fork, ForkMut, Pair};
use crate::error::Error;
use crate::family::cell::{Cell, poisoned};
use crate::family::sharing::Ownership;

impl<T, C: Cell<Target: Link<T>>> Door<T, 1> for C {
    fn read(&self, _: usize, work: Work<'_, T>) -> Result<(), Error> {
        Cell::read(self, |link| link.get().read_on(work))
    }

    fn read_alone(&self, _: usize, work: WorkAlone<'_, T>) -> Result<(), Error> {
        Cell::read_alone(self, |link| work(link.get_mut(IfShared::Leave).ok_or_else(poisoned)?))
    }
}

impl<T, C: Cell<Target: Pair<T>>> Door<T, 2> for C {
    fn read(&self, index: usize, work: Work<'_, T>) -> Result<(), Error> {
        Cell::read(self, |pair| {
            let Fork { head, tail, .. } = pair.get();
            if index == 0 { head } else { tail }.read_on(work)
        })
    }

    fn read_alone(&self, index: usize, work: WorkAlone<'_, T>) -> Result<(), Error> {
        Cell::read_alone(self, |pair| {
            let ForkMut { head, tail, .. } = pair.get_mut(IfShared::Leave);
            work(if index == 0 { head } else { tail }.ok_or_else(poisoned)?)
        })
    }

    fn parity(&self) -> Option<bool> {
        Cell::read(self, |pair| Ok(pair.get().cached_parity())).ok()?
    }
}

/// The content of a cell. One that is poisoned can still be dropped.
fn open<T, C: Cell>(cell: &mut C, access: IfShared<T>) -> Option<&mut C::Target> {
    match (cell.target_mut(), access) {
        (Ok(target), _) | (Err(target), IfShared::Release(_)) => Some(target),
        (Err(_), _) => None,
    }
}

// Not blanket impls over `Cell`, which would overlap those for pointers.
macro_rules! cells {
    ($($cell:ident),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<T, L: Link<T>> Link<T> for $cell<L> {
            const SHARING: Ownership = Ownership::IN_CELL.around(L::SHARING);

            fn new(tree: T) -> Self {
                L::new(tree).into()
            }

            fn get(&self) -> Child<'_, T> {
                Child::by(Way::Alone(self))
            }

            fn get_mut(&mut self, access: IfShared<T>) -> Option<&mut T> {
                open(self, access)?.get_mut(access)
            }

            fn rebuild(&self, copier: &impl Copier<T>) -> Self {
                let copy = Cell::read(self, |link| Ok(link.rebuild(copier)));
                copy.unwrap_or_else(|error| L::new(copier.unreadable(error))).into()
            }
        }

        #[diagnostic::do_not_recommend]
        impl<T, P: Pair<T>> Pair<T> for $cell<P> {
            const SHARING: Ownership = Ownership::IN_CELL.around(P::SHARING);

            fn new(head: T, tail: T, is_odd: bool) -> Self {
                P::new(head, tail, is_odd).into()
            }

            fn get(&self) -> Fork<'_, T> {
                Fork::new(Child::by(Way::Beside(self, 0)), Child::by(Way::Beside(self, 1)))
            }

            fn get_mut(&mut self, access: IfShared<T>) -> ForkMut<'_, T> {
                open(self, access).map_or(ForkMut::NONE, |pair| pair.get_mut(access))
            }

            fn rebuild(&self, copier: &impl Copier<T>) -> Self {
                let stand_in = |error: Error| {
                    P::new(copier.unreadable(error.clone()), copier.unreadable(error), true)
                };
                Cell::read(self, |pair| Ok(pair.rebuild(copier))).unwrap_or_else(stand_in).into()
            }
        }
    )*};
}

cells!(RefCell, Mutex, RwLock);
