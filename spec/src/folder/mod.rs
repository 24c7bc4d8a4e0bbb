//! A core's folder: writing it without loss, and reading it without trust.

mod check;
mod manifest;
mod read;
mod upgrade;
mod write;

use std::{
    io,
    path::{Path, PathBuf},
};

pub use read::{edited_sources, read, read_description};
pub use write::{Backup, Written, check_destination, write};

use crate::{Description, FORMAT, Spec};

/// The description.
pub const DESCRIPTION: &str = "core.json";
/// The netlist of the plain top.
pub const NETLIST: &str = "core.netlist";
/// The netlist of the logic around the core in the AXI4-Stream top.
pub const AXIS_NETLIST: &str = "axis.netlist";

/// Holds a new core while it is written.
const STAGING: &str = ".hdl-gen-staging";
/// Holds a complete new core while its files move into place.
const READY: &str = ".hdl-gen-ready";

/// Why a folder cannot be read or written.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum FolderError {
    /// The file system refused.
    #[error("{action}: {source}")]
    Io {
        /// Like "cannot read out/core.json".
        action: String,
        /// The system's reason.
        source: io::Error,
    },
    /// There is no `core.json`.
    #[error(
        "{0} is no core's folder, since {DESCRIPTION} is not there; name the folder that a command \
         like `hdl-gen --n 8 --bits 16` wrote"
    )]
    NoCore(PathBuf),
    /// A file is missing, cut short, edited or out of range.
    #[error("{path}: {cause}; restore the file, or generate the core again")]
    Damaged {
        /// The file.
        path: PathBuf,
        /// What is wrong with it.
        cause: String,
    },
    /// A later release wrote the folder.
    #[error("{path} has format {format}, and this hdl-gen reads format {FORMAT}; install a newer hdl-gen")]
    NewerFormat {
        /// Its `core.json`.
        path: PathBuf,
        /// The format found there.
        format: u64,
    },
    /// Writing would destroy something that is not known to be hdl-gen's.
    #[error("{path} {cause}, so nothing was written; move it away, or choose another folder with --out")]
    InTheWay {
        /// The file or folder.
        path: PathBuf,
        /// What it is.
        cause: &'static str,
    },
}

type Check = std::result::Result<(), String>;
type Result<T> = std::result::Result<T, FolderError>;

fn cannot(verb: &str, path: &Path) -> impl FnOnce(io::Error) -> FolderError {
    move |source| FolderError::Io { action: format!("cannot {verb} {}", path.display()), source }
}

fn damaged(path: &Path, cause: impl ToString) -> FolderError {
    FolderError::Damaged { path: path.to_owned(), cause: cause.to_string() }
}

/// A netlist file's first line. It repeats what the hardware fixes, so that an edit of `core.json` shows.
///
/// A fact that the first release lacks stands only where it applies, and before the latency. So that release's
/// folders match, and it refuses a core that it would misread.
fn heading(description: &Description) -> String {
    let Description { top, latency, interval, spec, .. } = description;
    let Spec { n, bits, lanes, input, order, rows, shift, .. } = spec;
    let later = [
        spec.column_order.map(|order| format!(" rows={rows} column_order={order}")),
        (*shift != 0).then(|| format!(" shift={shift}")),
        spec.has_ready().then(|| format!(" interval={interval}")),
    ];
    let later: String = later.into_iter().flatten().collect();
    format!(
        "# top={top} n={n} bits={bits} lanes={lanes} input={input} order={order}{later} latency={latency}"
    )
}
