//! Gathers everything that a core's folder holds.

use std::path::Path;

use hdl_gen_spec::{
    Core, c_model, driver,
    folder::{self, FolderError, Written},
    verilog,
};
use hdl_gen_testbench::{Accuracy, Failure, standalone};

use crate::datasheet;

/// The files of a core that has passed its check in the simulator.
pub struct CheckedFiles<'a> {
    core: &'a Core,
    files: Vec<(String, String)>,
    /// The error that the check saw.
    pub observed: Accuracy,
}

impl<'a> CheckedFiles<'a> {
    /// Checks `core` against the golden model, so that a wrong core never reaches the disk.
    pub fn checked(core: &'a Core) -> Result<Self, Failure> {
        let (observed, mut files) = standalone::checked_files(core)?;
        files.extend(verilog::sources(core));
        files.extend(core.description.c_model.then(|| c_model::files(core)).into_iter().flatten());
        files.extend(driver::files(&core.description));
        files.extend(hdl_gen_constraints::files(core));
        files.push((datasheet::FILE.into(), datasheet::render(core, &observed)));
        Ok(Self { core, files, observed })
    }

    /// Writes the whole folder, or leaves it as it was.
    pub fn write(self, path: &Path) -> Result<Written, FolderError> {
        folder::write(path, self.core, self.files)
    }
}
