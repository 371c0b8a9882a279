//! Whether parts of a value can have several owners.

/// Whether the subtrees of a type can have several owners.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Sharing {
    /// Every node has one owner.
    Never,
    /// One child can be shared, and the other is copied in full.
    Partly,
    /// A subtree is copied in constant time.
    Always,
}

impl Sharing {
    /// The sharing of a node whose two children have these.
    #[must_use]
    pub const fn and(self, other: Self) -> Self {
        match (self, other) {
            (Self::Never, Self::Never) => Self::Never,
            (Self::Always, Self::Always) => Self::Always,
            _ => Self::Partly,
        }
    }

    /// The sharing of `inner` behind a pointer or container that has this one.
    pub(super) const fn around(self, inner: Self) -> Self {
        match self {
            Self::Never => inner,
            Self::Partly | Self::Always => self,
        }
    }
}
