//! The conditions of `enumerate --where`.

use std::collections::HashMap;

use catalan_calc::{Calculator, Diagnostic, Value};
use catalan_core::{Arithmetic, ErrorKind, Giant};
use catalan_instances::DyckPath;
use catalan_instances::dyck::Statistic;

use crate::failure::Failure;

/// Verdicts are forgotten past this many, so that a long list takes no more memory than a short one.
const MOST_REMEMBERED: usize = 1 << 16;

/// A line of the calculator in which each statistic is a variable, as are `size` and the number `x`.
pub(crate) struct Condition {
    line: String,
    /// Those that the line mentions, each with the name of its variable.
    statistics: Vec<(Statistic, String)>,
    mentions_number: bool,
    calculator: Calculator,
    /// By the values of the statistics, which many objects share.
    verdicts: HashMap<Vec<u64>, bool>,
}

impl Condition {
    /// Tries the line on an object of the size to come, so that a slip in it is reported even if
    /// other conditions would keep every object from it.
    pub(crate) fn new(text: &str, sample: &DyckPath) -> Result<Self, Failure> {
        let line = with_underscores(text);
        let lower = line.to_lowercase();
        let words: Vec<_> = lower.split(|c: char| !c.is_alphanumeric() && c != '_').collect();
        let variables = Statistic::all().iter().map(|&each| (each, each.name().replace('-', "_")));
        let mut condition = Self {
            statistics: variables.filter(|(_, name)| words.contains(&name.as_str())).collect(),
            mentions_number: words.contains(&"x"),
            line,
            calculator: Calculator::default(),
            verdicts: HashMap::new(),
        };
        condition.calculator.assign("size", Giant::from(sample.steps().len() / 2).into())?;
        match condition.verdict(sample) {
            Err(fault) if fault.kind() == ErrorKind::Parse => {
                let joins = words.contains(&"and") || lower.contains("&&");
                let fault =
                    if joins { fault.help("to ask for both, repeat --where") } else { fault };
                Err(Failure::InLine(fault, condition.line))
            }
            _ => Ok(condition),
        }
    }

    pub(crate) fn admits(&mut self, path: &DyckPath) -> Result<bool, Failure> {
        self.verdict(path).map_err(|fault| {
            let fault = fault.help(format!("this is at the object whose word is {path:.80}"));
            Failure::InLine(fault, self.line.clone())
        })
    }

    fn verdict(&mut self, path: &DyckPath) -> Result<bool, Diagnostic> {
        let values = self.statistics.iter().map(|(statistic, _)| statistic.of(path));
        let values = values.collect::<Result<Vec<_>, _>>()?;
        if self.mentions_number {
            self.calculator.assign("x", Giant::from(path.try_to_nat()?).into())?;
            return self.evaluate(&values);
        }
        if let Some(&verdict) = self.verdicts.get(&values) {
            return Ok(verdict);
        }
        if self.verdicts.len() == MOST_REMEMBERED {
            self.verdicts.clear();
        }
        let verdict = self.evaluate(&values)?;
        self.verdicts.insert(values, verdict);
        Ok(verdict)
    }

    /// Works on a copy of the calculator, so that nothing passes from one object to the next.
    fn evaluate(&self, values: &[u64]) -> Result<bool, Diagnostic> {
        let mut calculator = self.calculator.clone();
        for ((_, name), &value) in self.statistics.iter().zip(values) {
            calculator.assign(name, Giant::from(value).into())?;
        }
        match calculator.evaluate(&self.line)? {
            Some(Value::Truth(verdict)) => Ok(verdict),
            _ => Err(Diagnostic::new(format!("`{}` is not true or false", self.line.trim()))
                .help("write a comparison, such as `peaks == 3`")),
        }
    }
}

/// Lets a statistic be spelt as it is listed, although the calculator would subtract at its hyphen.
fn with_underscores(text: &str) -> String {
    let (mut line, lower) = (text.to_owned(), text.to_ascii_lowercase());
    for name in Statistic::all().iter().map(|statistic| statistic.name()) {
        for (start, _) in lower.match_indices(name) {
            let span = start..start + name.len();
            line.replace_range(span.clone(), &text[span].replace('-', "_"));
        }
    }
    line
}
