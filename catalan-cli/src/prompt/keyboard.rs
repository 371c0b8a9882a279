//! Reading what is typed, and its history.

use std::env;
use std::fs::{self, File};
use std::io::{self, IsTerminal, Write};
use std::path::PathBuf;

use rustyline::error::ReadlineError;
use rustyline::history::FileHistory;
use rustyline::{Behavior, CompletionType, Config, Editor};

use super::completion::Names;

const PROMPT: &str = "> ";
const HISTORY_LINES: usize = 1000;

/// Values of `TERM` under which the editor writes a bare prompt to standard output.
const DUMB_TERMINALS: [&str; 3] = ["dumb", "cons25", "emacs"];

pub(super) enum Keyboard {
    Edited {
        editor: Box<Editor<Names, FileHistory>>,
        history: Option<PathBuf>,
    },
    /// For when the editor could only write to where the results are being stored.
    Plain,
}

impl Keyboard {
    pub(super) fn open() -> rustyline::Result<Self> {
        let behavior = if io::stdout().is_terminal() {
            Behavior::Stdio
        } else if can_edit_on_the_terminal() {
            Behavior::PreferTerm
        } else {
            return Ok(Self::Plain);
        };
        let config = Config::builder()
            .behavior(behavior)
            .auto_add_history(true)
            .max_history_size(HISTORY_LINES)?
            .completion_type(CompletionType::List);
        let mut editor = Box::new(Editor::with_config(config.build())?);
        let history = history_file();
        // The prompt works as well without a history, as on a first run or in a read-only home.
        let _ = history.as_ref().map(|path| editor.load_history(path));
        Ok(Self::Edited { editor, history })
    }

    /// Prompts for a line, in which Tab completes `names`.
    pub(super) fn read(&mut self, names: Names) -> rustyline::Result<String> {
        let Self::Edited { editor, history } = self else {
            io::stderr().write_all(PROMPT.as_bytes())?;
            return Ok(io::stdin().lines().next().ok_or(ReadlineError::Eof)??);
        };
        editor.set_helper(Some(names));
        let text = editor.readline(PROMPT)?;
        let _ = history.as_ref().map(|path| editor.append_history(path));
        Ok(text)
    }
}

fn can_edit_on_the_terminal() -> bool {
    let is_dumb =
        env::var("TERM").is_ok_and(|name| DUMB_TERMINALS.contains(&&*name.to_lowercase()));
    !is_dumb && (cfg!(windows) || File::open("/dev/tty").is_ok())
}

fn history_file() -> Option<PathBuf> {
    if let Some(path) = env::var_os("CATALAN_HISTORY") {
        return (!path.is_empty()).then(|| path.into());
    }
    let old = env::home_dir().map(|home| home.join(".catalan_history"));
    let state = env::var_os("XDG_STATE_HOME").map(PathBuf::from).filter(|path| path.is_absolute());
    if old.as_ref().is_some_and(|old| old.exists()) || (cfg!(windows) && state.is_none()) {
        return old;
    }
    let folder = state.or_else(|| Some(env::home_dir()?.join(".local/state")))?.join("catalan");
    fs::create_dir_all(&folder).ok()?;
    Some(folder.join("history"))
}
