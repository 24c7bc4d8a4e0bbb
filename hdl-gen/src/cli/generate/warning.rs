//! The warning for a new core that will not fit its chip.

use std::path::Path;

use hdl_gen_generator::Memo;
use hdl_gen_spec::{Description, Options, Spec, command};

use super::Args;
use crate::{
    advice::Case,
    cli::console::shell_word,
    inverse,
    request::{TableFile, flags_of},
    sample_rate::SampleRate,
    usage::{Usage, shortage},
};

/// Nothing if the core fits. `first` is the core of `--inverse-of`.
pub fn too_large(
    args: &Args,
    first: Option<&Description>,
    options: &Options,
    core: &Description,
    folder: &Path,
    memo: &Memo,
) -> Option<String> {
    let Usage { device, estimate, .. } = Usage::of(core)?;
    let needs = shortage(&estimate, device)?;
    let case = Case {
        options: options.clone(),
        table_file: TableFile::of(&args.flags).or(TableFile::copy_in(folder, core)),
        device,
        mhz: core.freq,
        sample_rate: SampleRate::of(core, core.freq),
        is_on_board: false,
        estimate,
        found: estimate,
    };
    let advice = case.for_room(memo);
    let cures = advice.text(|options| whole_command(args, first, options));
    Some(format!(
        "this core will not fit {}: it needs {needs}.\n{cures}\n{}",
        device.name,
        advice.further_choices()
    ))
}

/// With the folders that the user named.
fn whole_command(args: &Args, first: Option<&Description>, options: &Options) -> String {
    let command = command(options);
    // The command leaves out what is at its default, and `--inverse-of` must not imply something else for that.
    let implies_the_same = |first: &Description| {
        let flags = Spec::new(options).ok().and_then(|spec| flags_of(&command, &spec));
        let implied = flags.map(|flags| inverse::options(first, flags));
        implied.is_some_and(|implied| implied.and_then(|implied| Spec::new(&implied)) == Spec::new(options))
    };
    let inverse_of = args.inverse_of.as_deref().filter(|_| first.is_some_and(implies_the_same));
    let folders = [("--inverse-of", inverse_of), ("--out", args.out.as_deref())];
    let flag = |(flag, folder): (&str, Option<&Path>)| {
        Some(format!(" {flag} {}", shell_word(&folder?.display().to_string())))
    };
    format!("{command}{}", String::from_iter(folders.into_iter().filter_map(flag)))
}
