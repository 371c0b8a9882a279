//! What generated code names. None of it is public API: it changes together with the derive.

pub use crate::family::by_parts::ByHand;
pub use crate::family::calls::{assign, c, c_inv, duplicate, e, from_u64, is_e, operate};
pub use crate::family::flat::dyck::{AsDyck, DyckWord, Step};
pub use crate::family::flat::offsets::{AsOffsets, OffsetVector};
pub use crate::family::skipped::{Cloner, Skipped};
pub use crate::family::std_traits::{Dismantle, eq, hash, parse};
pub use crate::family::text::{debug, display};
pub use crate::family::tree::binary::Binary;
pub use crate::family::tree::link::{Child, IfShared, Link};
pub use crate::family::tree::pair::{Fork, ForkMut, Pair};
pub use crate::family::tree::{AsTree, Children, Linked};
pub use crate::family::wrapper::{AsFamily, Wrapped, Wrapper};
pub use crate::family::{Shape, Sharing};
pub use crate::{__link_through_field as link_through_field, __link_to_itself as link_to_itself};
pub use crate::{Arithmetic, Catalan, Error};

/// What the code for `with = path` imports.
pub mod custom {
    pub use crate::family::custom::{__module, Gather, empty, from_dyck, join, split, to_dyck};
}
