//! `catalan statistic`, `map`, `distribution`, `identify` and `enumerate --where`.

use std::fs;
use std::io::{BufRead, BufReader};

use crate::harness::{command, run, run_with};

#[track_caller]
fn output(arguments: &[&str]) -> String {
    run(arguments).success()
}

#[track_caller]
fn assert_refused(arguments: &[&str], cause: &str) {
    let outcome = run(arguments);
    assert!(outcome.status != Some(0) && outcome.stdout.is_empty(), "{outcome:?}");
    assert!(outcome.stderr.contains(cause), "expected `{cause}` in:\n{}", outcome.stderr);
}

#[test]
fn without_a_name_there_is_a_list() {
    for (command, count, last) in [("statistic", 13, "strahler\t"), ("map", 7, "kreweras\t")] {
        let listing = output(&[command]);
        assert_eq!(listing.lines().count(), count);
        assert!(listing.lines().last().unwrap().starts_with(last));
    }
    assert_refused(&["statistic", "area"], "<FAMILY>");
    assert_refused(&["map", "zetta", "dyck-paths", "UD"], "there are reverse, mirror, zeta,");
}

#[test]
fn each_object_gets_a_line() {
    assert_eq!(output(&["statistic", "area", "dyck-paths", "UUUDDD", "", "110100"]), "3\n0\n2\n");
    assert_eq!(output(&["statistic", "Major_Index,peaks", "parens", "(()()())"]), "6 3\n");
    assert_eq!(output(&["statistic", "height", "auto", "2^^1000 - 1"]), "1000\n");
    assert_eq!(output(&["map", "mirror", "full-binary-trees", "[[., .], .]"]), "[[],[[],[]]]\n");
    assert_eq!(output(&["map", "zeta", "dec", "5"]), "15\n");
}

#[test]
fn standard_input_goes_on_after_a_bad_line() {
    let input = "\u{feff}3 1 2\r\n\r\n# a comment\r\n1,3,2\r\n(3, 2, 1) # another";
    let outcome = run_with(&["statistic", "returns", "permutations-avoiding-132"], input);
    assert_eq!((outcome.status, &*outcome.stdout), (Some(1), "2\n3\n"));
    assert!(outcome.stderr.starts_with("error: line 4: the entries 1, 3, 2 form the pattern 132"));
}

#[test]
fn every_command_that_reads_objects_takes_a_size() {
    let sized = |command: &[&str]| output(&[command, &["[2, 1]", "--size", "4"]].concat());
    let family = "staircase-partitions";
    assert_eq!(sized(&["convert", "--from", family, "--to", "dyck-paths"]), "\"UUDUDUDD\"\n");
    assert_eq!(sized(&["rank", family]), "5\n");
    assert_eq!(sized(&["statistic", "area", family]), "3\n");
    assert_eq!(sized(&["map", "reverse", family]), "[2,1,0,0]\n");
    assert!(sized(&["identify"]).starts_with("staircase-partitions        size 4  number 63\n"));
    assert_refused(&["rank", family, "[2, 1]"], "[2,1,0] (size 3) or [2,1,0,0] (size 4)");
    assert_refused(&["rank", "dec", "7", "--size", "4"], "has size 3, not 4");
}

#[test]
fn an_orbit_ends_before_it_would_repeat() {
    let orbits = output(&[
        "map",
        "promotion",
        "noncrossing-matchings",
        "[(1,4),(2,3)]",
        "[(1,2)]",
        "--orbit",
    ]);
    assert_eq!(orbits, "[[1,4],[2,3]]\n[[1,2],[3,4]]\n\n[[1,2]]\n");
    let settling = output(&["map", "--orbit", "bounce-path", "dyck-paths", "UUDUDD"]);
    assert_eq!(settling, "\"UUDUDD\"\n\"UDUUDD\"\n");
    assert_refused(&["map", "--orbit", "promotion", "auto", "2^^99-1", "--max-bits=2^14"], "orbit");
}

#[test]
fn a_distribution_is_a_table_or_csv() {
    let table = "returns  count\n      1      2\n      2      2\n      3      1\n";
    assert_eq!(output(&["distribution", "returns", "3"]), table);
    // The q,t-Catalan number is q^3 + q^2 t + q t + q t^2 + t^3.
    let csv = "area,dinv,count\n0,3,1\n1,1,1\n1,2,1\n2,1,1\n3,0,1\n";
    assert_eq!(output(&["distribution", "area,dinv", "3", "--csv"]), csv);
    assert_eq!(output(&["distribution", "area", "0", "--csv"]), "area,count\n0,1\n");
    assert_refused(&["distribution", "area", "10^9"], "past size 20");
}

#[test]
fn a_plot_has_a_bar_or_a_cell_for_each_row() {
    let heights = |svg: &str| -> Vec<f64> {
        let rectangles = svg.lines().filter(|line| line.starts_with("<rect")).skip(1);
        let height = |rect: &str| rect.split('"').nth(7).unwrap().parse().unwrap();
        rectangles.map(height).collect()
    };
    let bars = heights(&output(&["distribution", "peaks", "5", "--plot", "-"]));
    let counts: Vec<_> = bars.iter().map(|bar| format!("{:.0}", bar / bars[0])).collect();
    assert_eq!(counts, ["1", "10", "20", "10", "1"]);

    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("qt.svg");
    let rows = output(&["distribution", "area,dinv", "3", "--plot", file.to_str().unwrap()]);
    // The legend has one swatch, and the table a heading.
    assert_eq!(heights(&fs::read_to_string(file).unwrap()).len(), rows.lines().count());

    assert!(!output(&["distribution", "area,dinv", "0", "--plot", "-"]).contains("NaN"));
    assert_refused(&["distribution", "area", "20", "--plot", "a.png"], ".png");
    assert_refused(
        &["distribution", "area,dinv,peaks", "20", "--plot", "-"],
        "one statistic or two",
    );
}

fn kept(size: &str, conditions: &[&str]) -> Vec<String> {
    let flags = conditions.iter().flat_map(|&condition| ["--where", condition]);
    let arguments: Vec<_> = ["enumerate", "dyck-paths", size].into_iter().chain(flags).collect();
    output(&arguments).lines().map(str::to_owned).collect()
}

#[test]
fn conditions_filter_a_list() {
    let mut expected = kept("6", &[]);
    expected.retain(|word| word.matches("UD").count() == 3);
    assert_eq!((kept("6", &["peaks == 3"]), expected.len()), (expected.clone(), 50));
    expected.retain(|word| word.starts_with("\"UUD"));
    assert_eq!(kept("6", &["PEAKS == size / 2", "-initial-rises == -2"]), expected);

    assert_eq!(kept("3", &["x == reverse(x)", "is_prime(x)"]), ["\"UUDUDD\"", "\"UDUDUD\""]);
    assert_eq!(kept("5", &["area(zeta(x)) == dinv"]).len(), 42);
    assert_eq!(kept("3", &["valleys > 0", "area / valleys == 2"]), ["\"UUDUDD\""]);
    assert_eq!(kept("3", &["size = size + 1; size == 4"]).len(), 5);
}

#[test]
fn a_slip_in_a_condition_is_explained_even_if_no_object_reaches_it() {
    for (condition, cause) in [
        ("peaks = 3", "not true or false"),
        ("area", "not true or false"),
        ("peaks == 3 and area > 1", "repeat --where"),
        ("1 < peak", "1 < peak\n      ^^^^"),
    ] {
        assert_refused(&["enumerate", "parens", "3", "--where=false", "--where", condition], cause);
    }
    assert_refused(&["enumerate", "parens", "3", "--where", "1 / valleys > 0"], "\"UUUDDD\"");
}

#[test]
fn a_rare_match_is_not_held_back() {
    let mut child =
        command(&["enumerate", "dyck-paths", "100", "--where", "peaks == 1"]).spawn().unwrap();
    let first = BufReader::new(child.stdout.take().unwrap()).lines().next().unwrap().unwrap();
    child.kill().unwrap();
    child.wait().unwrap();
    assert_eq!(first, format!("\"{}{}\"", "U".repeat(100), "D".repeat(100)));
}

#[test]
fn identify_names_each_family_with_a_size_and_a_number() {
    // As a matching it is UUDD, which is 2^^2 - 1. As a partition it is UUUDDUDD.
    let number = output(&["convert", "--from", "dyck-paths", "--to", "dec", "UUUDDUDD"]);
    let rows = "noncrossing-matchings   size 2  number 3\nnoncrossing-partitions  size 4  number ";
    assert_eq!(output(&["identify", "[(1, 4), (2, 3)]"]), rows.to_owned() + &number);

    let trees = "full-binary-trees    size 1  number 1\nbinary-search-trees  size 1  number 1\n";
    let twice = run_with(&["identify"], "[., .]\n\n[.,.] # again\n").success();
    assert_eq!(twice, [trees, trees].join("\n"));

    assert!(
        output(&["identify", "2 1"]).contains("\n# staircase-partitions: the text is ambiguous")
    );
    assert_refused(&["identify", "[1, 7, 7]"], "no family has this object");
    assert_refused(&["identify", "[[], .]"], "ambiguous");
}
