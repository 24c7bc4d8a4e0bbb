//! The library's one error type.

use std::fmt::Display;

use hdl_gen_generator::GenerateError;

/// What an [`Error`] is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// No core has these options.
    Options,
    /// The samples, the order or the port widths do not suit the core.
    Input,
    /// A core's folder cannot be read or written.
    Folder,
    /// The core does not do what its description says, or hdl-gen failed to build it.
    Check,
}

/// A failure. Its message names the cause and the cure.
#[derive(Debug, thiserror::Error)]
#[error("{message}")]
pub struct Error {
    kind: ErrorKind,
    message: String,
}

impl Error {
    /// What the error is about.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    pub(crate) fn of_generator(error: GenerateError) -> Self {
        match error {
            GenerateError::Options(_) => ErrorKind::Options.because(error),
            GenerateError::Fault { .. } => ErrorKind::Check.because(error),
        }
    }
}

impl ErrorKind {
    pub(crate) fn because(self, cause: impl Display) -> Error {
        Error { kind: self, message: cause.to_string() }
    }
}
