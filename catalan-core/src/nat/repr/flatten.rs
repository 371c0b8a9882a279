//! Any number as one dense integer, within the limits.

use std::borrow::Cow;

use super::value::Nat;
use crate::context::limits::Limits;
use crate::dense::Int;
use crate::error::Error;

impl Nat {
    /// The value as an integer, if it is stored as one or its length is within the limit.
    pub(crate) fn to_int(&self, operation: &str) -> Result<Cow<'_, Int>, Error> {
        if let Some(int) = self.flat() {
            return Ok(int);
        }
        let limits = Limits::current();
        let Some(bits) = self.bitsize().to_u64().filter(|&bits| bits <= limits.max_bits()) else {
            return Err(Error::too_large(operation, self.bitsize().roughly(), limits.bits()));
        };
        limits.check_bits(operation, bits).map(|()| self.expanded())
    }
}
