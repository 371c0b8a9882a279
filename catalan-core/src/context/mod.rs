//! What a calculation runs under: its limits, its memory, its effort and its observer.

pub(crate) mod account;
pub(crate) mod carry;
pub(crate) mod effort;
pub(crate) mod limits;
pub(crate) mod memory;
pub(crate) mod scratch;
pub(crate) mod watch;
