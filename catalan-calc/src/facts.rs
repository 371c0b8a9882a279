//! What can be said about a number.

use catalan_core::{Arithmetic, Error, Formula, Nat};

use crate::notation;

/// A number's size, its first and last digits, and the shape of its tree.
///
/// ```
/// use catalan_calc::{Calculator, Facts};
///
/// let facts = Facts::about(&Calculator::default().number("2^100")?, 5);
/// assert!(facts.iter().any(|fact| fact == ("last_digits", Ok("05376"))));
/// # Ok::<(), catalan_calc::Diagnostic>(())
/// ```
#[derive(Clone, Debug)]
pub struct Facts([(&'static str, Result<String, Error>); 12]);

impl Facts {
    /// Works out every fact that can be had, with this many leading and last digits `shown`.
    #[must_use]
    pub fn about(formula: &Formula, shown: u32) -> Self {
        let value = formula.try_to_nat();
        let held = || value.as_ref().map_err(Error::clone);
        let count = |fact: &dyn Fn(&Nat) -> Result<Nat, Error>| notation::auto(&fact(held()?)?);
        let depths = held().and_then(Nat::depths);
        let depths = || depths.as_ref().map_err(Error::clone);
        let leading = held().and_then(|x| x.leading_digits(shown as usize)?.to_str_radix(10));
        Self([
            ("approximate_size", held().map(Nat::approximate)),
            ("bitsize", count(&|x| Ok(x.bitsize()))),
            ("digits", count(&Nat::digits)),
            ("leading_digits", leading),
            ("last_digits", last_digits(formula, shown)),
            // The tallest tower of twos that is at most x.
            ("tower_height", count(&|x| Ok(x.checked_ilog2()?.ilog2star()))),
            ("catsize", count(&Nat::checked_catsize)),
            ("dag_size", count(&|x| x.dag_size().map(Nat::from))),
            ("max_binary_depth", depths().map(|depths| depths.max_binary.to_string())),
            ("min_binary_depth", depths().map(|depths| depths.min_binary.to_string())),
            ("max_multiway_depth", depths().map(|depths| depths.max_multiway.to_string())),
            ("min_multiway_depth", depths().map(|depths| depths.min_multiway.to_string())),
        ])
    }

    /// The key of each fact, such as `leading_digits`, with its value or the reason why it has none.
    pub fn iter(&self) -> impl Iterator<Item = (&'static str, Result<&str, &Error>)> {
        self.0.iter().map(|(key, fact)| (*key, fact.as_deref()))
    }
}

/// The last digits with any zeros that lead them, or all the digits if there are no more.
fn last_digits(formula: &Formula, count: u32) -> Result<String, Error> {
    let modulus = Formula::from(10).checked_pow(&u64::from(count).into())?;
    if formula.checked_cmp(&modulus)?.is_lt() {
        return formula.try_to_nat()?.to_str_radix(10);
    }
    let digits = formula.checked_rem(&modulus.try_to_nat()?)?.to_str_radix(10)?;
    Ok("0".repeat(count as usize - digits.len()) + &digits)
}
