//! Holds the binary to its promise on expensive input: no abort, and no late refusal.
//!
//! `cargo bench -p catalan-cli --bench expensive -- [COUNT [SEED [SECONDS]]]` runs `COUNT` seeded
//! expressions, each in a process of its own with 2 GB of data and `SECONDS` of processor time.
//! It lists every abort, every refusal that took over two seconds, and every run that was stopped,
//! and fails if there is one of the first two kinds. Before those it times some fixed programs, and
//! fails if one is too slow. It needs a POSIX shell.

mod generate;
mod programs;

use std::collections::BTreeMap;
use std::env;
use std::process::{Command, ExitCode};

use self::generate::Generator;

const LATEST_REFUSAL: f64 = 2.0;

/// Sizes are asked for, as printing millions of digits is slow and no fault.
const SCRIPT: &str = r#"ulimit -c 0; ulimit -d 2000000; ulimit -S -t "$2"; "$0" eval --to sci -- "$1" >/dev/null; echo $?; times"#;

/// A shell's status for a child that has used up its processor time.
const OUT_OF_TIME: &str = "152";

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Outcome {
    Answered,
    Refused,
    /// Still at work when its time was up, which a true answer may be too.
    Stopped,
    RefusedLate,
    Aborted,
}

fn main() -> ExitCode {
    let mut numbers = env::args().skip(1).filter(|argument| argument != "--bench");
    let mut next = |default| numbers.next().map_or(default, |text| text.parse().expect("a number"));
    let (count, seed, seconds): (usize, _, _) = (next(100), next(1), next(5));

    let are_programs_quick = programs::time_all();
    let mut generator = Generator::new(seed as u64);
    let mut tally = BTreeMap::new();
    for index in 0..count {
        let line = generator.line(index);
        let (outcome, time, message) = run(&line, seconds);
        if outcome > Outcome::Refused {
            println!("{outcome:?}\t{time:.1} s\t{line:.200}\t{message:.200}");
        }
        *tally.entry(outcome).or_insert(0) += 1;
    }
    println!("{tally:?}");
    let has_failed = tally.keys().any(|&outcome| outcome > Outcome::Stopped);
    ExitCode::from(u8::from(has_failed || !are_programs_quick))
}

/// The outcome, the processor time in seconds, and the first line of any message.
fn run(line: &str, seconds: usize) -> (Outcome, f64, String) {
    let arguments = ["-c", SCRIPT, env!("CARGO_BIN_EXE_catalan"), line, &seconds.to_string()];
    // On one thread, processor time is what a user waits.
    let output = Command::new("sh").args(arguments).env("RAYON_NUM_THREADS", "1").output();
    let output = output.expect("there is a shell");
    let report = String::from_utf8_lossy(&output.stdout);
    let [status, _, _, user, system] = report.split_whitespace().collect::<Vec<_>>()[..] else {
        panic!("the shell reported {report:?}");
    };
    let time = in_seconds(user) + in_seconds(system);
    let outcome = match status {
        "0" => Outcome::Answered,
        "1" if time <= LATEST_REFUSAL => Outcome::Refused,
        "1" => Outcome::RefusedLate,
        OUT_OF_TIME => Outcome::Stopped,
        _ => Outcome::Aborted,
    };
    let errors = String::from_utf8_lossy(&output.stderr);
    let message: Vec<_> = errors.trim().lines().take(if status == "1" { 1 } else { 2 }).collect();
    (outcome, time, message.join(" "))
}

/// Reads `1m2.5s`.
fn in_seconds(time: &str) -> f64 {
    let parts = time.trim_end_matches('s').split('m');
    parts.fold(0.0, |total, part| {
        60.0 * total + part.replace(',', ".").parse::<f64>().expect("a time")
    })
}
