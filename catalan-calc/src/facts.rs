//! What can be said about a number.

use catalan_core::{Arithmetic, Error, Giant, Nat};

use crate::diagnostic::Diagnostic;
use crate::language::ilog2star;
use crate::notation::{self, Notation};
use crate::operands::tree_of;

/// A number's size, its first and last digits, and the shape of its tree. Only the
/// approximate size shows a sign.
///
/// ```
/// use catalan_calc::{Calculator, Facts};
///
/// let facts = Facts::about(&Calculator::default().number("2^100")?, 5);
/// assert!(facts.iter().any(|fact| fact == ("last_digits", Ok("05376"))));
/// # Ok::<(), catalan_calc::Diagnostic>(())
/// ```
#[derive(Clone, Debug)]
pub struct Facts([(&'static str, Result<String, Diagnostic>); 12]);

impl Facts {
    /// Works out every fact that can be had, with this many leading and last digits `shown`.
    #[must_use]
    pub fn about(number: &Giant, shown: u32) -> Self {
        let written = |fact: Result<Giant, Error>| Ok(notation::auto(&fact?)?);
        let magnitude = number.checked_abs();
        let magnitude = || magnitude.as_ref().map_err(Error::clone);
        let tree = tree_of(number, &"the number");
        let tree = || tree.as_ref().map_err(Diagnostic::clone);
        let count = |fact: fn(&Nat) -> Result<Nat, Error>| written(fact(tree()?).map(Giant::from));
        let depths = tree().and_then(|tree| Ok(tree.depths()?));
        let depths = || depths.as_ref().map_err(Diagnostic::clone);
        // Where both fail, the reason that a tree gives is the plainer.
        let digits = match tree() {
            Ok(tree) => {
                tree.digits().map(Giant::from).or_else(|error| number.digits().or(Err(error)))
            }
            Err(_) => number.digits(),
        };
        let leading = number.leading_digits(shown as usize).map_err(Diagnostic::from);
        let last = magnitude().and_then(|x| last_digits(x, shown)).map_err(Diagnostic::from);
        Self([
            ("approximate_size", Notation::Sci.write(number)),
            ("bitsize", written(number.bitsize())),
            ("digits", written(digits)),
            ("leading_digits", leading.and_then(|digits| Notation::Dec.write(&digits))),
            ("last_digits", last),
            ("tower_height", written(magnitude().and_then(tower_height))),
            ("catsize", count(Nat::checked_catsize)),
            ("dag_size", count(|x| x.dag_size().map(Nat::from))),
            ("max_binary_depth", depths().map(|depths| depths.max_binary.to_string())),
            ("min_binary_depth", depths().map(|depths| depths.min_binary.to_string())),
            ("max_multiway_depth", depths().map(|depths| depths.max_multiway.to_string())),
            ("min_multiway_depth", depths().map(|depths| depths.min_multiway.to_string())),
        ])
    }

    /// The key of each fact, such as `leading_digits`, with its value or the reason why it has none.
    pub fn iter(&self) -> impl Iterator<Item = (&'static str, Result<&str, &Diagnostic>)> {
        self.0.iter().map(|(key, fact)| (*key, fact.as_deref()))
    }
}

/// The height of the tallest tower of twos that is at most `x`.
fn tower_height(x: &Giant) -> Result<Giant, Error> {
    if x.is_zero() {
        return Nat::ZERO.checked_ilog2().map(Giant::from);
    }
    ilog2star(x)?.checked_sub(&Giant::ONE)
}

/// The last digits with any zeros that lead them, or all the digits if there are no more.
fn last_digits(x: &Giant, count: u32) -> Result<String, Error> {
    let modulus = Giant::from(10).checked_pow(&count.into())?;
    if x.checked_cmp(&modulus)?.is_lt() {
        return x.try_to_nat()?.to_str_radix(10);
    }
    // The digits of the modulus bound those of the text.
    modulus.try_to_nat()?;
    let digits = x.last_digits(count as usize)?.try_to_nat()?.to_str_radix(10)?;
    Ok("0".repeat(count as usize - digits.len()) + &digits)
}
