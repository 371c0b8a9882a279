//! The macros that give every family the same constructor, accessors, text form and docs.

/// Refuses a non-member, with a message that names the broken condition and its place.
macro_rules! ensure {
    ($condition:expr, $($message:tt)+) => {
        if !$condition {
            refuse!($($message)+);
        }
    };
}

/// The unconditional form of [`ensure`].
macro_rules! refuse {
    ($($message:tt)+) => {
        return Err(catalan_core::Error::invalid(format_args!($($message)+)))
    };
}

/// Declares a family whose data is a struct with private fields, and which implements
/// [`Bijection`](super::Bijection).
///
/// Its text is that of its only field, or the array of its fields.
macro_rules! family {
    (
        name: $name:literal,
        definition: $definition:literal,
        numbering: $numbering:literal,
        eight: $eight:literal,
        pub struct $family:ident $fields:tt
    ) => {
        family! {
            name: $name,
            definition: $definition,
            numbering: $numbering,
            eight: $eight,
            #[catalan(with = crate::family::bijection)]
            pub struct $family $fields
        }
    };
    (
        name: $name:literal,
        definition: $definition:literal,
        numbering: $numbering:literal,
        eight: $eight:literal,
        #[catalan($($shape:tt)+)]
        pub struct $family:ident {
            $($(#[$doc:meta])+ $field:ident: $ty:tt $(<$item:ty>)?,)+
        }
    ) => {
        register! {
            name: $name,
            definition: $definition,
            numbering: $numbering,
            eight: $eight,
            example: [
                concat!(
                    "assert_eq!(", stringify!($family), "::new(",
                    arguments!($($field)+), ")?, x);"
                )
            ],
            #[derive(Clone, Debug, PartialEq, Eq, Hash, catalan_core::Catalan)]
            #[catalan($($shape)+, impl_num(keep_inference), impl_std(PartialOrd, Ord, Default))]
            pub struct $family { $($field: $ty $(<$item>)?,)+ }
        }

        impl $family {
            /// Builds a member from its data, sorting the parts whose order carries no meaning.
            ///
            /// Takes O(n log n) time for n entries. [The type's docs](Self) have an example.
            ///
            /// # Errors
            ///
            /// If the data is not a member: the error names the broken condition and where it
            /// breaks. Also if a few large entries describe an object beyond the current
            /// [`Limits`](catalan_core::Limits).
            pub fn new($($field: $ty $(<$item>)?),+) -> Result<Self, catalan_core::Error> {
                let mut candidate = Self { $($field),+ };
                crate::family::Bijection::normalise(&mut candidate);
                crate::family::Bijection::check(&candidate)?;
                Ok(candidate)
            }

            $(accessor! { $(#[$doc])+ $field: $ty $(<$item>)? })+
        }

        #[allow(unused_parens, reason = "one field makes no tuple")]
        impl crate::text::Text for $family {
            fn read(reader: &mut crate::text::Reader<'_>) -> crate::Result<Self> {
                let ($($field),+) = crate::text::Text::read(reader)?;
                Self::new($($field),+)
            }

            fn write(&self, out: &mut String) {
                crate::text::write_fields(&[$(&self.$field),+], out);
            }
        }
    };
}

/// The text of a call's arguments that copies each field of `x`, for the example in the docs.
macro_rules! arguments {
    ($first:ident $($field:ident)*) => {
        concat!(
            "x.", stringify!($first), "().to_owned()"
            $(, ", x.", stringify!($field), "().to_owned()")*
        )
    };
}

/// A getter that returns a field in its usual borrowed form.
macro_rules! accessor {
    ($(#[$doc:meta])+ $field:ident: usize) => {
        $(#[$doc])+
        #[must_use]
        pub fn $field(&self) -> usize {
            self.$field
        }
    };
    ($(#[$doc:meta])+ $field:ident: Vec<$item:ty>) => {
        $(#[$doc])+
        #[must_use]
        pub fn $field(&self) -> &[$item] {
            &self.$field
        }
    };
    ($(#[$doc:meta])+ $field:ident: $ty:ty) => {
        $(#[$doc])+
        #[must_use]
        pub fn $field(&self) -> &$ty {
            &self.$field
        }
    };
}

/// Documents a type that implements [`Text`](crate::text::Text) and [`Bijection`](super::Bijection),
/// and gives it `Display`, `FromStr`, serde and its [`Family`](crate::Family).
macro_rules! register {
    (
        name: $name:literal,
        definition: $definition:literal,
        numbering: $numbering:literal,
        eight: $eight:literal,
        example: [$($example:expr),+ $(,)?],
        $(#[$attribute:meta])+
        pub $keyword:ident $family:ident { $($body:tt)+ }
    ) => {
        #[doc = concat!($definition, "\n\n# Numbering\n\n", $numbering, "\n\n# Example\n")]
        /// ```
        /// use catalan_core::Arithmetic;
        #[doc = concat!("use catalan_instances::", stringify!($family), ";\n")]
        #[doc = concat!("let x: ", stringify!($family), " = ", stringify!($eight), ".parse()?;")]
        /// assert_eq!(x.to_nat().to_u64(), Some(8));
        #[doc = concat!("assert_eq!(&x * &x, ", stringify!($family), "::from(64));")]
        $(#[doc = $example])+
        /// # Ok::<(), catalan_core::Error>(())
        /// ```
        #[doc(alias = $name)]
        $(#[$attribute])+
        pub $keyword $family { $($body)+ }

        impl $family {
            /// This family's entry in [`Family::all`](crate::Family::all).
            pub const FAMILY: crate::Family =
                crate::Family::of::<Self>($name, stringify!($family), $definition, $numbering);
        }

        impl std::fmt::Display for $family {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.pad(&crate::text::print(self))
            }
        }

        impl std::str::FromStr for $family {
            type Err = catalan_core::Error;

            fn from_str(text: &str) -> Result<Self, Self::Err> {
                crate::text::parse(text)
            }
        }

        #[cfg(feature = "serde")]
        impl serde::Serialize for $family {
            fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.serialize_str(&crate::text::print(self))
            }
        }

        #[cfg(feature = "serde")]
        impl<'de> serde::Deserialize<'de> for $family {
            fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                crate::family::serde::deserialize($name, deserializer)
            }
        }
    };
}
