//! How a command fails, and the exit code that says so.

use std::{fmt::Display, io, process::ExitCode};

use hdl_gen_generator::GenerateError;
use hdl_gen_spec::folder::FolderError;

/// The result of a command or of one of its steps.
pub type Outcome<T = ()> = Result<T, Failure>;

/// A message that names the cause and the cure.
#[derive(Debug, thiserror::Error)]
pub enum Failure {
    /// Bad options or input: exit 2.
    #[error("{0}")]
    Input(String),
    /// A check, an outside tool or the machine failed: exit 1.
    #[error("{0}")]
    Check(String),
}

impl Failure {
    /// Bad options or input.
    pub fn input(message: impl Display) -> Self {
        Self::Input(message.to_string())
    }

    /// A failed check or outside tool.
    pub fn check(message: impl Display) -> Self {
        Self::Check(message.to_string())
    }

    /// `action` is like "cannot write x.csv". A wrong path is bad input; a full disk is not.
    pub fn io(action: impl Display, error: &io::Error) -> Self {
        use io::ErrorKind::*;
        let message = format!("{action}: {error}");
        match error.kind() {
            NotFound | PermissionDenied | AlreadyExists | NotADirectory | IsADirectory
            | ReadOnlyFilesystem | InvalidFilename | InvalidInput | InvalidData | UnexpectedEof => {
                Self::Input(message)
            }
            StorageFull | QuotaExceeded | FileTooLarge => {
                Self::Check(format!("{message}; free some space and try again"))
            }
            _ => Self::Check(message),
        }
    }

    /// The process's exit code.
    pub fn exit_code(&self) -> ExitCode {
        ExitCode::from(match self {
            Self::Check(_) => 1,
            Self::Input(_) => 2,
        })
    }
}

impl From<FolderError> for Failure {
    fn from(error: FolderError) -> Self {
        match &error {
            FolderError::Io { action, source } => Self::io(action, source),
            _ => Self::input(error),
        }
    }
}

impl From<GenerateError> for Failure {
    fn from(error: GenerateError) -> Self {
        match error {
            GenerateError::Options(_) => Self::input(error),
            GenerateError::Fault { .. } => Self::check(error),
        }
    }
}
