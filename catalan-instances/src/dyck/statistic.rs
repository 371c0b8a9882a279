//! Numbers that describe a Dyck word.

use catalan_core::{Arithmetic, Catalan, Error, ErrorKind};

use crate::Result;
use crate::word::{self, D, U};

catalogue! {
    /// A number that describes the [Dyck word](super) of an object. All are 0 at size 0.
    pub enum Statistic called "statistic" {
        Area "area" "the sum of the heights at which the steps U start",
        Dinv "dinv" "how many pairs of steps U start level, or with the earlier 1 higher",
        Bounce "bounce" "the sum of the sizes at which the bounce path returns early",
        MajorIndex "major-index" "the sum of the places, from 1, of each D that a U follows",
        Peaks "peaks" "how often UD occurs in the Dyck word",
        Valleys "valleys" "how often DU occurs in the Dyck word",
        DoubleRises "double-rises" "how often UU occurs in the Dyck word",
        Height "height" "the greatest height of the Dyck path",
        Returns "returns" "how often the Dyck path comes back to height 0",
        InitialRises "initial-rises" "how many steps U come before the first D",
        FirstReturn "first-return" "half the length of the Dyck path's first arch",
        PyramidWeight "pyramid-weight" "the sum, over the peaks, of the shorter run that meets there",
        Strahler "strahler" "the Strahler number of the binary tree, where a leaf has 0",
    }
}

impl Statistic {
    /// The value on an object's Dyck word, in time linear in its size.
    ///
    /// # Errors
    ///
    /// If the word is past the [`Limits`](catalan_core::Limits), or its size is 2^32 or more.
    ///
    /// ```
    /// use catalan_instances::DyckPath;
    /// use catalan_instances::dyck::Statistic;
    ///
    /// let path: DyckPath = "UUDUDD".parse()?;
    /// assert_eq!(Statistic::Area.of(&path)?, 2);
    /// assert_eq!("major_index".parse::<Statistic>()?.of(&path)?, 3);
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    pub fn of<T: Catalan>(self, object: &T) -> Result<u64, Error> {
        self.of_word(&object.to_dyck()?)
    }

    pub(super) fn of_word(self, word: &[bool]) -> Result<u64> {
        // No value is above the square of the size, so no sum below can overflow.
        if u32::try_from(word.len() / 2).is_err() {
            return Err(Error::new(ErrorKind::TooLarge, "statistics need a size below 2^32"));
        }
        let turns = |turn| word.array_windows().filter(move |&&steps| steps == turn).count() as u64;
        Ok(match self {
            Self::Area => total(word::area(word)),
            Self::Dinv => dinv(word),
            Self::Bounce => total(word::bounces(word).skip(1)),
            Self::MajorIndex => total(word::valleys(word).map(|[downs, up]| downs + up - 1)),
            Self::Peaks => turns([U, D]),
            Self::Valleys => turns([D, U]),
            Self::DoubleRises => turns([U, U]),
            Self::Height => word::height(word) as u64,
            Self::Returns => word::area(word).filter(|&height| height == 0).count() as u64,
            Self::InitialRises => word::runs(word).next().map_or(0, |[ups, _]| ups as u64),
            Self::FirstReturn => word::first_return(word).map_or(0, |end| end.div_ceil(2) as u64),
            Self::PyramidWeight => total(word::runs(word).map(|[ups, downs]| ups.min(downs))),
            Self::Strahler => strahler(word).into(),
        })
    }
}

fn total(terms: impl Iterator<Item = usize>) -> u64 {
    terms.map(|term| term as u64).sum()
}

fn dinv(word: &[bool]) -> u64 {
    // How many steps U have started at each height so far.
    let mut started = vec![0; word.len() / 2 + 1];
    total(word::area(word).map(|height| {
        let pairs = started[height] + started[height + 1];
        started[height] += 1;
        pairs
    }))
}

/// Reads `U L D R` from the right, so that R and then L are known when the U comes.
fn strahler(word: &[bool]) -> u8 {
    let mut rights = Vec::new();
    let mut number = 0;
    for &up in word.iter().rev() {
        if up {
            let right = rights.pop().expect("the word is balanced");
            number = number.max(right) + u8::from(number == right);
        } else {
            rights.push(std::mem::take(&mut number));
        }
    }
    number
}
