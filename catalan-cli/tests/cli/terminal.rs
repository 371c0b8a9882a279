//! The binary on a pseudo-terminal.

use std::fs::{self, File};
use std::io::{Read, Write};
use std::path::Path;
use std::process::Child;
use std::sync::Arc;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::thread;
use std::time::Duration;

use pty_process::Size;
use pty_process::blocking::{Command, Pty};

use crate::harness::BINARY;

const CTRL_C: &str = "\x03";
const CTRL_D: &str = "\x04";
const UP: &str = "\x1b[A";

/// Only a test that fails waits this long.
const PATIENCE: Duration = Duration::from_mins(1);

struct Terminal {
    child: Child,
    pty: Arc<Pty>,
    /// It holds nothing, so the program prints only as fast as the test reads.
    output: Receiver<Vec<u8>>,
    unread: String,
}

fn program(name: &str) -> Command {
    Command::new(name).env("TERM", "xterm").env("NO_COLOR", "1").env("CATALAN_HISTORY", "")
}

impl Terminal {
    fn run(command: Command) -> Self {
        let (pty, pts) = pty_process::blocking::open().unwrap();
        pty.resize(Size::new(24, 80)).unwrap();
        let child = command.spawn(pts).unwrap();
        let (pty, (sender, output)) = (Arc::new(pty), mpsc::sync_channel(0));
        let screen = Arc::clone(&pty);
        thread::spawn(move || {
            let mut buffer = [0; 4096];
            while let Ok(length @ 1..) = (&*screen).read(&mut buffer)
                && sender.send(buffer[..length].to_vec()).is_ok()
            {}
        });
        Self { child, pty, output, unread: String::new() }
    }

    fn prompt(command: Command) -> Self {
        let mut terminal = Self::run(command);
        terminal.until("> ");
        terminal
    }

    fn press(&mut self, keys: &str) {
        (&*self.pty).write_all(keys.as_bytes()).unwrap();
    }

    /// Whether there was more to read.
    #[track_caller]
    fn read(&mut self) -> bool {
        match self.output.recv_timeout(PATIENCE) {
            Ok(bytes) => self.unread += &String::from_utf8_lossy(&bytes),
            Err(RecvTimeoutError::Disconnected) => return false,
            Err(RecvTimeoutError::Timeout) => panic!("nothing came after {:?}", self.unread),
        }
        true
    }

    /// What is shown before `text`.
    #[track_caller]
    fn until(&mut self, text: &str) -> String {
        loop {
            if let Some((before, after)) = self.unread.split_once(text) {
                let before = before.to_owned();
                self.unread = after.to_owned();
                return before;
            }
            assert!(self.read(), "no {text:?} in {:?}", self.unread);
        }
    }

    /// Enters a line at the prompt, and returns what is shown before the next prompt.
    #[track_caller]
    fn enter(&mut self, line: &str) -> String {
        self.press(&format!("{line}\r"));
        self.until("\n");
        let shown = self.until("> ");
        shown.rfind('\n').map_or("", |end| shown[..end].trim_end()).replace('\r', "")
    }

    /// The rest of what is shown by a program that must succeed.
    #[track_caller]
    fn finish(mut self) -> String {
        while self.read() {}
        assert!(self.child.wait().unwrap().success(), "{}", self.unread);
        std::mem::take(&mut self.unread)
    }

    #[track_caller]
    fn leave(mut self) {
        self.press(CTRL_D);
        self.finish();
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        let _ = self.child.kill().and_then(|()| self.child.wait());
    }
}

#[test]
fn the_prompt_completes_recalls_and_survives_faults() {
    let mut terminal = Terminal::prompt(program(BINARY));
    assert_eq!(terminal.enter("x = 255"), "");
    assert_eq!(terminal.enter("bitsi\tx)"), "8");
    assert_eq!(terminal.enter(&format!("{UP} + 1")), "9");
    assert!(terminal.enter("x / 0").starts_with("error: division by zero"));
    assert_eq!(terminal.enter("x + ans"), "264");
    terminal.leave();
}

#[test]
fn ctrl_c_cancels_a_calculation_and_keeps_the_variables() {
    let mut terminal = Terminal::prompt(program(BINARY));
    terminal.enter("x = 42");
    terminal.press("x = 0; lucas_lehmer(216091)\r");
    terminal.until("1 s: ");
    terminal.press(CTRL_C);
    terminal.until("cancelled");
    terminal.until("> ");
    assert_eq!(terminal.enter("x"), "42");
    terminal.leave();
}

#[test]
fn a_function_lasts_and_completes_and_its_loop_can_be_cancelled() {
    let mut terminal = Terminal::prompt(program(BINARY));
    assert_eq!(terminal.enter("partner(x) = 60 / x"), "");
    assert_eq!(terminal.enter("partn\t5)"), "12");
    assert!(terminal.enter("partner(0)").contains("  partner(x) = 60 / x\n"));
    terminal.press("partner(x) = x; sum(k, 1, 4e9, partner(k))\r");
    terminal.until("1 s: ");
    terminal.press(CTRL_C);
    terminal.until("cancelled");
    terminal.until("> ");
    assert!(terminal.enter("trailing_zeros(partner(10)!)").starts_with("4\nnote: "));
    terminal.leave();
}

#[test]
fn ctrl_c_stops_a_long_result_while_it_prints() {
    let mut terminal = Terminal::prompt(program(BINARY));
    terminal.enter("to bin");
    terminal.press("full 2^10^7\r");
    terminal.until("0b1000");
    terminal.press(CTRL_C);
    assert!(terminal.until("cancelled").len() < 5_000_000);
    terminal.until("> ");
    assert_eq!(terminal.enter("ilog2(ans) == 10^7"), "true");
    terminal.leave();
}

#[test]
fn a_redirected_prompt_shows_on_the_terminal_and_stores_only_results() {
    for kind in ["xterm", "dumb"] {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("out.txt");
        let command = program(BINARY).env("TERM", kind).stdout(File::create(&path).unwrap());
        let mut terminal = Terminal::prompt(command);
        for line in ["6 * 7", "2^^9", "worst_case(20000)"] {
            assert_eq!(terminal.enter(line), "");
        }
        terminal.leave();
        let alternating = (num_bigint::BigUint::from(1u8) << 20_001) / 3u8;
        assert!(fs::read_to_string(path).unwrap() == format!("42\n2^^9\n{alternating}\n"));
    }
}

#[test]
fn one_ctrl_d_ends_eval() {
    for (typed, shown) in [("", ""), ("\r", "\r\n"), ("6 * 7\r", "6 * 7\r\n42\r\n")] {
        let mut terminal = Terminal::run(program(BINARY).arg("eval"));
        terminal.press(&format!("{typed}{CTRL_D}"));
        assert!(terminal.finish().replace("^D\x08\x08", "").ends_with(shown));
    }
}

/// The reader starts late, so that the orbit lasts long enough to get a status line.
#[test]
fn no_status_line_gets_between_rows_that_reach_the_terminal_through_a_pipe() {
    let script = "\"$0\" syracuse '2^2000 - 1' --steps 500 | (sleep 1.5; cat)";
    let shown = Terminal::run(program("sh").args(["-c", script, BINARY])).finish();
    assert_eq!(shown.lines().count(), 502);
    assert!(!shown.contains(" s: "));
}

#[test]
fn the_history_is_kept_with_other_state_unless_there_is_an_old_file() {
    let remember = |home: &Path, state: &Path, line: &str| {
        let command = program(BINARY).env_remove("CATALAN_HISTORY");
        let mut terminal = Terminal::prompt(command.env("HOME", home).env("XDG_STATE_HOME", state));
        terminal.enter(line);
        terminal.leave();
    };
    let folder = tempfile::tempdir().unwrap();
    let (home, state) = (folder.path(), folder.path().join("state"));
    let last_line =
        |path| fs::read_to_string(home.join(path)).unwrap().lines().last().map(String::from);

    remember(home, &state, "1 + 1");
    remember(home, Path::new(""), "2 + 2");
    fs::write(home.join(".catalan_history"), "").unwrap();
    remember(home, &state, "3 + 3");
    assert_eq!(last_line("state/catalan/history").unwrap(), "1 + 1");
    assert_eq!(last_line(".local/state/catalan/history").unwrap(), "2 + 2");
    assert_eq!(last_line(".catalan_history").unwrap(), "3 + 3");
}

#[test]
fn a_long_result_shows_its_ends_until_it_is_asked_for_in_full() {
    let mut terminal = Terminal::prompt(program(BINARY));
    let digits = num_bigint::BigUint::from(3u8).pow(10_000).to_string();
    let ends = format!("{}...{}", &digits[..36], &digits[digits.len() - 36..]);
    assert_eq!(terminal.enter("3^10000"), ends + "\n4772 digits; `full` prints them all");
    assert_eq!(terminal.enter("full"), digits);
    terminal.leave();
}

#[test]
fn a_giant_is_followed_by_its_rough_size() {
    let shown = Terminal::run(program(BINARY).args(["eval", "9^9^9", "-42"])).finish();
    assert_eq!(shown, "9^387420489  # about 4.2812e369693099\r\n-42\r\n");
}

/// The ends are those of Python's `decimal` logarithms and its three-argument `pow`.
#[test]
fn the_ends_of_millions_of_digits_are_shown_without_the_rest() {
    let mut terminal = Terminal::prompt(program(BINARY));
    assert_eq!(
        terminal.enter("-3^10^8"),
        "-296460095196382332812535129664198386...535935477786174326427865522000000001\n47712126 digits; `full` prints them all"
    );
    assert_eq!(terminal.enter("2^10^8 - 1"), "2^100000000 - 1  # about 3.6847e30102999");
    terminal.leave();
}
