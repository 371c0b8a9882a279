//! Small values whose form does not show that they are small.

use catalan_core::{Giant, Limits};

use crate::giant;

#[test]
fn a_small_quotient_that_cannot_be_written_out_is_still_small() {
    let divisor = giant("7^11672");
    let low = Limits::default().with_max_bits(1 << 15);
    let three = low.scope(|| giant("3^20675") / divisor);
    assert_eq!(three.to_u64(), Some(3));
    assert_eq!(Giant::from(2).tetrate(&three), Ok(16.into()));
    assert_eq!(three.factorial(), Ok(6.into()));
}
