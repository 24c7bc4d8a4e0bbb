//! Advice in words.

use hdl_gen_constraints::BOARDS;
use hdl_gen_spec::{Options, command, spelling};

use super::{
    Advice,
    changes::{made_for, shared_by_explore},
    trials::Trial,
};
use crate::usage::{clock_caveat, percent};

const CHECKED: &str = "Each of these cores fits and reaches its --freq on its --device, by the estimate:";
const ONLY_SLOWER: &str = "No core was found that keeps the sample rate, on this chip or another.\n";
const NO_CURE: &str = "None of the other cores and chips that were tried would do. Fewer --bits, a smaller --n or a \
                       larger --max-error make a core smaller and faster.";

/// The flags of a core's command without their dashes, and the clock even where it is the default.
fn flags(options: &Options) -> Vec<String> {
    let mut flags = Vec::from_iter(command(options).split(" --").skip(1).map(String::from));
    let clock = format!("freq {}", spelling(&options.freq));
    if !flags.contains(&clock) {
        flags.push(clock);
    }
    flags
}

/// Like "with --lanes 2 --freq 50, without --radix".
fn difference(before: &Options, after: &Options) -> String {
    fn name(flag: &str) -> &str {
        flag.split(' ').next().unwrap_or(flag)
    }
    let (before, after) = (flags(before), flags(after));
    let added = after.iter().filter(|flag| !before.contains(flag)).map(String::as_str);
    let gone = before.iter().map(|flag| name(flag)).filter(|&old| after.iter().all(|new| name(new) != old));
    let lists = [("with", Vec::from_iter(added)), ("without", Vec::from_iter(gone))];
    let phrases = lists.iter().filter(|(_, flags)| !flags.is_empty());
    Vec::from_iter(phrases.map(|(word, flags)| format!("{word} --{}", flags.join(" --")))).join(", ")
}

impl Advice<'_> {
    /// A sentence, and two lines for each cure: what it changes and costs, and the `command` for its options.
    pub fn text(&self, command: impl Fn(&Options) -> String) -> String {
        let lines = |cure: &Trial| {
            let change = difference(&self.case.options, &cure.options);
            format!(
                "\n  {change}: {}\n    {}",
                self.cost(cure),
                self.case.table_file.named_in(&command(&cure.options))
            )
        };
        let Some(best) = self.cures.first() else { return NO_CURE.into() };
        let only_slower = if self.case.shortfall(best) > 1.0 { ONLY_SLOWER } else { "" };
        format!("{only_slower}{CHECKED}{}", String::from_iter(self.cures.iter().map(lines)))
    }

    /// A line with the `explore` command for the same transform, chip and clock.
    pub fn further_choices(&self) -> String {
        let case = self.case;
        let shared = made_for(shared_by_explore(case.options.clone()), case.device, case.mhz);
        let command = format!("hdl-gen explore --{}", flags(&shared).join(" --"));
        format!("To compare more cores: {}", case.table_file.named_in(&command))
    }

    fn cost(&self, cure: &Trial) -> String {
        let (case, rate) = (self.case, cure.sample_rate);
        let mut parts = vec![if case.shortfall(cure) > 1.0 {
            format!("{rate} samples/s instead of {}", case.sample_rate)
        } else {
            format!("{rate} samples/s, which keeps up")
        }];
        if !cure.device.is_family {
            parts.push(format!("{} of the chip", percent(cure.estimate.fullness(cure.device))));
        }
        let was_too_hopeful = case.found.mhz < case.estimate.mhz && cure.device == case.device;
        if was_too_hopeful && cure.options.freq > case.mhz && !case.is_on_board {
            parts.push(format!("that clock has a margin, so give synth --freq {}", spelling(&case.mhz)));
        }
        if case.is_on_board && cure.device != case.device {
            let board = BOARDS.iter().find(|board| board.device == cure.device);
            parts.extend(board.map(|board| format!("for --board {}", board.name)));
        }
        parts.extend(clock_caveat(cure.device).map(|caveat| format!("its clock is {caveat}")));
        parts.join("; ")
    }
}
