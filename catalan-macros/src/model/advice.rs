//! Errors that say everything that a declaration needs, so that one round of edits mends it.

use std::fmt::Display;

use quote::ToTokens;
use syn::{DeriveInput, Error, Result};

use super::field::Field;
use crate::attributes::{Options, StdTrait};
use crate::spelling;

/// The declaration that advice is about.
#[derive(Clone, Copy)]
pub(super) struct Subject<'a> {
    pub(super) input: &'a DeriveInput,
    pub(super) options: &'a Options,
}

impl Subject<'_> {
    /// For a type whose values are not counted by the Catalan numbers, whatever its labels.
    pub(super) fn not_a_family(
        self,
        blamed: impl ToTokens,
        why: impl Display,
        remedy: &str,
    ) -> Error {
        let name = &self.input.ident;
        Error::new_spanned(blamed, format!("`{name}` is not a Catalan family: {why}; {remedy}"))
    }

    /// An error with one line for each edit, those for `labels` last.
    pub(super) fn edits(
        self,
        blamed: impl ToTokens,
        headline: impl Display,
        edits: impl IntoIterator<Item = String>,
        labels: &[&Field],
    ) -> Error {
        let mut lines = vec![headline.to_string()];
        lines.extend(edits.into_iter().chain(self.skip(labels)).map(|edit| format!("- {edit}")));
        Error::new_spanned(blamed, lines.join("\n"))
    }

    /// Refuses `labels`, in a type that is sound but for them and for `children` that need `list`.
    pub(super) fn refuse_labels(self, labels: &[&Field], children: &[&Field]) -> Result<()> {
        let Some(first) = labels.first() else { return Ok(()) };
        let (verb, pronoun) = if labels.len() == 1 { ("is", "it") } else { ("are", "them") };
        let headline = format!(
            "{} {verb} not part of the tree's shape, so arithmetic cannot compute {pronoun}",
            listed(labels)
        );
        Err(self.edits(first.ty, headline, mark_lists(children), labels))
    }

    /// The edits for options that belong on a root, in a type that is to become its node.
    pub(super) fn move_options(self) -> Vec<String> {
        let words = self
            .options
            .of_numbers()
            .into_iter()
            .chain(self.options.impl_std.as_ref().map(|it| &it.word));
        words.map(|word| format!("move `{word}` to that type")).collect()
    }

    fn skip(self, labels: &[&Field]) -> Vec<String> {
        if labels.is_empty() {
            return Vec::new();
        }
        let pronoun = if labels.len() == 1 { "it" } else { "them" };
        let mut edits = vec![format!(
            "put `#[catalan(skip)]` on {}: equality then ignores {pronoun}, and a new node gets \
             the `Default`, which a `finish` function may replace",
            listed(labels)
        )];
        let unfit = labels.iter().filter(|label| spelling::lacks_default(label.ty, self.input));
        edits.extend(unfit.map(|label| {
            let (name, ty) = (label.description(), spelling::text(label.ty));
            format!("make {name} an `Option<{ty}>`, as it has no `Default`")
        }));
        let generics = &self.input.generics;
        let declared =
            [spelling::words(generics), spelling::words(&generics.where_clause)].concat();
        let is_bounded =
            ["Default", "Clone"].iter().all(|it| declared.iter().any(|word| word == it));
        if self.options.std_traits().contains(&StdTrait::Drop) && !is_bounded {
            let open = labels.iter().filter(|label| spelling::is_generic(label.ty, generics));
            edits.extend(open.map(|label| {
                let ty = spelling::text(label.ty);
                format!("declare `{ty}: Default + Clone` on the type with `impl_std`, as its `Drop` cannot")
            }));
        }
        edits
    }
}

pub(super) fn mark_lists(children: &[&Field]) -> Vec<String> {
    let unlisted = children.iter().filter(|child| child.seems_unlisted());
    unlisted.map(|child| format!("put `#[catalan(list)]` on {}", child.description())).collect()
}

/// Lists fields as "`a`, `b` and `c`".
fn listed(fields: &[&Field]) -> String {
    let mut names: Vec<_> = fields.iter().map(|field| field.description()).collect();
    let last = names.pop().unwrap_or_default();
    if names.is_empty() { last } else { format!("{} and {last}", names.join(", ")) }
}
