//! Running the binary.

use std::io::Write;
use std::process::{Command, Stdio};
use std::thread;

pub const BINARY: &str = env!("CARGO_BIN_EXE_catalan");

#[derive(Debug)]
pub struct Outcome {
    pub status: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

impl Outcome {
    /// The output of a run that must have succeeded without a word on standard error.
    #[track_caller]
    pub fn success(self) -> String {
        assert_eq!((self.status, &*self.stderr), (Some(0), ""));
        self.stdout
    }

    /// The message of a run that must have failed without any output.
    #[track_caller]
    pub fn failure(self) -> String {
        assert_eq!((self.status, &*self.stdout), (Some(1), ""), "{}", self.stderr);
        assert!(self.stderr.starts_with("error: "), "{}", self.stderr);
        self.stderr
    }
}

/// The binary with these arguments and a pipe for each stream.
pub fn command(arguments: &[&str]) -> Command {
    let mut command = Command::new(BINARY);
    command.args(arguments).env("NO_COLOR", "1");
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

pub fn run(arguments: &[&str]) -> Outcome {
    run_with(arguments, "")
}

pub fn run_with(arguments: &[&str], input: impl AsRef<[u8]>) -> Outcome {
    let mut child = command(arguments).spawn().unwrap();
    let (mut stdin, input) = (child.stdin.take().unwrap(), input.as_ref());
    let output = thread::scope(|scope| {
        // The binary is free to stop reading.
        scope.spawn(move || drop(stdin.write_all(input)));
        child.wait_with_output().unwrap()
    });
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Outcome {
        status: output.status.code(),
        stdout: text(output.stdout),
        stderr: text(output.stderr),
    }
}

/// Checks that each line, after those before it, has the answer beside it.
#[track_caller]
pub fn assert_answers(cases: &[(&str, &str)]) {
    let lines: Vec<_> = cases.iter().map(|&(line, _)| line).collect();
    let output = run_with(&["eval"], lines.join("\n")).success();
    assert_eq!(lines.into_iter().zip(output.lines()).collect::<Vec<_>>(), cases);
}

/// Checks that each line is refused with a message that has the words beside it.
#[track_caller]
pub fn assert_refusals(cases: &[(&str, &str)]) {
    for (line, cause) in cases {
        let message = run_with(&["eval"], line).failure();
        assert!(message.contains(cause), "expected `{cause}` in:\n{message}");
    }
}
