//! How an outside program can fail.

use std::{io, path::PathBuf, process::ExitStatus};

use super::release::Oldest;

/// Why an outside program gave no result.
#[derive(Debug, thiserror::Error)]
pub enum ToolError {
    /// None of its names is on the `PATH`.
    #[error("{} is not on the PATH; install it with {install}", programs.join(" or "))]
    Missing {
        /// The names it goes by.
        programs: &'static [&'static str],
        /// Completes "install it with".
        install: &'static str,
    },
    /// It is older than the flows need.
    #[error("{program} is release {found}, and hdl-gen needs {} or later; {}", oldest.number, oldest.cure)]
    TooOld {
        /// The name it was found under.
        program: &'static str,
        /// What it says of itself.
        found: String,
        /// What is needed.
        oldest: Oldest,
    },
    /// It could not be started, or its log could not be kept.
    #[error("cannot run {program} with the log {}: {cause}", log.display())]
    Start {
        /// The name it was found under.
        program: &'static str,
        /// Where its output was to go.
        log: PathBuf,
        /// What the system said.
        cause: io::Error,
    },
    /// It ran and reported a failure.
    #[error("{program} failed ({status}):\n{}\nits whole output is in {}", excerpt(output), log.display())]
    Failed {
        /// The name it was found under.
        program: &'static str,
        /// How it ended.
        status: ExitStatus,
        /// All that it printed.
        output: String,
        /// The file that holds `output`.
        log: PathBuf,
    },
}

/// The first lines that speak of an error or a warning, or else the last lines.
fn excerpt(output: &str) -> String {
    const LINES: usize = 6;
    let with = |word| output.lines().filter(|line| line.to_lowercase().contains(word)).collect::<Vec<_>>();
    let mut lines = [with("%warning"), with("error")].concat();
    if lines.is_empty() {
        lines = output.lines().skip(output.lines().count().saturating_sub(LINES)).collect();
    }
    lines.iter().take(LINES).map(|line| format!("  {line:.300}")).collect::<Vec<_>>().join("\n")
}
