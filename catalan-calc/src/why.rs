//! A comparison, with the reasons for its verdict.

use std::fmt;

use catalan_core::Reason;

use crate::diagnostic::Diagnostic;

/// The verdict on a comparison, and the trace of the rules that gave it.
///
/// It displays as the verdict and then one line for each reason, indented by its depth.
///
/// ```
/// let why = catalan_calc::Calculator::default().why("3^^1988 > 2^^1989")?;
/// assert_eq!(why.verdict, Ok(true));
/// assert_eq!((&*why.reasons[0].claim, why.reasons[0].rule), ("3^^1988 > 2^^1989", "sizes"));
/// # Ok::<(), catalan_calc::Diagnostic>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Why {
    /// Whether the comparison holds, or its refusal. The reasons then show where the search stuck.
    pub verdict: Result<bool, Diagnostic>,
    /// Each claim, before its premises.
    pub reasons: Vec<Reason>,
}

impl fmt::Display for Why {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.verdict {
            Ok(holds) => write!(f, "{holds}"),
            Err(_) => f.write_str("not known"),
        }?;
        self.reasons.iter().try_for_each(|Reason { depth, claim, rule, .. }| {
            write!(f, "\n{:indent$}{claim}  [{rule}]", "", indent = 2 * depth)
        })
    }
}
