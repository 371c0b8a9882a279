//! The known answers for dense arithmetic that come with `BoringSSL`.
//!
//! The files are not part of this repository. They are read from `../shared/vectors/boringssl`,
//! beside the checkout, and each test reports itself skipped when that folder is absent.

use std::collections::HashMap;
use std::fs;
use std::io::{self, Write};
use std::path::Path;

use catalan_core::Nat;

type Record<'a> = HashMap<&'a str, Nat>;

/// Checks every record of a file that has no negative number.
fn for_each_record(file: &str, check: impl Fn(&Record<'_>)) {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../shared/vectors/boringssl");
    if !folder.is_dir() {
        // Straight to the stream, because the harness hides what a passing test prints.
        let notice = format!("skipped {file}: {} is absent\n", folder.display());
        io::stderr().write_all(notice.as_bytes()).unwrap();
        return;
    }
    let text = fs::read_to_string(folder.join(file)).unwrap();
    let records: Vec<_> = text.split("\n\n").filter_map(parse).collect();
    assert!(!records.is_empty(), "{file} has no usable record");
    records.iter().for_each(check);
}

fn parse(block: &str) -> Option<Record<'_>> {
    let mut record = Record::new();
    for line in block.lines().filter(|line| !line.is_empty() && !line.starts_with('#')) {
        let (key, hex) = line.split_once(" = ").expect("a line is `Key = hex`");
        if hex.starts_with('-') {
            return None;
        }
        record.insert(key, Nat::from_str_radix(hex, 16).unwrap());
    }
    (!record.is_empty()).then_some(record)
}

#[test]
fn sums() {
    for_each_record("sum_tests.txt", |record| {
        let (a, b, sum) = (&record["A"], &record["B"], &record["Sum"]);
        assert_eq!(&(a + b), sum);
        assert_eq!(&(sum - a), b);
        assert_eq!(&(sum - b), a);
    });
}

#[test]
fn shifts() {
    for_each_record("shift_tests.txt", |record| {
        let a = &record["A"];
        if let Some(doubled) = record.get("LShift1") {
            assert_eq!(&a.clone().double(), doubled);
            assert_eq!(&doubled.clone().half(), a);
        } else if let Some(shifted) = record.get("LShift") {
            assert_eq!(&(a << &record["N"]), shifted);
            assert_eq!(&(shifted >> &record["N"]), a);
        } else {
            assert_eq!(a >> &record["N"], record["RShift"]);
        }
    });
}

#[test]
fn products() {
    for_each_record("product_tests.txt", |record| {
        let a = &record["A"];
        if let Some(square) = record.get("Square") {
            assert_eq!(&a.square(), square);
            assert_eq!(&square.isqrt(), a);
        } else {
            assert_eq!(a * &record["B"], record["Product"]);
        }
    });
}

#[test]
fn quotients() {
    for_each_record("quotient_tests.txt", |record| {
        let (quotient, remainder) = record["A"].div_rem(&record["B"]);
        assert_eq!((&quotient, &remainder), (&record["Quotient"], &record["Remainder"]));
    });
}

#[test]
fn powers() {
    for_each_record("exp_tests.txt", |record| {
        assert_eq!(record["A"].pow(&record["E"]), record["Exp"]);
    });
}

#[test]
fn common_divisors_and_multiples() {
    for_each_record("gcd_tests.txt", |record| {
        assert_eq!(record["A"].gcd(&record["B"]), record["GCD"]);
        assert_eq!(record["A"].lcm(&record["B"]), record["LCM"]);
    });
}
