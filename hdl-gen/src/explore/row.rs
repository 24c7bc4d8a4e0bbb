//! A core's figures, and which cores are Pareto-best.

use hdl_gen_fabric::{Area, Device, Estimate};
use hdl_gen_spec::{Algorithm, Architecture, Core, Multipliers};
use serde::Serialize;

use super::request::ExploreRequest;
use crate::{
    sample_rate::{SampleRate, samples_a_clock},
    usage::{estimate_on, with_counts},
};

/// A row of the table and of the CSV file.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct CoreRow {
    pub lanes: usize,
    pub algorithm: Algorithm,
    pub radix: Option<usize>,
    pub multipliers: Multipliers,
    pub max_error: f64,
    pub error_bound: f64,
    pub latency: usize,
    pub adders: u64,
    pub memory_bits: u64,
    pub device: &'static str,
    pub luts: u64,
    pub flip_flops: u64,
    pub dsps: u64,
    pub rams: u64,
    /// Whether the four figures above are Yosys's.
    pub measured: bool,
    pub estimated_luts: u64,
    pub architecture: Architecture,
    pub interval: usize,
    /// Samples a clock, at full load.
    pub rate: f64,
    pub logic_cells: u64,
    /// The highest clock, by the estimate.
    pub mhz: f64,
    /// At the clock that was asked for.
    pub sample_rate: Option<SampleRate>,
    /// Whether it fits the chip, if one was named.
    pub fits: Option<bool>,
    pub pareto: bool,
    pub command: String,
    /// The position in the plan.
    #[serde(skip)]
    pub candidate: usize,
    /// The area, the logic cells and the clock above.
    #[serde(skip)]
    pub estimate: Estimate,
    #[serde(skip)]
    chip: Option<&'static Device>,
    /// The generator refuses such a core.
    #[serde(skip)]
    pub misses_clock: bool,
}

impl CoreRow {
    /// The figures that the netlist gives.
    pub fn new(candidate: usize, core: &Core, device: &'static Device, request: &ExploreRequest) -> Self {
        let estimate = core.description.estimate.unwrap_or_else(|| estimate_on(device, core, &[]));
        let Area { luts, flip_flops, dsps, rams } = estimate.area;
        let description = &core.description;
        Self {
            lanes: description.lanes,
            algorithm: description.algorithm,
            radix: description.radix,
            multipliers: description.multipliers,
            max_error: description.max_error,
            error_bound: description.error_bound,
            latency: description.latency,
            adders: description.resources.adders,
            memory_bits: description.resources.memory_bits,
            device: device.name,
            luts,
            flip_flops,
            dsps,
            rams,
            measured: false,
            estimated_luts: luts,
            architecture: description.architecture,
            interval: description.interval,
            rate: samples_a_clock(description),
            logic_cells: estimate.logic_cells,
            mhz: (estimate.mhz * 10.0).floor() / 10.0,
            sample_rate: request.clock.map(|mhz| SampleRate::of(description, mhz)),
            fits: request.chip.map(|chip| estimate.shortages(chip).is_empty()),
            pareto: false,
            command: request.table_file.named_in(&description.command),
            candidate,
            estimate,
            chip: request.chip,
            misses_clock: description.device.is_some() && estimate.mhz < description.freq,
        }
    }

    /// Puts Yosys's figures in place of the estimates.
    pub fn measure(&mut self, area: Area) {
        Area { luts: self.luts, flip_flops: self.flip_flops, dsps: self.dsps, rams: self.rams } = area;
        self.measured = true;
        self.estimate = with_counts(self.estimate, area);
        self.logic_cells = self.estimate.logic_cells;
        self.fits = self.chip.map(|chip| self.estimate.shortages(chip).is_empty());
    }

    /// The share that it takes of the chip's scarcest resource, or 0 if there is no chip to fill.
    pub fn fullness(&self) -> f64 {
        self.chip.filter(|chip| !chip.is_family).map_or(0.0, |chip| self.estimate.fullness(chip))
    }

    /// Orders cores by their rates. Those of busy cores differ a little with their pipelines, which does not count.
    pub fn speed_class(&self) -> (usize, bool) {
        (self.lanes, self.rate >= 1.0)
    }

    /// Whether two sets of options gave the same hardware.
    pub fn repeats(&self, other: &Self) -> bool {
        let hardware =
            |row: &Self| (row.architecture, row.algorithm, row.adders, row.latency, row.error_bound);
        hardware(self) == hardware(other) && self.costs() == other.costs()
    }

    /// What the choice weighs. Less is better.
    fn costs(&self) -> [f64; 6] {
        let [luts, flip_flops, dsps, rams] =
            [self.luts, self.flip_flops, self.dsps, self.rams].map(|count| count as f64);
        [-self.rate, self.max_error, luts, flip_flops, dsps, rams]
    }

    /// At least as good in every respect, and better in one.
    fn beats(&self, other: &Self) -> bool {
        let (own, others) = (self.costs(), other.costs());
        own != others && own.iter().zip(others).all(|(&own, other)| own <= other)
    }
}

/// Among the rows that fill at most `slack` times their chip, marks those that no other beats. An estimate never beats
/// a measurement.
pub fn mark_pareto(rows: &mut [CoreRow], slack: f64) {
    let has_room = |row: &CoreRow| row.fullness() <= if row.measured { 1.0 } else { slack };
    for index in 0..rows.len() {
        let row = &rows[index];
        let is_better =
            |other: &CoreRow| has_room(other) && other.beats(row) && (other.measured || !row.measured);
        rows[index].pareto = has_room(row) && !rows.iter().any(is_better);
    }
}
