//! `catalan info`.

use serde_json::{Value, json};

use crate::harness::run;

fn facts(arguments: &[&str]) -> Value {
    serde_json::from_str(&run(&[&["info", "--json"], arguments].concat()).success()).unwrap()
}

#[test]
fn a_record_prime_has_every_fact() {
    let facts = facts(&["2^136279841 - 1"]);
    assert_eq!(facts["bitsize"], "136279841");
    assert_eq!(facts["digits"], "41024320");
    assert_eq!(facts["leading_digits"], "88169432750383326555");
    assert_eq!(facts["last_digits"], "55076706219486871551");
    assert_eq!(facts["tower_height"], "5");
    assert_eq!(facts["unavailable"], json!({}));
}

#[test]
fn last_digits_keep_their_zeros_and_a_short_number_gains_none() {
    assert_eq!(facts(&["10^30 + 7", "--digits", "4"])["last_digits"], "0007");
    assert_eq!(facts(&["7", "--digits", "4"])["last_digits"], "7");
    assert_eq!(facts(&["10^2000 - 1", "--digits", "1e3"])["last_digits"], "9".repeat(1000));
    assert_eq!(facts(&["0"])["last_digits"], "0");
}

#[test]
fn what_cannot_be_had_is_null_with_a_reason() {
    let tower = facts(&["2^^100"]);
    assert_eq!((&tower["tower_height"], &tower["digits"]), (&json!("100"), &Value::Null));
    assert!(tower["unavailable"]["digits"].is_string());

    let unheld = facts(&["3^^1000"]);
    assert_eq!(unheld["last_digits"], "04575627262464195387");
    assert!(unheld["unavailable"]["catsize"].as_str().unwrap().contains("not compact"));
}

#[test]
fn only_a_number_can_be_described() {
    assert!(run(&["info", "1 < 2"]).failure().contains("expected a number"));
    assert!(run(&["info", ""]).failure().contains("expected an expression"));
}
