//! What `verify` found, as text and as JSON.

use std::fmt;

use hdl_gen_spec::{Description, printed_bound};
use hdl_gen_testbench::{Failure, Mismatch, RegressionReport, Simulator, WorstInput};
use serde::Serialize;

use super::{Args, prove::Proved};
use crate::cli::console::excess_remark;

/// The results of a core that passed.
#[derive(Serialize)]
pub struct Findings {
    #[serde(flatten)]
    pub report: RegressionReport,
    /// The tools that found nothing to warn of.
    pub linters: Vec<&'static str>,
    pub search: Option<WorstInput>,
}

#[derive(Serialize)]
pub struct Summary<'a> {
    name: &'a str,
    passed: bool,
    simulator: Simulator,
    gate_level: bool,
    lint: bool,
    seed: u64,
    edited: &'a [&'a str],
    error_bound: f64,
    #[serde(skip)]
    saturates: bool,
    #[serde(flatten)]
    findings: Option<&'a Findings>,
    #[serde(flatten)]
    proved: Option<&'a Proved>,
    failure: Option<String>,
    mismatch: Option<&'a Mismatch>,
}

impl<'a> Summary<'a> {
    pub fn new(
        description: &'a Description,
        &Args { simulator, gate_level, lint, seed, .. }: &Args,
        edited: &'a [&'a str],
        verdict: &'a Result<Findings, Failure>,
    ) -> Self {
        Self {
            name: &description.name,
            passed: verdict.is_ok(),
            simulator,
            gate_level,
            lint,
            seed,
            edited,
            error_bound: description.error_bound,
            saturates: description.can_overflow(),
            findings: verdict.as_ref().ok(),
            proved: None,
            failure: verdict.as_ref().err().map(Failure::to_string),
            mismatch: match verdict {
                Err(Failure::Mismatch(mismatch)) => Some(mismatch),
                _ => None,
            },
        }
    }

    /// With what `--prove` found. A bound that it cannot confirm fails the run.
    pub fn with_proof(self, proved: Option<&'a Proved>) -> Self {
        let failure = self.failure.or_else(|| proved?.doubt.clone());
        Self { passed: failure.is_none(), failure, proved, ..self }
    }
}

impl fmt::Display for Summary<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { name, simulator, seed, error_bound, .. } = *self;
        let Some(Findings { report, linters, search }) = self.findings else {
            return writeln!(f, "FAIL {name}");
        };
        let RegressionReport { plain, wrapped, stage_outputs, waveforms } = report;
        writeln!(f, "PASS {name}")?;
        let mut row = |label: &str, text: fmt::Arguments| writeln!(f, "  {label:10} {text}");
        let subject = if self.gate_level { "Yosys's iCE40 netlist" } else { "the Verilog" };
        match simulator {
            Simulator::Rust => {
                row("checked", format_args!("the netlist in the simulator; no Verilog was run"))
            }
            _ => row(
                "checked",
                format_args!("{subject} in {simulator} equals the simulator in every bit and cycle"),
            ),
        }?;
        if !self.edited.is_empty() {
            row("edited", format_args!("{}", self.edited.join(", ")))?;
        }
        if let Some((last, others)) = linters.split_last() {
            row("lint", format_args!("clean in {} and {last}", others.join(", ")))?;
        }
        let length = |run: &hdl_gen_testbench::Summary| {
            let resets = if run.resets == 1 { "reset" } else { "resets" };
            format!(
                "{} frames and {} {resets} in {} cycles",
                run.accuracy.all.frames(),
                run.resets,
                run.cycles
            )
        };
        row("stimulus", format_args!("{}, seed {seed}", length(plain)))?;
        for (kind, run) in wrapped {
            let counts = [(run.packets, "packets"), (run.register_accesses, "register accesses")];
            let counts = counts.into_iter().filter_map(|(count, what)| Some(format!(", {} {what}", count?)));
            let (length, counts) = (length(run), String::from_iter(counts));
            row(kind.tag().unwrap_or_default(), format_args!("{length}{counts}, with stalls on both sides"))?;
        }
        if let Some(tables) = plain.tables {
            let in_stalls = wrapped.iter().filter_map(|(_, run)| run.stalled_writes).reduce(|a, b| a + b);
            let in_stalls = in_stalls.map(|count| format!("; {count} entries were written during stalls"));
            let kinds = "among them zeros and extremes, with resets after loading";
            row("tables", format_args!("{tables} were loaded, {kinds}{}", in_stalls.unwrap_or_default()))?;
        }
        let worst =
            wrapped.iter().map(|(_, run)| run.accuracy.worst()).fold(plain.accuracy.worst(), f64::max);
        let (bound, excess) = (printed_bound(error_bound), excess_remark(worst, error_bound));
        row("error", format_args!("worst {worst:.4} LSB, proven bound {bound} LSB{excess}"))?;
        if self.saturates {
            let flagged = plain.saturated_beats;
            row(
                "saturation",
                format_args!("{flagged} beats were clipped, and out_overflow marked those alone"),
            )?;
        }
        for line in self.proved.iter().flat_map(|proved| proved.lines()) {
            row("derived", format_args!("{line}"))?;
        }
        let noise = &plain.accuracy.noise;
        let sqnr = noise.sqnr_db().map_or("infinite".into(), |db| format!("{db:.1} dB"));
        row(
            "on noise",
            format_args!("RMS {:.4} LSB, mean {:+.4} LSB, SQNR {sqnr}", noise.rms(), noise.mean()),
        )?;
        if let Some(WorstInput { frames, worst, .. }) = search {
            row("search", format_args!("worst {worst:.4} LSB in {frames} frames"))?;
        }
        for path in waveforms {
            row("waveform", format_args!("{}", path.display()))?;
        }
        if !waveforms.is_empty() && simulator != Simulator::Rust {
            row(
                "compared",
                format_args!("the waveforms agree at the ports and at {stage_outputs} stage outputs"),
            )?;
        }
        Ok(())
    }
}
