//! Enums whose variants are listed, described and chosen by name.

use catalan_core::{Error, ErrorKind};

use crate::Result;

/// Declares an enum with `all`, `name`, `definition`, `Display` and `FromStr`.
macro_rules! catalogue {
    (
        $(#[$doc:meta])+
        pub enum $kind:ident called $noun:literal {
            $($variant:ident $name:literal $definition:literal,)+
        }
    ) => {
        $(#[$doc])+
        ///
        /// It displays as its name, and is parsed from that in any letter case, with `_` for `-`.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum $kind {
            $(
                #[doc = concat!("`", $name, "`: ", $definition, ".")]
                $variant,
            )+
        }

        impl $kind {
            #[doc = concat!("Every ", $noun, ". Later versions may add more.")]
            #[must_use]
            pub const fn all() -> &'static [Self] {
                &[$(Self::$variant),+]
            }

            /// The name, which never changes.
            #[must_use]
            pub const fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => $name,)+
                }
            }

            /// What it is, in a line of plain text.
            #[must_use]
            pub const fn definition(self) -> &'static str {
                match self {
                    $(Self::$variant => $definition,)+
                }
            }
        }

        impl std::fmt::Display for $kind {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.pad(self.name())
            }
        }

        impl std::str::FromStr for $kind {
            type Err = catalan_core::Error;

            fn from_str(name: &str) -> Result<Self, Self::Err> {
                Ok(Self::all()[super::catalogue::position($noun, name, &[$($name),+])?])
            }
        }
    };
}

/// Where a name, as a person spelt it, is among the `known` ones.
pub(super) fn position(noun: &str, name: &str, known: &[&str]) -> Result<usize> {
    let spelt = name.trim().to_lowercase().replace('_', "-");
    known.iter().position(|&each| each == spelt).ok_or_else(|| {
        let known = known.join(", ");
        Error::new(ErrorKind::Parse, format_args!("unknown {noun} `{name:.64}`; there are {known}"))
    })
}
