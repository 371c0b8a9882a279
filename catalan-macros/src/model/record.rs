//! The fields of one struct or variant, sorted by what they are for.

use std::cmp::Reverse;

use proc_macro2::TokenStream;
use quote::quote;
use syn::{DeriveInput, Error, Fields, Ident, Result, Variant};

use super::field::Field;
use crate::attributes::Role;
use crate::spelling::{self, Holding, Subtrees};

pub(crate) struct Record<'a> {
    pub(crate) name: &'a Ident,
    /// `Self` or `Self::Variant`.
    pub(crate) path: TokenStream,
    /// The fields that hold the number: the head's before the tail's, an arena's nodes before its root.
    pub(crate) children: Vec<Field<'a>>,
    pub(crate) parity: Option<Field<'a>>,
    pub(crate) skipped: Vec<Field<'a>>,
    /// What its spelling says is wrong with it, to be shown only if the traits refuse it too.
    pub(crate) doubt: Option<Error>,
}

/// A guess at which unmarked fields are meant as children, for a declaration that has too many.
pub(super) struct Guess<'r, 'a> {
    pub(super) children: Vec<&'r Field<'a>>,
    /// The others, in their order.
    pub(super) rest: Vec<&'r Field<'a>>,
}

impl<'a> Record<'a> {
    pub(super) fn of_struct(input: &'a DeriveInput, fields: &'a Fields) -> Result<Self> {
        Self::new(input, &input.ident, quote!(Self), fields)
    }

    pub(super) fn of_variant(input: &DeriveInput, variant: &'a Variant) -> Result<Self> {
        let name = &variant.ident;
        Self::new(input, name, quote!(Self::#name), &variant.fields)
    }

    fn new(
        input: &DeriveInput,
        name: &'a Ident,
        path: TokenStream,
        fields: &'a Fields,
    ) -> Result<Self> {
        let mut record =
            Self { name, path, children: vec![], parity: None, skipped: vec![], doubt: None };
        for (member, field) in fields.members().zip(fields) {
            let field = Field::new(input, name, member, field)?;
            let is_taken = |role| record.fields().any(|earlier| earlier.role() == Some(role));
            match field.role() {
                Some(Role::Skip) => record.skipped.push(field),
                None if field.is_phantom() => record.skipped.push(field),
                Some(role) if is_taken(role) => {
                    field.refuse_role("is already on another field; keep only one")?;
                }
                // No trait tells a set from a list, and one would give wrong numbers.
                Some(Role::List) if field.is_unordered() => field.refuse_role(
                    "needs a collection that keeps every item in its place, which a set or a heap \
                     does not; use a `Vec`",
                )?,
                Some(Role::Parity) => record.parity = Some(field),
                Some(Role::Left | Role::Right | Role::List) | None => record.children.push(field),
            }
        }
        record.children.sort_by_key(|child| match child.role() {
            Some(Role::Left) => 0,
            Some(Role::Right) => 2,
            _ => 1,
        });
        Ok(record)
    }

    /// Refuses a record whose fields and attributes do not `fit` its layout, whatever their types.
    /// The `advice` from their spelling only words that error, and else is kept as a doubt.
    pub(super) fn judged(self, fits: Result<()>, advice: Result<()>) -> Result<Self> {
        match fits {
            Ok(()) => Ok(Self { doubt: advice.err(), ..self }),
            Err(error) => Err(advice.err().unwrap_or(error)),
        }
    }

    /// Checks that there are children, and no more than the `most` that the layout has.
    pub(super) fn check_children(&self, most: usize) -> Result<()> {
        match self.children.get(most) {
            Some(surplus) => Err(Error::new_spanned(surplus.ty, "this field is one too many")),
            None if self.children.is_empty() => {
                Err(Error::new_spanned(self.name, "no field holds the number"))
            }
            None => Ok(()),
        }
    }

    pub(super) fn fields(&self) -> impl Iterator<Item = &Field<'a>> {
        self.children.iter().chain(&self.parity).chain(&self.skipped)
    }

    /// Checks that no field has a role that only a binary node's fields can have.
    pub(super) fn check_not_fork(&self) -> Result<()> {
        let place = "belongs where the two children of a binary node are declared: \
                     in a variant or a `#[catalan(node)]` struct";
        let mut marked = self.children.iter().filter(|field| !field.is_list());
        marked.try_for_each(|field| field.refuse_role(&format!("{place}; remove it here")))?;
        self.parity
            .iter()
            .try_for_each(|field| field.refuse_role(&format!("{place}; remove this field")))
    }

    /// The one field that looks most like the whole value.
    pub(super) fn guess_one(&self) -> Guess<'_, 'a> {
        self.guess(self.ranked().into_iter().take(1).collect())
    }

    /// The two fields that look most like children, or the one that looks like all of them.
    pub(super) fn guess_fork(&self, input: &DeriveInput) -> Guess<'_, 'a> {
        let mut ranked = self.ranked();
        let holds_all = |field: &Field| match field.holding {
            Holding::Subtrees(Subtrees { count, .. }) => count > 1,
            Holding::Recursive => {
                field.is_list()
                    || field.seems_unlisted()
                    || spelling::self_mentions(field.ty, input) > 1
            }
            Holding::Indices | Holding::List | Holding::OptionalList | Holding::Unordered => true,
            _ => field.is_list(),
        };
        let is_alone = |best: &Field, next: &Field| {
            let is_data =
                |field: &Field| matches!(field.holding, Holding::Data | Holding::BackLink);
            let is_index =
                |field: &Field| matches!(field.holding, Holding::Index | Holding::Indices);
            holds_all(best)
                || (!is_data(best) && is_data(next))
                || (!is_index(best) && is_index(next))
        };
        let count = if let [best, next, ..] = ranked[..]
            && is_alone(best, next)
        {
            1
        } else {
            2
        };
        ranked.truncate(count);
        self.guess(ranked)
    }

    pub(super) fn guess<'r>(&'r self, children: Vec<&'r Field<'a>>) -> Guess<'r, 'a> {
        let is_child = |field: &Field| children.iter().any(|child| child.member == field.member);
        let rest = self.children.iter().filter(|field| !is_child(field)).collect();
        Guess { children, rest }
    }

    /// The unmarked fields, the likeliest child first.
    pub(super) fn ranked(&self) -> Vec<&Field<'a>> {
        let mut fields: Vec<_> = self.children.iter().collect();
        fields.sort_by_key(|field| Reverse(self.likelihood(field)));
        fields
    }

    /// How much the likeliest field looks like a child.
    pub(super) fn best_likelihood(&self) -> Option<u8> {
        self.children.iter().map(|child| self.likelihood(child)).max()
    }

    /// Whether another unmarked field has the same type.
    pub(super) fn has_twin(&self, field: &Field) -> bool {
        let words = spelling::words(field.ty);
        self.children.iter().filter(|other| spelling::words(other.ty) == words).count() > 1
    }

    /// How much a field looks like a child. It only chooses which fields an error names.
    fn likelihood(&self, field: &Field) -> u8 {
        const CHILDREN: [&str; 11] = [
            "left", "right", "root", "children", "kids", "child", "head", "tail", "next", "steps",
            "nodes",
        ];
        let (is_named, is_twin) = (field.is_called(&CHILDREN), self.has_twin(field));
        let base = match field.holding {
            _ if field.role().is_some() => return u8::MAX,
            Holding::BackLink => return 0,
            Holding::Data => {
                let is_list = spelling::words(field.ty).len() > 1;
                let is_text = spelling::is_named(field.ty, &["String"]);
                return 1 + 4 * u8::from(is_named) + 2 * u8::from(is_list) + u8::from(is_text);
            }
            Holding::Unknown => 30,
            Holding::Index | Holding::Indices => 35,
            Holding::Contained => 40,
            _ => 100,
        };
        base + 12 * u8::from(is_twin) + 15 * u8::from(is_named) - 20 * u8::from(field.points_up())
    }
}
