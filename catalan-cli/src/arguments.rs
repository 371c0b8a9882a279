//! The command line.

use std::env;
use std::ffi::OsString;
use std::io::{self, IsTerminal, Write};

use catalan_core::Limits;
use clap::{CommandFactory, Parser, Subcommand};
use clap_complete::Shell;

use crate::commands::{
    Convert, Distribution, Draw, Enumerate, Eval, Families, Identify, Info, Map, Random, Rank,
    Statistic, Syracuse, Unrank, Why, functions,
};
use crate::failure::Failure;
use crate::values::count;
use crate::{memory, prompt};

const EXAMPLES: &str = "\
With no command, catalan gives a prompt on a terminal and evaluates standard input otherwise.

Examples:
  catalan eval '3^^1000 % 10^20'         the last 20 digits of a tower of 1000 threes
  catalan eval '2^2^3^3 > 2^3^2^4'       compare two towers
  catalan why '3^^100 > 2^^101'          the reasons for a comparison
  catalan info '2^136279841 - 1'         the size and digits of a record prime
  catalan syracuse '2^^100 - 1' --catsize --steps 20
  catalan draw 2018 --dag -o 2018.svg";

const TAKE_EXPRESSIONS: [&str; 7] =
    ["eval", "why", "info", "syracuse", "draw", "convert", "unrank"];

/// An exact calculator for giant numbers
#[derive(Parser)]
#[command(name = "catalan", version, after_help = EXAMPLES)]
pub(crate) struct Arguments {
    #[command(subcommand)]
    command: Option<Command>,

    /// Most bits of a number to write out in memory, such as 2^32
    #[arg(long, global = true, help_heading = "Limits", value_name = "N", value_parser = count)]
    #[arg(default_value_t = Limits::default().max_bits())]
    max_bits: u64,

    /// Most terms m * 2^p in a number
    #[arg(long, global = true, help_heading = "Limits", value_name = "N", value_parser = count)]
    #[arg(default_value_t = Limits::default().max_terms())]
    max_terms: u64,
}

#[derive(Subcommand)]
enum Command {
    Eval(Eval),
    Why(Why),
    Info(Info),
    Syracuse(Syracuse),
    Draw(Draw),
    Families(Families),
    Convert(Convert),
    Enumerate(Enumerate),
    Random(Random),
    Rank(Rank),
    Unrank(Unrank),
    Identify(Identify),
    Statistic(Statistic),
    Map(Map),
    Distribution(Distribution),
    /// List the functions that expressions can call
    Functions,
    /// Print a completion script for a shell
    #[command(after_help = "Example:\n  source <(catalan completions bash)")]
    Completions {
        /// The shell to complete in
        #[arg(ignore_case = true)]
        shell: Shell,
    },
}

impl Arguments {
    pub(crate) fn of_process() -> Self {
        Self::parse_from(shield_negatives(env::args_os()))
    }

    pub(crate) fn run(self) -> Result<(), Failure> {
        let limits = Limits::default().with_max_bits(self.max_bits).with_max_terms(self.max_terms);
        let bytes = limits.max_memory().min(memory::available().unwrap_or(u64::MAX));
        limits.with_max_memory(bytes).scope(|| match self.command {
            None if io::stdin().is_terminal() => prompt::run(),
            None => Eval::default().run(),
            Some(Command::Eval(command)) => command.run(),
            Some(Command::Why(command)) => command.run(),
            Some(Command::Info(command)) => command.run(),
            Some(Command::Syracuse(command)) => command.run(),
            Some(Command::Draw(command)) => command.run(),
            Some(Command::Families(command)) => command.run(),
            Some(Command::Convert(command)) => command.run(),
            Some(Command::Enumerate(command)) => command.run(),
            Some(Command::Random(command)) => command.run(),
            Some(Command::Rank(command)) => command.run(),
            Some(Command::Unrank(command)) => command.run(),
            Some(Command::Identify(command)) => command.run(),
            Some(Command::Statistic(command)) => command.run(),
            Some(Command::Map(command)) => command.run(),
            Some(Command::Distribution(command)) => command.run(),
            Some(Command::Functions) => Ok(writeln!(io::stdout(), "{}", functions::list())?),
            Some(Command::Completions { shell }) => complete(shell),
        })
    }
}

/// Puts a space before each expression that starts with a minus, which clap would take for an
/// option. Its own setting for that also takes all later options for expressions.
fn shield_negatives(arguments: impl Iterator<Item = OsString>) -> impl Iterator<Item = OsString> {
    let (mut command, mut previous) = (None, String::new());
    arguments.map(move |argument| {
        let text = argument.to_string_lossy().into_owned();
        let is_option = match text.strip_prefix("--") {
            Some(name) => name.chars().next().is_none_or(char::is_alphabetic),
            None => {
                matches!(&*text, "-" | "-h") || command == Some("draw") && text.starts_with("-o")
            }
        };
        let is_path = matches!(&*previous, "-o" | "--output" | "--plot");
        let is_negative = command.is_some() && text.starts_with('-') && !is_option && !is_path;
        command = command.or(TAKE_EXPRESSIONS.into_iter().find(|&name| name == text));
        previous = text;
        if is_negative { format!(" {previous}").into() } else { argument }
    })
}

fn complete(shell: Shell) -> Result<(), Failure> {
    // The generator panics if its writer fails, as a closed pipe does.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Arguments::command(), "catalan", &mut script);
    Ok(io::stdout().write_all(&script)?)
}
