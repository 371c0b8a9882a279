use std::rc::Rc;

use catalan_core::{Arithmetic, Catalan, Nat};
use catalan_instances::{N, Triangulation};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

#[derive(Catalan)]
#[catalan(impl_std)]
enum Boxed {
    Leaf,
    Node(Box<Boxed>, Box<Boxed>),
}

#[derive(Catalan)]
#[catalan(impl_std)]
enum Shared {
    Leaf,
    Node(Rc<Shared>, Rc<Shared>),
}

#[derive(Catalan)]
#[catalan(dyck, impl_std)]
struct Word(Vec<bool>);

#[derive(Debug, PartialEq, Serialize, Deserialize)]
#[serde(bound = "")]
struct Stored<T: Catalan>(#[serde(with = "catalan_core::serde")] T);

fn assert_round_trip<T: Serialize + DeserializeOwned + PartialEq>(value: &T) -> usize {
    let (json, bytes) =
        (serde_json::to_string(value).unwrap(), postcard::to_allocvec(value).unwrap());
    assert!(serde_json::from_str::<T>(&json).unwrap() == *value);
    assert!(postcard::from_bytes::<T>(&bytes).unwrap() == *value);
    assert!(serde_json::from_reader::<_, T>(json.as_bytes()).unwrap() == *value);
    let mut cbor = Vec::new();
    ciborium::into_writer(value, &mut cbor).unwrap();
    assert!(ciborium::from_reader::<T, _>(&cbor[..]).unwrap() == *value);
    let packed = rmp_serde::to_vec(value).unwrap();
    assert!(rmp_serde::from_slice::<T>(&packed).unwrap() == *value);
    assert!(rmp_serde::from_read::<_, T>(&packed[..]).unwrap() == *value);
    json.len()
}

fn refusal<T: DeserializeOwned>(text: &str) -> String {
    serde_json::from_value::<T>(text.into()).map(drop).unwrap_err().to_string()
}

fn doubled(times: usize) -> Shared {
    (0..times).fold(Shared::e(), |x, _| Shared::c(x.clone(), x))
}

/// Built by arithmetic, so that the golden file is held to values and not to itself.
fn golden_numbers() -> Vec<Nat> {
    let exponent = Nat::from(1000u32).exp2().exp2() + 12_345u32;
    vec![
        Nat::ZERO,
        42u8.into(),
        Nat::from(256u32).exp2().pred(),
        Nat::from(3u8).pow(&200u8.into()),
        Nat::from(82_589_933u32).exp2().pred(),
        (Nat::from(27_653u32) << 9_167_433u32) + 1u8,
        Nat::best_case(100),
        Nat::from(2u8).tetrate(&170u8.into()).unwrap(),
        exponent.clone().exp2().exp2() - exponent.exp2(),
    ]
}

/// What a release stored must keep its meaning: add to the golden files, never change them.
#[test]
fn golden_files_keep_their_meaning_and_their_spelling() {
    let numbers = include_str!("golden/numbers.json");
    assert_eq!(serde_json::from_str::<Vec<Nat>>(numbers).unwrap(), golden_numbers());
    assert_eq!(serde_json::to_string_pretty(&golden_numbers()).unwrap(), numbers.trim_end());
    assert_eq!(
        postcard::from_bytes::<Vec<Nat>>(include_bytes!("golden/numbers.postcard")).unwrap(),
        golden_numbers()
    );

    let trees = include_str!("golden/trees.json");
    let expected = [Shared::e(), Shared::from(24), doubled(12)].map(Stored);
    assert_eq!(serde_json::from_str::<Vec<Stored<Shared>>>(trees).unwrap(), expected);
    assert_eq!(serde_json::to_string_pretty(&expected).unwrap(), trees.trim_end());
    let unshared: Vec<Stored<Boxed>> = serde_json::from_str(trees).unwrap();
    assert_eq!(unshared[2].0, doubled(12).view());
}

#[test]
fn stored_size_follows_the_folded_size() {
    let twins = (Nat::best_case(10_001) + Nat::best_case(10_003)).syracuse().unwrap();
    assert!(assert_round_trip(&twins) < 100_000);
    assert!(assert_round_trip(&Stored(doubled(100))) < 1000);
}

#[test]
fn any_depth_is_safe() {
    let deep = || {
        assert_round_trip(&Nat::best_case(200_000));
        assert_round_trip(&Stored(Boxed::best_case(200_000)));
        assert_round_trip(&Stored(Shared::worst_case(200_000)));
    };
    std::thread::Builder::new().stack_size(2 << 20).spawn(deep).unwrap().join().unwrap();
}

#[test]
fn bad_input_is_refused_with_its_cause() {
    assert!(refusal::<Nat>("3 - 5").contains("below zero"));
    assert!(refusal::<Nat>("2^a7").contains("has no `let`"));
    assert!(refusal::<Nat>("2^^129").contains("the tower is too large"));
    assert!(refusal::<Nat>(&"2^(".repeat(100_000)).contains("nested"));
    assert!(refusal::<Stored<Word>>("(()").contains("still open"));
    assert!(
        refusal::<Stored<Shared>>("0,0 1,2").contains("earlier nodes, as in `0,1` at position 4")
    );
    let short_but_vast = serde_json::to_value(Stored(doubled(22))).unwrap();
    assert!(refusal::<Stored<Boxed>>(short_but_vast.as_str().unwrap()).contains("4194303 nodes"));
    let unbalanced = serde_json::to_string(&Stored(Word(vec![false, true])));
    assert!(unbalanced.unwrap_err().to_string().contains("not balanced"));
}

#[test]
fn long_values_read_back_in_every_format() {
    let long = Nat::from(3u8).pow(&10_500u32.into());
    assert_round_trip(&golden_numbers());
    assert_round_trip(&long);
    assert_round_trip(&Triangulation::from_nat(&long));
    assert_round_trip(&Stored(Word::from_nat(&long)));
    assert_round_trip(&Stored(doubled(1500)));
}

#[test]
fn a_self_describing_format_may_give_a_plain_integer() {
    fn assert_reads<T: DeserializeOwned + PartialEq>(expected: &T) {
        let mut cbor = Vec::new();
        ciborium::into_writer(&42, &mut cbor).unwrap();
        assert!(serde_json::from_str::<T>("42").unwrap() == *expected);
        assert!(ciborium::from_reader::<T, _>(&cbor[..]).unwrap() == *expected);
        assert!(rmp_serde::from_slice::<T>(&rmp_serde::to_vec(&42).unwrap()).unwrap() == *expected);
        for inexact in ["-1", "4.5", "1e3", "123456789012345678901234567890"] {
            assert!(serde_json::from_str::<T>(inexact).is_err(), "{inexact}");
        }
    }
    assert_reads(&Nat::from(42u8));
    assert_reads(&Stored(Boxed::from(42)));
}

#[test]
fn a_format_that_guesses_types_keeps_every_digit() {
    let row = (Nat::from(3u8).pow(&150u8.into()), Nat::from(7u8));
    let mut writer = csv::Writer::from_writer(Vec::new());
    writer.serialize(&row).unwrap();
    let text = writer.into_inner().unwrap();
    let mut reader = csv::ReaderBuilder::new().has_headers(false).from_reader(&text[..]);
    assert_eq!(reader.deserialize::<(Nat, Nat)>().next().unwrap().unwrap(), row);
}

#[test]
fn the_cap_on_nodes_is_no_cap_on_bits() {
    let number = Nat::from_list(vec![Nat::from(87_381u32); 700]).unwrap();
    assert_round_trip(&Stored(N::from_nat(&number)));
}

#[test]
fn a_type_that_shares_one_child_reads_its_own_output() {
    #[derive(Catalan)]
    #[catalan(impl_std)]
    enum Lopsided {
        Leaf,
        Node(Box<Lopsided>, Rc<Lopsided>),
    }

    assert_round_trip(&Stored(doubled(15).view::<Lopsided>()));
}
