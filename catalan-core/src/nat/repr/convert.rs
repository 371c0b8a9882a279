//! Numbers from primitive integers and `BigUint`.

use num_bigint::BigUint;

use super::value::Nat;
use crate::dense::Int;

macro_rules! from_words {
    ($($primitive:ty),*) => {$(
        impl From<$primitive> for Nat {
            #[inline]
            fn from(value: $primitive) -> Self {
                Self::word(value.into())
            }
        }
    )*};
}
from_words!(u8, u16, u32, u64);

impl From<usize> for Nat {
    #[inline]
    fn from(value: usize) -> Self {
        Self::word(value as u64)
    }
}

impl From<u128> for Nat {
    #[inline]
    fn from(value: u128) -> Self {
        #[inline(never)]
        fn wide(value: u128) -> Nat {
            Nat::from_int(value.into())
        }
        u64::try_from(value).map_or_else(|_| wide(value), Self::word)
    }
}

impl From<BigUint> for Nat {
    fn from(value: BigUint) -> Self {
        Self::from_int(Int::from_biguint(value))
    }
}

impl From<&BigUint> for Nat {
    fn from(value: &BigUint) -> Self {
        value.clone().into()
    }
}
