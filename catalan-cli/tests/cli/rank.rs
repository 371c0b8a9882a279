//! `catalan rank` and `catalan unrank`.

use catalan_instances::Family;

use crate::harness::{run, run_with};

#[test]
fn ranks_are_the_places_in_enumerate() {
    let places = (0..42).map(|place| place.to_string() + "\n").collect::<String>();
    for name in Family::all().iter().map(Family::name).chain(["parens", "dec", "hex", "auto"]) {
        let objects = run(&["enumerate", name, "5"]).success();
        assert_eq!(run_with(&["rank", name], &objects).success(), places, "{name}");
        assert_eq!(run_with(&["unrank", name, "5"], &places).success(), objects, "{name}");
    }
}

#[test]
fn a_place_among_very_many_is_reached_directly() {
    // The words that begin UD come last, and there are as many as words one size smaller.
    let rank = "catalan(2000) - catalan(1999)";
    let word = format!("UD{}{}", "U".repeat(1999), "D".repeat(1999));
    assert_eq!(run(&["unrank", "dyck-paths", "2000", rank]).success(), format!("\"{word}\"\n"));
    let expected = run(&["eval", "--to", "dec", rank]).success();
    assert_eq!(run(&["rank", "dyck-paths", &word]).success(), expected);
}

#[test]
fn the_empty_object_has_the_only_place_of_its_size() {
    assert_eq!(run(&["rank", "dyck-paths", ""]).success(), "0\n");
    assert_eq!(run(&["unrank", "parens", "0", "0"]).success(), "()\n");
}

#[test]
fn a_faulty_line_is_explained_and_later_ones_still_run() {
    let outcome = run_with(&["unrank", "parens", "4"], "14\n# a comment\n\n13\n");
    assert_eq!((outcome.status, &*outcome.stdout), (Some(1), "(()()()())\n"));
    assert!(outcome.stderr.contains("only 14 objects of size 4"), "{}", outcome.stderr);

    for (rank, cause) in [("3^^9", "has this rank"), ("1 < 2", "expected a number")] {
        assert!(run(&["unrank", "parens", "4", rank]).failure().contains(cause), "{rank}");
    }
    assert!(run(&["unrank", "parens", "10^12", "0"]).failure().contains("too large"));
    assert!(run(&["rank", "permutations-avoiding-132", "[1,3,2]"]).failure().contains("132"));
}
