//! Playing a recorded run into the Verilog, in an outside simulator.
//!
//! A harness reads `stimulus.txt` and writes `response.txt`, and with `+waves` also `waves.vcd`. It knows
//! nothing of the transform, so one harness serves every top.

mod cache;
mod compiler;
mod gates;
mod icarus;
mod verilator;

use std::{
    fmt,
    fs::{self, File},
    io::{BufReader, BufWriter},
    path::{Path, PathBuf},
};

use serde::Serialize;

use crate::{
    Difference, Failure, Progress,
    recording::Run,
    tool::{self, Program, ToolError},
};

/// What runs the core.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Simulator {
    /// Fast and two-state. Registers and memories start with random contents.
    Verilator,
    /// Slow and four-state. All state starts as X. So is data on idle cycles, and a word read while it is written.
    Icarus,
    /// The netlist alone, without the Verilog.
    Rust,
}

impl fmt::Display for Simulator {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl Simulator {
    /// Every simulator.
    pub const ALL: [Self; 3] = [Self::Verilator, Self::Icarus, Self::Rust];

    /// Its name in flags, files and JSON.
    pub fn name(self) -> &'static str {
        match self {
            Self::Verilator => "verilator",
            Self::Icarus => "icarus",
            Self::Rust => "rust",
        }
    }

    /// Fails if a program that this simulator needs is missing.
    pub fn find(self) -> Result<(), ToolError> {
        let tools: &[_] = match self {
            Self::Verilator => &[tool::VERILATOR, compiler::COMPILER],
            Self::Icarus => &[tool::IVERILOG, tool::VVP],
            Self::Rust => &[],
        };
        tools.iter().try_for_each(|tool| tool.find().map(drop))
    }
}

/// A scratch folder with a copy of a core's Verilog. Tools see only plain relative names there.
#[derive(Debug)]
pub(crate) struct Bench {
    scratch: PathBuf,
    simulator: Simulator,
    /// The files to compile, and the options that they need.
    sources: Vec<String>,
    gate_level: bool,
}

/// A compiled harness.
#[derive(Debug)]
pub(crate) struct Executable {
    program: Program,
    arguments: Vec<String>,
}

impl Bench {
    pub fn new(
        simulator: Simulator,
        scratch: &Path,
        folder: &Path,
        sources: &[String],
    ) -> Result<Self, Failure> {
        let mut bench = Self { scratch: scratch.into(), simulator, sources: Vec::new(), gate_level: false };
        for source in sources {
            let (original, copy) = (folder.join(source), format!("core/{source}"));
            bench.write(&copy, fs::read(&original).map_err(Failure::at(&original))?)?;
            bench.sources.push(copy);
        }
        Ok(bench)
    }

    pub fn sources(&self) -> impl Iterator<Item = &str> {
        self.sources.iter().map(String::as_str)
    }

    pub fn directory(&self) -> &Path {
        &self.scratch
    }

    /// Where a run with waves leaves them.
    pub fn waves(&self) -> PathBuf {
        self.directory().join("waves.vcd")
    }

    fn write(&self, name: &str, contents: impl AsRef<[u8]>) -> Result<(), Failure> {
        let path = self.directory().join(name);
        let created = path.parent().map_or(Ok(()), fs::create_dir_all);
        created.and_then(|()| fs::write(&path, contents)).map_err(Failure::at(&path))
    }

    /// Compiles the harness for `run`. It can record the wires of the top and of the instances in `scopes`,
    /// if that is given.
    pub fn build(
        &self,
        run: &Run,
        scopes: Option<&[&str]>,
        progress: Progress,
    ) -> Result<Executable, Failure> {
        let step = format!("building {} with {}", run.top, self.simulator);
        let watch = &mut || progress(&step, None);
        match self.simulator {
            Simulator::Icarus => icarus::build(self, run, scopes, watch),
            _ => verilator::build(self, run, scopes, watch),
        }
    }

    /// Gives the first wrong output lane.
    pub fn play(
        &self,
        executable: &Executable,
        run: &Run,
        start: Start,
        progress: Progress,
    ) -> Result<Option<Difference>, Failure> {
        // Gates pass on an X that the logic which they came from masks.
        let unknown_as_x = self.simulator == Simulator::Icarus && !self.gate_level;
        let [stimulus, response] = ["stimulus.txt", "response.txt"].map(|name| self.directory().join(name));
        File::create(&stimulus)
            .and_then(|file| run.write_stimulus(&mut BufWriter::new(file), unknown_as_x))
            .map_err(Failure::at(&stimulus))?;
        self.write("response.txt", "")?;

        let step = format!("running {} cycles of {} in {}", run.cycles(), run.top, self.simulator);
        let bytes = run.response_bytes() as f64;
        let watch =
            &mut || progress(&step, fs::metadata(&response).ok().map(|file| file.len() as f64 / bytes));
        let arguments = [executable.arguments.clone(), start.arguments()].concat();
        executable.program.run_watched(self.directory(), arguments, "simulation.log", watch)?;
        File::open(&response)
            .and_then(|file| run.compare(BufReader::new(file)))
            .map_err(Failure::at(&response))
    }
}

/// How Verilator's state starts. In Icarus it always starts as X.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Start {
    /// At random, from a seed: what shows a missing reset.
    Random(u64),
    /// At zero like the simulator's, so that inner nets can be compared. The waveform is recorded.
    ZeroWithWaves,
}

impl Start {
    fn arguments(self) -> Vec<String> {
        match self {
            // Verilator takes seeds from 1 to 2³¹ − 1.
            Self::Random(seed) => {
                vec!["+verilator+rand+reset+2".into(), format!("+verilator+seed+{}", seed % (1 << 30) + 1)]
            }
            Self::ZeroWithWaves => vec!["+waves".into()],
        }
    }
}
