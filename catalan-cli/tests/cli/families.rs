//! The commands, forms and pictures of the Catalan families.

use std::collections::{BTreeMap, BTreeSet};
use std::io::{BufRead, BufReader};
use std::path::Path;
use std::{env, fs};

use catalan_instances::Family;

use crate::harness::{assert_answers, assert_refusals, command, run, run_with};

/// The output of a command line whose arguments have no spaces.
#[track_caller]
fn output(line: &str) -> String {
    run(&line.split(' ').collect::<Vec<_>>()).success()
}

#[track_caller]
fn refusal(line: &str) -> String {
    run(&line.split(' ').collect::<Vec<_>>()).failure()
}

#[test]
fn families_are_listed_one_a_line_and_filtered() {
    let listing = output("families");
    let names: Vec<_> = listing.lines().map(|line| line.split_once('\t').unwrap().0).collect();
    assert_eq!(names, Family::all().iter().map(Family::name).collect::<Vec<_>>());
    assert_eq!(output("families --names BAXTER"), "doubly-alternating-baxter-permutations\n");
    assert_eq!(output("families --names conway"), "frieze-quiddities\n");
    assert!(refusal("families triangulatoins").contains("did you mean `triangulations`?"));
}

#[test]
fn every_family_is_a_form_an_operand_and_a_source() {
    let mut operands = Vec::new();
    for family in Family::all() {
        let name = family.name();
        let objects = output(&format!("eval --to {name} 0 2026 2^^9-1"));
        let numbers = run_with(&["convert", "--from", name, "--to", "auto"], &objects).success();
        assert_eq!(numbers, "0\n2026\n2^^9 - 1\n", "{name}");
        let object = objects.lines().nth(1).unwrap();
        operands.push(format!("{}('{object}') + 1", name.replace('-', "_")));
    }
    assert_answers(&operands.iter().map(|operand| (&**operand, "2027")).collect::<Vec<_>>());
}

#[test]
fn a_bad_operand_is_explained() {
    assert_refusals(&[
        (r#"noncrossing_matchings("[[1,3],[2,4]]")"#, "the pairs [1,3] and [2,4] cross"),
        (r#"dyck_paths("UXD")"#, "dyck_paths(\"UXD\")\n               ^\n"),
        ("dyck_paths(3)", "expected text in quotes"),
        (r#"dyck_paths("UD", "UD")"#, "takes one object"),
        (r#"dyck_path("UD")"#, "did you mean `dyck_paths`?"),
        (r#"coin_stacks("[[[1,99999999]]]")"#, "--max-bits"),
    ]);
    assert!(refusal("eval --to dyck-paths 3^10^9").contains("--max-bits"));
}

#[test]
fn convert_reads_and_writes_the_number_forms() {
    assert_eq!(output("convert --from dec --to Dyck_Paths 3 0"), "\"UUDD\"\n\"\"\n");
    assert_eq!(output("convert --from hex --to dec ff 0XFF"), "255\n255\n");
    assert_eq!(output("convert --from bin --to parens 0b11 10"), "((()))\n(()())\n");
    assert_eq!(output("convert --from parens --to area-sequences ((())())"), "[0,1,0]\n");
    assert_eq!(output("convert --from auto --to hex 2^8-1"), "0xff\n");
    assert!(refusal("convert --from bin --to dec 0b12").contains("0b12\n     ^"));
}

#[test]
fn an_argument_is_one_object_even_if_empty_or_of_several_lines() {
    let convert = |from, text| run(&["convert", "--from", from, "--to", "dec", text]);
    assert_eq!(convert("area-sequences", "[0, # first\r\n 1]").success(), "3\n");
    assert_eq!(convert("dyck-paths", "").success(), "0\n");
    convert("area-sequences", "").failure();
}

#[test]
fn convert_goes_on_after_a_bad_line() {
    let input = "\u{feff}[1,2]\r\n\r\n# a comment\r\n[1,3,2]\r\n[2, 1] # another";
    let outcome =
        run_with(&["convert", "--from", "permutations-avoiding-132", "--to", "dec"], input);
    assert_eq!((outcome.status, &*outcome.stdout), (Some(1), "3\n2\n"));
    assert!(outcome.stderr.starts_with("error: line 4: the entries 1, 3, 2 form the pattern 132"));
}

#[test]
fn a_deep_object_converts_without_becoming_a_number() {
    let depth = 200_000;
    let tree = "[".repeat(depth + 1) + &"]".repeat(depth + 1);
    let path = run_with(&["convert", "--from", "plane-trees", "--to", "dyck-paths"], tree);
    assert!(path.success() == format!("\"{}{}\"\n", "U".repeat(depth), "D".repeat(depth)));
}

#[test]
fn enumerate_lists_each_object_once_in_the_order_of_the_words() {
    assert_eq!(output("enumerate parens 4").lines().nth(6), Some("((()())())"));
    assert_eq!(output("enumerate triangulations 0"), "[]\n");
    let objects = output("enumerate kepler-towers 7");
    assert_eq!(
        (objects.lines().count(), objects.lines().collect::<BTreeSet<_>>().len()),
        (429, 429)
    );
    assert!(refusal("enumerate dyck-paths 10^9").contains("--max-bits"));
}

#[test]
fn enumerate_streams_and_ends_quietly_when_its_reader_leaves() {
    let mut child = command(&["enumerate", "area-sequences", "100"]).spawn().unwrap();
    let first = BufReader::new(child.stdout.take().unwrap()).lines().next().unwrap().unwrap();
    assert!(first.starts_with("[0,1,2,") && first.ends_with(",99]"));
    let end = child.wait_with_output().unwrap();
    assert_eq!((end.status.code(), end.stderr), (Some(0), Vec::new()));
}

#[test]
fn random_is_repeatable_with_a_seed_and_only_then() {
    let seeded = output("random coin-stacks 60 --seed 5 --count 3");
    assert_eq!(seeded.lines().collect::<BTreeSet<_>>().len(), 3);
    let as_paths = run_with(&["convert", "--from", "coin-stacks", "--to", "dyck-paths"], &seeded);
    assert_eq!(as_paths.success(), output("random dyck-paths 60 --seed 5 --count 3"));
    assert_ne!(seeded, output("random coin-stacks 60 --seed 6 --count 3"));
    assert_ne!(output("random dyck-paths 100"), output("random dyck-paths 100"));
    assert!(refusal("random dyck-paths 10^9").contains("--max-bits"));
}

#[test]
fn random_draws_each_object_about_equally_often() {
    let draws = output("random triangulations 3 --seed 1 --count 5000");
    let mut counts = BTreeMap::new();
    for draw in draws.lines() {
        *counts.entry(draw).or_insert(0) += 1;
    }
    // The standard deviation of each count is 28.
    assert!(counts.len() == 5 && counts.values().all(|count| (880..1120).contains(count)));
}

#[test]
fn pictures_tell_objects_apart_and_stay_finite() {
    for name in Family::all().iter().map(Family::name) {
        // Sizes 0 and 1 are the degenerate ones, and the rest are all of size 3.
        let shapes = [0, 1, 4, 5, 6, 7, 15].map(|number| {
            let svg = output(&format!("draw {number} --as {name}"));
            assert!(svg.ends_with("</svg>\n") && !svg.contains("NaN") && !svg.contains("inf"));
            svg.split_once("</title>").unwrap().1.to_owned()
        });
        assert_eq!(shapes[2..].iter().collect::<BTreeSet<_>>().len(), 5, "{name}");
    }
}

#[test]
fn a_picture_that_cannot_be_drawn_is_explained() {
    assert!(refusal("draw 5 --as coin-stacks --format dot").contains("only be SVG"));
    assert!(refusal("draw 2^^501-1 --as dyck-paths").contains("--max-edges"));
    assert!(output("draw 2^^501-1 --as dyck-paths --max-edges 501").starts_with("<svg"));
}

#[test]
fn the_manuals_picture_is_current() {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("../docs/families.svg");
    let Ok(kept) = fs::read_to_string(&path) else {
        return println!("skipped: a packaged crate has no manual beside it");
    };
    let families = [
        "plane-trees,full-binary-trees,dyck-paths,noncrossing-matchings",
        "triangulations,noncrossing-partitions,permutations-avoiding-132,kepler-towers",
        "staircase-tilings,staircase-partitions,parallelogram-polyominoes,coin-stacks",
    ];
    let drawn = output(&format!("draw 7807 --as {}", families.join(",")));
    if env::var_os("UPDATE_DOCS").is_some() {
        fs::write(path, drawn).unwrap();
    } else {
        assert!(kept == drawn, "docs/families.svg is stale; run this test with UPDATE_DOCS=1");
    }
}
