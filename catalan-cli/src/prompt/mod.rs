//! The interactive prompt.

mod completion;
mod conversation;
mod interrupt;
mod keyboard;

use std::io::{self, IsTerminal, Write};
use std::mem;

use catalan_calc::Diagnostic;
use rustyline::error::ReadlineError;

use self::completion::Names;
use self::conversation::{Conversation, Reply};
use self::interrupt::Interrupts;
use self::keyboard::Keyboard;
use crate::failure::Failure;
use crate::report::{report, report_fault, report_notes};

pub(crate) fn run() -> Result<(), Failure> {
    let broken = |error| Diagnostic::new(format!("cannot use the terminal: {error}"));
    let mut interrupts = Interrupts::catch()?;
    let mut keyboard = Keyboard::open().map_err(broken)?;
    let version = env!("CARGO_PKG_VERSION");
    writeln!(io::stderr(), "catalan {version}. Type `help` for help, and Ctrl-D to leave.")?;
    let mut conversation = Conversation::new(io::stdout().is_terminal());
    loop {
        let text = match keyboard.read(Names::of(&conversation)) {
            Ok(text) => text,
            Err(ReadlineError::Interrupted) => continue,
            Err(ReadlineError::Eof) => return Ok(()),
            Err(ReadlineError::Io(error)) if error.kind() == io::ErrorKind::InvalidData => {
                report(&Diagnostic::new("the terminal sent text that is not UTF-8"), "", None);
                continue;
            }
            Err(error) => return Err(broken(error).into()),
        };
        // Several lines come at once when they are pasted.
        for line in text.split(['\r', '\n']) {
            let (mut next, owned) = (conversation.clone(), line.to_owned());
            let Some((reply, next)) = interrupts.run(move || (next.reply(&owned), next)) else {
                // The terminal has echoed `^C`, which this overwrites.
                writeln!(io::stderr(), "\rcancelled")?;
                break;
            };
            interrupts.discard(mem::replace(&mut conversation, next));
            match reply {
                Reply::Nothing => {}
                Reply::Text(text) => {
                    if !interrupts.print(&text)? {
                        writeln!(io::stderr(), "cancelled")?;
                        break;
                    }
                }
                Reply::Fault { diagnostic, start } => {
                    report_fault(&diagnostic, &line[start..], None);
                }
                Reply::Quit => return Ok(()),
            }
            report_notes(&conversation.calculator.take_notes(), None);
        }
    }
}
