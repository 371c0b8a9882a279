//! What the compiler says about declarations that the derive refuses.
//!
//! After changing a message, run with `TRYBUILD=overwrite` and read the differences.

use std::fs;

#[test]
fn each_mistake_gives_its_one_recorded_error() {
    trybuild::TestCases::new().compile_fail("tests/ui/cases/*/*.rs");

    let entries = |folder| fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let files = entries("tests/ui/cases".into()).flat_map(entries);
    let records: Vec<_> = files.filter(|path| path.extension().unwrap() == "stderr").collect();
    assert!(records.len() >= 40);
    for path in records {
        let text = fs::read_to_string(&path).unwrap();
        let errors = text.lines().filter(|line| line.starts_with("error")).count();
        assert_eq!(errors, 1, "{}", path.display());
    }
}
