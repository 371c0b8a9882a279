//! Input that is large but ordinary, and input past the limits.

use num_bigint::BigUint;

use crate::harness::{assert_answers, assert_refusals, run, run_with};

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
fn brackets_nest_two_hundred_deep() {
    let nested = |depth| "succ(0 | 1 * ".repeat(depth) + "0" + &")".repeat(depth);
    assert_answers(&[(&nested(200), "200")]);
    assert_refusals(&[(&nested(201), "nest more than 200"), (&nested(100_000), "nest")]);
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
    assert_refusals(&lines.map(|line| (line, "too large")));
    assert_refusals(&[("3^^10^9 % 10^10^5", "too long"), ("3^^1000 % 10^20000", "too long")]);
}

#[test]
fn a_line_has_a_limit_on_its_numbers_and_names() {
    assert_refusals(&[(&("1+".repeat(3 << 22) + "1"), "more than 12582912 numbers and names")]);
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
