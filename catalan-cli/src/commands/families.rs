//! `catalan families`.

use std::io::{self, IsTerminal, Write};

use catalan_calc::Diagnostic;
use catalan_instances::Family;
use clap::Args;

use crate::failure::Failure;

const EXAMPLES: &str = "\
On a terminal each family gets a paragraph. Otherwise it gets one line, with a tab after its name.

Examples:
  catalan families
  catalan families noncrossing partitions
  catalan families --names | xargs -I FAMILY catalan eval --to FAMILY 2026";

const WIDTH: usize = 80;
const INDENT: &str = "    ";

/// List the Catalan families, with their definitions
#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Families {
    /// Keep the families that have each of these in their name or definition
    #[arg(value_name = "WORD")]
    filter: Vec<String>,

    /// Print only the names
    #[arg(long)]
    names: bool,
}

impl Families {
    pub(crate) fn run(self) -> Result<(), Failure> {
        let filter = self.filter.join(" ").to_lowercase().replace('_', "-");
        let matches = |family: &&Family| {
            let text = format!("{} {}", family.name(), family.definition()).to_lowercase();
            filter.split_whitespace().all(|word| text.contains(word))
        };
        let found: Vec<_> = Family::all().iter().filter(matches).collect();
        if found.is_empty() {
            let words = Family::all().iter().flat_map(|family| family.name().split('-'));
            let diagnostic = Diagnostic::new(format!("no family matches `{filter}`"));
            return Err(diagnostic.suggest(&filter, words).into());
        }
        if !self.names {
            return print_definitions(found.iter().map(|each| (each.name(), each.definition())));
        }
        let mut out = io::stdout().lock();
        Ok(found.iter().try_for_each(|family| writeln!(out, "{}", family.name()))?)
    }
}

/// Prints names with their definitions: a paragraph each on a terminal, and otherwise a line.
pub(super) fn print_definitions<'a>(
    entries: impl Iterator<Item = (&'a str, &'a str)>,
) -> Result<(), Failure> {
    let mut out = io::stdout().lock();
    for (name, definition) in entries {
        let definition = definition.replace('`', "");
        if out.is_terminal() {
            let lines = textwrap::fill(&definition, WIDTH - INDENT.len());
            writeln!(out, "{name}\n{}", textwrap::indent(&lines, INDENT))?;
        } else {
            writeln!(out, "{name}\t{definition}")?;
        }
    }
    Ok(())
}
