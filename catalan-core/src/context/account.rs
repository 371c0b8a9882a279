//! The bytes that the numbers of one scope hold together, on whichever threads they live.

use std::cell::RefCell;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

thread_local! {
    /// What this thread charges its new numbers to.
    static CURRENT: RefCell<Account> = const { RefCell::new(Account(None)) };
}

/// A count of bytes, or nothing outside any scope that keeps one. Each number keeps the account
/// that it was charged to.
#[derive(Clone, Default)]
pub(crate) struct Account(Option<Arc<Box<dyn Ledger>>>);

/// Hides the atomic, for which Clippy would warn every user who has a number as the key of a map.
trait Ledger: Send + Sync + UnwindSafe + RefUnwindSafe {
    fn held(&self) -> u64;
    fn add(&self, bytes: u64);
}

struct Tally {
    held: AtomicU64,
    /// The account around this one, which is charged too.
    outer: Account,
}

impl Ledger for Tally {
    fn held(&self) -> u64 {
        self.held.load(Ordering::Relaxed)
    }

    fn add(&self, bytes: u64) {
        self.held.fetch_add(bytes, Ordering::Relaxed);
        self.outer.charge(bytes);
    }
}

impl Account {
    #[inline]
    pub(super) fn current() -> Self {
        CURRENT.try_with(|current| current.borrow().clone()).unwrap_or_default()
    }

    /// An empty account within the current one.
    pub(super) fn open() -> Self {
        let tally = Tally { held: AtomicU64::new(0), outer: Self::current() };
        Self(Some(Arc::new(Box::new(tally))))
    }

    /// Makes this the current account, and returns the one that it hides.
    pub(super) fn install(self) -> Self {
        CURRENT.try_with(|current| current.replace(self)).unwrap_or_default()
    }

    /// What the current account holds.
    pub(super) fn held() -> u64 {
        let held = |account: &RefCell<Self>| account.borrow().0.as_ref().map(|it| it.held());
        CURRENT.try_with(held).ok().flatten().unwrap_or(0)
    }

    #[inline]
    pub(super) fn charge(&self, bytes: u64) {
        if let Some(ledger) = &self.0 {
            ledger.add(bytes);
        }
    }

    #[inline]
    pub(super) fn credit(&self, bytes: u64) {
        self.charge(bytes.wrapping_neg());
    }
}
