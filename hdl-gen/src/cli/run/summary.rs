//! What `hdl-gen run` says about its result.

use std::fmt;

use hdl_gen_samples::{Remarks, RunReport, Signal};
use hdl_gen_spec::{Description, counted};
use serde::Serialize;

use crate::cli::{choice::Choice, console::excess_remark};

#[derive(Serialize)]
pub struct Summary {
    core: String,
    #[serde(flatten)]
    choice: Choice,
    #[serde(skip)]
    phrase: String,
    samples: u64,
    complex: bool,
    frames: u64,
    padding: u64,
    saturated_beats: u64,
    /// One LSB of each word, in the input's units.
    lsb: f64,
    output_lsb: f64,
    full_scale: f64,
    /// Errors are in output LSB.
    worst_error: f64,
    rms_error: f64,
    mean_error: f64,
    sqnr_db: Option<f64>,
    error_bound: f64,
    #[serde(flatten)]
    remarks: Remarks,
}

impl Summary {
    pub fn new(core: &Description, choice: Choice, signal: &Signal, report: RunReport) -> Self {
        let RunReport { errors, saturated_beats, output_lsb, padding, remarks } = report;
        Self {
            core: core.name.clone(),
            phrase: choice.phrase(|[order, column_order]| match core.rows {
                1 => format!("at order {order}"),
                _ => format!("at order {order}, and {column_order} down the columns"),
            }),
            choice,
            samples: signal.count,
            complex: signal.is_complex,
            frames: errors.frames(),
            padding,
            saturated_beats,
            lsb: signal.scale.lsb,
            output_lsb,
            full_scale: signal.scale.full_scale(),
            worst_error: errors.worst().error,
            rms_error: errors.rms(),
            mean_error: errors.mean(),
            sqnr_db: errors.sqnr_db(),
            error_bound: core.error_bound,
            remarks,
        }
    }
}

impl fmt::Display for Summary {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.remarks.notes.iter().try_for_each(|note| writeln!(f, "note: {note}"))?;
        self.remarks.warnings.iter().try_for_each(|warning| writeln!(f, "warning: {warning}"))?;
        let samples = counted(self.samples, if self.complex { "complex sample" } else { "real sample" });
        writeln!(f, "{samples} in {} through {} {}", counted(self.frames, "frame"), self.core, self.phrase)?;
        write!(
            f,
            "error against the golden model: worst {:.3} LSB (proven bound {:.3}), RMS {:.3}, mean {:+.3}",
            self.worst_error, self.error_bound, self.rms_error, self.mean_error
        )?;
        self.sqnr_db.map_or(Ok(()), |sqnr| write!(f, ", SQNR {sqnr:.1} dB"))?;
        f.write_str(excess_remark(self.worst_error, self.error_bound))
    }
}
