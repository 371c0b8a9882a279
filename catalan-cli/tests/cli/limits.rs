//! Input that is large but ordinary, and input past the limits.

use num_bigint::BigUint;

use crate::harness::{assert_answers, run, run_with};

#[test]
fn a_million_digit_literal_is_ordinary() {
    let line = format!("x = {}; x % 1000003", "7".repeat(1_000_000));
    let expected = (0..1_000_000).fold(0u64, |rest, _| (10 * rest + 7) % 1_000_003);
    assert_answers(&[(&line, &expected.to_string()), ("digits(x)", "1000000")]);
}

#[test]
fn a_tree_a_million_deep_is_ordinary() {
    let tree = "(".repeat(1_000_001) + &")".repeat(1_000_001);
    let printed = run_with(&["eval", "--to", "parens"], format!("tree(\"{tree}\")")).success();
    assert!(printed.trim_end() == tree);
}

#[test]
fn long_flat_lines_do_not_count_as_nesting() {
    let terms: Vec<_> = (1..=50_000).map(|k| format!("2^({k} * 2^70)")).collect();
    let lets: Vec<_> = (0..50_000).map(|k| format!("let a{} = a{k} + 1;", k + 1)).collect();
    assert_answers(&[
        (&format!("popcount({})", terms.join(" + ")), "50000"),
        (&format!("popcount({})", terms.join(" | ")), "50000"),
        (&format!("let a0 = 3^^5; {} a50000 % 10^6", lets.join(" ")), "405387"),
        (&format!("{}1 == 2^^10000", "2^".repeat(10_000)), "true"),
    ]);
}

#[test]
fn a_printed_number_that_repeats_a_tall_tower_reads_back() {
    let printed = run(&["eval", "var(18, 10) << 2^^20000"]).success();
    assert!(printed.matches("2^^20000").count() > 2000);
    assert!(run_with(&["eval"], &printed).success() == printed);
}

#[test]
fn results_far_past_the_limits_are_refused() {
    let lines = [
        "3^10^9",
        "3^3^10^8",
        "(3^10^8 + 1)^100",
        "1e100^10^6 * 1e100^10^6",
        "3^10^8 * 5^10^8",
        "1e1000000000",
        "2^^10^9",
        "3^^3^^3",
        "best_case(10^12)",
        "worst_case(10^12)",
        "var(100, 99)",
        "catalan(10^12)",
    ];
    for line in lines {
        let message = run(&["eval", "--to", "hex", line]).failure();
        assert!(message.contains("too large") || message.contains("not compact"), "{message}");
    }
}

#[test]
#[cfg(target_os = "linux")]
fn hard_inputs_have_their_outcomes_within_two_gigabytes() {
    for row in include_str!("hard.tsv").lines().filter(|row| !row.starts_with('#')) {
        let (line, outcomes) = row.split_once('\t').unwrap();
        let mut shell = std::process::Command::new("sh");
        shell.args([
            "-c",
            "ulimit -d 2000000; exec \"$0\" eval \"$1\"",
            crate::harness::BINARY,
            line,
        ]);
        let output = shell.output().unwrap();
        let outcome = match output.status.code() {
            Some(0) => str::from_utf8(&output.stdout).unwrap().trim_end(),
            Some(1) => "error",
            _ => "an abort",
        };
        assert!(outcomes.split(" or ").any(|allowed| allowed == outcome), "{line}: {outcome}");
    }
}

#[test]
fn a_count_that_is_too_large_is_not_worked_out() {
    let outcome = run(&["syracuse", "1", "--steps", "3^10^8"]);
    assert!(outcome.status == Some(2) && outcome.stderr.contains("less than 2^64"), "{outcome:?}");
}

#[test]
fn a_flag_moves_the_limit_on_size() {
    let power = |limit| run(&["eval", "--to", "hex", "--max-bits", limit, "3^100000"]);
    assert!(power("2^17").failure().contains("131072"));
    assert_eq!(power("2^18").success(), format!("{:#x}\n", BigUint::from(3u8).pow(100_000)));
}

/// The default limits allow 2^24 nodes in 2 GB. This is a thirty-second of both.
#[test]
#[cfg(target_os = "linux")]
fn the_largest_objects_read_back_within_their_share_of_memory() {
    let script =
        "ulimit -d 62500; \"$0\" random $1 2^19 --seed 1 | \"$0\" convert --from $1 --to parens";
    for family in ["triangulations", "doubly-alternating-baxter-permutations"] {
        let mut shell = std::process::Command::new("sh");
        shell
            .args(["-c", script, crate::harness::BINARY, family])
            .env("MALLOC_MMAP_THRESHOLD_", "500000");
        let expected = run(&["random", "parens", "2^19", "--seed", "1"]).success();
        assert!(shell.output().unwrap().stdout == expected.as_bytes(), "{family}");
    }
}
