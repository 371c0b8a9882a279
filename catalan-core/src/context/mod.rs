//! What a calculation runs under: its limits and its observer.

pub(crate) mod carry;
pub(crate) mod limits;
pub(crate) mod watch;
