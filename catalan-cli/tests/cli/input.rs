//! Input as people save it, and the pipes around the binary.

use std::io::{BufRead, BufReader, Write};

use crate::harness::{command, run, run_with};

const CLEAN: &str = "# answers\n6 × 7\n\nx = 2¹⁰ # a comment\nx + 1\n";

#[test]
fn every_common_encoding_and_line_ending_gives_the_same_answers() {
    for ending in ["\n", "\r\n", "\r"] {
        for mark in ["", "\u{FEFF}"] {
            let text = format!("{mark}{}", CLEAN.replace('\n', ending));
            for text in [&*text, text.trim_end()] {
                let utf16 = |bytes: fn(u16) -> [u8; 2]| {
                    text.encode_utf16().flat_map(bytes).collect::<Vec<_>>()
                };
                for bytes in [text.into(), utf16(u16::to_le_bytes), utf16(u16::to_be_bytes)] {
                    assert_eq!(run_with(&["eval"], bytes).success(), "42\n1025\n");
                }
            }
        }
    }
}

#[test]
fn crlf_counts_as_one_line() {
    assert!(run_with(&["eval"], "\r\n\r\n?\r\n").failure().starts_with("error: line 3:"));
}

#[test]
fn a_legacy_code_page_is_harmless_in_a_comment_and_named_elsewhere() {
    assert_eq!(run_with(&["eval"], b"1 # caf\xE9\n").success(), "1\n");
    assert!(run_with(&["eval"], b"6 \xD7 7\n").failure().contains("not UTF-8"));
}

#[test]
fn without_a_command_or_a_terminal_the_input_is_evaluated() {
    assert_eq!(run_with(&[], CLEAN).success(), "42\n1025\n");
    assert_eq!(run(&[]).success(), "");
}

#[test]
fn each_line_is_answered_before_the_next_is_read() {
    let mut child = command(&["eval"]).spawn().unwrap();
    let mut stdin = child.stdin.take().unwrap();
    let mut answers = BufReader::new(child.stdout.take().unwrap()).lines();
    for number in ["1", "2"] {
        writeln!(stdin, "{number}").unwrap();
        assert_eq!(answers.next().unwrap().unwrap(), number);
    }
    drop(stdin);
    assert!(child.wait().unwrap().success());
}

#[test]
fn a_closed_pipe_ends_every_command_quietly() {
    for arguments in [
        &["eval", "1"][..],
        &["info", "1"],
        &["syracuse", "2^^5 - 1", "--steps", "1e15"],
        &["draw", "1"],
        &["functions"],
        &["completions", "bash"],
    ] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let output = command(arguments).stdout(writer).output().unwrap();
        assert_eq!((output.status.code(), &output.stderr[..]), (Some(0), &[][..]), "{arguments:?}");
    }
}

#[test]
fn completion_scripts_know_the_commands_and_forms() {
    for shell in ["bash", "zsh", "fish"] {
        let script = run(&["completions", shell]).success();
        assert!(script.contains("syracuse") && script.contains("parens"), "{shell}");
    }
}

#[test]
fn an_expression_may_start_with_a_minus_and_options_may_follow_it() {
    assert_eq!(
        run(&["eval", "-3 + 5", "x = 4", "-x", "--to", "hex", "-half(6)", "--1"]).success(),
        "0x2\n-0x4\n-0x3\n0x1\n"
    );
    assert_eq!(run(&["eval", "--", "-1"]).success(), "-1\n");
    assert!(
        run(&["info", "-(2^10)", "--digits", "2"]).success().contains("last digits         24")
    );
    assert!(run(&["draw", "-1"]).failure().contains("negative"));
    assert!(run(&["eval", "-h"]).success().contains("Usage"));
    assert_eq!(run(&["eval", "--nonesuch"]).status, Some(2));
}
