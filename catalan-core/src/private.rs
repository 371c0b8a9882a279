//! What generated code names. None of it is public API: it changes together with the derive.

pub use crate::shape::by_parts::{ByHand, Split};
pub use crate::shape::calls::{assign, c, c_inv, duplicate, e, from_u64, is_e, operate};
pub use crate::shape::flat::dyck::{DyckWord, Step};
pub use crate::shape::flat::offsets::OffsetVector;
pub use crate::shape::flat::{Bijection, Flat};
pub use crate::shape::skipped::{Cloner, Skipped};
pub use crate::shape::std_traits::{Dismantle, eq, hash, parse};
pub use crate::shape::text::{debug, display};
pub use crate::shape::tree::binary::Binary;
pub use crate::shape::tree::link::{Child, IfShared, Link};
pub use crate::shape::tree::pair::{Fork, ForkMut, Pair};
pub use crate::shape::tree::{Children, Linked};
pub use crate::shape::wrapper::{Family, Wrapper};
pub use crate::shape::{Shape, Sharing};
pub use crate::{__link_through_field as link_through_field, __link_to_itself as link_to_itself};
pub use crate::{Arithmetic, Catalan, Error};
