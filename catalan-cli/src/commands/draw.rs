//! `catalan draw`.

use catalan_calc::picture::{self, Graph, View};
use catalan_calc::{Calculator, Diagnostic};
use catalan_core::Nat;
use catalan_instances::Family;
use clap::{Args, ValueEnum};

use super::operand;
use crate::destination::Destination;
use crate::failure::Failure;
use crate::progress;
use crate::values::{count, family};

const EXAMPLES: &str = "\
Examples:
  catalan draw 12345
  catalan draw 2018 --view binary --dag -o 2018.svg
  catalan draw 2026 --as triangulations,coin-stacks -o 2026.svg
  catalan draw '2^82589933 - 1' --dag --format dot | dot -Tpdf > prime.pdf";

/// Draw the tree of a number, with each node labelled by its own number
#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Draw {
    /// The number
    #[arg(value_name = "EXPR")]
    expression: String,

    /// Which children a node has
    #[arg(long, value_enum, default_value_t, ignore_case = true)]
    view: Children,

    /// Fold equal subtrees into one
    #[arg(long)]
    dag: bool,

    /// Draw the number's object in each of these families, as SVG
    #[arg(long = "as", value_name = "FAMILY", value_delimiter = ',', ignore_case = true)]
    #[arg(hide_possible_values = true, conflicts_with_all = ["view", "dag"])]
    #[arg(value_parser = family())]
    families: Vec<&'static Family>,

    /// What to draw with [default: by the name of the output file, else text]
    #[arg(long, ignore_case = true)]
    format: Option<Format>,

    /// Write to this file in place of standard output, which is `-`
    #[arg(short, long, value_name = "FILE", value_parser = Destination::parser())]
    output: Option<Destination>,

    /// Refuse a picture with more edges than this
    #[arg(long, value_name = "N", default_value_t = 500, value_parser = count)]
    max_edges: u64,
}

#[derive(Clone, Copy, Default, ValueEnum)]
enum Children {
    /// One for each run of equal bits, lowest first: the run's length less one
    #[default]
    Multiway,
    /// The head and the tail that `c` joins
    Binary,
}

impl From<Children> for View {
    fn from(children: Children) -> Self {
        match children {
            Children::Multiway => Self::Multiway,
            Children::Binary => Self::Binary,
        }
    }
}

#[derive(Clone, Copy, ValueEnum)]
enum Format {
    /// An outline for the terminal
    #[value(alias = "txt")]
    Text,
    /// Input for Graphviz
    #[value(alias = "gv")]
    Dot,
    /// A finished picture
    Svg,
}

impl Format {
    fn of_extension(extension: &str) -> Result<Self, Diagnostic> {
        Self::from_str(extension, true).map_err(|_| {
            Diagnostic::new(format!("cannot draw a .{extension} file"))
                .help("name the file .svg, .dot or .txt, or give --format")
        })
    }
}

impl Draw {
    pub(crate) fn run(self) -> Result<(), Failure> {
        let output = self.output.as_ref().unwrap_or(&Destination::StandardOutput);
        let format = match (self.format, output.extension()) {
            (Some(format), _) => format,
            (None, Some(extension)) => Format::of_extension(&extension)?,
            (None, None) if self.families.is_empty() => Format::Text,
            (None, None) => Format::Svg,
        };
        if !self.families.is_empty() && !matches!(format, Format::Svg) {
            return Err(Diagnostic::new("a family's picture can only be SVG").into());
        }
        output.check()?;
        let number = operand(&self.expression, Calculator::natural)?;
        output.write(&progress::show(|| self.picture(&number, format))?)
    }

    fn picture(&self, number: &Nat, format: Format) -> Result<String, Diagnostic> {
        let max_edges = usize::try_from(self.max_edges).unwrap_or(usize::MAX);
        let too_large = |help| {
            Diagnostic::new(format!("the picture would have more than {max_edges} edges"))
                .help(help)
        };
        if !self.families.is_empty() {
            if number.checked_catsize()? > Nat::from(self.max_edges) {
                return Err(too_large("--max-edges raises the limit"));
            }
            return picture::sheet(number, &self.families);
        }
        let mut graph = Graph::folded(number, self.view.into(), max_edges)?
            .ok_or_else(|| too_large("--max-edges raises the limit"))?;
        if !self.dag {
            graph = graph
                .unfolded(max_edges)
                .ok_or_else(|| too_large("with --dag it fits, and --max-edges raises the limit"))?;
        }
        Ok(match format {
            Format::Text => graph.to_outline(),
            Format::Dot => graph.to_dot(),
            Format::Svg => graph.to_svg(),
        })
    }
}
