//! Statistics and maps as functions, and other programs' text as operands.

use catalan_calc::Function;
use catalan_core::{Giant, Nat};
use catalan_instances::dyck::{Map, Statistic};

use crate::{assert_all_hold, assert_answers, assert_refusals};

#[test]
fn every_statistic_and_map_is_the_function_of_its_name() {
    let call = |name: &str, x: &Nat| {
        let function = Function::named(&name.replace('-', "_")).unwrap();
        function.call(&[x.into()]).unwrap().number().unwrap().clone()
    };
    for x in (0..200_u64).map(Nat::from) {
        for statistic in Statistic::all() {
            assert_eq!(call(statistic.name(), &x), Giant::from(statistic.of(&x).unwrap()));
        }
        for map in Map::all() {
            assert_eq!(call(map.name(), &x), Giant::from(map.apply(&x).unwrap()));
        }
    }
}

/// `2^^n - 1` has the word of n steps U and then n steps D.
#[test]
fn they_take_giants_and_quoted_objects() {
    assert_all_hold(&[
        "area(2^^10000 - 1) == binomial(10000, 2)",
        "zeta(2^^10000 - 1) == worst_case(10000)",
        "area(zeta(3^1000)) == dinv(3^1000)",
        "peaks(dyck_paths('[1, 1, 0, 1, 0, 0]')) == 2",
        "kreweras(noncrossing_partitions('{{1, 2}, {3}}')) == dyck_paths('101100')",
        "staircase_partitions('[2, 1] size 3') == dyck_paths('()()()')",
    ]);
    assert_refusals(&[
        ("area(-1)", "only natural numbers have trees"),
        ("height(3^^5)", "not compact"),
        ("dyck_paths('()')", "ambiguous"),
    ]);
}

#[test]
fn their_names_are_still_free_for_variables() {
    assert_answers(&[
        ("area = 6; height = 7; area * height", "42"),
        ("let area = 15; area(area) + area", "18"),
    ]);
}
