//! Who else can reach, or change, the parts of a value.

/// Whether the subtrees of a type can have several owners.
#[derive(Clone, Copy)]
enum Sharing {
    /// Every node has one owner.
    Never,
    /// One child can be shared, and the other is copied in full.
    Partly,
    /// A subtree is copied in constant time.
    Always,
}

/// What lies on the way from a node to its children.
#[derive(Clone, Copy)]
pub struct Ownership {
    sharing: Sharing,
    /// Whether there is a `RefCell` or a lock, so that any owner can change them.
    pub(super) has_cells: bool,
}

impl Ownership {
    /// Nothing but boxes and plain lists.
    pub const UNIQUE: Self = Self { sharing: Sharing::Never, has_cells: false };
    pub(super) const SHARED: Self = Self { sharing: Sharing::Always, has_cells: false };
    pub(super) const IN_CELL: Self = Self { sharing: Sharing::Never, has_cells: true };

    /// That of a node whose two children have these.
    #[must_use]
    pub const fn and(self, other: Self) -> Self {
        let sharing = match (self.sharing, other.sharing) {
            (Sharing::Never, Sharing::Never) => Sharing::Never,
            (Sharing::Always, Sharing::Always) => Sharing::Always,
            _ => Sharing::Partly,
        };
        Self { sharing, has_cells: self.has_cells || other.has_cells }
    }

    /// That of `inner` behind a pointer or container that has this one.
    pub(super) const fn around(self, inner: Self) -> Self {
        let sharing = if self.never_shares() { inner.sharing } else { self.sharing };
        Self { sharing, has_cells: self.has_cells || inner.has_cells }
    }

    pub(super) const fn never_shares(self) -> bool {
        matches!(self.sharing, Sharing::Never)
    }

    pub(super) const fn always_shares(self) -> bool {
        matches!(self.sharing, Sharing::Always)
    }
}
