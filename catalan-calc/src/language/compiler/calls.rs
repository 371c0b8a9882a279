//! What a name with brackets after it stands for.

use super::control::OpenControl;
use super::operand::{Kind, Operand, Rounding};
use super::{Compiled, Compiler};
use crate::diagnostic::{Diagnostic, Locate, Span};
use crate::family_names;
use crate::language::code::Action;
use crate::language::functions::{self, Function};
use crate::language::operation::Operation;
use crate::language::scope::Callee;
use crate::language::step::{Commas, Name};
use crate::notation::Notation;

const ZERO_BITS: &str =
    "`trailing_zeros(x)` counts zeros in binary; `trailing_zeros(x, 10)` counts them in decimal";

const GROUP_DIGITS: &str = "a comma parts arguments; group digits as in 1_500";

/// A call whose closing bracket has not been met.
pub(super) struct OpenCall {
    name: Name,
    /// The function of that name, unless one of the user's hides it.
    built_in: Option<&'static Function>,
    /// How many arguments are complete.
    pub(super) count: usize,
    pub(super) control: Option<Box<OpenControl>>,
}

impl Compiler<'_> {
    pub(super) fn open_call(&mut self, name: String, span: Span) {
        let built_in = functions::find(&name).filter(|_| !self.is_defined(&name));
        let control = built_in.and_then(|function| OpenControl::of(function, &span)).map(Box::new);
        self.controls += usize::from(control.is_some());
        self.calls.push(OpenCall { name: Name { text: name, span }, built_in, count: 0, control });
    }

    pub(super) fn end_argument(&mut self) -> Compiled {
        let mut call = self.calls.pop().expect("an argument is in a call");
        call.count += 1;
        if let Some(control) = &mut call.control {
            self.end_control_argument(control, call.count)?;
        }
        self.calls.push(call);
        Ok(())
    }

    pub(super) fn end_call(&mut self, commas: Commas, whole: Span) -> Compiled {
        let OpenCall { name, built_in, count, control } = self.calls.pop().expect("a call is open");
        // Before a body is called, the user may hide a function by one of other arguments.
        let may_be_hidden = |row: &Function| {
            self.header.is_some()
                && control.is_none()
                && !row.takes_text()
                && row.taking(count).is_err()
        };
        let function = built_in.filter(|row| !may_be_hidden(row));
        let function = function.map(|row| row_for(row, count, commas)).transpose().at(&whole)?;
        if let Some(control) = control {
            self.controls -= 1;
            self.end_control(*control, &whole);
            return Ok(());
        }
        let family = built_in.is_none().then(|| family_names::called(&name.text)).flatten();
        if let Some(family) = family.filter(|_| !self.is_defined(&name.text)) {
            if count != 1 {
                let message = format!("`{}` takes one object, in quotes", name.text);
                return Err(Diagnostic::new(message).at(whole));
            }
            return self.read(Notation::Object(family), whole);
        }
        if function.is_some_and(Function::takes_text) {
            return self.read(Notation::Parens, whole);
        }
        self.call(name, function, count, whole)
    }

    /// Adds a call on numbers. The `function` is the row that it names, if it names one.
    fn call(
        &mut self,
        name: Name,
        function: Option<&'static Function>,
        count: usize,
        whole: Span,
    ) -> Compiled {
        let action = match function.filter(|_| self.header.is_none()) {
            Some(function) => Action::Compute(Operation::Apply(function)),
            None => self.invocation(&name, count, &whole)?,
        };
        let mut result = Operand::new(whole);
        let known_as = function.map(Function::name);
        match (known_as, self.operands.last()) {
            (Some("floor"), Some(operand)) if operand.rounding == Rounding::Unknown => {
                return Err(Diagnostic::new("each `/` in here has already been rounded down")
                    .at(operand.span.clone())
                    .help("leave out `floor`, and divide last"));
            }
            (Some("trailing_zeros"), Some(Operand { kind: Kind::Factorial, .. })) if count == 1 => {
                self.notes.insert(ZERO_BITS);
            }
            (Some("factorial"), _) => result.kind = Kind::Factorial,
            _ => {}
        }
        if let Some(header) = self.header.as_mut().filter(|header| header.name == name.text)
            && self.guards == 0
        {
            header.endless_call.get_or_insert(name.span.clone());
        }
        self.emit(action, count, name.span, &mut result)?;
        if known_as == Some("floor") {
            result.rounding = Rounding::Exact;
        }
        self.operands.push(result);
        Ok(())
    }

    /// The action of the `whole` call of a function that takes numbers.
    pub(super) fn invocation(
        &mut self,
        name: &Name,
        count: usize,
        whole: &Span,
    ) -> Result<Action, Diagnostic> {
        let built_in = || functions::find(&name.text);
        if self.header.is_some() {
            let built_in = built_in().and_then(|function| function.taking(count).ok());
            return Ok(Action::Call { name: name.text.clone(), built_in });
        }
        match self.scope.callee(&name.text, count) {
            Ok(Callee::BuiltIn(function)) => Ok(Action::Compute(Operation::Apply(function))),
            Ok(Callee::Defined(_)) => {
                self.link(&name.text, &name.span)?;
                Ok(Action::Call { name: name.text.clone(), built_in: None })
            }
            Err(fault) => {
                let is_known = self.is_defined(&name.text) || built_in().is_some();
                Err(fault.at(if is_known { whole } else { &name.span }.clone()))
            }
        }
    }

    fn is_defined(&self, name: &str) -> bool {
        self.scope.definition(name).is_some()
            || self.header.as_ref().is_some_and(|header| header.name == name)
    }

    /// Reads the last operand, which must be quoted text.
    fn read(&mut self, notation: Notation, whole: Span) -> Compiled {
        let Operand { kind, span, .. } = self.operands.pop().expect("there is one argument");
        if kind != Kind::Text {
            return Err(Diagnostic::new("expected text in quotes").at(span));
        }
        let mut result = Operand::new(whole);
        self.emit(Action::Compute(Operation::Read(notation)), 0, span, &mut result)?;
        self.operands.push(result);
        Ok(())
    }
}

/// The row that takes `count` arguments, unless their commas look like those of `1,234`.
fn row_for(function: &Function, count: usize, commas: Commas) -> Result<&Function, Diagnostic> {
    let could_group = commas.could_group && count > function.arity();
    match function.taking(count) {
        Err(_) if could_group => Err(function.wrong_count(count).help(GROUP_DIGITS)),
        Ok(_) if could_group && commas.is_spaced => {
            let message = "a comma between digits is ambiguous where the others have a space";
            Err(Diagnostic::new(message).help(GROUP_DIGITS))
        }
        row => row,
    }
}
