//! A signal through the simulator, beside the golden model.

use std::io::{self, Write};

use hdl_gen_sim::{Complex64, ErrorStats, FrameError, FrameStream, GoldenCore, Sample};
use hdl_gen_spec::{Core, FrameSettings, counted};

use super::{signal::Signal, source::Remarks, write::Writer};

/// An exact round trip may pass the output word by this many LSB before its last rounding.
const OVERSHOOT: f64 = 0.5;

/// Why a run stopped.
#[derive(Debug, thiserror::Error)]
pub enum RunError {
    /// The results cannot be written.
    #[error(transparent)]
    Output(io::Error),
    /// The temporary file cannot be read.
    #[error("cannot read the samples back from their temporary file: {0}")]
    Spool(#[from] io::Error),
    /// The simulation failed.
    #[error(transparent)]
    Frames(#[from] FrameError),
    /// A result is further from the golden model than the core promises.
    #[error("{0}")]
    OverBound(String),
}

/// One run of a signal through a core.
pub struct Job<'a> {
    /// The core to simulate.
    pub core: &'a Core,
    /// What comes with every frame.
    pub settings: &'a FrameSettings,
    /// Whether to write the golden model's result instead of the core's.
    pub writes_golden: bool,
    /// Takes a VCD file, if one is wanted.
    pub waveform: Option<Box<dyn Write + 'a>>,
}

/// What came of a run.
pub struct RunReport {
    /// The results against the golden model.
    pub errors: ErrorStats,
    /// How many beats had a value clipped.
    pub saturated_beats: u64,
    /// One output LSB in the input's units.
    pub output_lsb: f64,
    /// Zeros that were added to fill the frames.
    pub padding: u64,
    /// Those of the reader, the run and the writer.
    pub remarks: Remarks,
}

impl Job<'_> {
    /// Settles the LSB of an inverse core's samples, which depends on how large their results are.
    pub fn settle_scale(&self, signal: &mut Signal) -> io::Result<()> {
        let Some(evidence) = signal.scale.open.take() else { return Ok(()) };
        let (core, mut lsb, mut fullness) = (&self.core.description, signal.scale.lsb, 0.0_f64);
        let coarsest = if evidence.step < evidence.finest { f64::INFINITY } else { evidence.step };
        let golden = GoldenCore::new(core, self.settings);
        let [least, most] = golden.limits();
        while lsb < coarsest.max(evidence.usual)
            && let frames @ [_, ..] = &signal.next_frames()?[..]
        {
            let parts = golden.unclipped(frames).into_iter().flat_map(|y| [y.re, y.im]);
            fullness = parts.fold(fullness, |fullness, part| {
                fullness.max((part - OVERSHOOT) / most).max((part + OVERSHOOT) / least)
            });
        }
        while lsb < coarsest && fullness > 1.0 {
            (lsb, fullness) = (2.0 * lsb, fullness / 2.0);
        }
        if core.inverse_of_shift.is_some() {
            lsb = evidence.choose(lsb, fullness, signal.scale.words, &mut signal.found.remarks);
        } else {
            signal
                .found
                .remarks
                .warn("the LSB is guessed, since this older folder lacks it; generate the core again");
        }
        signal.scale.lsb = lsb;
        signal.rewind()
    }

    /// `goes_on` hears how many frames went in, and may end the run early, with no report.
    pub fn run(
        self,
        signal: &mut Signal,
        mut writer: Writer,
        goes_on: &mut dyn FnMut(u64) -> bool,
    ) -> Result<Option<RunReport>, RunError> {
        let core = &self.core.description;
        let golden = GoldenCore::new(core, self.settings);
        let output_lsb = signal.scale.output_lsb(core.shift);
        let mut stream = match self.waveform {
            Some(file) => FrameStream::with_waveform(self.core, file).map_err(FrameError::Waveform)?,
            None => FrameStream::new(self.core),
        };
        // The exact transforms of the frames that are still in the core.
        let (mut exact, mut errors) = (Vec::new(), ErrorStats::of(core));
        let mut take = |actual: &[Sample], exact: &mut Vec<Complex64>| {
            errors.add(actual, &exact[..actual.len()]);
            let results =
                exact.drain(..actual.len()).zip(actual).map(|(exact, &word)| match self.writes_golden {
                    true => (
                        Sample::new(exact.re.round_ties_even() as i64, exact.im.round_ties_even() as i64),
                        exact,
                    ),
                    false => (word, Complex64::new(word.re as f64, word.im as f64)),
                });
            writer.write(results.map(|(word, value)| (word, value * output_lsb))).map_err(RunError::Output)
        };
        loop {
            let frames = signal.next_frames()?;
            if frames.is_empty() {
                break;
            }
            if !goes_on((frames.len() / core.samples()) as u64) {
                return Ok(None);
            }
            exact.extend(golden.transform(&frames));
            take(stream.push(&frames, self.settings)?, &mut exact)?;
        }
        take(&stream.finish()?, &mut exact)?;
        let worst = errors.worst();
        if worst.error > core.error_bound + golden.tolerance() {
            return Err(RunError::OverBound(format!(
                "output {} of frame {} is off by {:.3} LSB, over the core's bound of {:.3}; generate the core again",
                worst.index, worst.frame, worst.error, core.error_bound
            )));
        }
        let padding = errors.frames() * core.samples() as u64 - signal.count;
        let remarks = signal.found.remarks.clone();
        let mut report =
            RunReport { errors, saturated_beats: stream.saturated_beats(), output_lsb, padding, remarks };
        report.remark(self.core, signal);
        writer.finish(&mut report.remarks).map_err(RunError::Output)?;
        Ok(Some(report))
    }
}

impl RunReport {
    fn remark(&mut self, core: &Core, signal: &Signal) {
        let (core, remarks) = (&core.description, &mut self.remarks);
        signal.scale.remark(core.bits, remarks);
        if core.shift != 0 {
            let input = if core.inverse_of.is_some() { "the first core's input" } else { "the input" };
            remarks.note(format!("the output is in {input}'s units, in steps of {:?}", self.output_lsb));
        }
        match (&signal.found.grid, signal.tiling.padded()) {
            _ if self.padding == 0 => {}
            (Some(grid), padded) => remarks.warn(format!(
                "{0} x {1} is no whole number of {2} x {3} tiles, so the edge was padded with zeros to {4} x {5}; on \
                 the way back, --crop {0}x{1} cuts it off",
                grid.width, grid.height, core.n, core.rows, padded.width, padded.height
            )),
            _ => remarks.warn(format!("the last frame is short, and was padded with {}", counted(self.padding, "zero"))),
        }
        if self.saturated_beats > 0 {
            remarks.warn(format!(
                "the output saturated in {}, where a result did not fit {} bits; scale the samples down with a larger \
                 --full-scale, or generate the core with more --out-bits",
                counted(self.saturated_beats, "beat"),
                core.out_bits
            ));
        }
    }
}
