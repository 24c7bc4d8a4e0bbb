//! Whether a core fits and reaches its clock, by what the tools found, and the cures if it does not.

use std::path::Path;

use hdl_gen_constraints::{FlowReport, Placement};
use hdl_gen_fabric::{Device, Estimate};
use hdl_gen_generator::Memo;
use hdl_gen_spec::{Description, Top, TopKind, command, spelling};

use crate::{
    advice::{Advice, Case},
    cli::{Console, Failure, Outcome, console::shell_word},
    request::{TableFile, flags_of},
    sample_rate::SampleRate,
    usage::{estimate_on, shortage, with_counts},
};

pub struct Verdict<'a> {
    core: &'a Description,
    folder: &'a Path,
    device: &'static Device,
    is_on_board: bool,
    placement: Option<&'a Placement>,
    estimate: Estimate,
    /// The estimate with Yosys's counts.
    counted: Estimate,
}

impl<'a> Verdict<'a> {
    pub fn new(
        top: &Top<'a>,
        folder: &'a Path,
        device: &'static Device,
        is_on_board: bool,
        report: &'a FlowReport,
    ) -> Self {
        let wrapper = (top.kind != TopKind::Plain).then_some(top.netlist);
        let estimate = estimate_on(device, top.core, wrapper.as_slice());
        let counted = with_counts(estimate, report.synthesis.area);
        let (core, placement) = (&top.core.description, report.placement.as_ref());
        Self { core, folder, device, is_on_board, placement, estimate, counted }
    }

    /// By nextpnr if it ran, and else by Yosys's counts.
    pub fn fits(&self) -> bool {
        let by_counts = self.counted.shortages(self.device).is_empty();
        self.placement.map_or(by_counts, |placement| placement.timing.is_some())
    }

    /// A failed place and route is an error. Without one, a core that is too large gets a warning.
    pub fn tell(&self, console: &Console) -> Outcome {
        let spinner = console.spinner("looking for a cure");
        let Some(placement) = self.placement else {
            let warning = self.too_large();
            drop(spinner);
            warning.into_iter().for_each(|warning| console.warn(warning));
            return Ok(());
        };
        match &placement.timing {
            _ if placement.succeeded() => Ok(()),
            Some(timing) => Err(Failure::check(self.too_slow(timing.mhz, placement.target_mhz))),
            None => Err(Failure::check(self.not_placed(placement))),
        }
    }

    fn too_large(&self) -> Option<String> {
        let needs = shortage(&self.counted, self.device)?;
        let cures = self.cures(self.core.freq, self.counted, Case::for_room);
        Some(format!("this core will not fit {}: it needs {needs}.{cures}", self.device.name))
    }

    fn not_placed(&self, placement: &Placement) -> String {
        let over = placement.sites.iter().filter(|(_, usage)| usage.used > usage.available);
        let needs =
            Vec::from_iter(over.map(|(site, usage)| format!("{} {site} of {}", usage.used, usage.available)));
        // Every family has its own name for a logic cell, but their number tells them.
        let all = self.device.capacity.luts;
        let used =
            placement.sites.values().filter(|usage| usage.available == all).map(|usage| usage.used).max();
        let (needs, logic_cells) = if needs.is_empty() {
            ("more room to be placed".into(), all)
        } else {
            (needs.join(" and "), used.unwrap_or(0).max(self.counted.logic_cells))
        };
        let cures =
            self.cures(placement.target_mhz, Estimate { logic_cells, ..self.counted }, Case::for_room);
        format!("the design does not fit {}: it needs {needs}.{cures}", self.device.name)
    }

    fn too_slow(&self, reached: f64, wanted: f64) -> String {
        let cures = self.cures(wanted, Estimate { mhz: reached, ..self.counted }, Case::for_speed);
        let as_it_is = if self.is_on_board || reached < 1.0 {
            String::new()
        } else {
            format!("As it is, the core passes synth with --freq {}. ", reached.floor())
        };
        format!(
            "the design reaches {reached:.2} MHz and misses {} MHz.\n{as_it_is}Another --seed may gain a few per cent.{cures}",
            spelling(&wanted)
        )
    }

    /// On lines of their own. There are none if `core.json` has been edited so that its command is none.
    fn cures(
        &self,
        mhz: f64,
        found: Estimate,
        search: impl for<'c> Fn(&'c Case, &Memo) -> Advice<'c>,
    ) -> String {
        let Some(flags) = flags_of(&self.core.command, self.core) else { return String::new() };
        let Self { device, is_on_board, estimate, .. } = *self;
        let sample_rate = SampleRate::of(self.core, mhz);
        let (options, table_file) = (flags.options(), TableFile::copy_in(self.folder, self.core));
        let case = Case { options, table_file, device, mhz, sample_rate, is_on_board, estimate, found };
        let advice = search(&case, &Memo::default());
        let out = if self.folder.ends_with(Path::new("out").join(&self.core.name)) {
            String::new()
        } else {
            format!(" --out {}", shell_word(&self.folder.display().to_string()))
        };
        format!("\n{}\n{}", advice.text(|options| command(options) + &out), advice.further_choices())
    }
}
