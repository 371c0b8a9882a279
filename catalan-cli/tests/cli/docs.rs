//! Runs every `console` block of the README and the manual.
//!
//! A line that starts with `$ ` is a command for `sh`, and the lines after it are all that it
//! prints, errors included. A file that a command writes under `docs/` must equal the one there.

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::{env, fs, iter};

use crate::harness::BINARY;

const PICTURES: &str = "docs/images";

/// The commands of a page, each with its output.
fn examples(page: &str) -> Vec<(&str, String)> {
    let mut examples: Vec<(&str, String)> = Vec::new();
    let mut lines = page.lines();
    while lines.any(|line| line.trim() == "```console") {
        for line in lines.by_ref().take_while(|line| line.trim() != "```") {
            match line.strip_prefix("$ ") {
                Some(command) => examples.push((command, String::new())),
                None => examples.last_mut().expect("a command comes first").1.extend([line, "\n"]),
            }
        }
    }
    examples
}

fn files(folder: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    fs::read_dir(folder).into_iter().flatten().map(|entry| entry.unwrap().path())
}

fn output(command: &str, folder: &Path) -> String {
    let runs_catalan =
        command.split('|').any(|part| part.split_whitespace().next() == Some("catalan"));
    assert!(runs_catalan, "`{command}` belongs in an `sh` block, which is not run");
    let search = env::var_os("PATH").unwrap_or_default();
    let binaries = iter::once(Path::new(BINARY).parent().unwrap().to_owned());
    let output = Command::new("sh")
        .args(["-c", &format!("exec 2>&1; {command}")])
        .env("PATH", env::join_paths(binaries.chain(env::split_paths(&search))).unwrap())
        .env("NO_COLOR", "1")
        .current_dir(folder)
        .stdin(Stdio::null())
        .output();
    String::from_utf8(output.unwrap().stdout).unwrap()
}

#[test]
fn every_console_block_prints_what_it_shows() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap();
    if !root.join("docs").is_dir() {
        return println!("skipped: a packaged crate has no manual beside it");
    }
    let scratch = tempfile::tempdir().unwrap();
    fs::create_dir_all(scratch.path().join(PICTURES)).unwrap();

    let pages = files(root).chain(files(&root.join("docs")));
    let mut count = 0;
    for page in pages.filter(|path| path.extension().is_some_and(|extension| extension == "md")) {
        for (command, expected) in examples(&fs::read_to_string(&page).unwrap()) {
            let printed = output(command, scratch.path());
            assert!(
                printed == expected,
                "{}:\n$ {command}\n{printed}\nand not\n{expected}",
                page.display()
            );
            count += 1;
        }
    }
    assert!(count > 0, "no example was found");

    for picture in files(&scratch.path().join(PICTURES)) {
        let kept = root.join(PICTURES).join(picture.file_name().unwrap());
        assert!(fs::read(&kept).ok() == fs::read(picture).ok(), "{} is stale", kept.display());
    }
}
