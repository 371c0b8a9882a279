//! Under `flatten`, `untagged` and `tag`, serde reads a value into a buffer before it knows the type.

use std::fmt::Debug;

use catalan_core::{Arithmetic, Catalan, Giant, Nat};
use catalan_tests::shapes::Rose;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Plain<T> {
    value: T,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Flattened<T> {
    #[serde(flatten)]
    inner: Plain<T>,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
#[serde(untagged)]
enum Untagged<T> {
    Only(T),
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "kind")]
enum Tagged<T> {
    Only { value: T },
}

/// The content comes before the tag, so it has to be buffered.
#[derive(Serialize)]
struct TagLast<T> {
    value: T,
    kind: &'static str,
}

#[derive(Debug, PartialEq, Deserialize)]
#[serde(tag = "kind", content = "value")]
enum Adjacent<T> {
    Only(T),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(transparent)]
struct Tree(#[serde(with = "catalan_core::serde")] Rose);

#[derive(Clone, Copy, Debug)]
enum Format {
    Json,
    Cbor,
    MessagePack,
    Toml,
    Yaml,
    Csv,
}

impl Format {
    const ALL: [Self; 6] =
        [Self::Json, Self::Cbor, Self::MessagePack, Self::Toml, Self::Yaml, Self::Csv];

    fn write(self, value: &impl Serialize) -> Vec<u8> {
        let mut bytes = Vec::new();
        match self {
            Self::Json => serde_json::to_writer(&mut bytes, value).unwrap(),
            Self::Cbor => ciborium::into_writer(value, &mut bytes).unwrap(),
            Self::MessagePack => rmp_serde::encode::write_named(&mut bytes, value).unwrap(),
            Self::Toml => bytes = toml::to_string(value).unwrap().into(),
            Self::Yaml => serde_norway::to_writer(&mut bytes, value).unwrap(),
            Self::Csv => csv::Writer::from_writer(&mut bytes).serialize(value).unwrap(),
        }
        bytes
    }

    fn read<T: DeserializeOwned>(self, bytes: &[u8]) -> Result<T, Box<dyn std::error::Error>> {
        Ok(match self {
            Self::Json => serde_json::from_slice(bytes)?,
            Self::Cbor => ciborium::from_reader(bytes)?,
            Self::MessagePack => rmp_serde::from_slice(bytes)?,
            Self::Toml => toml::from_slice(bytes)?,
            Self::Yaml => serde_norway::from_slice(bytes)?,
            Self::Csv => csv::Reader::from_reader(bytes).deserialize().next().unwrap()?,
        })
    }
}

/// What was `written` must read as `expected`, in every format and under every attribute.
fn assert_reads<T: DeserializeOwned + Clone + Debug + PartialEq>(
    written: &impl Serialize,
    expected: &T,
) {
    for format in Format::ALL {
        let bytes = format.write(&TagLast { value: written, kind: "Only" });
        let mut found = vec![
            format.read(&bytes).map(|Plain { value }| value),
            format.read(&bytes).map(|Flattened { inner }| inner.value),
            format.read(&bytes).map(|Plain { value: Untagged::Only(value) }| value),
        ];
        // A row of CSV cannot be read as a tagged enum of any type.
        if !matches!(format, Format::Csv) {
            found.push(format.read(&bytes).map(|Tagged::Only { value }| value));
            found.push(format.read(&bytes).map(|Adjacent::Only(value)| value));
        }
        for (way, value) in found.into_iter().enumerate() {
            let value: Result<T, _> = value.map_err(|error| error.to_string());
            assert_eq!(value.as_ref(), Ok(expected), "{format:?}, way {way}");
        }
    }
}

#[test]
fn what_is_written_reads_back_under_every_attribute() {
    for bits in [0u32, 6, 63, 64, 127, 128, 255, 256, 1000, 1 << 30] {
        let power = Nat::from(bits).exp2();
        for number in [power.clone().pred(), power.clone(), power.succ()] {
            assert_reads(&number, &number);
            for giant in [Giant::from(&number), -Giant::from(&number)] {
                assert_reads(&giant, &giant);
            }
        }
    }
    for text in ["3^500", "10^30", "-10^300", "(3^^5 - 1) / 2"] {
        let giant: Giant = text.parse().unwrap();
        assert_reads(&giant, &giant);
    }
    for tree in [Rose::e(), Rose::from(2020)].map(Tree) {
        assert_reads(&tree, &tree);
    }
}

#[test]
fn a_plain_integer_reads_under_every_attribute() {
    assert_reads(&42, &Nat::from(42u8));
    assert_reads(&-42, &Giant::from(-42));
    assert_reads(&42, &Tree(Rose::from(42)));
}

#[test]
fn a_float_is_refused_under_every_attribute() {
    for format in Format::ALL {
        let bytes = format.write(&Plain { value: 1e30 });
        assert!(format.read::<Plain<Nat>>(&bytes).is_err(), "{format:?}");
        assert!(format.read::<Flattened<Nat>>(&bytes).is_err(), "{format:?}");
    }
}

#[test]
fn some_formats_give_longer_integers() {
    let read = |format: Format, bytes: &[u8]| format.read::<Plain<Nat>>(bytes).unwrap().value;
    let widest = Format::Cbor.write(&Plain { value: u128::MAX });
    assert_eq!(read(Format::Cbor, &widest), Nat::from(u128::MAX));
    for (format, head) in [(Format::Csv, "value\n"), (Format::Yaml, "value: ")] {
        let text = format!("{head}1{}\n", "0".repeat(60));
        assert_eq!(read(format, text.as_bytes()), Nat::from(10u8).pow(&60u8.into()));
    }
}

#[test]
fn no_family_has_a_text_that_csv_takes_for_something_else() {
    for family in catalan_instances::Family::all() {
        for number in 0..70 {
            let text = family.format(&Rose::from(number).to_dyck().unwrap()).unwrap();
            let bytes = Format::Csv.write(&Plain { value: &text });
            assert_eq!(Format::Csv.read::<Flattened<String>>(&bytes).unwrap().inner.value, text);
        }
    }
}
