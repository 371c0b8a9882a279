//! Towers of twos that share their levels.

use catalan_core::{Error, Formula};

/// Taller towers are left to the library, which can often do without their values.
const MAX_HEIGHT: usize = 1 << 20;

/// The towers on one line. A printed number may have `2^^10000` in each of a thousand terms, and
/// building each anew would cost a thousand times the time and memory of the number itself.
#[derive(Default)]
pub(super) struct Towers {
    /// The tower of each height so far.
    levels: Vec<Formula>,
}

impl Towers {
    pub(super) fn of_twos(&mut self, height: usize) -> Result<Formula, Error> {
        let two = Formula::from(2);
        // The first tower may be the only one, as in `2^^1000000 % 1000`, and need no value.
        if self.levels.is_empty() {
            self.levels.push(Formula::from(1));
        } else if height <= MAX_HEIGHT {
            for below in self.levels.len() - 1..height {
                self.levels.push(two.checked_pow(&self.levels[below])?);
            }
            return Ok(self.levels[height].clone());
        }
        two.tetrate(&Formula::from(height as u64))
    }
}
