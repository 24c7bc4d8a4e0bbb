//! `hdl-gen verify`: the Verilog on disk, against the simulator and the golden model.

mod explain;
mod meter;
mod prove;
mod summary;

use std::{
    fs,
    path::{Path, PathBuf},
};

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use hdl_gen_spec::{Core, folder};
use hdl_gen_testbench::{self as testbench, Progress, Regression, Simulator, TestPlan, tool::ToolError};
use tempfile::TempDir;

use self::{
    explain::explain,
    meter::Meter,
    summary::{Findings, Summary},
};
use super::{Console, Failure, Outcome, interrupt, open_core};

const EXAMPLES: &str = "\
Examples:
  hdl-gen verify out/dfrht_n8_w16
  hdl-gen verify out/dfrht_n8_w16 --simulator icarus --vcd
  hdl-gen verify out/dfrht_n8_w16 --lint --gate-level
  hdl-gen verify out/dfrht_n8_w16 --prove
  hdl-gen verify out/dfrht_n8_w16 --simulator rust --search 1000000";

/// A run is held in memory, at some 150 bytes a sample.
const MOST_SAMPLES: usize = 1 << 23;
/// The waveforms of the shortest run take some 10 kB for each cycle of a frame.
const LONGEST_TRACED_INTERVAL: usize = 1 << 18;

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The core's folder
    dir: PathBuf,

    /// What runs the core: icarus has four states, and rust needs nothing installed but reads no Verilog
    #[arg(long, default_value = "verilator", value_parser = simulator_parser())]
    simulator: Simulator,

    /// Keep both waveforms, and compare them at the ports and at each stage's outputs [default: DIR/waves]
    #[arg(long, value_name = "FOLDER", require_equals = true)]
    vcd: Option<Option<PathBuf>>,

    /// The folder for the waveforms; the same as --vcd=FOLDER
    #[arg(short, long, value_name = "FOLDER")]
    out: Option<PathBuf>,

    /// Run Yosys's iCE40 netlist in the place of the Verilog
    #[arg(long)]
    gate_level: bool,

    /// Also require that Verilator's -Wall, Icarus, Yosys's check and, where it is installed, slang have no complaint
    #[arg(long)]
    lint: bool,

    /// Also try this many frames in a search for the largest error, and run the worst one found
    #[arg(long, value_name = "FRAMES", value_parser = clap::value_parser!(u64).range(1..))]
    search: Option<u64>,

    #[command(flatten)]
    proof: prove::Args,

    /// How many frames to check, at least 10 [default: a few seconds' worth]
    #[arg(long, value_parser = clap::value_parser!(u32).range(TestPlan::LEAST_FRAMES as i64..))]
    frames: Option<u32>,

    /// The seed of the frames, gaps, stalls and power-up state
    #[arg(long, default_value_t = 1)]
    seed: u64,
}

fn simulator_parser() -> impl TypedValueParser<Value = Simulator> {
    let spellings = |simulator: Simulator| {
        PossibleValue::new(simulator.name()).aliases((simulator == Simulator::Icarus).then_some("iverilog"))
    };
    PossibleValuesParser::new(Simulator::ALL.map(spellings)).try_map(move |text| {
        let is_meant = |&simulator: &Simulator| spellings(simulator).matches(&text, false);
        Simulator::ALL.into_iter().find(is_meant).ok_or("no such simulator")
    })
}

impl Args {
    fn check(&self, core: &Core) -> Outcome {
        if self.gate_level && self.simulator == Simulator::Rust {
            return Err(Failure::input(
                "--gate-level needs a Verilog simulator; choose --simulator verilator or icarus",
            ));
        }
        let (samples, interval) = (core.description.samples(), core.description.interval);
        if (self.vcd.is_some() || self.out.is_some()) && interval > LONGEST_TRACED_INTERVAL {
            return Err(Failure::input(format!(
                "a frame of this core takes {interval} cycles, so its waveforms would fill a disk; leave out --vcd \
                 and --out, or look at a core with a smaller --n"
            )));
        }
        let most = MOST_SAMPLES / samples;
        match self.frames {
            Some(frames) if frames as usize > most => Err(Failure::input(format!(
                "--frames {frames} is more than one run holds at {samples} samples a frame; give at most {most}, \
                 and run again with another --seed"
            ))),
            _ => Ok(()),
        }
    }

    /// Makes the folder for the waveforms, so that a wrong path shows before any long work.
    fn waves(&self) -> Outcome<Option<PathBuf>> {
        let waves = match (&self.vcd, &self.out) {
            (None, None) => return Ok(None),
            (Some(Some(_)), Some(_)) => {
                return Err(Failure::input("--vcd=FOLDER and --out both place the waveforms; give one"));
            }
            (Some(Some(folder)), _) | (_, Some(folder)) => folder.clone(),
            (Some(None), None) => self.dir.join("waves"),
        };
        let action = format!("cannot make {} for the waveforms (--vcd=FOLDER moves them)", waves.display());
        fs::create_dir_all(&waves).map_err(|error| Failure::io(action, &error))?;
        Ok(Some(waves))
    }

    fn examine(
        &self,
        core: &Core,
        scratch: &Path,
        waves: Option<&Path>,
        progress: Progress,
    ) -> Result<Findings, testbench::Failure> {
        self.simulator.find()?;
        let mut regression = Regression {
            seed: self.seed,
            waves,
            gate_level: self.gate_level,
            ..Regression::new(core, &self.dir, scratch, self.simulator)
        };
        let linters = self.lint.then(|| testbench::lint(&core.description, &self.dir, scratch, progress));
        let linters = linters.transpose()?.unwrap_or_default();
        let search =
            self.search.map(|frames| testbench::search(core, frames, self.seed, progress)).transpose()?;
        regression.extra = search.as_ref().map(|found| &found.frame);
        let frames = self.frames.map_or_else(|| regression.default_frames(), |frames| frames as usize);
        Ok(Findings { report: regression.run(frames, progress)?, linters, search })
    }
}

pub fn run(args: &Args, console: &Console) -> Outcome {
    let core = open_core(&args.dir)?;
    args.check(&core)?;
    let waves = args.waves()?;
    let edited = folder::edited_sources(&args.dir, &core.description);
    if args.simulator == Simulator::Rust && !edited.is_empty() {
        return Err(Failure::check(format!(
            "{} is not as hdl-gen wrote it, and --simulator rust cannot run Verilog; check the edit with \
             --simulator verilator or icarus, or generate the core again",
            edited.join(", ")
        )));
    }
    let scratch = TempDir::with_prefix("hdl-gen-verify-")
        .map_err(|error| Failure::io("cannot make a scratch folder (TMPDIR says where)", &error))?;
    interrupt::removes(scratch.path());

    let mut meter = Meter::new(console);
    let proved = args.proof.derive(&core, &mut |step, done| meter.show(step, done))?;
    let verdict =
        args.examine(&core, scratch.path(), waves.as_deref(), &mut |step, done| meter.show(step, done));
    drop(meter);

    let summary = Summary::new(&core.description, args, &edited, &verdict).with_proof(proved.as_ref());
    if let (Ok(_), Some(doubt)) = (&verdict, proved.as_ref().and_then(|proved| proved.doubt.as_ref())) {
        if console.json {
            console.report(&summary, "")?;
        }
        return Err(Failure::check(doubt));
    }
    let failure = match &verdict {
        Ok(_) => return console.report(&summary, &summary),
        Err(failure) => failure,
    };
    if console.json {
        console.report(&summary, "")?;
    }
    if let testbench::Failure::Tool(ToolError::Failed { .. }) = failure {
        // The message names a log in there.
        _ = scratch.keep();
    }
    Err(Failure::check(explain(failure, &core, &args.dir, &edited, waves.as_deref())))
}
