//! The memory that numbers hold, counted so that a calculation is refused before it runs out.
//!
//! Each thread keeps a balance of the bytes that it has put into numbers and taken back. Only
//! differences of that balance within one operation mean anything, as a number may be dropped by
//! another thread. A bound on more than one operation therefore keeps an [`Account`].

use std::cell::Cell;
use std::hint::black_box;

use super::account::Account;
use crate::error::{Bound, Error, ErrorKind, Limit};

/// Less than this is taken from the machine without asking.
const NEGLIGIBLE: u64 = 1 << 25;

/// What must be left for tables and buffers that are not counted.
const HEADROOM: u64 = 3 * NEGLIGIBLE;

/// What one calculation may hold at the default limits. With what is not counted, it is under 2 GB.
pub(super) const DEFAULT_BYTES: u64 = 1_750_000_000;

/// The bound in force on this thread.
#[derive(Clone, Copy)]
struct Allowance {
    bytes: u64,
    /// Whether it bounds the current account, rather than each operation.
    together: bool,
}

thread_local! {
    static BALANCE: Cell<i64> = const { Cell::new(0) };
    /// The balance at which the machine last had headroom.
    static PROBED: Cell<i64> = const { Cell::new(0) };
    static ALLOWANCE: Cell<Allowance> =
        const { Cell::new(Allowance { bytes: DEFAULT_BYTES, together: false }) };
}

/// What a bound hides, which comes back when this is dropped.
pub(super) struct Hidden(Allowance, Option<Account>);

/// Puts a bound in force, on each operation or on all `together`. New numbers go to the `account`
/// if one is given, and to a fresh one if they were not yet bounded together.
#[inline]
pub(super) fn bound(bytes: u64, together: bool, account: Option<Account>) -> Hidden {
    let earlier = ALLOWANCE.replace(Allowance { bytes, together });
    let account = account.or_else(|| (together && !earlier.together).then(Account::open));
    Hidden(earlier, account.map(Account::install))
}

impl Drop for Hidden {
    #[inline]
    fn drop(&mut self) {
        ALLOWANCE.set(self.0);
        self.1.take().map(Account::install);
    }
}

/// Counts bytes as held, and returns the account to [`release`] them to.
#[inline]
#[must_use]
pub(crate) fn hold(bytes: u64) -> Account {
    let account = Account::current();
    hold_more(&account, bytes);
    account
}

#[inline]
fn hold_more(account: &Account, bytes: u64) {
    BALANCE.set(BALANCE.get().wrapping_add_unsigned(bytes));
    account.charge(bytes);
}

#[inline]
pub(crate) fn release(account: &Account, bytes: u64) {
    BALANCE.set(BALANCE.get().wrapping_sub_unsigned(bytes));
    account.credit(bytes);
}

/// Bytes that count as held until this is dropped.
pub(crate) struct Charge {
    bytes: u64,
    account: Account,
}

impl Default for Charge {
    #[inline]
    fn default() -> Self {
        Self { bytes: 0, account: Account::current() }
    }
}

impl Charge {
    #[inline]
    pub fn grow(&mut self, bytes: u64) {
        hold_more(&self.account, bytes);
        self.bytes += bytes;
    }
}

impl Drop for Charge {
    #[inline]
    fn drop(&mut self) {
        release(&self.account, self.bytes);
    }
}

/// Watches what is held from the start of one operation.
#[derive(Clone, Copy)]
pub(crate) struct Meter(i64);

impl Default for Meter {
    #[inline]
    fn default() -> Self {
        Self(BALANCE.get())
    }
}

impl Meter {
    /// What the operation has come to hold.
    #[inline]
    pub fn used(self) -> u64 {
        BALANCE.get().wrapping_sub(self.0).max(0).cast_unsigned()
    }

    /// Refuses to go on if more is held than the limits allow or the machine can bear.
    #[inline]
    pub fn check(self, operation: &str) -> Result<(), Error> {
        self.expect(operation, 0)
    }

    /// Refuses to take `more` bytes if the limits do not allow that or the machine cannot give it.
    #[inline]
    pub fn expect(self, operation: &str, more: u64) -> Result<(), Error> {
        self.foresee(operation, more)?;
        if more.saturating_add(BALANCE.get().abs_diff(PROBED.get())) < NEGLIGIBLE {
            return Ok(());
        }
        probe(operation, more)
    }

    /// As [`expect`](Self::expect), for the limits alone.
    #[inline]
    pub fn foresee(self, operation: &str, more: u64) -> Result<(), Error> {
        let Allowance { bytes, together } = ALLOWANCE.get();
        let held = if together { Account::held() } else { self.used() };
        let bound = Bound { limit: Limit::Memory, unit: "bytes of memory", allowed: bytes };
        bound.check(operation, held.saturating_add(more))
    }
}

/// Refuses a buffer of `bytes` that the limits do not allow or the machine cannot give.
#[inline]
pub(crate) fn reserve(operation: &str, bytes: u64) -> Result<(), Error> {
    Meter::default().expect(operation, bytes)
}

/// Asks the allocator, where a failure is not yet an abort. The pages are never touched.
#[cold]
pub(super) fn probe(operation: &str, bytes: u64) -> Result<(), Error> {
    let has_shrunk = BALANCE.get() < PROBED.get() && bytes < NEGLIGIBLE;
    let is_given = |wanted| black_box(&mut Vec::<u8>::new()).try_reserve_exact(wanted).is_ok();
    if has_shrunk || usize::try_from(bytes.saturating_add(HEADROOM)).is_ok_and(is_given) {
        PROBED.set(BALANCE.get());
        return Ok(());
    }
    let megabytes = bytes.saturating_add(HEADROOM) / 1_000_000;
    Err(Error::new(
        ErrorKind::TooLarge,
        format_args!(
            "{operation} is too large: it needs {megabytes} MB more memory, which this machine cannot give"
        ),
    ))
}
