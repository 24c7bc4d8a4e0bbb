//! Why a folder cannot be read or written, and the cure.

use std::{
    io,
    path::{Path, PathBuf},
};

use super::DESCRIPTION;
use crate::{FORMAT, VERSION};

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
    #[error("{path}: {cause}; restore the file, or {}generate the core again", first_step(.path))]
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
    /// A netlist is as another release wrote it, and this one cannot read it.
    #[error(
        "{path}: {cause}; hdl-gen {generator} wrote it, and this is hdl-gen {VERSION}; use that version, or generate \
         the core again"
    )]
    OtherVersion {
        /// The netlist.
        path: PathBuf,
        /// What could not be read.
        cause: String,
        /// The version that `core.json` names.
        generator: String,
    },
    /// Without its `core.json`, the files of a core cannot be told from the user's.
    #[error(
        "{} is damaged or was not written by hdl-gen, so nothing was written; move the whole folder {} away, or \
         choose another folder with --out",
        .0.join(DESCRIPTION).display(), .0.display()
    )]
    Unlisted(PathBuf),
    /// Files that are not known to be hdl-gen's have the names of the new core's.
    #[error("{}, so nothing was written; {}, or choose another folder with --out", .0.cause(), .0.cure())]
    Clash(Clash),
    /// Writing would destroy something that is not known to be hdl-gen's.
    #[error("{path} {cause}, so nothing was written; move it away, or choose another folder with --out")]
    InTheWay {
        /// The file or folder.
        path: PathBuf,
        /// What it is.
        cause: &'static str,
    },
}

/// Only a sound `core.json` says which files a new core may replace.
fn first_step(damaged: &Path) -> &'static str {
    if damaged.ends_with(DESCRIPTION) { "move the whole folder away and " } else { "" }
}

/// Files in a folder that stand where a new core's belong.
#[derive(Debug)]
pub struct Clash {
    pub(super) folder: PathBuf,
    pub(super) names: Vec<String>,
}

impl Clash {
    /// So many files are few enough to name, and to move one by one.
    const FEW: usize = 4;

    fn cause(&self) -> String {
        let path = |name: &String| self.folder.join(name).display().to_string();
        let named = Vec::from_iter(self.names.iter().take(Self::FEW).map(path)).join(", ");
        match self.names.len() {
            1 => format!("{named} was not written by hdl-gen and has the name of a core's file"),
            ..=Self::FEW => {
                format!("{named} were not written by hdl-gen and have the names of a core's files")
            }
            count => format!(
                "{named} and {} more have the names of a core's files, but no {DESCRIPTION} there lists them",
                count - Self::FEW
            ),
        }
    }

    fn cure(&self) -> String {
        match self.names.len() {
            1 => "move it away".into(),
            ..=Self::FEW => "move them away".into(),
            _ => format!("move the whole folder {} away", self.folder.display()),
        }
    }
}

pub fn cannot(verb: &str, path: &Path) -> impl FnOnce(io::Error) -> FolderError {
    move |source| FolderError::Io { action: format!("cannot {verb} {}", path.display()), source }
}

pub fn damaged(path: &Path, cause: impl ToString) -> FolderError {
    FolderError::Damaged { path: path.to_owned(), cause: cause.to_string() }
}
