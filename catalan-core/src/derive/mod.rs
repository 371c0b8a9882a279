//! What generated code names. None of it is public API: it changes together with the derive.

mod calls;
pub mod custom;
mod finish;
mod generic;
pub mod list;
mod macros;
mod number;
pub mod operators;
mod skipped;
mod std_traits;
mod text;

pub use self::calls::{c, c_inv, duplicate, e, is_e};
pub use self::finish::finish;
pub use self::generic::{Checked, Derived, Parameter, Probe, Unsampled};
pub use self::number::{conversions, mixed};
pub use self::skipped::{Cloner, Label, Parity, Skipped};
pub use self::std_traits::{Dismantle, DismantleNode, eq, hash};
pub use self::text::{debug, display, parse};
pub use crate::arithmetic::Arithmetic;
pub use crate::error::Error;
pub use crate::family::arena::node::{ArenaNode, Indices, Links, NoLinks};
pub use crate::family::arena::store::{Arena, Indexed, Store};
pub use crate::family::catalan::{ByHand, Catalan};
pub use crate::family::collection::{Collection, Listed, Plain};
pub use crate::family::flat::dyck::{AsDyck, DyckWord, Step};
pub use crate::family::flat::offsets::{AsOffsets, OffsetVector};
pub use crate::family::pointer::Wrapper;
pub use crate::family::sequence::Sequence;
pub use crate::family::shape::Shape;
pub use crate::family::sharing::Ownership;
pub use crate::family::transparent::{AsTransparent, Transparent};
pub use crate::family::tree::binary::Binary;
pub use crate::family::tree::child::{Child, Copier, IfShared};
pub use crate::family::tree::children::{AsList, AsTree, AsUnlisted, Children, ListsChildren};
pub use crate::family::tree::link::Link;
pub use crate::family::tree::linked::Linked;
pub use crate::family::tree::node::Forked;
pub use crate::family::tree::pair::{Fork, ForkMut, Pair};
pub use crate::family::wrapper::Wrapped;
// `macro_export` puts these at the root, which is the only path to them.
pub use crate::{
    __link_through_field as link_through_field, __link_to_itself as link_to_itself,
    __number as number, __operators as operators,
    __sequence_through_field as sequence_through_field, __wrap_itself as wrap_itself,
};
pub use num_bigint::BigUint;
pub use {num_integer, num_traits};
