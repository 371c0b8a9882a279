//! `catalan identify`.

use catalan_calc::{Calculator, Diagnostic, Notation};
use catalan_core::ErrorKind;
use catalan_instances::Family;
use clap::Args;

use super::objects::{Given, Paragraphs};
use crate::failure::Failure;

/// Name the families that an object belongs to, with its size and its number in each
#[derive(Args)]
#[command(after_help = "\
Examples:
  catalan identify '{{1, 3}, {2}}'
  catalan identify '2 1' --size 4")]
pub(crate) struct Identify {
    #[command(flatten)]
    objects: Given,
}

impl Identify {
    pub(crate) fn run(self) -> Result<(), Failure> {
        let mut answers = Paragraphs::default();
        self.objects.answer_texts(|line| {
            Ok(identify(line, self.objects.size)?.map(|rows| answers.next(&rows)))
        })
    }
}

/// A row for each family, and then a comment for each that may have the object but cannot tell.
fn identify(line: &str, size: Option<usize>) -> Result<Option<Vec<String>>, Diagnostic> {
    let (mut members, mut doubts) = (Vec::new(), Vec::new());
    for family in Family::all() {
        match Calculator::default().path(line, Notation::Object(family), size) {
            Ok(Some(path)) => {
                members.push((
                    family.name(),
                    path.steps().len() / 2,
                    Notation::Auto.write_path(&path)?,
                ));
            }
            Ok(None) => return Ok(None),
            Err(fault) if matches!(fault.kind(), ErrorKind::Parse | ErrorKind::Invalid) => {}
            Err(fault) => doubts.push((family.name(), fault)),
        }
    }
    if members.is_empty() {
        return Err(match doubts.into_iter().next() {
            Some((name, fault)) => fault.help(format!("it was read as an object of `{name}`")),
            None => Diagnostic::new("no family has this object")
                .help("`catalan convert --from FAMILY --to auto` says why a family does not"),
        });
    }
    let width = members.iter().map(|(name, ..)| name.len()).max().unwrap_or(0);
    let rows = (members.iter())
        .map(|(name, size, number)| format!("{name:width$}  size {size}  number {number}"));
    Ok(Some(rows.chain(doubts.iter().map(|(name, fault)| format!("# {name}: {fault}"))).collect()))
}
