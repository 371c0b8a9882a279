//! Why a command ends with status 1.

use std::io;
use std::process::ExitCode;

use catalan_calc::Diagnostic;

use crate::report::report;

pub(crate) enum Failure {
    /// The user has been told already.
    Reported,
    /// A fault that belongs to no line of input.
    Refused(Diagnostic),
    /// A fault in this line, found where it could not be shown.
    InLine(Diagnostic, String),
    /// Standard output could not be written.
    Output(io::Error),
}

impl Failure {
    pub(crate) fn report(self) -> ExitCode {
        match self {
            Self::Output(error) if error.kind() == io::ErrorKind::BrokenPipe => {
                return ExitCode::SUCCESS;
            }
            Self::Output(error) => {
                report(&Diagnostic::new(format!("cannot write the output: {error}")), "", None);
            }
            Self::Refused(diagnostic) => report(&diagnostic, "", None),
            Self::InLine(diagnostic, line) => report(&diagnostic, &line, None),
            Self::Reported => {}
        }
        ExitCode::FAILURE
    }
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        Self::Output(error)
    }
}

impl From<Diagnostic> for Failure {
    fn from(diagnostic: Diagnostic) -> Self {
        Self::Refused(diagnostic)
    }
}

impl From<catalan_core::Error> for Failure {
    fn from(error: catalan_core::Error) -> Self {
        Self::Refused(error.into())
    }
}
