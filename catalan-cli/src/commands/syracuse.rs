//! `catalan syracuse`.

use std::io::{self, Write};

use catalan_calc::picture::Plot;
use catalan_calc::{Calculator, Diagnostic};
use catalan_core::{Arithmetic, Nat};
use clap::Args;

use super::{Output, operand};
use crate::destination::Destination;
use crate::failure::Failure;
use crate::progress;
use crate::values::count;

const EXAMPLES: &str = "\
Examples:
  catalan syracuse 2019
  catalan syracuse '2^^100 - 1' --steps 1000 --catsize --csv
  catalan syracuse '2^^100 - 1' --steps 1000 --catsize --plot orbit.svg";

/// Follow a number under the Syracuse function, x to tl(3 * x + 2), until it reaches 0
#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Syracuse {
    /// The number to start from, which is step 0
    #[arg(value_name = "EXPR")]
    expression: String,

    /// Stop after this many steps
    #[arg(long, value_name = "N", default_value_t = 1000, value_parser = count)]
    steps: u64,

    /// Print the catsize of each number in place of its value
    #[arg(long, alias = "catsizes")]
    catsize: bool,

    #[command(flatten)]
    output: Output,

    /// Print comma-separated values in place of a table
    #[arg(long)]
    csv: bool,

    /// Also plot the bitsizes, or with --catsize the catsizes, to this SVG file; `-` prints the
    /// plot in place of the rows
    #[arg(long, value_name = "FILE", value_parser = Destination::parser())]
    plot: Option<Destination>,
}

impl Syracuse {
    pub(crate) fn run(self) -> Result<(), Failure> {
        if let Some(plot) = &self.plot {
            plot.check_for_plot()?;
        }
        let start = operand(&self.expression, Calculator::natural)?;
        let measure = if self.catsize { "catsize" } else { "bitsize" };
        let subject = self.expression.trim();
        let mut plot =
            self.plot.as_ref().map(|_| Plot::new("Syracuse orbit", subject, "step", measure));
        progress::while_printing(|| self.follow(&start, plot.as_mut()))?;
        self.plot.zip(plot).map_or(Ok(()), |(output, plot)| output.write(&plot.to_svg()))
    }

    fn follow(&self, start: &Nat, mut plot: Option<&mut Plot>) -> Result<(), Failure> {
        self.print("step", if self.catsize { "catsize" } else { "value" })?;
        let mut orbit = start.syracuse_orbit();
        for step in 0..=self.steps {
            let next = || orbit.next().map(|number| self.measure(&number?)).transpose();
            let Some((text, size)) = progress::show(next)? else { break };
            if let Some(plot) = &mut plot {
                plot.push(size.to_u64().ok_or_else(|| self.too_large_to_plot(step))?);
            }
            self.print(&step.to_string(), &text)?;
        }
        Ok(())
    }

    /// What is printed for a number, and what is plotted.
    fn measure(&self, number: &Nat) -> Result<(String, Nat), Diagnostic> {
        if self.catsize {
            let catsize = number.checked_catsize()?;
            Ok((self.output.to.write(&(&catsize).into())?, catsize))
        } else {
            Ok((self.output.to.write(&number.into())?, number.bitsize()))
        }
    }

    fn print(&self, step: &str, text: &str) -> io::Result<()> {
        if self.plot == Some(Destination::StandardOutput) {
            return Ok(());
        }
        let mut out = io::stdout();
        let written = if !self.csv {
            let width = self.steps.to_string().len().max("step".len());
            writeln!(out, "{step:>width$}  {text}")
        } else if text.contains([',', '"']) {
            writeln!(out, "{step},\"{}\"", text.replace('"', "\"\""))
        } else {
            writeln!(out, "{step},{text}")
        };
        match written {
            // The plot is still wanted when the reader of the rows has had enough.
            Err(error) if error.kind() == io::ErrorKind::BrokenPipe && self.plot.is_some() => {
                Ok(())
            }
            written => written,
        }
    }

    fn too_large_to_plot(&self, step: u64) -> Diagnostic {
        let diagnostic = Diagnostic::new(format!("the size at step {step} is too large to plot"));
        if self.catsize { diagnostic } else { diagnostic.help("--catsize plots catsizes instead") }
    }
}
