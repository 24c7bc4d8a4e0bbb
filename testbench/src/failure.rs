//! The ways in which a check can fail.

use std::{
    fmt, io,
    path::{Path, PathBuf},
};

use serde::Serialize;

use crate::{Pattern, tool::ToolError};

/// Why a core did not pass.
#[derive(Debug, thiserror::Error)]
pub enum Failure {
    /// The Verilog and the simulator disagree.
    #[error("{0}")]
    Mismatch(Box<Mismatch>),
    /// An output is further from the golden model than the core promises.
    #[error(
        "the error bound of {bound} LSB is broken in cycle {cycle}: {port} of sample {sample} is {actual}, \
         and the exact value is {exact:.4} (frame {frame}, {pattern})"
    )]
    Bound {
        /// The core's `error_bound`.
        bound: f64,
        /// When the output appeared.
        cycle: usize,
        /// The frame's position in the stimulus.
        frame: usize,
        /// What the frame held.
        pattern: Pattern,
        /// The sample's position in its frame.
        sample: usize,
        /// `out_re` or `out_im`.
        port: &'static str,
        /// The core's word.
        actual: i64,
        /// The golden model's value.
        exact: f64,
    },
    /// A beat is early, late, lost, doubled or wrongly marked.
    #[error("the core breaks its protocol in cycle {cycle}: {rule}")]
    Protocol {
        /// When it showed.
        cycle: usize,
        /// What happened.
        rule: String,
    },
    /// Frames did not come out of the simulator whole.
    #[error(transparent)]
    Frames(#[from] hdl_gen_sim::FrameError),
    /// A tool accepted the Verilog, but with a warning.
    #[error("{program} warns: {warning}")]
    Lint {
        /// The tool.
        program: &'static str,
        /// Its first warning.
        warning: String,
    },
    /// An outside program is missing or failed.
    #[error(transparent)]
    Tool(#[from] ToolError),
    /// A file could not be read or written, or a simulator left it incomplete.
    #[error("{}: {cause}", path.display())]
    File {
        /// The file.
        path: PathBuf,
        /// What is wrong with it.
        cause: io::Error,
    },
}

impl Failure {
    /// For `map_err`.
    pub(crate) fn at(path: &Path) -> impl Fn(io::Error) -> Self {
        move |cause| Self::File { path: path.into(), cause }
    }

    /// Fails with a protocol error unless the rule `holds`.
    pub(crate) fn require(holds: bool, cycle: usize, rule: impl fmt::Display) -> Result<(), Self> {
        if holds { Ok(()) } else { Err(Self::Protocol { cycle, rule: rule.to_string() }) }
    }
}

/// One signal in one cycle, where the Verilog and the simulator disagree.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Difference {
    /// Counted from 0, which is the first reset.
    pub cycle: usize,
    /// The net, or the port with its lane.
    pub signal: String,
    /// The simulator's value.
    pub expected: i128,
    /// The Verilog's value, unless it has unknown bits.
    pub actual: Option<i128>,
}

impl Difference {
    /// Takes signed values. A single bit is shown as 0 or 1.
    pub(crate) fn new(
        cycle: usize,
        signal: String,
        width: u32,
        expected: i128,
        actual: Option<i128>,
    ) -> Self {
        let shown = |value: i128| if width == 1 { value & 1 } else { value };
        Self { cycle, signal, expected: shown(expected), actual: actual.map(shown) }
    }
}

/// Where the Verilog first departs from the simulator.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Mismatch {
    /// The top module that was run.
    pub top: String,
    /// The stage that drives the first wrong signal; or else `top`, `axis`, `soc`, `gates` or `unknown`.
    pub stage: String,
    /// The first wrong signal.
    #[serde(flatten)]
    pub first: Difference,
    /// The first wrong output port, if one went wrong.
    pub port: Option<Difference>,
}

impl fmt::Display for Mismatch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let values = |Difference { expected, actual, .. }: &Difference| {
            format!("expected {expected}, actual {}", actual.map_or("X".into(), |value| value.to_string()))
        };
        let Self { top, stage, first, port } = self;
        let Difference { cycle, signal, .. } = first;
        write!(f, "mismatch in {top} at cycle {cycle}, stage {stage}, signal {signal}: {}", values(first))?;
        match port {
            Some(port) if port == first => Ok(()),
            Some(port) => {
                write!(
                    f,
                    "\nthe first wrong port is {} at cycle {}: {}",
                    port.signal,
                    port.cycle,
                    values(port)
                )
            }
            None => write!(f, "\nno port went wrong in this run"),
        }
    }
}
