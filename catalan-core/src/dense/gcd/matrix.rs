//! Two-by-two integer matrices, whose products share their transforms.

use crate::dense::int::Int;
use crate::dense::int::limbs::Limbs;
use crate::dense::parallel;
use crate::dense::product::is_transformed;
use crate::dense::transform::{Shape, Spectrum};
use crate::error::Error;

/// By rows.
pub(super) struct Matrix(pub [[Int; 2]; 2]);

impl Matrix {
    pub fn identity() -> Self {
        Self([[Int::one(), Int::default()], [Int::default(), Int::one()]])
    }

    /// Replaces each column by its product with this matrix.
    pub fn apply(&self, columns: &mut [[&mut Int; 2]]) -> Result<(), Error> {
        let length = |entry: &Int| entry.magnitude().len();
        let own = self.0.iter().flatten().map(length).max().unwrap_or(0);
        let other = columns.iter().flatten().map(|entry| length(entry)).max().unwrap_or(0);
        // Each transform serves several products, so it pays sooner.
        if !is_transformed(own * 3 / 2, other * 3 / 2) || own.max(other) > 16 * own.min(other) {
            for [x, y] in columns {
                let row = |[a, b]: &[Int; 2]| Ok(a.times(x)? + &b.times(y)?);
                (**x, **y) = (row(&self.0[0])?, row(&self.0[1])?);
            }
            return Ok(());
        }
        let shape = Shape::new(own + other - 1, 2 * own.min(other));
        parallel::spread(4 * (own + other) >= parallel::WORTHWHILE, || {
            let [[a, b], [c, d]] = &self.0;
            let rows = [Signed::pair(shape, [a, b])?, Signed::pair(shape, [c, d])?];
            for [x, y] in &mut *columns {
                let column = Signed::pair(shape, [x, y])?;
                (**x, **y) = (Signed::dot(&rows[0], &column)?, Signed::dot(&rows[1], &column)?);
            }
            Ok(())
        })
    }
}

struct Signed {
    negative: bool,
    spectrum: Spectrum,
}

impl Signed {
    fn pair(shape: Shape, [a, b]: [&Int; 2]) -> Result<[Self; 2], Error> {
        let new = |int: &Int| {
            Ok(Self {
                negative: int.is_negative(),
                spectrum: Spectrum::new(shape, int.magnitude())?,
            })
        };
        Ok([new(a)?, new(b)?])
    }

    fn dot([a, b]: &[Self; 2], [x, y]: &[Self; 2]) -> Result<Int, Error> {
        let (first, second) = (a.negative != x.negative, b.negative != y.negative);
        let limbs = Spectrum::dot([a, x, b, y].map(|factor| &factor.spectrum), first != second)?;
        Ok(Int::from_twos_complement(Limbs::Heap(limbs)).negated_if(first))
    }
}
