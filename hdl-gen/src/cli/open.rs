//! Opening the core's folder that a command names.

use std::path::Path;

use hdl_gen_spec::{
    Core,
    folder::{self, DESCRIPTION, FolderError},
};

use super::{Failure, Outcome};

/// Reads a core. Where there is none, but the path is a core's name or lies in a core's folder, it says so.
pub fn open_core(path: &Path) -> Outcome<Core> {
    folder::read(path).map_err(|error| {
        let in_out = Path::new("out").join(path);
        let around = path.ancestors().skip(1).take(2).filter(|folder| *folder != Path::new(""));
        let mut guesses = [in_out.as_path()].into_iter().chain(around.filter(|_| path.exists()));
        match (&error, guesses.find(|folder| folder.join(DESCRIPTION).is_file())) {
            (FolderError::NoCore(_), Some(meant)) => Failure::input(format!(
                "{} is no core's folder, since {DESCRIPTION} is not there; did you mean {}?",
                path.display(),
                meant.display()
            )),
            _ => error.into(),
        }
    })
}
