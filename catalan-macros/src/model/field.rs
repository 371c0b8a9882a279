//! One field of a declaration.

use syn::ext::IdentExt;
use syn::{DeriveInput, Error, Ident, Member, Result, Type};

use crate::attributes::{self, Role};
use crate::spelling::{self, Holding};

pub(crate) struct Field<'a> {
    pub(crate) member: Member,
    pub(crate) ty: &'a Type,
    pub(super) holding: Holding,
    /// The struct or variant that it is in.
    owner: &'a Ident,
    role: Option<(Role, Ident)>,
}

impl<'a> Field<'a> {
    pub(super) fn new(
        input: &DeriveInput,
        owner: &'a Ident,
        member: Member,
        field: &'a syn::Field,
    ) -> Result<Self> {
        let (holding, role) =
            (spelling::holding(&field.ty, input), attributes::role(&field.attrs)?);
        Ok(Self { member, ty: &field.ty, holding, owner, role })
    }

    pub(crate) fn is_phantom(&self) -> bool {
        spelling::is_named(self.ty, &["PhantomData"])
    }

    pub(crate) fn is_list(&self) -> bool {
        self.role() == Some(Role::List)
    }

    /// Whether it is named as a collection that needs `list`, and has no such mark.
    pub(crate) fn seems_unlisted(&self) -> bool {
        let names = ["SmallVec", "ThinVec", "TinyVec", "ArrayVec", "Vector", "LinkedList"];
        !self.is_list() && spelling::is_named(self.ty, &names)
    }

    pub(super) fn is_unordered(&self) -> bool {
        spelling::is_named(self.ty, &["HashSet", "BTreeSet", "IndexSet", "OrdSet", "BinaryHeap"])
    }

    pub(super) fn role(&self) -> Option<Role> {
        self.role.as_ref().map(|&(role, _)| role)
    }

    /// Whether one of the words in its name is among `words`.
    pub(super) fn is_called(&self, words: &[&str]) -> bool {
        let Member::Named(name) = &self.member else { return false };
        name.unraw().to_string().split('_').any(|word| words.contains(&word))
    }

    /// Whether it is named as a link to something other than a child.
    pub(super) fn points_up(&self) -> bool {
        self.is_called(&["parent", "up", "prev", "previous", "owner"])
    }

    /// How a message refers to it.
    pub(super) fn description(&self) -> String {
        match &self.member {
            Member::Named(name) => format!("`{name}`"),
            Member::Unnamed(_) => format!("the `{}` in `{}`", spelling::text(self.ty), self.owner),
        }
    }

    /// An error on the field's attribute, if it has one.
    pub(super) fn refuse_role(&self, reason: &str) -> Result<()> {
        match &self.role {
            Some((_, word)) => Err(Error::new_spanned(word, format!("`{word}` {reason}"))),
            None => Ok(()),
        }
    }
}
