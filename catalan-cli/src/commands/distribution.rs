//! `catalan distribution`.

use std::collections::BTreeMap;
use std::io::{self, BufWriter, Write};

use catalan_calc::{Diagnostic, picture};
use catalan_instances::dyck;
use clap::Args;

use crate::destination::Destination;
use crate::failure::Failure;
use crate::progress;
use crate::values::{Statistics, size, statistics};

const EXAMPLES: &str = "\
The counts are the same in every family. `catalan statistic` lists the statistics.

Examples:
  catalan distribution peaks 5
  catalan distribution area,dinv 12 --csv --plot qt.svg";

/// Count the objects of a size by the values of statistics
#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Distribution {
    /// The statistic, or several with commas between
    #[arg(value_name = "NAME", hide_possible_values = true, value_parser = statistics())]
    statistics: Statistics,

    /// The size, up to 20: there are Catalan(N) objects of size N, and each is visited
    #[arg(value_name = "N", value_parser = size)]
    size: usize,

    /// Print comma-separated values in place of a table
    #[arg(long)]
    csv: bool,

    /// Also plot one statistic as bars, or two as shaded cells, to this SVG file; `-` prints the
    /// plot in place of the rows
    #[arg(long, value_name = "FILE", value_parser = Destination::parser())]
    plot: Option<Destination>,
}

impl Distribution {
    pub(crate) fn run(self) -> Result<(), Failure> {
        if let Some(plot) = &self.plot {
            plot.check_for_plot()?;
            if self.statistics.len() > 2 {
                return Err(Diagnostic::new("a plot shows one statistic or two").into());
            }
        }
        let counts = progress::show(|| dyck::distribution(&self.statistics, self.size))?;
        // The plot comes first, as it is still wanted if the reader of the rows leaves.
        if let Some(plot) = &self.plot {
            plot.write(&picture::chart(&self.statistics, self.size, &counts)?)?;
        }
        if self.plot != Some(Destination::StandardOutput) {
            self.print(&counts)?;
        }
        Ok(())
    }

    fn print(&self, counts: &BTreeMap<Vec<u64>, u64>) -> io::Result<()> {
        let names = self.statistics.iter().map(|statistic| statistic.name());
        let header: Vec<_> = names.chain(["count"]).map(str::to_owned).collect();
        let rows = counts.iter().map(|(values, count)| {
            values.iter().chain([count]).map(u64::to_string).collect::<Vec<_>>()
        });
        let lines = std::iter::once(header).chain(rows);

        let mut widths = vec![0; self.statistics.len() + 1];
        for line in lines.clone().filter(|_| !self.csv) {
            for (width, cell) in widths.iter_mut().zip(line) {
                *width = cell.len().max(*width);
            }
        }
        let mut out = BufWriter::new(io::stdout().lock());
        for line in lines {
            let cells = line.iter().zip(&widths).map(|(cell, &width)| format!("{cell:>width$}"));
            writeln!(out, "{}", cells.collect::<Vec<_>>().join(if self.csv { "," } else { "  " }))?;
        }
        out.flush()
    }
}
