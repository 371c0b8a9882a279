//! Working memory that a thread keeps for the length of one operation.

use std::cell::RefCell;
use std::mem::ManuallyDrop;

/// Its owner clears it. So it needs no destructor, and serves while a thread's others run.
pub(crate) struct Scratch<T>(RefCell<ManuallyDrop<Option<Box<T>>>>);

impl<T: Default> Scratch<T> {
    pub const fn new() -> Self {
        Self(RefCell::new(ManuallyDrop::new(None)))
    }

    pub fn with<R>(&self, access: impl FnOnce(&mut T) -> R) -> R {
        access(self.0.borrow_mut().get_or_insert_default())
    }

    #[inline]
    pub fn is_in_use(&self) -> bool {
        self.0.borrow().is_some()
    }

    #[inline]
    pub fn clear(&self) {
        drop(self.replace(None));
    }

    #[inline]
    pub fn replace(&self, contents: Option<Box<T>>) -> Option<Box<T>> {
        std::mem::replace(&mut **self.0.borrow_mut(), contents)
    }
}
