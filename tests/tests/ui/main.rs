//! What the compiler says about declarations that the derive refuses, and that its advice works.
//!
//! After changing a message, run with `TRYBUILD=overwrite` and read the differences.

mod mended;

use std::fs;
use std::path::{Path, PathBuf};

/// Each recorded message, with the path of its file.
fn records() -> Vec<(PathBuf, String)> {
    let entries = |folder| fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let files = entries("tests/ui/cases".into()).flat_map(entries);
    let paths = files.filter(|path| path.extension().unwrap() == "stderr");
    let records: Vec<_> =
        paths.map(|path| (path.clone(), fs::read_to_string(path).unwrap())).collect();
    assert!(records.len() >= 90);
    records
}

fn name(path: &Path) -> &str {
    path.file_stem().unwrap().to_str().unwrap()
}

#[test]
fn each_mistake_gives_its_recorded_error() {
    trybuild::TestCases::new().compile_fail("tests/ui/cases/*/*.rs");
}

#[test]
fn there_is_one_error_and_its_headline_names_nothing_hidden() {
    for (path, text) in records() {
        let errors: Vec<_> = text.lines().filter(|line| line.starts_with("error")).collect();
        let [headline] = errors[..] else { panic!("{}: {errors:#?}", path.display()) };
        let hidden = ["__", "catalan_core::", "trait bound", "evaluating the requirement"];
        assert!(!hidden.iter().any(|words| headline.contains(words)), "{headline}");
        let is_no_family = name(path.parent().unwrap()) == "not_families";
        assert_eq!(headline.contains("` is not a Catalan family: "), is_no_family, "{headline}");
        assert!(!(is_no_family && text.contains("skip")), "{text}");
    }
}

#[test]
fn each_case_is_mended_as_its_advice_says() {
    let squeezed = |text: &str| text.replace([' ', '\n', ','], "");
    for (path, text) in records() {
        let file = format!("tests/ui/mended/{}.rs", name(path.parent().unwrap()));
        let file = fs::read_to_string(file).unwrap();
        let names_it = |section: &&str| {
            let mut words = section.split("#[").next().unwrap().split_whitespace();
            words.any(|word| word == name(&path))
        };
        let mended = file.split("// Mends:").find(names_it);
        let mended = squeezed(mended.unwrap_or_else(|| panic!("{} is not mended", path.display())));

        let edits = text.lines().filter(|line| line.trim_start().starts_with("- "));
        let quoted = edits.flat_map(|edit| edit.split('`').skip(1).step_by(2));
        for code in
            quoted.filter(|code| code.starts_with("#[catalan") || code.contains(['<', ':', ';']))
        {
            let code = squeezed(code.trim_end_matches(';'));
            assert!(mended.contains(&code), "{}: {code} is not applied", path.display());
        }
    }
}
