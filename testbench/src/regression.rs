//! The whole check: the simulator against the golden model, and the Verilog against the simulator.

use std::{
    fs,
    path::{Path, PathBuf},
};

use hdl_gen_spec::{Core, Multipliers, TopKind};
use serde::{Serialize, Serializer};

use crate::{
    Failure, Frame, Progress, Simulator, Summary, TestPlan,
    blame::{self, Inside},
    drive,
    recording::Run,
    simulator::{Bench, Executable, Start},
    tool::YOSYS,
    waves::{self, Divergence},
};

/// The waveforms of a longer run would fill a disk, so a mismatch after this cycle is not traced to its stage.
const LAST_TRACED_CYCLE: usize = 1 << 21;

/// How to check one core.
#[derive(Clone, Debug)]
pub struct Regression<'a> {
    /// The core, as its folder describes it.
    pub core: &'a Core,
    /// Where its Verilog is.
    pub folder: &'a Path,
    /// An empty folder for builds and logs.
    pub scratch: &'a Path,
    /// What runs the Verilog.
    pub simulator: Simulator,
    /// Names the frames, the gaps, the stalls, the junk and the power-up state.
    pub seed: u64,
    /// A folder for both waveforms of each top, which are then compared too.
    pub waves: Option<&'a Path>,
    /// Whether Yosys's iCE40 netlist is run in the place of the Verilog.
    pub gate_level: bool,
    /// A frame to send after those of the standard plan.
    pub extra: Option<&'a Frame>,
}

/// A regression that passed.
#[derive(Clone, Debug, Serialize)]
pub struct RegressionReport {
    /// The plain top.
    #[serde(flatten)]
    pub plain: Summary,
    /// The tops that have a wrapper.
    #[serde(flatten, serialize_with = "by_tag")]
    pub wrapped: Vec<(TopKind, Summary)>,
    /// How many stage outputs were compared in the waveforms.
    pub stage_outputs: usize,
    /// The waveforms that were kept.
    pub waveforms: Vec<PathBuf>,
}

/// A key for every kind of wrapper, which is null where it was not run.
fn by_tag<S: Serializer>(wrapped: &[(TopKind, Summary)], serializer: S) -> Result<S::Ok, S::Error> {
    let summary = |kind| wrapped.iter().find(|(own, _)| *own == kind).map(|(_, summary)| summary);
    serializer.collect_map(TopKind::ALL.into_iter().filter_map(|kind| Some((kind.tag()?, summary(kind)))))
}

impl<'a> Regression<'a> {
    /// With seed 1, on the Verilog as it stands, and without waveforms.
    pub fn new(core: &'a Core, folder: &'a Path, scratch: &'a Path, simulator: Simulator) -> Self {
        Self { core, folder, scratch, simulator, seed: 1, waves: None, gate_level: false, extra: None }
    }

    /// As many frames as take this simulator a few seconds, within limits.
    pub fn default_frames(&self) -> usize {
        let cell_cycles: usize = if self.simulator == Simulator::Icarus { 4_000_000 } else { 200_000_000 };
        let slowdown = if self.gate_level { 20 } else { 1 };
        // A constant that is off in its last bit may move an output only once in thousands of frames.
        let (most, samples) = match self.simulator {
            _ if self.waves.is_some() => (256, 1 << 14),
            Simulator::Verilator => (16384, 1 << 18),
            _ => (4096, 1 << 18),
        };
        let frame = self.core.netlist.cells.len() * self.core.description.interval * slowdown;
        (cell_cycles / frame)
            .min(samples / self.core.description.samples())
            .clamp(TestPlan::LEAST_FRAMES, most)
    }

    /// Runs the standard plan, with at least `frames` frames, on each top.
    pub fn run(&self, frames: usize, progress: Progress) -> Result<RegressionReport, Failure> {
        let plan = |frames, seed| TestPlan::regression(&self.core.description, frames, seed);
        let stalled = self.core.description.is_wrapped().then(|| plan(frames / 4, self.seed.wrapping_add(1)));
        let mut plain = plan(frames, self.seed);
        if let Some(frame) = self.extra {
            plain.drain().send(frame.clone());
        }
        self.run_plans(&plain, stalled.as_ref(), progress)
    }

    /// Runs `plan` on the plain top, and `stalled` on each top that has a wrapper.
    pub fn run_plans(
        &self,
        plan: &TestPlan,
        stalled: Option<&TestPlan>,
        progress: Progress,
    ) -> Result<RegressionReport, Failure> {
        self.simulator.find()?;
        self.gate_level.then(|| YOSYS.find()).transpose()?;
        let (run, plain) = drive::drive(&self.core.plain_top(), plan, self.seed, progress)?;
        let mut report =
            RegressionReport { plain, wrapped: Vec::new(), stage_outputs: 0, waveforms: Vec::new() };
        self.check(run, &mut report, progress)?;
        let Some(plan) = stalled else { return Ok(report) };
        for top in self.core.wrapped_tops() {
            let (run, summary) = drive::drive(&top, plan, self.seed, progress)?;
            self.check(run, &mut report, progress)?;
            report.wrapped.push((top.kind, summary));
        }
        Ok(report)
    }

    /// Holds the Verilog to one run of the simulator.
    fn check(&self, mut run: Run, report: &mut RegressionReport, progress: Progress) -> Result<(), Failure> {
        if self.simulator == Simulator::Rust {
            if self.waves.is_some() {
                report.waveforms.push(self.write_waveform(&run, progress)?);
            }
            return Ok(());
        }
        let mut bench =
            Bench::new(self.simulator, self.scratch, self.folder, &self.core.description.sources)?;
        if self.gate_level {
            bench.synthesise(&run.top, self.core.description.multipliers == Multipliers::Dsp, progress)?;
        }
        let scopes: &[&str] =
            if !self.gate_level && self.core.description.is_wrapped() { &[waves::PIPELINE] } else { &[] };
        let executable = bench.build(&run, self.waves.map(|_| scopes), progress)?;
        let port = bench.play(&executable, &run, Start::Random(self.seed), progress)?;
        let divergence = match (self.waves, &port) {
            (Some(_), _) => Some(self.compare_waves(&bench, &executable, &run, report, progress)?),
            (None, Some(wrong)) if !self.gate_level && wrong.cycle <= LAST_TRACED_CYCLE => {
                run.end_with(wrong.cycle);
                // The search only adds detail. It fails where an edit has renamed a net, for one.
                let traced = bench.build(&run, Some(scopes), progress);
                traced.and_then(|traced| self.compare_waves(&bench, &traced, &run, report, progress)).ok()
            }
            (None, _) => None,
        };
        let waveform = self.waveform_path(&run, self.simulator);
        let inside = match divergence {
            _ if self.gate_level => Inside::Gates(divergence.flatten()),
            Some(divergence) => Inside::Compared(divergence, &waveform),
            None => Inside::Unknown,
        };
        blame::mismatch(self.core, &run, port, inside)
            .map_or(Ok(()), |found| Err(Failure::Mismatch(found.into())))
    }

    fn waveform_path(&self, run: &Run, simulator: Simulator) -> PathBuf {
        let suffix = run.top.strip_prefix(&self.core.description.top).unwrap_or_default();
        self.waves.unwrap_or(self.scratch).join(format!("{simulator}{suffix}.vcd"))
    }

    fn write_waveform(&self, run: &Run, progress: Progress) -> Result<PathBuf, Failure> {
        progress("writing the simulator's waveform", None);
        let path = self.waveform_path(run, Simulator::Rust);
        let created = self.waves.map_or(Ok(()), fs::create_dir_all);
        created.and_then(|()| waves::write(self.core, run, &path)).map_err(Failure::at(&path))?;
        Ok(path)
    }

    fn compare_waves(
        &self,
        bench: &Bench,
        executable: &Executable,
        run: &Run,
        report: &mut RegressionReport,
        progress: Progress,
    ) -> Result<Option<Divergence>, Failure> {
        let (ours, theirs) = (self.write_waveform(run, progress)?, self.waveform_path(run, self.simulator));
        bench.play(executable, run, Start::ZeroWithWaves, progress)?;
        let moved =
            fs::rename(bench.waves(), &theirs).or_else(|_| fs::copy(bench.waves(), &theirs).map(drop));
        moved.map_err(Failure::at(&theirs))?;
        // In the netlist's order, a cause comes before its effects in the same cycle.
        let mut nets = if self.gate_level { vec![] } else { self.core.netlist.stage_outputs().concat() };
        nets.sort();
        progress("comparing the waveforms", None);
        let divergence = waves::compare(self.core, run, &nets, [&ours, &theirs])?;
        report.stage_outputs = nets.len();
        report.waveforms.extend([ours, theirs]);
        Ok(divergence)
    }
}
