//! What other programs print, and what people type.

use catalan_core::{Error, ErrorKind};
use catalan_instances::Family;
use proptest::prelude::*;

use crate::large::{extremes, on_a_small_stack};
use crate::{family, words};

fn understand(name: &str, text: &str, size: Option<usize>) -> Result<String, Error> {
    family(name).format(&family(name).read(text, size)?)
}

#[test]
fn each_foreign_form_is_read() {
    let cases = [
        ("dyck-paths", "[1, 1, 0, 1, 0, 0]", r#""UUDUDD""#),
        ("dyck-paths", "110100", r#""UUDUDD""#),
        ("dyck-paths", "(()())", r#""UUDUDD""#),
        ("dyck-paths", "(1, 1, 0, 0)", r#""UUDD""#),
        ("dyck-paths", "1,0,1,0", r#""UDUD""#),
        ("dyck-paths", "\u{feff} '11 00'\r\n", r#""UUDD""#),
        ("dyck-paths", "()()", r#""UDUD""#),
        ("dyck-paths", "[]", r#""""#),
        ("odd-return-dyck-paths", "()", r#""UD""#),
        ("chung-feller-paths", "0110", r#""DUUD""#),
        ("binary-necklaces", "[1,0,0]", r#""DDU""#),
        ("height-bounded-dyck-pairs", "([1, 0], [])", r#"["UD",""]"#),
        ("height-bounded-dyck-pairs", "('UD', 'UUDD')", r#"["UD","UUDD"]"#),
        ("full-binary-trees", "[[., .], .]", "[[[],[]],[]]"),
        ("full-binary-trees", ".", "[]"),
        ("binary-search-trees", "[[., .], .]", "[2,0]"),
        ("plane-trees", "((), ((),))", "[[],[[]]]"),
        ("plane-trees", "(()(()))", "[[],[[]]]"),
        ("noncrossing-partitions", "{{1, 3}, {2}}", "[[1,3],[2]]"),
        ("noncrossing-partitions", "((1, 3), (2,))", "[[1,3],[2]]"),
        ("noncrossing-partitions", "{}", "[]"),
        ("noncrossing-matchings", "[(1, 4), (2, 3)]", "[[1,4],[2,3]]"),
        ("noncrossing-matchings", "[[1 4]\n [2 3]]", "[[1,4],[2,3]]"),
        ("permutations-avoiding-132", "3 1 2", "[3,1,2]"),
        ("permutations-avoiding-132", "3,1,2", "[3,1,2]"),
        ("permutations-avoiding-132", "3\t1\t2", "[3,1,2]"),
        ("permutations-avoiding-132", "3; 1; 2", "[3,1,2]"),
        ("permutations-avoiding-132", r#""3","1","2""#, "[3,1,2]"),
        ("permutations-avoiding-132", "312", "[3,1,2]"),
        ("permutations-avoiding-132", r#""[3,1,2]""#, "[3,1,2]"),
        ("permutations-avoiding-132", "10 9 8 7 6 5 4 3 2 1", "[10,9,8,7,6,5,4,3,2,1]"),
        ("area-sequences", "001", "[0,0,1]"),
        ("staircase-partitions", "[2, 1] size 4", "[2,1,0,0]"),
        ("staircase-partitions", "[] size 2", "[0,0]"),
        ("staircase-partitions", "()", "[]"),
        ("staircase-partitions", "2 1 0", "[2,1,0]"),
        ("column-dominant-partitions", "[1, 1] size 3", "[1,1,0]"),
    ];
    for (name, text, own) in cases {
        assert_eq!(understand(name, text, None).as_deref(), Ok(own), "{name} {text}");
    }
}

#[test]
fn own_text_keeps_its_meaning_in_any_brackets() {
    for family in Family::all() {
        for word in (0..=5).flat_map(words) {
            let own = family.format(&word).unwrap();
            let tuples = own.replace('[', "(").replace(']', ")").replace(',', ", ");
            let sets = own.replace('[', "{").replace(']', "}").replace(',', " ");
            let size = word.len() / 2;
            for text in [format!("{own} size {size}"), own, tuples, sets.replace("\" \"", "\",\"")]
            {
                assert_eq!(family.read(&text, None).as_ref(), Ok(&word), "{family:?} {text}");
                assert_eq!(family.read(&text, Some(size)).as_ref(), Ok(&word), "{family:?} {text}");
                assert_eq!(family.read(&text, Some(size + 1)).ok().filter(|w| *w == word), None);
            }
        }
    }
}

#[test]
fn a_diagram_needs_no_zeros_once_its_size_is_known() {
    for name in ["staircase-partitions", "column-dominant-partitions"] {
        for word in (0..=7).flat_map(words) {
            let mut rows: Vec<u8> =
                serde_json::from_str(&family(name).format(&word).unwrap()).unwrap();
            rows.retain(|&length| length > 0);
            assert_eq!(family(name).read(&format!("{rows:?}"), Some(word.len() / 2)), Ok(word));
        }
    }
}

#[test]
fn an_ambiguous_text_is_refused_with_both_readings() {
    let cases = [
        ("dyck-paths", "()", r#""" (size 0) or "UD" (size 1)"#),
        ("staircase-partitions", "[2, 1]", "[2,1,0] (size 3) or [2,1,0,0] (size 4)"),
        ("full-binary-trees", "[[], .]", "[[],[]] (size 1) or [[[],[]],[]] (size 2)"),
    ];
    for (name, text, readings) in cases {
        let error = understand(name, text, None).unwrap_err();
        assert!(
            error.kind() == ErrorKind::Domain && error.to_string().contains(readings),
            "{error}"
        );
    }
    assert_eq!(understand("dyck-paths", "()", Some(1)).unwrap(), r#""UD""#);
    assert_eq!(understand("dyck-paths", "() size 0", None).unwrap(), r#""""#);
}

#[test]
fn a_fault_is_placed_in_the_text_as_it_was_written() {
    let cases = [
        ("permutations-avoiding-132", "  3   1 x", Some(8), "found 'x'"),
        ("permutations-avoiding-132", "“3 1 é”", Some(7), "found 'é'"),
        ("permutations-avoiding-132", "3,,1", Some(2), "expected a non-negative integer"),
        ("permutations-avoiding-132", "1,2,", Some(4), "expected an entry"),
        ("area-sequences", "0,0;1,0", Some(3), "found ';'"),
        ("permutations-avoiding-132", "2 -1", Some(2), "found '-'"),
        ("permutations-avoiding-132", "(3, 1, 2]", Some(8), "expected ')' but found ']'"),
        ("permutations-avoiding-132", "{3, 1", Some(5), "expected '}' but the text ends"),
        ("permutations-avoiding-132", "3 1 2)", Some(5), "nothing is open"),
        ("permutations-avoiding-132", "(3 1 2)", Some(3), "a cycle or a list"),
        ("permutations-avoiding-132", "(2,1)(3)", Some(5), "not cycles"),
        ("permutations-avoiding-132", "1 3 2", None, "the entries 1, 3, 2 form the pattern 132"),
        ("area-sequences", "(0, 1.0)", Some(5), "found '.'"),
        ("noncrossing-matchings", "[(1, 2, 3)]", Some(6), "this array has 2 entries"),
        ("dyck-paths", "[1, 2]", Some(4), "expected a step (1, 0)"),
        ("dyck-paths", "[0, 1]", None, "step 1 goes below height 0"),
        ("dyck-paths", "1100 size 3", None, "the object has size 2, not 3"),
        ("two-coloured-motzkin-paths", "10", Some(0), "expected a step (U, D, A, B)"),
        ("full-binary-trees", "[., ., .]", None, "must have 0 or 2 children"),
        ("staircase-partitions", "[2, 1] size 2", None, "needs a size of at least 3, not 2"),
        ("staircase-partitions", "[2, 1, 0] size 4", None, "the object has size 3, not 4"),
        ("staircase-partitions", "[1, 2] size 9", None, "row 2 is longer"),
        ("staircase-partitions", "[18446744073709551615]", None, "too large"),
        ("staircase-partitions", "[1] size 99999999999", None, "too large"),
    ];
    for (name, text, position, reason) in cases {
        let error = understand(name, text, None).unwrap_err();
        assert!(
            error.position() == position && error.to_string().contains(reason),
            "{text}: {error}"
        );
    }
    let conflict = understand("dyck-paths", "UD size 1", Some(2)).unwrap_err();
    assert_eq!(conflict.to_string(), "the text says size 1, not 2");
}

#[test]
fn deep_foreign_text_needs_no_stack() {
    on_a_small_stack(|| {
        for word in extremes() {
            let trees = family("full-binary-trees");
            let dotted = trees.format(&word).unwrap().replace("[]", ".");
            assert!(trees.read(&dotted, None).unwrap() == word);
        }
    });
}

proptest! {
    #[test]
    fn any_text_is_refused_in_place_or_means_what_it_did(
        text in r#"([\[\](){},.]|\[\]|[0-3]|[UD" é]| size ){0,12}"#,
    ) {
        for family in Family::all() {
            let read = family.read(&text, None);
            if let Ok(word) = family.parse(&text) {
                prop_assert_eq!(read.as_ref(), Ok(&word));
            }
            match read {
                Ok(word) => prop_assert_eq!(family.parse(&family.format(&word)?)?, word),
                Err(error) => prop_assert!(text.is_char_boundary(error.position().unwrap_or(0))),
            }
        }
    }
}
