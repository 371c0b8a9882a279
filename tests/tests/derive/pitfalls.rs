//! Declarations that have broken other derive macros.
//!
//! Deep values are in `tests/depth`; `no_std` and a renamed dependency are in `derive_without_std.rs`.

use catalan_core::{Arithmetic, Catalan};

#[track_caller]
fn assert_computes<T: Catalan>() {
    let six = T::from_nat(&5u64.into()).succ();
    let (head, tail) = six.duplicate().c_inv().unwrap();
    let product = T::c(head, tail).checked_mul(&six.succ()).unwrap();
    assert_eq!(product.to_nat().to_u64(), Some(42));
}

/// Between them, these reach all that the derive can emit.
/// They name nothing that the scope around could capture.
macro_rules! one_of_each {
    () => {
        #[derive(::catalan_core::Catalan)]
        #[catalan(impl_std)]
        pub(super) enum Bin {
            Leaf(#[catalan(skip)] ::std::string::String),
            Node(
                ::std::boxed::Box<Self>,
                ::std::rc::Rc<Self>,
                #[catalan(parity)] ::core::primitive::bool,
            ),
        }

        #[derive(::catalan_core::Catalan)]
        #[catalan(impl_std, impl_num)]
        pub(super) struct Rose(#[catalan(list)] ::std::vec::Vec<Self>);

        #[derive(::catalan_core::Catalan)]
        #[catalan(arena, no_ops, finish = Self::clear)]
        pub(super) struct Arena<K>(
            ::std::vec::Vec<Slot<K>>,
            ::core::option::Option<::core::primitive::u8>,
            #[catalan(skip)] ::core::option::Option<K>,
        );

        impl<K> Arena<K> {
            fn clear(&mut self) {
                self.2 = ::core::option::Option::None;
            }
        }

        #[derive(::catalan_core::Catalan)]
        #[catalan(node)]
        struct Slot<K>(::std::vec::Vec<::core::primitive::u8>, #[catalan(skip)] K);

        #[derive(::catalan_core::Catalan)]
        #[catalan(no_ops)]
        pub(super) struct Root(::core::option::Option<::std::boxed::Box<Node>>);

        #[derive(::catalan_core::Catalan)]
        #[catalan(node, impl_std(Drop))]
        struct Node(Root, Root);

        #[derive(::catalan_core::Catalan)]
        #[catalan(dyck, no_ops)]
        pub(super) struct Word(::std::vec::Vec<Step>);

        #[derive(::catalan_core::Catalan)]
        #[catalan(step)]
        enum Step {
            Up,
            Down,
        }
    };
}

macro_rules! assert_each_computes {
    ($module:ident) => {
        assert_computes::<$module::Bin>();
        assert_computes::<$module::Rose>();
        assert_computes::<$module::Arena<char>>();
        assert_computes::<$module::Root>();
        assert_computes::<$module::Word>();
    };
}

#[expect(dead_code, non_camel_case_types, non_upper_case_globals)]
mod shadowed {
    type Result = ();
    struct Option;
    struct Some;
    struct None;
    struct Ok;
    struct Box;
    struct Vec;
    struct Error;
    struct Catalan;
    struct Ordering;
    struct bool;
    struct u64;
    struct str;
    trait Default {}
    trait Clone {}
    trait FnOnce {}
    const head: () = ();
    const other: () = ();
    const f: () = ();
    mod core {}
    mod std {}
    mod catalan_core {}

    #[expect(unused_macros)]
    macro_rules! matches {
        () => {};
    }
    #[expect(unused_macros)]
    macro_rules! unreachable {
        () => {};
    }

    one_of_each!();
}

#[test]
fn names_of_the_prelude_and_of_crates_may_be_shadowed() {
    assert_each_computes!(shadowed);
}

#[no_implicit_prelude]
mod bare {
    one_of_each!();
}

#[test]
fn the_prelude_may_be_absent() {
    assert_each_computes!(bare);
}

#[deny(warnings, clippy::nursery)]
#[forbid(deprecated, elided_lifetimes_in_paths, single_use_lifetimes, trivial_casts)]
#[forbid(unreachable_pub, unused_lifetimes, unused_qualifications, unused_results)]
#[allow(clippy::redundant_pub_crate)]
mod linted {
    one_of_each!();
}

#[test]
fn the_output_trips_no_lint() {
    assert_each_computes!(linted);
}

#[test]
fn a_type_may_have_its_own_drop() {
    #[derive(Catalan)]
    #[catalan(impl_std(Clone))]
    enum Bin {
        Leaf,
        Node(Box<Bin>, Box<Bin>),
    }
    impl Drop for Bin {
        fn drop(&mut self) {}
    }
    #[derive(Catalan)]
    struct Rose(Vec<Rose>);
    impl Drop for Rose {
        fn drop(&mut self) {}
    }
    assert_computes::<Bin>();
    assert_computes::<Rose>();
}

#[test]
fn parameters_need_no_bounds_from_recursive_or_phantom_fields() {
    struct Nothing;

    #[derive(Catalan)]
    #[catalan(impl_std)]
    enum Tree<A: ?Sized = str> {
        Leaf(std::marker::PhantomData<A>),
        Node(Box<Tree<A>>, Box<Tree<A>>),
    }
    assert_computes::<Tree<Nothing>>();
    assert_eq!(<Tree>::from(2) + Tree::from(3), Tree::from(5));
}

#[test]
fn self_means_the_type_wherever_it_is_written() {
    trait Store {
        type Children;
    }
    impl Store for Indirect {
        type Children = Vec<Self>;
    }
    #[derive(Catalan)]
    struct Indirect
    where
        Self: Store,
    {
        kids: <Self as Store>::Children,
    }
    assert_eq!((&Indirect::from(2) * &Indirect::from(21)).kids.len(), 6);
}

#[test]
fn aliases_and_renamed_imports_are_seen_through() {
    use std::sync::Arc as Shared;

    type Link = Option<Box<(Aliased, Aliased)>>;
    #[derive(Catalan)]
    struct Aliased(Link);

    type Child = Shared<Renamed>;
    #[derive(Catalan)]
    enum Renamed {
        Leaf,
        Node(Child, Child),
    }
    assert_computes::<Aliased>();
    assert_computes::<Renamed>();
}

#[test]
fn a_newtype_may_wrap_its_namesake() {
    #[derive(Catalan)]
    #[catalan(transparent, no_ops)]
    struct Rose(catalan_tests::shapes::Rose);

    assert_computes::<Rose>();
}

#[test]
fn fields_and_variants_may_have_any_name() {
    #[derive(Catalan)]
    #[catalan(impl_std)]
    #[expect(non_camel_case_types)]
    enum r#match {
        Output,
        Err { f: Box<Self>, r#type: Box<Self> },
    }
    let two = r#match::from(2);
    assert!(matches!(&two, r#match::Err { f, r#type } if f.is_e() && r#type.is_one()));
    assert_eq!(format!("{two:?}"), "match(2)");
}

#[test]
fn inherent_methods_do_not_capture_generated_calls() {
    #[derive(Catalan)]
    #[catalan(impl_std)]
    struct Busy(Vec<Busy>);

    #[expect(dead_code)]
    impl Busy {
        const SHARING: () = ();
        fn shape() {}
        fn wrap() {}
        fn get() {}
        fn duplicate() {}
        fn compare() {}
        fn checked_add() {}
    }
    assert!(Busy::from(1).clone() + Busy::from(1) > Busy::from(1));
}

#[test]
fn a_with_module_may_share_its_name_with_a_function() {
    #[derive(Catalan)]
    #[catalan(with = word, no_ops)]
    struct Word(Vec<bool>);

    mod word {
        #[expect(clippy::unnecessary_wraps)]
        pub fn to_dyck<W: AsRef<[bool]>>(word: &W) -> Result<Vec<bool>, catalan_core::Error> {
            Ok(word.as_ref().to_vec())
        }

        pub fn from_dyck<W: From<Vec<bool>>>(steps: &[bool]) -> W {
            steps.to_vec().into()
        }
    }

    fn word(steps: Vec<bool>) -> Word {
        Word(steps)
    }

    impl AsRef<[bool]> for Word {
        fn as_ref(&self) -> &[bool] {
            &self.0
        }
    }

    impl From<Vec<bool>> for Word {
        fn from(steps: Vec<bool>) -> Self {
            word(steps)
        }
    }
    assert_computes::<Word>();
}

#[deprecated]
#[derive(Catalan)]
#[catalan(impl_std)]
struct Retired(Vec<Self>);

#[test]
#[expect(deprecated)]
fn a_deprecated_type_warns_only_where_it_is_used() {
    assert_computes::<Retired>();
}

#[forbid(deprecated)]
#[test]
fn a_field_may_be_called_deprecated() {
    #[derive(Catalan)]
    #[catalan(no_ops)]
    struct Entry {
        #[catalan(skip)]
        deprecated: bool,
        children: Vec<Self>,
    }
    assert!(!Entry::one().deprecated);
}

#[deny(clippy::trait_duplication_in_bounds, non_camel_case_types)]
#[test]
fn a_lint_that_the_type_allows_is_allowed_in_its_impls() {
    #[derive(Catalan)]
    #[catalan(no_ops)]
    struct Once<A: Default + Clone>(#[catalan(skip)] A, Vec<Self>);

    #[allow(clippy::trait_duplication_in_bounds, non_camel_case_types)]
    #[derive(Catalan)]
    #[catalan(no_ops)]
    struct Twice<a: Default + Clone>(#[catalan(skip)] a, Vec<Self>)
    where
        a: Default;

    assert!(Once::<u8>::one().is_one() && Twice::<u8>::one().is_one());
}

#[test]
fn a_parity_may_be_an_alias() {
    type Flag = bool;
    #[derive(Catalan)]
    #[catalan(no_ops)]
    enum Tree {
        Leaf,
        Node(Box<Self>, Box<Self>, #[catalan(parity)] Flag),
    }
    assert!(matches!(Tree::one(), Tree::Node(_, _, true)));
}

#[test]
fn checks_at_the_derive_leave_room_for_unusual_parameters() {
    trait Pointers {
        type To<T>;
    }
    impl Pointers for () {
        type To<T> = Box<T>;
    }
    type Link<P> = Option<<P as Pointers>::To<Node<P>>>;

    #[derive(Catalan)]
    #[catalan(no_ops)]
    struct Root<P: Pointers>(Link<P>);

    #[derive(Catalan)]
    #[catalan(node)]
    struct Node<P: Pointers>(Link<P>, Link<P>);

    #[derive(Catalan)]
    #[catalan(no_ops)]
    struct Over<N>(Option<Box<N>>);

    #[derive(Catalan)]
    #[catalan(node)]
    struct Plain(Option<Box<Self>>, Option<Box<Self>>);

    assert!(Root::<()>::one().is_one() && Over::<Plain>::one().is_one());
}
