//! The law checker, on families that are broken on purpose.

use std::fmt::Debug;

use catalan_core::{Arithmetic, Catalan, Error, Limits, laws};
use catalan_tests::shapes::{Depths, Text};

#[track_caller]
fn assert_violation<T: Catalan + PartialEq + Debug>(expected: &str) {
    let violation = laws::check::<T>(8).unwrap_err();
    assert_eq!(violation.to_string(), expected);
    assert_eq!(format!("{violation:?}"), expected);
}

const SWAPS: u8 = 0;
const ONE_IS_E: u8 = 1;
const E_SPLITS: u8 = 2;
const COPIES_BADLY: u8 = 3;
const PANICS: u8 = 4;
const EQUATES_BY_SIZE: u8 = 5;

/// Parentheses, sound but for one `FAULT`.
struct Faulty<const FAULT: u8>(String);

impl<const FAULT: u8> Debug for Faulty<FAULT> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.0.fmt(f)
    }
}

impl<const FAULT: u8> PartialEq for Faulty<FAULT> {
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0 || (FAULT == EQUATES_BY_SIZE && self.0.len() == other.0.len())
    }
}

impl<const FAULT: u8> Catalan for Faulty<FAULT> {
    fn e() -> Self {
        Self(String::new())
    }

    fn c(head: Self, tail: Self) -> Self {
        assert!(FAULT != PANICS || head.0 != "(())", "too tall");
        Self(format!("({}){}", head.0, tail.0))
    }

    fn c_inv(self) -> Option<(Self, Self)> {
        let Some((head, tail)) = Text(self.0).c_inv() else {
            return (FAULT == E_SPLITS).then(|| (Self::e(), Self::e()));
        };
        let (head, tail) = (Self(head.0), Self(tail.0));
        Some(if FAULT == SWAPS { (tail, head) } else { (head, tail) })
    }

    fn is_e(&self) -> bool {
        self.0.is_empty() || (FAULT == ONE_IS_E && self.0 == "()")
    }

    fn duplicate(&self) -> Self {
        Self(if FAULT == COPIES_BADLY { self.0.replace("((()))", "()") } else { self.0.clone() })
    }
}

#[test]
fn equation_1() {
    assert_violation::<Faulty<SWAPS>>(
        r#"at size 2: c("", "()") is "()()", which c_inv splits into "()" and "", against equation 1"#,
    );
}

#[test]
fn equation_2() {
    assert_violation::<Faulty<ONE_IS_E>>(
        r#"at size 1: c("", "") is "()", of which is_e is true, against equation 2"#,
    );
    assert_violation::<Faulty<E_SPLITS>>(
        "at size 0: e is an endless object, which c_inv splits, against equation 2",
    );
}

#[test]
fn a_bad_duplicate() {
    assert_violation::<Faulty<COPIES_BADLY>>(
        r#"at size 3: c("(())", "") is "((()))", but its duplicate is "()""#,
    );
}

#[test]
fn a_panic() {
    assert_violation::<Faulty<PANICS>>(r#"at size 3: c("(())", "") causes a panic: too tall"#);
}

#[test]
fn too_few_distinct_objects() {
    assert_violation::<Faulty<EQUATES_BY_SIZE>>(
        r#"at size 2: c("()", "") is "(())", which equals the earlier "()()", so there are fewer than Catalan(n) objects"#,
    );
}

#[test]
fn a_bijection_that_loses_information() {
    /// The lengths of the runs of opening steps do not determine a word.
    #[derive(Debug, PartialEq, Catalan)]
    #[catalan(with = Self, no_ops)]
    struct Ascents(Vec<usize>);

    impl Ascents {
        #[expect(clippy::unnecessary_wraps)]
        fn to_dyck(&self) -> Result<Vec<bool>, Error> {
            Ok(self.0.iter().flat_map(|&height| crate::tall(height)).collect())
        }

        fn from_dyck(steps: &[bool]) -> Self {
            Self(steps.split(|opens| !opens).map(<[_]>::len).filter(|&run| run > 0).collect())
        }
    }
    assert_violation::<Ascents>(
        "at size 3: c(Ascents([1, 1]), Ascents([])) is Ascents([2, 1]), which c_inv splits into \
         Ascents([1]) and Ascents([1]), against equation 1",
    );
}

#[test]
fn a_split_that_never_ends() {
    #[derive(Catalan)]
    #[catalan(with = Self, split, impl_std, no_ops)]
    struct Stuck(bool);

    impl Stuck {
        fn empty() -> Self {
            Self(false)
        }

        fn join(_: Self, _: Self) -> Self {
            Self(true)
        }

        #[expect(clippy::unnecessary_wraps)]
        fn split(&self) -> Result<Option<(Self, Self)>, Error> {
            Ok(self.0.then_some((Self(false), Self(true))))
        }
    }
    assert_violation::<Stuck>(
        "at size 1: c(Stuck(0), Stuck(0)) is an endless object, which c_inv splits into Stuck(0) \
         and an endless object, against equation 1",
    );
    let limits = Limits::default().with_max_bits(1 << 16);
    assert!(limits.scope(|| Stuck(true).validate()).is_err());
}

/// From the definition: the first depth is 0, and each is at most one more than the last.
fn depth_lists(size: usize) -> Vec<Vec<usize>> {
    let extend = |list: &Vec<usize>| {
        let deepest = list.last().map_or(0, |last| last + 1);
        (0..=deepest).map(|depth| [&list[..], &[depth]].concat()).collect::<Vec<_>>()
    };
    (0..size).fold(vec![Vec::new()], |lists, _| lists.iter().flat_map(extend).collect())
}

/// What the checker says once `spoil` has changed the members of size 3.
fn with_members(spoil: impl Fn(&mut Vec<Vec<usize>>)) -> Result<(), String> {
    let members = |size| {
        let mut lists = depth_lists(size);
        if size == 3 {
            spoil(&mut lists);
        }
        lists.into_iter().map(Depths)
    };
    laws::check_members(6, members).map_err(|violation| violation.to_string())
}

#[test]
fn members_listed_from_the_definition() {
    assert_eq!(with_members(|lists| lists.reverse()), Ok(()));
    assert_eq!(
        with_members(|lists| drop(lists.pop())).unwrap_err(),
        "at size 3: c builds Depths(15), which is not a member: 4 are listed, and Catalan(3) is 5"
    );
    assert_eq!(
        with_members(|lists| lists.push(vec![0, 1, 2])).unwrap_err(),
        "at size 3: the member Depths(15) comes apart as an earlier member does: \
         it is listed twice, or there are more than Catalan(n)"
    );
    assert_eq!(
        with_members(|lists| lists.push(vec![0, 0])).unwrap_err(),
        "at size 3: the member Depths(2) comes apart into 2 nodes"
    );
    let refused = with_members(|lists| lists.push(vec![0, 0, 2])).unwrap_err();
    assert!(refused.ends_with("is refused: a node has no parent at position 2"), "{refused}");
}
