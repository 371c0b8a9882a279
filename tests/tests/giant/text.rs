//! The stored text. A golden file may gain lines, and none may change its meaning.

use catalan_core::{ErrorKind, Giant, Nat, Recurrence};

use crate::giant;

/// Built by arithmetic, so that the golden files are held to values and not to themselves.
fn golden_values() -> Vec<Giant> {
    let n = |value: i64| Giant::from(value);
    let (googol, tower) = (n(10).pow(&n(100)), n(3).tetrate(&n(5)).unwrap());
    let shared = n(7).pow(&googol) + &tower * 1_000_003 + 12_345;
    vec![
        n(0),
        n(-42),
        -n(3).pow(&n(200)) * 1_000_003,
        1 - (n(1) << (n(1) << 100)),
        -Giant::from(Nat::from(2u8).tetrate(&170u8.into()).unwrap()),
        n(10).pow(&googol),
        (n(10).pow(&googol) - 1) / 9,
        n(10).pow(&(&googol - 1)) * n(3).pow(&tower) * 5 - &tower,
        n(9).pow(&n(9).pow(&n(9))),
        (&tower + 1u8).pow(&googol),
        tower.pow(&n(2)),
        googol.factorial().unwrap().factorial().unwrap().pow(&n(2)),
        (&tower + 1u8).tetrate(&tower).unwrap(),
        n(4).arrow(&n(3), &n(5)).unwrap(),
        n(3).arrow(&n(2).arrow(&n(9), &n(4)).unwrap(), &n(3)).unwrap(),
        n(2).pow(&shared) - n(3).pow(&shared),
        Giant::graham(),
    ]
}

#[test]
fn golden_text_is_written_and_read() {
    let (golden, values) = (include_str!("golden/giants.txt"), golden_values());
    assert_eq!(
        values.iter().map(Giant::to_string).collect::<Vec<_>>(),
        golden.lines().collect::<Vec<_>>()
    );
    assert_eq!(golden.lines().map(giant).collect::<Vec<_>>(), values);
}

#[test]
fn golden_calls_and_quotients_are_written_and_read() {
    let n = |value: i64| Giant::from(value);
    let googol = n(10).pow(&n(100));
    let rule = Recurrence::exponential(n(5), n(3), n(1), n(0), n(-3), n(2)).unwrap();
    let values = [
        googol.fibonacci().unwrap(),
        googol.lucas().unwrap() + 1,
        googol.catalan().unwrap(),
        googol.binomial(&n(1_000_000_000)).unwrap(),
        googol.factorial().unwrap() / n(3).pow(&n(10).pow(&n(99))),
        n(3).arrow(&n(100), &n(3)).unwrap().ilog(&n(3)).unwrap(),
        rule.iterate(&googol, &(&googol + 1)).unwrap(),
        rule.orbit_sum(&googol, &googol).unwrap(),
    ];
    let golden: Vec<_> = include_str!("golden/kinds.txt").lines().collect();
    assert_eq!(values.each_ref().map(Giant::to_string), golden[..]);
    assert_eq!(golden.iter().map(|text| giant(text)).collect::<Vec<_>>(), values);
    let json = serde_json::to_string(&golden).unwrap();
    assert_eq!(serde_json::to_string(&values).unwrap(), json);
    assert_eq!(serde_json::from_str::<Vec<Giant>>(&json).unwrap(), values);
}

#[test]
fn golden_serde_forms_are_written_and_read() {
    let (json, bytes) =
        (include_str!("golden/giants.json"), include_bytes!("golden/giants.postcard"));
    let values = golden_values();
    assert_eq!(serde_json::from_str::<Vec<Giant>>(json).unwrap(), values);
    assert_eq!(postcard::from_bytes::<Vec<Giant>>(bytes).unwrap(), values);
    assert_eq!(serde_json::to_string_pretty(&values).unwrap(), json.trim_end());
    assert_eq!(postcard::to_allocvec(&values).unwrap(), bytes);
}

#[test]
fn stored_naturals_open_as_giants() {
    let json = include_str!("../ecosystem/golden/numbers.json");
    let naturals: Vec<Nat> = serde_json::from_str(json).unwrap();
    let giants: Vec<Giant> = serde_json::from_str(json).unwrap();
    assert_eq!(giants, naturals.iter().map(Giant::from).collect::<Vec<_>>());
    assert_eq!(serde_json::to_string(&giants).unwrap(), serde_json::to_string(&naturals).unwrap());
}

#[test]
fn faults_are_placed() {
    for (text, kind, position) in [
        ("", ErrorKind::Parse, 0),
        ("3^", ErrorKind::Parse, 2),
        ("(3 + 4", ErrorKind::Parse, 6),
        ("3 4", ErrorKind::Parse, 2),
        ("5!!", ErrorKind::Parse, 2),
        ("2^-1", ErrorKind::Parse, 2),
        ("1 + x", ErrorKind::Parse, 4),
        ("arrow(1, 2)", ErrorKind::Parse, 10),
        ("arrow(1, 2, 3, 4)", ErrorKind::Parse, 13),
        ("7 / 2", ErrorKind::Parse, 2),
        ("7 / 0", ErrorKind::DivisionByZero, 2),
        ("2^(0 - 1)", ErrorKind::Domain, 1),
    ] {
        let error = text.parse::<Giant>().unwrap_err();
        assert_eq!((error.kind(), error.position()), (kind, Some(position)), "{text}");
    }
}

#[test]
fn the_formatter_is_honoured() {
    assert_eq!(
        format!("{:05} {:+} {:>8}", giant("-42"), giant("7"), giant("-3^^5")),
        "-0042 +7    -3^^5"
    );
    let power = giant("3^100000");
    assert_eq!(power.to_string(), power.try_to_nat().unwrap().to_string());
    assert_eq!(format!("{power:?}"), "3^100000");
}

#[test]
fn the_short_form_finds_powers_and_reads_back() {
    for text in [
        "(3^((3^22146 + 7) / 8) - 11) / 2",
        "5^((13 * 11^3000 - 3) / 10) + 14",
        "(10^1031 - 1) / 9 * 3^^5",
        "3^^5 - (97^500 + 2) / 3",
        "2^(2^1000 + 2) + 14",
        "-2^2^100 - 2",
        "42",
    ] {
        assert_eq!(giant(text).to_short_expression().unwrap(), text);
    }
    for text in
        include_str!("golden/scores.txt").lines().chain(include_str!("golden/giants.txt").lines())
    {
        assert_eq!(giant(&giant(text).to_short_expression().unwrap()), giant(text));
    }
}
