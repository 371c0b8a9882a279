//! The fields of one struct or variant, sorted by what they are for.

use proc_macro2::TokenStream;
use quote::quote;
use syn::{DeriveInput, Error, Fields, Ident, Member, Result, Type, Variant};

use crate::attributes::{self, Role};
use crate::spelling;

pub(crate) struct Record<'a> {
    pub(crate) name: &'a Ident,
    /// `Self` or `Self::Variant`.
    pub(crate) path: TokenStream,
    /// The fields that hold the number, the head's before the tail's.
    pub(crate) children: Vec<Field<'a>>,
    pub(crate) parity: Option<Field<'a>>,
    pub(crate) skipped: Vec<Field<'a>>,
}

pub(crate) struct Field<'a> {
    pub(crate) member: Member,
    pub(crate) ty: &'a Type,
    role: Option<(Role, Ident)>,
}

impl Field<'_> {
    pub(crate) fn is_phantom(&self) -> bool {
        spelling::is_named(self.ty, &["PhantomData"])
    }

    pub(super) fn error(&self, message: impl std::fmt::Display) -> Error {
        Error::new_spanned(self.ty, message)
    }

    /// The error for data that nobody said what to do with.
    pub(super) fn unmarked(&self) -> Error {
        self.error(
            "this field is not part of the tree's shape, so arithmetic cannot compute it; \
             mark it `#[catalan(skip)]` to have it filled by `Default`, or remove it",
        )
    }

    /// An error on the field's attribute, if it has one.
    pub(super) fn refuse_role(&self, reason: &str) -> Result<()> {
        match &self.role {
            Some((_, word)) => Err(Error::new_spanned(word, format!("`{word}` {reason}"))),
            None => Ok(()),
        }
    }

    fn role(&self) -> Option<Role> {
        self.role.as_ref().map(|&(role, _)| role)
    }
}

impl<'a> Record<'a> {
    pub(super) fn of_struct(name: &'a Ident, fields: &'a Fields) -> Result<Self> {
        Self::new(name, quote!(Self), fields)
    }

    pub(super) fn of_variant(variant: &'a Variant) -> Result<Self> {
        let name = &variant.ident;
        Self::new(name, quote!(Self::#name), &variant.fields)
    }

    fn new(name: &'a Ident, path: TokenStream, fields: &'a Fields) -> Result<Self> {
        let mut record = Self { name, path, children: vec![], parity: None, skipped: vec![] };
        for (member, field) in fields.members().zip(fields) {
            let field = Field { member, ty: &field.ty, role: attributes::role(&field.attrs)? };
            let is_taken = |role| record.fields().any(|earlier| earlier.role() == Some(role));
            match field.role() {
                Some(Role::Skip) => record.skipped.push(field),
                None if field.is_phantom() => record.skipped.push(field),
                Some(role) if is_taken(role) => {
                    field.refuse_role("is already on another field; keep only one")?;
                }
                Some(Role::Parity) if !spelling::is_named(field.ty, &["bool"]) => {
                    return Err(field.error(
                        "a `parity` field says whether the value is odd; make it a `bool`",
                    ));
                }
                Some(Role::Parity) => record.parity = Some(field),
                Some(Role::Left | Role::Right) | None => record.children.push(field),
            }
        }
        record.children.sort_by_key(|child| match child.role() {
            Some(Role::Left) => 0,
            None => 1,
            Some(_) => 2,
        });
        Ok(record)
    }

    pub(super) fn fields(&self) -> impl Iterator<Item = &Field<'a>> {
        self.children.iter().chain(&self.parity).chain(&self.skipped)
    }

    /// Checks a record that holds both children of a binary node, in two fields or in one.
    pub(super) fn check_fork(&self, input: &DeriveInput) -> Result<()> {
        let mentions = |child: &Field| spelling::self_mentions(child.ty, input);
        let holds_both = self.children.iter().any(|child| mentions(child) > 1);
        if let Some(payload) = self.payload(input, if holds_both { 1 } else { 2 }) {
            return Err(payload.unmarked());
        }
        match self.children.as_slice() {
            [_, _, third, ..] => Err(third.error(
                "a node has exactly two children, and this is a third; remove it, mark it \
                 `#[catalan(skip)]`, or hold any number of children in one `Vec`",
            )),
            [only] => {
                only.refuse_role("orders two child fields, and this is the only one; remove it")
            }
            _ => Ok(()),
        }
    }

    /// Checks that no field has a role that only a binary node's fields can have.
    pub(super) fn check_not_fork(&self) -> Result<()> {
        let reason = "belongs where the two children of a binary node are declared: \
                      in a variant or a `#[catalan(node)]` struct; remove it here";
        self.children.iter().chain(&self.parity).try_for_each(|field| field.refuse_role(reason))
    }

    /// The unmarked field that looks least like a child, if there are more than `wanted` and some
    /// other looks more like one, or if it is plain data beside a field that is not.
    pub(super) fn payload(&self, input: &DeriveInput, wanted: usize) -> Option<&Field<'a>> {
        let likelihood = |child: &&Field| self.likelihood(child, input);
        let least = self.children.iter().rev().min_by_key(likelihood)?;
        let most = self.children.iter().max_by_key(likelihood)?;
        let is_spare = self.children.len() > wanted || likelihood(&least) == Likelihood::Data;
        (is_spare && likelihood(&least) < likelihood(&most)).then_some(least)
    }

    /// How much the likeliest field looks like a child.
    pub(super) fn best_likelihood(&self, input: &DeriveInput) -> Option<Likelihood> {
        self.children.iter().map(|child| self.likelihood(child, input)).max()
    }

    pub(super) fn likelihood(&self, child: &Field, input: &DeriveInput) -> Likelihood {
        let is_twin = |other: &&Field| spelling::words(other.ty) == spelling::words(child.ty);
        if spelling::self_mentions(child.ty, input) > 0 {
            Likelihood::Recursive
        } else if spelling::is_plain_data(child.ty, &input.generics) {
            Likelihood::Data
        } else if self.children.iter().filter(is_twin).count() > 1 {
            Likelihood::Twin
        } else {
            Likelihood::Unknown
        }
    }
}

/// How much a field looks like a child, for choosing which one an error points at.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Likelihood {
    Data,
    Unknown,
    /// Another field has the same type.
    Twin,
    Recursive,
}
