//! What the reader takes, and what it says when it refuses.

use catalan_core::{ErrorKind, Limits};
use catalan_instances::Family;
use proptest::prelude::*;

use crate::{family, reprint, words};

#[test]
fn white_space_is_ignored_and_quotes_are_optional() {
    for family in Family::all() {
        for word in (0..=3).flat_map(words) {
            let text = family.format(&word).unwrap();
            let spaced = text.replace('[', "\t[ ").replace(',', " ,\r\n").replace('U', "U\u{a0}");
            let variants = [
                format!("\u{feff}{spaced}\n"),
                text.replace('"', ""),
                text.replace('"', "”").to_lowercase(),
            ];
            for variant in variants {
                assert_eq!(family.parse(&variant).unwrap(), word, "{family:?} {variant}");
            }
        }
    }
}

#[test]
fn parts_without_an_order_may_come_in_any() {
    let cases = [
        ("noncrossing-alternating-trees", "[[2,1],[2,0]]", "[[0,2],[1,2]]"),
        ("nonnesting-alternating-trees", "[[2,1],[2,0]]", "[[0,2],[1,2]]"),
        ("binary-necklaces", "DUDUD", r#""DDUDU""#),
        ("triangulations", "[[3,2,1],[1,0,3]]", "[[0,1,3],[1,2,3]]"),
        ("anchored-dissections", "[[3,2,1],[4,3,1,0]]", "[[0,1,3,4],[1,2,3]]"),
        ("staircase-tilings", "[[2,1,2,1],[1,1,1,2]]", "[[1,1,1,2],[2,1,2,1]]"),
        ("noncrossing-matchings", "[[3,2],[4,1]]", "[[1,4],[2,3]]"),
        ("nonnesting-matchings", "[[4,2],[3,1]]", "[[1,3],[2,4]]"),
        ("noncrossing-partitions", "[[2],[3,1]]", "[[1,3],[2]]"),
        ("nonnesting-partitions", "[[2],[3,1]]", "[[1,3],[2]]"),
        ("partitions-avoiding-1221", "[[2],[3,1]]", "[[1,3],[2]]"),
        ("sparse-noncrossing-partitions", "[[2],[3,1]]", "[[1,3],[2]]"),
        ("three-spaced-noncrossing-partitions", "[[3],[2],[4,1]]", "[[1,4],[2],[3]]"),
        ("zero-sum-multisets", "[3,0,1]", "[0,1,3]"),
        ("monotone-factorisations", "[[2,0],[2,1]]", "[[0,2],[1,2]]"),
        ("coin-stacks", "[[[1,4]],[[3,3],[1,1]]]", "[[[1,4]],[[1,1],[3,3]]]"),
        ("directed-animals", "[[1,1],[0,0]]", "[[0,0],[1,1]]"),
        ("kepler-towers", "[[[1]],[[3,1]]]", "[[[1]],[[1,3]]]"),
        ("semiorders", "[[1,0],[0,1]]", "[[0,1],[1,0]]"),
        ("series-parallel-interval-orders", "[[1,0],[0,1]]", "[[0,1],[1,0]]"),
        ("unit-interval-graphs", "[[2,3],[1,2]]", "[[1,2],[2,3]]"),
        ("semigroup-ideals", "[5,0,1]", "[0,1,5]"),
    ];
    for (name, shuffled, sorted) in cases {
        assert_eq!(reprint(family(name), shuffled).unwrap(), sorted, "{name}");
    }
}

#[test]
fn bad_syntax_is_reported_at_its_byte() {
    let cases = [
        ("area-sequences", "", 0, "expected '[' but the text ends"),
        ("area-sequences", "[0,-1]", 3, "expected a non-negative integer but found '-'"),
        ("area-sequences", "[0\u{a0}1]", 4, "expected ',' or ']' but found '1'"),
        ("area-sequences", "[0,]", 3, "expected a non-negative integer but found ']'"),
        ("area-sequences", "[0] x", 4, "expected the end of the text but found 'x'"),
        ("area-sequences", "[99999999999999999999]", 1, "too large a number for an entry"),
        ("triangulations", "[[0,1]]", 5, "expected ',' (this array has 3 entries) but found ']'"),
        ("plane-trees", "[[][]]", 3, "expected ',' or ']' but found '['"),
        ("plane-trees", "[[],]", 4, "expected '[' but found ']'"),
        ("dyck-paths", "UHD", 1, "expected a step (U, D) but found 'H'"),
        ("dyck-paths", "(())", 0, "expected a step (U, D) but found '('"),
        ("dyck-paths", "\"UD", 3, "expected a step or a closing quote but the text ends"),
    ];
    for (name, text, position, reason) in cases {
        let error = family(name).parse(text).unwrap_err();
        assert_eq!((error.kind(), error.position()), (ErrorKind::Parse, Some(position)), "{text}");
        assert_eq!(error.to_string(), format!("{reason} at position {position}"));
    }
}

#[test]
fn every_family_names_the_broken_condition_and_its_place() {
    let mut covered = Vec::new();
    for line in include_str!("refusals.tsv").lines() {
        let [name, text, reason] = line.split('\t').collect::<Vec<_>>()[..] else {
            panic!("{line} does not have three columns");
        };
        let error = family(name).parse(text).unwrap_err();
        assert_eq!((error.kind(), &*error.to_string()), (ErrorKind::Invalid, reason), "{line}");
        covered.push(name);
    }
    // Every nesting of arrays is a plane tree.
    let uncovered = Family::all().iter().map(Family::name).filter(|name| !covered.contains(name));
    assert_eq!(uncovered.collect::<Vec<_>>(), ["plane-trees"]);
}

#[test]
fn a_short_text_cannot_name_an_object_beyond_the_limits() {
    let templates = [
        ("dominating-composition-pairs", "[[N],[N]]"),
        ("fully-commutative-words", "[N,[]]"),
        ("parallelogram-polyominoes", "[[0,N]]"),
        ("coin-stacks", "[[[1,N]]]"),
        ("unit-interval-graphs", "[[1,N]]"),
    ];
    let limits = Limits::default().with_max_bits(1 << 16);
    let most = limits.max_nodes();
    for (name, template) in templates {
        let parse =
            |n: u64| limits.scope(|| family(name).parse(&template.replace('N', &n.to_string())));
        assert_eq!(parse(most).unwrap().len() as u64, 2 * most);
        assert_eq!(parse(most + 1).unwrap_err().kind(), ErrorKind::TooLarge);
    }
}

#[test]
fn only_balanced_words_are_formatted() {
    let error = family("triangulations").format(&[true, false, false, true]).unwrap_err();
    assert_eq!(error.to_string(), "step 3 goes below height 0");
}

proptest! {
    #[test]
    fn any_text_is_refused_or_reads_back(text in r#"(\[|\]|\[\[|\]\]|\],\[|,|[0-3]|[UDHAB" é]){0,12}"#) {
        for family in Family::all() {
            if let Ok(word) = family.parse(&text) {
                prop_assert_eq!(family.parse(&family.format(&word)?)?, word);
            }
        }
    }
}
