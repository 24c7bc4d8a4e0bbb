//! `hdl-gen generate`, which is also what `hdl-gen` does without a subcommand.

mod args;
mod summary;
mod tops;
mod warning;

use std::path::Path;

use hdl_gen_generator as generator;
use hdl_gen_generator::{GenerateError, Memo};
use hdl_gen_spec::folder::{self, Backup};

use super::{Console, Failure, Outcome, interrupt};
use crate::{RoundTrip, assemble::CheckedFiles, inverse, request};
use summary::Summary;

pub use args::{Args, EXAMPLES};
pub fn run(args: &Args, console: &Console) -> Outcome {
    let first = args.inverse_of.as_deref().map(super::open_core).transpose()?.map(|core| core.description);
    let options = request::options(args.flags.clone(), first.as_deref()).map_err(Failure::input)?;
    let name = generator::check(&options).map_err(Failure::input)?.name;
    let path = args.out.clone().unwrap_or_else(|| Path::new("out").join(&name));
    folder::check_destination(&path)?;
    if args.inverse_of.as_deref().is_some_and(|first| is_same_folder(first, &path)) {
        let cause = "holds the core to undo, which its inverse would replace; give another --out";
        return Err(Failure::input(format!("{} {cause}", path.display())));
    }

    let spinner = console.spinner(format_args!("generating {name}"));
    let memo = Memo::default();
    let core = match &first {
        Some(first) => inverse::generate(first, &options),
        None => generator::generate_with(&options, &memo),
    }?;
    let round_trip = first.as_ref().map(|first| RoundTrip::new(first, &core.description));
    let fast_saving = generator::fast_saving(&options, &core);
    spinner.set_message(format!("checking {name} in the simulator"));
    let contents = CheckedFiles::checked(&core).map_err(|failure| GenerateError::fault(&options, failure))?;
    let observed = contents.observed.clone();
    spinner.set_message(format!("writing {}", path.display()));
    let written = interrupt::deferred(|| contents.write(&path))?;
    drop(spinner);

    for Backup { original, kept_as } in &written.backups {
        let is_table = core.description.table().is_some_and(|table| original.ends_with(table.file_name()));
        let reason =
            if is_table { "has the name of the core's copy of its table" } else { "had been edited" };
        console.warn(format_args!("{} {reason}, and is kept as {}", original.display(), kept_as.display()));
    }
    let summary = Summary::new(&core, &written.description, &path, &observed, fast_saving, round_trip);
    console.report(&summary, &summary)?;

    let spinner = console.spinner("looking for a cure");
    let warning = warning::too_large(args, first.as_ref(), &options, &core.description, &path, &memo);
    drop(spinner);
    warning.into_iter().for_each(|warning| console.warn(warning));
    Ok(())
}

fn is_same_folder(a: &Path, b: &Path) -> bool {
    matches!((a.canonicalize(), b.canonicalize()), (Ok(a), Ok(b)) if a == b)
}
