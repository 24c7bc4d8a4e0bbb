//! Why no core was built.

use std::panic::{AssertUnwindSafe, catch_unwind};

use hdl_gen_spec::{OptionError, Options};

/// Why no core was built.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum GenerateError {
    /// The options ask for what cannot be built.
    #[error(transparent)]
    Options(#[from] OptionError),
    /// The options are good, and the generator went wrong.
    #[error("{cause}\nThis is a fault in hdl-gen. Please report it with the command `{command}`.")]
    Fault {
        /// What went wrong.
        cause: String,
        /// The command that shows it.
        command: String,
    },
}

impl GenerateError {
    /// A fault of the generator on the core that `options` describe.
    pub fn fault(options: &Options, cause: impl ToString) -> Self {
        Self::Fault { cause: cause.to_string(), command: hdl_gen_spec::command(options) }
    }
}

/// Does `work` on the core that `options` describe, and turns a failed assertion into a fault that names the core.
pub fn contained<T>(
    options: &Options,
    work: impl FnOnce() -> Result<T, GenerateError>,
) -> Result<T, GenerateError> {
    catch_unwind(AssertUnwindSafe(work)).unwrap_or_else(|panic| {
        let message = panic.downcast_ref::<String>().map(String::as_str).or(panic.downcast_ref().copied());
        Err(GenerateError::fault(options, message.unwrap_or("the generator stopped")))
    })
}
