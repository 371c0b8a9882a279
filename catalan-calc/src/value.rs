//! What an expression comes to.

use std::sync::Arc;

use catalan_core::{Factors, Giant};

use crate::diagnostic::Diagnostic;
use crate::notation::Notation;

/// What an expression comes to.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Value {
    /// A number.
    Number(Giant),
    /// The outcome of a comparison or a test.
    Truth(bool),
    /// A number that is written as a product of primes.
    Factored {
        /// The product.
        number: Giant,
        /// Its factors.
        factors: Arc<Factors<Giant>>,
    },
}

impl Value {
    /// The number that it stands for.
    ///
    /// # Errors
    ///
    /// If it is a truth value.
    pub fn number(&self) -> Result<&Giant, Diagnostic> {
        match self {
            Self::Number(number) | Self::Factored { number, .. } => Ok(number),
            Self::Truth(truth) => {
                Err(Diagnostic::new(format!("expected a number, but this is `{truth}`")))
            }
        }
    }

    /// Its text. Only that of a plain number depends on the notation.
    ///
    /// # Errors
    ///
    /// As for [`Notation::write`].
    pub fn write(&self, notation: Notation) -> Result<String, Diagnostic> {
        match self {
            Self::Number(number) => notation.write(number),
            Self::Truth(truth) => Ok(truth.to_string()),
            Self::Factored { factors, .. } => Ok(match factors.unfactored().len() {
                0 => factors.to_string(),
                1 => format!("{factors}  # the last part is not factored"),
                parts => format!("{factors}  # the last {parts} parts are not factored"),
            }),
        }
    }
}

impl From<Giant> for Value {
    fn from(number: Giant) -> Self {
        Self::Number(number)
    }
}
