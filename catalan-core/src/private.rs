//! What generated code names. None of it is public API: it changes together with the derive.

pub use crate::shape::by_parts::ByHand;
pub use crate::shape::calls::{assign, c, c_inv, duplicate, e, from_u64, is_e, operate};
pub use crate::shape::flat::dyck::{AsDyck, DyckWord, Step};
pub use crate::shape::flat::offsets::{AsOffsets, OffsetVector};
pub use crate::shape::skipped::{Cloner, Skipped};
pub use crate::shape::std_traits::{Dismantle, eq, hash, parse};
pub use crate::shape::text::{debug, display};
pub use crate::shape::tree::binary::Binary;
pub use crate::shape::tree::link::{Child, IfShared, Link};
pub use crate::shape::tree::pair::{Fork, ForkMut, Pair};
pub use crate::shape::tree::{AsTree, Children, Linked};
pub use crate::shape::wrapper::{AsFamily, Wrapped, Wrapper};
pub use crate::shape::{Shape, Sharing};
pub use crate::{__link_through_field as link_through_field, __link_to_itself as link_to_itself};
pub use crate::{Arithmetic, Catalan, Error};

/// What the code for `with = path` imports.
pub mod custom {
    pub use crate::shape::custom::{__module, Gather, empty, from_dyck, join, split, to_dyck};
}
