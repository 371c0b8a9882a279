//! The interactive prompt.

mod completion;
mod conversation;
mod interrupt;

use std::env;
use std::io::{self, Write};
use std::path::PathBuf;

use catalan_calc::Diagnostic;
use rustyline::error::ReadlineError;
use rustyline::history::FileHistory;
use rustyline::{CompletionType, Config, Editor};

use self::completion::Names;
use self::conversation::{Conversation, Reply};
use self::interrupt::Interrupts;
use crate::failure::Failure;
use crate::report::report;

const HISTORY_LINES: usize = 1000;

pub(crate) fn run() -> Result<(), Failure> {
    let broken = |error| Diagnostic::new(format!("cannot use the terminal: {error}"));
    let interrupts = Interrupts::catch()?;
    let mut editor = editor().map_err(broken)?;
    let history = history_file();
    // The prompt works as well without a history, as on a first run or in a read-only home.
    let _ = history.as_ref().map(|path| editor.load_history(path));

    let version = env!("CARGO_PKG_VERSION");
    writeln!(io::stdout(), "catalan {version}. Type `help` for help, and Ctrl-D to leave.")?;
    let mut conversation = Conversation::default();
    loop {
        editor.set_helper(Some(Names::of(&conversation)));
        let text = match editor.readline("> ") {
            Ok(text) => text,
            Err(ReadlineError::Interrupted) => continue,
            Err(ReadlineError::Eof) => return Ok(()),
            Err(ReadlineError::Io(error)) if error.kind() == io::ErrorKind::InvalidData => {
                report(&Diagnostic::new("the terminal sent text that is not UTF-8"), "", None);
                continue;
            }
            Err(error) => return Err(broken(error).into()),
        };
        let _ = history.as_ref().map(|path| editor.append_history(path));
        // Several lines come at once when they are pasted.
        for line in text.split(['\r', '\n']) {
            let (mut next, owned) = (conversation.clone(), line.to_owned());
            let Some((reply, next)) = interrupts.run(move || (next.reply(&owned), next)) else {
                // The terminal has echoed `^C`, which this overwrites.
                writeln!(io::stderr(), "\rcancelled")?;
                break;
            };
            conversation = next;
            match reply {
                Reply::Nothing => {}
                Reply::Text(text) => writeln!(io::stdout(), "{text}")?,
                Reply::Fault { diagnostic, start } => report(&diagnostic, &line[start..], None),
                Reply::Quit => return Ok(()),
            }
        }
    }
}

fn editor() -> rustyline::Result<Editor<Names, FileHistory>> {
    let config = Config::builder()
        .auto_add_history(true)
        .max_history_size(HISTORY_LINES)?
        .completion_type(CompletionType::List);
    Editor::with_config(config.build())
}

fn history_file() -> Option<PathBuf> {
    match env::var_os("CATALAN_HISTORY") {
        Some(path) => (!path.is_empty()).then(|| path.into()),
        None => Some(env::home_dir()?.join(".catalan_history")),
    }
}
