//! What each family's Rust type must do: the laws, arithmetic, text and serde.

use std::fmt::{Debug, Display};
use std::str::FromStr;

use catalan_core::{Arithmetic, Catalan, Error, Nat, laws};
use catalan_instances::{DyckPath, Family, FullBinaryTree, PlaneTree, Triangulation};
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::large::{extremes, on_a_small_stack};
use crate::numbering::pinned;

trait Member: Catalan + Clone + Ord + Debug + Display + FromStr<Err = Error> + From<u64> {}
impl<T: Catalan + Clone + Ord + Debug + Display + FromStr<Err = Error> + From<u64>> Member for T {}

fn check_pinned_objects<T: Member + Serialize + DeserializeOwned>(family: &Family) {
    let mut previous = None;
    for (number, stored) in pinned(family).objects {
        let object = T::from(number);
        let text = stored.as_str().unwrap();
        assert_eq!(object.to_string(), text);
        assert_eq!(text.parse::<T>().unwrap().to_nat(), Nat::from(number));

        assert_eq!(serde_json::to_value(&object).unwrap(), stored);
        assert_eq!(T::deserialize(&stored).unwrap(), object);
        let bytes = postcard::to_allocvec(text).unwrap();
        assert_eq!(postcard::to_allocvec(&object).unwrap(), bytes);
        assert_eq!(postcard::from_bytes::<T>(&bytes).unwrap(), object);

        assert!(previous < Some(object.clone()), "objects are ordered as their numbers");
        previous = Some(object);
    }
}

fn check_deep_objects<T: Member + Serialize + DeserializeOwned>() {
    for word in extremes() {
        let object = T::from_dyck(&word).unwrap();
        let copy = T::deserialize(&serde_json::to_value(object.clone()).unwrap()).unwrap();
        assert!(copy == object && copy.to_dyck().unwrap() == word);
    }
}

macro_rules! test_each {
    ($($family:ident)+) => {
        #[test]
        fn the_registry_lists_exactly_these_types() {
            assert_eq!(Family::all(), [$(catalan_instances::$family::FAMILY),+]);
            assert!(Family::all().iter().all(|family| Family::named(family.name()) == Some(family)));
        }

        $(
            #[test]
            fn $family() {
                use catalan_instances::$family as T;

                laws::check::<T>(5).unwrap();
                catalan_tests::properties::check::<T>();
                assert_eq!((T::from(6) * T::from(7) + T::default()).to_nat(), Nat::from(42_u64));
                check_pinned_objects::<T>(&T::FAMILY);
                on_a_small_stack(check_deep_objects::<T>);
            }
        )+
    };
}

mod each {
    use super::*;

    catalan_tests::with_families!(test_each);
}

#[test]
fn serde_refuses_non_members_and_other_types() {
    let error = serde_json::from_str::<Triangulation>(r#""[[0,1,2],[0,1,2]]""#).unwrap_err();
    assert!(
        error.to_string().starts_with("triangulations: two cells overlap along the side [0,2]")
    );
    assert!(serde_json::from_str::<Triangulation>("[[0,1,2]]").is_err());
    assert!(postcard::from_bytes::<DyckPath>(b"\x02DU").is_err());
    assert_eq!(postcard::from_bytes::<DyckPath>(b"\x02UD").unwrap(), DyckPath::from(1));
}

/// The paper writes 12345 as `(()(())(()())(()()())(()))`.
#[test]
fn trees_and_paths_are_numbered_as_in_the_paper() {
    let path = DyckPath::from(12345);
    assert_eq!(path.to_string(), r#""UDUUDDUUDUDDUUDUDUDDUUDD""#);
    assert_eq!(PlaneTree::from(12345).to_string(), "[[],[[]],[[],[]],[[],[],[]],[[]]]");

    let FullBinaryTree::Node(head, tail) = &FullBinaryTree::from(12) else { panic!("12 is not 0") };
    assert_eq!([head.to_nat(), tail.to_nat()], [1_u64, 3].map(Nat::from), "12 = 2^(1 + 1) * 3");
}
