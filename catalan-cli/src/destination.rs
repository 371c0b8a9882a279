//! Where a picture goes.

use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use catalan_calc::Diagnostic;
use clap::builder::{PathBufValueParser, TypedValueParser};

use crate::failure::Failure;

#[derive(Clone, PartialEq, Eq)]
pub(crate) enum Destination {
    /// Spelt `-`.
    StandardOutput,
    File(PathBuf),
}

impl Destination {
    pub(crate) fn parser() -> impl TypedValueParser<Value = Self> {
        PathBufValueParser::new().map(|path| {
            if path.as_os_str() == "-" { Self::StandardOutput } else { Self::File(path) }
        })
    }

    pub(crate) fn extension(&self) -> Option<String> {
        let Self::File(path) = self else { return None };
        Some(path.extension()?.to_string_lossy().into_owned())
    }

    /// Refuses a missing folder now, and not after the work of drawing.
    pub(crate) fn check(&self) -> Result<(), Failure> {
        let Self::File(path) = self else { return Ok(()) };
        match path.parent().filter(|folder| !folder.as_os_str().is_empty()).map(fs::metadata) {
            Some(Err(error)) => Err(unwritable(path, &error)),
            _ if path.is_dir() => Err(unwritable(path, &io::ErrorKind::IsADirectory.into())),
            _ => Ok(()),
        }
    }

    /// Like [`Self::check`], for a plot, which can only be SVG.
    pub(crate) fn check_for_plot(&self) -> Result<(), Failure> {
        if let Some(other) = self.extension().filter(|name| !name.eq_ignore_ascii_case("svg")) {
            let diagnostic = Diagnostic::new(format!("cannot plot to a .{other} file"));
            return Err(diagnostic.help("a plot is SVG, so name the file .svg").into());
        }
        self.check()
    }

    pub(crate) fn write(&self, picture: &str) -> Result<(), Failure> {
        match self {
            Self::StandardOutput => Ok(io::stdout().write_all(picture.as_bytes())?),
            Self::File(path) => fs::write(path, picture).map_err(|error| unwritable(path, &error)),
        }
    }
}

fn unwritable(path: &Path, error: &io::Error) -> Failure {
    Diagnostic::new(format!("cannot write {}: {error}", path.display())).into()
}
