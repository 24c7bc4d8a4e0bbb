//! `hdl-gen run`: the user's samples through the simulator.

mod args;
mod input;
mod orders;
mod summary;

use std::{
    cell::Cell,
    io::{self, BufWriter, IsTerminal, Write},
    path::Path,
};

use hdl_gen_samples::{Job, ResultFormat, RunError, Writer};
use hdl_gen_sim::FrameError;

use super::{Console, Failure, Outcome, output_file::OutputFile};
use summary::Summary;

pub use args::Args;
pub fn run(args: &Args, console: &Console) -> Outcome {
    let format =
        args.output_file().map_or(Ok(ResultFormat::Csv), ResultFormat::of).map_err(Failure::input)?;
    args.writing.check(format).map_err(Failure::input)?;
    refuse_to_replace_input(args)?;
    let core = super::open_core(&args.dir)?;
    let description = &core.description;
    let (choice, roundings) = orders::choice(description, args)?;
    let output = args.output_file().map(OutputFile::create).transpose()?;
    let waveform = args.waveform_file().as_deref().map(OutputFile::create).transpose()?;
    let mut signal = input::load(args, description, console)?;

    let has_left = Cell::new(false);
    let out: Box<dyn Write> = match &output {
        Some(output) => Box::new(output.file()),
        None => Box::new(Stdout { has_left: &has_left }),
    };
    let job = Job {
        core: &core,
        settings: &choice.settings,
        writes_golden: args.golden,
        waveform: waveform.as_ref().map(|waveform| Box::new(BufWriter::new(waveform.file())) as _),
    };
    job.settle_scale(&mut signal).map_err(|error| Failure::check(RunError::Spool(error)))?;
    let writer = Writer::new(out, format, &args.writing, description, &signal).map_err(Failure::input)?;
    // Rows that scroll past on the terminal are progress enough, and a bar would garble them.
    let is_on_screen = output.is_none() && io::stdout().is_terminal();
    let bar = (!is_on_screen).then(|| console.progress("simulating", signal.tiling.frames()));
    let ran = job.run(&mut signal, writer, &mut |frames| {
        bar.iter().for_each(|bar| bar.inc(frames));
        !has_left.get() || waveform.is_some()
    });
    drop(bar);
    let report = ran.map_err(|error| match (error, &output, &waveform) {
        (RunError::Output(error), Some(file), _)
        | (RunError::Frames(FrameError::Waveform(error)), _, Some(file)) => file.failure(&error),
        (RunError::Output(error), ..) => Failure::io("cannot write to standard output", &error),
        (RunError::Frames(error), ..) => Failure::input(error),
        (error, ..) => Failure::check(error),
    })?;
    [output, waveform].into_iter().flatten().try_for_each(OutputFile::keep)?;
    // If the reader has left, a summary of some frames would mislead.
    let Some(mut report) = report else { return Ok(()) };
    report.remarks.notes.extend(roundings);
    report
        .remarks
        .notes
        .extend(args.waveform_file().map(|path| format!("the waveform is in {}", path.display())));
    print(&Summary::new(description, choice, &signal, report), args, console)
}

/// Standard output, whose reader may leave.
struct Stdout<'a> {
    has_left: &'a Cell<bool>,
}

impl Write for Stdout<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let mut out = io::stdout().lock();
        match out.write_all(bytes).and_then(|()| out.flush()) {
            Err(error) if error.kind() == io::ErrorKind::BrokenPipe => self.has_left.set(true),
            other => other?,
        }
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

fn refuse_to_replace_input(args: &Args) -> Outcome {
    let resolve = |path: Option<&Path>| path.and_then(|path| path.canonicalize().ok());
    let Some(output) = resolve(args.output_file()) else { return Ok(()) };
    let inputs = [(args.input_file(), "input"), (args.table.file().map(|(_, path)| path.as_path()), "table")];
    match inputs.into_iter().find(|&(path, _)| resolve(path).as_ref() == Some(&output)) {
        Some((Some(path), role)) => Err(Failure::input(format!(
            "{} is the {role}, which the output would replace; give -o another name",
            path.display()
        ))),
        _ => Ok(()),
    }
}

/// The summary goes to standard error, but as JSON to standard output if the samples do not.
fn print(summary: &Summary, args: &Args, console: &Console) -> Outcome {
    match (console.json, args.output_file()) {
        (true, Some(_)) => return console.report(summary, summary),
        (true, None) => console.note(serde_json::to_string_pretty(summary).map_err(Failure::check)?),
        (false, _) => console.note(summary),
    }
    Ok(())
}
