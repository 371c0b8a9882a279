//! Indices of any unsigned type, optional or not.

use crate::error::{Error, ErrorKind};

/// An unsigned integer.
pub trait Index: Copy + Slot {
    fn wide(self) -> u128;

    /// `index` must have passed [`Slot::admit`].
    fn narrow(index: usize) -> Self;
}

/// A place for an index. One without an index stands for the empty tree.
pub trait Slot: Copy {
    fn get(self) -> Option<u128>;

    /// `index` must have passed [`Self::admit`], and may be `None` only for an `Option`.
    fn new(index: Option<usize>) -> Self;

    /// Refuses an arena whose last index would not fit.
    fn admit(nodes: usize) -> Result<(), Error>;
}

macro_rules! indices {
    ($($index:ident),*) => {$(
        impl Index for $index {
            #[inline]
            fn wide(self) -> u128 {
                self as u128
            }

            #[inline]
            fn narrow(index: usize) -> Self {
                index as Self
            }
        }

        impl Slot for $index {
            #[inline]
            fn get(self) -> Option<u128> {
                Some(self.wide())
            }

            #[inline]
            fn new(index: Option<usize>) -> Self {
                Self::narrow(index.expect("only an optional slot is left empty"))
            }

            #[inline]
            fn admit(nodes: usize) -> Result<(), Error> {
                let fits = nodes.saturating_sub(1) as u128 <= Self::MAX.wide();
                if fits { Ok(()) } else { Err(too_narrow(nodes, stringify!($index))) }
            }
        }
    )*};
}

#[expect(clippy::cast_lossless, clippy::cast_possible_truncation, reason = "one rule for all")]
const _: () = {
    indices!(u8, u16, u32, u64, u128, usize);
};

impl<U: Index> Slot for Option<U> {
    #[inline]
    fn get(self) -> Option<u128> {
        self.map(U::wide)
    }

    #[inline]
    fn new(index: Option<usize>) -> Self {
        index.map(U::narrow)
    }

    #[inline]
    fn admit(nodes: usize) -> Result<(), Error> {
        U::admit(nodes)
    }
}

fn too_narrow(nodes: usize, index: &str) -> Error {
    let reason = format_args!("an arena of {nodes} nodes is too large for indices of {index}");
    Error::new(ErrorKind::TooLarge, reason)
}
