//! Lists, sets and truth tables that are long, endless or giant.

use std::iter::repeat_with;

use catalan_core::{Arithmetic, Catalan, ErrorKind, Limits, Nat};
use catalan_instances::{M, P, T};

use crate::{exp2, n, on_a_small_stack, refusal, tower};

fn long_lists<X: Catalan>() {
    let list = X::worst_case(100_000).to_list().unwrap();
    assert!(list.len() == 100_000 && list.iter().all(X::is_e));
    assert_eq!(X::from_list(list).unwrap().to_nat(), Nat::worst_case(100_000));
}

#[test]
fn long_lists_need_no_stack() {
    for check in [long_lists::<Nat>, long_lists::<T>, long_lists::<M>, long_lists::<P>] {
        on_a_small_stack(check);
    }
}

fn endless_input<X: Catalan>() {
    let builders = [X::from_list, X::from_multiset, X::from_set, X::from_bitset];
    for build in builders {
        assert_eq!(refusal(build(repeat_with(X::one)).map(drop)), ErrorKind::TooLarge);
    }
}

#[test]
fn endless_input_is_refused() {
    Limits::default().with_max_bits(1 << 14).with_max_terms(1 << 8).scope(|| {
        endless_input::<Nat>();
        endless_input::<T>();
        endless_input::<M>();
    });
}

#[test]
fn too_many_members_are_refused() {
    assert_eq!(refusal(Nat::best_case(9).to_bitset()), ErrorKind::TooLarge);
    assert_eq!(refusal(exp2(1 << 30).pred().to_bitset()), ErrorKind::TooLarge);
    assert_eq!(tower(9).to_bitset().unwrap(), [tower(8)]);
}

/// Each member is small enough, and there are few enough, but each repeats the first.
#[test]
fn members_are_limited_in_total() {
    let first = Nat::worst_case(2000);
    let list = Nat::from_list([first].into_iter().chain(vec![n(1); 2000])).unwrap();
    let flat: P = list.view();
    Limits::default().with_max_bits(1 << 20).scope(|| {
        assert_eq!(list.to_list().unwrap().len(), 2001);
        assert_eq!(refusal(list.to_set()), ErrorKind::TooLarge);
        assert_eq!(refusal(flat.to_multiset()), ErrorKind::TooLarge);
    });
}

#[test]
fn truth_tables_of_many_variables() {
    let (variables, rows) = (n(100), exp2(100));
    let var = |k| Nat::var(&variables, &n(k)).unwrap();
    let table = Nat::cnf(&variables, [vec![1, -3], vec![2, 5]]).unwrap();
    assert_eq!(table, (var(0) | var(2).not_within(&rows).unwrap()) & (var(1) | var(4)));
    assert_eq!(table.popcount(), exp2(96) * n(9));
    assert_eq!(Nat::var(&tower(9), &n(0)).unwrap(), tower(9).pred().exp2().exp2().pred());
}

/// The last variable alone is far too large, but a clause of all of them excludes a single row.
#[test]
fn a_long_clause_is_compact() {
    assert_eq!(refusal(Nat::var(&n(100), &n(99))), ErrorKind::TooLarge);
    assert_eq!(refusal(Nat::var(&tower(9), &tower(8))), ErrorKind::TooLarge);
    let table = Nat::cnf(&n(100), [(1..=100).collect::<Vec<_>>()]).unwrap();
    assert_eq!(table, exp2(100).pred().exp2().pred());
}

#[test]
fn degenerate_formulas() {
    let cnf = |variables, clauses: &[&[i32]]| Nat::cnf(&n(variables), clauses);
    assert_eq!(cnf(0, &[]).unwrap(), n(1));
    assert_eq!(cnf(2, &[]).unwrap(), n(15));
    assert_eq!(cnf(2, &[&[1, -1]]).unwrap(), n(15));
    assert_eq!(cnf(2, &[&[]]).unwrap(), n(0));
    for literal in [0, 3, -3, i32::MIN] {
        assert_eq!(refusal(cnf(2, &[&[1, -1, literal]])), ErrorKind::Domain);
    }
}

#[test]
fn a_table_of_long_runs_is_that_of_few_variables_stretched() {
    let clauses = [vec![1, -3], vec![2, 5], vec![-6, 4, -1]];
    let short = Nat::cnf(&n(6), &clauses).unwrap().to_u64().unwrap();
    let run = exp2(40);
    let rows = (0..64_u8).filter(|row| short >> row & 1 == 1);
    let expected: Nat = rows.map(|row| (&run * (row + 1)).exp2() - (&run * row).exp2()).sum();
    assert_eq!(Nat::cnf(&n(46), &clauses).unwrap(), expected);
}
