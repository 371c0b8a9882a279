//! What generated code names. None of it is public API: it changes together with the derive.

mod calls;
pub mod custom;
mod macros;
mod skipped;
mod std_traits;
mod text;

pub use self::calls::{assign, c, c_inv, duplicate, e, from_u64, is_e, operate};
pub use self::skipped::{Cloner, Skipped};
pub use self::std_traits::{Dismantle, eq, hash};
pub use self::text::{debug, display, parse};
pub use crate::arithmetic::Arithmetic;
pub use crate::error::Error;
pub use crate::family::catalan::{ByHand, Catalan};
pub use crate::family::flat::dyck::{AsDyck, DyckWord, Step};
pub use crate::family::flat::offsets::{AsOffsets, OffsetVector};
pub use crate::family::pointer::Wrapper;
pub use crate::family::shape::Shape;
pub use crate::family::sharing::Sharing;
pub use crate::family::transparent::AsTransparent;
pub use crate::family::tree::binary::Binary;
pub use crate::family::tree::children::{AsTree, Children};
pub use crate::family::tree::link::{Child, IfShared, Link};
pub use crate::family::tree::linked::Linked;
pub use crate::family::tree::pair::{Fork, ForkMut, Pair};
pub use crate::family::wrapper::Wrapped;
pub use crate::{__link_through_field as link_through_field, __link_to_itself as link_to_itself};
