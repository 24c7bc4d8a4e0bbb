//! Opens the file with the samples, and the metadata beside it.

use std::{
    fs::File,
    io::{self, IsTerminal},
    path::{Path, PathBuf},
};

use hdl_gen_samples::{ReadError, ReadRequest, Signal, sigmf};
use hdl_gen_spec::Description;

use super::Args;
use crate::cli::{Console, Failure, Outcome};

pub fn load(args: &Args, core: &Description, console: &Console) -> Outcome<Signal> {
    let Some(path) = args.input_file() else {
        if io::stdin().is_terminal() {
            console.note("type the samples, and end them with Ctrl-D");
        }
        let name = Path::new("standard input");
        let request = ReadRequest::new(core, name, args.reading.clone());
        return Signal::load(io::stdin().lock(), &request).map_err(|error| failure(name, error));
    };
    let mut request = ReadRequest::new(core, path, args.reading.clone());
    let path = &dataset(path, &mut request)?;
    let file = File::open(path).map_err(|error| failure(path, error.into()))?;
    let bar = console.progress("reading", file.metadata().map_or(0, |metadata| metadata.len()));
    Signal::load(bar.wrap_read(file), &request).map_err(|error| failure(path, error))
}

/// The file with the samples. Either file of a SigMF recording stands for both, and its metadata gives the format.
fn dataset(path: &Path, request: &mut ReadRequest) -> Outcome<PathBuf> {
    let (metadata, data) = match request.extension.as_str() {
        "sigmf-meta" => (path.into(), path.with_extension("sigmf-data")),
        "sigmf-data" => (path.with_extension("sigmf-meta"), path.into()),
        _ => return Ok(path.into()),
    };
    let format = &mut request.options.format;
    match File::open(&metadata) {
        Ok(file) => *format = Some(sigmf(file, *format).map_err(|error| failure(&metadata, error))?),
        Err(error) if metadata == path => return Err(failure(path, error.into())),
        Err(error) if format.is_none() && data.exists() => {
            let (data, metadata) = (data.display(), metadata.display());
            return Err(Failure::input(format!(
                "{data}: its datatype is in {metadata}, which cannot be read: {error}; put that beside it, or give \
                 --format"
            )));
        }
        Err(_) => {}
    }
    Ok(data)
}

fn failure(name: &Path, error: ReadError) -> Failure {
    match error {
        ReadError::Bad(cause) => Failure::input(format!("{}: {cause}", name.display())),
        ReadError::Io(error) => Failure::io(format_args!("cannot read {}", name.display()), &error),
        ReadError::Spool(_) => Failure::check(error),
    }
}
