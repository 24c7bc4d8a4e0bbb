//! Running an outside program.

use std::{
    ffi::OsStr,
    fs::{self, File},
    io,
    path::{Path, PathBuf},
    process::{Command, ExitStatus, Stdio},
    thread,
    time::Duration,
};

use super::error::ToolError;

/// A program that is there to run.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Program {
    /// What messages call it.
    pub name: &'static str,
    /// Where it is.
    pub path: PathBuf,
}

impl Program {
    /// Its standard output, if it succeeds with these arguments.
    pub(crate) fn answer(&self, arguments: &[&str]) -> Option<String> {
        let output = Command::new(&self.path).args(arguments).stdin(Stdio::null()).output().ok()?;
        output.status.success().then(|| String::from_utf8_lossy(&output.stdout).into_owned())
    }

    /// Runs in `directory`, without a shell. Both output streams go to the file `log` there, and are returned.
    pub fn run(
        &self,
        directory: &Path,
        arguments: impl IntoIterator<Item: AsRef<OsStr>>,
        log: &str,
    ) -> Result<String, ToolError> {
        self.run_watched(directory, arguments, log, &mut || {})
    }

    /// Like [`run`](Self::run), and calls `watch` several times a second until the program ends.
    pub fn run_watched(
        &self,
        directory: &Path,
        arguments: impl IntoIterator<Item: AsRef<OsStr>>,
        log: &str,
        watch: &mut dyn FnMut(),
    ) -> Result<String, ToolError> {
        self.run_while(directory, arguments, log, &mut || {
            watch();
            true
        })
    }

    /// Like [`run_watched`](Self::run_watched), and ends the program, as a failure, once `watch` returns false.
    pub fn run_while(
        &self,
        directory: &Path,
        arguments: impl IntoIterator<Item: AsRef<OsStr>>,
        log: &str,
        watch: &mut dyn FnMut() -> bool,
    ) -> Result<String, ToolError> {
        let log = directory.join(log);
        let mut command = Command::new(&self.path);
        command.args(arguments).current_dir(directory);
        match logged(&mut command, &log, watch) {
            Ok((status, output)) if status.success() => Ok(output),
            Ok((status, output)) => Err(ToolError::Failed { program: self.name, status, output, log }),
            Err(cause) => Err(ToolError::Start { program: self.name, log, cause }),
        }
    }
}

fn logged(
    command: &mut Command,
    log: &Path,
    watch: &mut dyn FnMut() -> bool,
) -> io::Result<(ExitStatus, String)> {
    let file = File::create(log)?;
    let mut child = command.stdin(Stdio::null()).stdout(file.try_clone()?).stderr(file).spawn()?;
    let mut pause = Duration::from_millis(1);
    loop {
        if let Some(status) = child.try_wait()? {
            return Ok((status, String::from_utf8_lossy(&fs::read(log)?).into_owned()));
        }
        if !watch() {
            child.kill()?;
        }
        thread::sleep(pause);
        pause = (pause * 5 / 4).min(Duration::from_millis(100));
    }
}
