//! Functions of one number, as rules to iterate.

mod form;

use std::str::FromStr;
use std::sync::Arc;

use catalan_core::Giant;

pub(super) use self::form::{Form, of_no_form};
use super::code::{Action, Definition, Ending, Instruction, Orbit, Piece};
use super::compiler::Compiler;
use super::footprint::Footprint;
use super::machine::Run;
use super::parser::parse_rule;
use super::scope::Kept;
use crate::diagnostic::Diagnostic;

/// A function of one number, read from an expression in `x` or from one definition.
///
/// Its methods are the language's `iterate` and `orbit_sum`. The span of any fault is in its text.
///
/// ```
/// use catalan_calc::Rule;
///
/// let rule: Rule = "3 * x + 1".parse()?;
/// assert_eq!(rule.iterate(&3.into(), &1.into())?, 40.into());
///
/// let rule: Rule = "f(n) = if(n % 2 == 0, n / 2, 3 * n + 1)".parse()?;
/// assert_eq!(rule.orbit_sum(&3.into(), &3.into())?, (3 + 10 + 5).into());
/// # Ok::<(), catalan_calc::Diagnostic>(())
/// ```
#[derive(Clone, Debug)]
pub struct Rule(Arc<Definition>);

impl Rule {
    /// The result of applying it `count` times to `start`.
    ///
    /// # Errors
    ///
    /// If the count is negative, if a step has no answer, or if there are too many steps to count
    /// and no other way is known for this rule.
    pub fn iterate(&self, count: &Giant, start: &Giant) -> Result<Giant, Diagnostic> {
        self.follow(Orbit::Last, count, start)
    }

    /// The sum of the first `count` values, from `start` on.
    ///
    /// # Errors
    ///
    /// As for [`Self::iterate`].
    pub fn orbit_sum(&self, count: &Giant, start: &Giant) -> Result<Giant, Diagnostic> {
        self.follow(Orbit::Sum, count, start)
    }

    fn follow(&self, orbit: Orbit, count: &Giant, start: &Giant) -> Result<Giant, Diagnostic> {
        let whole = self.0.offset..self.0.offset + self.0.text.len();
        let places = |count| vec![whole.clone(); count].into();
        let instruction =
            |action, count| Instruction { action, span: whole.clone(), operands: places(count) };
        let push = |number: &Giant| instruction(Action::Push(number.clone().into()), 0);
        let call = instruction(Action::Call { name: self.0.name.clone(), built_in: None }, 1);
        let mut code = vec![push(count), push(start)];
        code.extend(orbit.code(code.len(), call, whole.clone(), places(2)));

        let kept = Kept::default();
        let mut run = Run::new("", &kept);
        run.scope.define(Arc::clone(&self.0));
        let piece = Piece { code, ending: Ending::Result(whole) };
        Footprint::of_line(&self.0.text, 0).remaining_limits()?.scope(|| run.piece(piece))?;
        let (result, _) = run.result.expect("the piece ends in a result");
        result.number().cloned()
    }
}

impl FromStr for Rule {
    type Err = Diagnostic;

    fn from_str(text: &str) -> Result<Self, Diagnostic> {
        let (kept, mut defined) = (Kept::default(), None);
        let mut keep = |piece: Piece| {
            if let Ending::Define(definition) = piece.ending {
                defined = Some(definition);
            }
            Ok(())
        };
        let mut compiler = Compiler::new(text, &kept, Footprint::of_line(text, 0), &mut keep);
        compiler.run(parse_rule)?;
        compiler.link_all()?;
        let definition = defined.expect("a rule is one definition");
        if definition.parameters.len() != 1 {
            return Err(Diagnostic::new("a rule takes one argument").at(0..text.len()));
        }
        Ok(Self(definition))
    }
}
