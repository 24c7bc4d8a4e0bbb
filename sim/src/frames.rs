//! Frames in, frames out.

use std::{
    io::{self, Write},
    sync::Arc,
};

use hdl_gen_spec::{Core, FrameSettings};

use crate::{Complex64, OutputPorts, Sample, Simulator, Stimulus, Waveform};

/// Frames are gathered until their rows have this many values, so that the simulator runs whole blocks.
const BATCH_VALUES: usize = 1 << 14;

/// Why frames did not come out.
#[derive(Debug, thiserror::Error)]
pub enum FrameError {
    /// The netlist is not the core that its description says.
    #[error("the core returned {returned} samples for {taken}; its netlist is damaged, so generate it again")]
    Miscount {
        /// Samples that went in.
        taken: u64,
        /// Samples that came out.
        returned: u64,
    },
    /// The waveform's writer failed.
    #[error("cannot write the waveform: {0}")]
    Waveform(#[from] io::Error),
}

/// Feeds a core with frames at full load after one cycle of reset, in constant memory.
pub struct FrameStream<'w> {
    simulator: Simulator,
    waveform: Option<Waveform<Box<dyn Write + 'w>>>,
    pending: Stimulus,
    ports: OutputPorts,
    /// Output samples: the `handed` that the last call returned, then those that it did not.
    ready: Vec<Sample>,
    handed: usize,
    taken: u64,
    returned: u64,
    saturated_beats: u64,
    frame_samples: usize,
    /// The cycles between frames in which the core takes no beat.
    pause: usize,
    latency: usize,
    /// The table that was written last.
    table: Option<Arc<[Complex64]>>,
}

impl<'w> FrameStream<'w> {
    /// A stream through `core`.
    pub fn new(core: &Core) -> Self {
        Self::start(core, Simulator::new(&core.netlist), None)
    }

    /// A stream that also writes a VCD file to `writer`, which should be buffered.
    pub fn with_waveform(core: &Core, writer: impl Write + 'w) -> io::Result<Self> {
        let waveform = Waveform::new(Box::new(writer) as Box<dyn Write>, core)?;
        Ok(Self::start(core, Simulator::with_probes(&core.netlist, waveform.probes()), Some(waveform)))
    }

    fn start(core: &Core, simulator: Simulator, waveform: Option<Waveform<Box<dyn Write + 'w>>>) -> Self {
        let mut pending = Stimulus::new(core);
        pending.reset();
        let description = &core.description;
        Self {
            simulator,
            waveform,
            pending,
            ports: OutputPorts::new(core),
            ready: Vec::new(),
            handed: 0,
            taken: 0,
            returned: 0,
            saturated_beats: 0,
            frame_samples: description.samples(),
            pause: description.busy_cycles(),
            latency: description.latency,
            table: None,
        }
    }

    /// Takes whole frames with their settings, and returns the whole frames that have come out since the
    /// last call: often none, and sometimes many. A new table is written once the core has drained.
    pub fn push(&mut self, frames: &[Sample], settings: &FrameSettings) -> Result<&[Sample], FrameError> {
        assert_eq!(frames.len() % self.frame_samples, 0, "the last frame is incomplete");
        let is_loaded =
            |table| self.table.as_ref().is_some_and(|own| Arc::ptr_eq(own, table) || own == table);
        if let Some(table) = settings.table.as_ref().filter(|table| !is_loaded(table)) {
            self.wait(if self.taken > 0 { self.latency } else { 0 })?;
            self.pending.table(table);
            self.table = Some(table.clone());
        }
        for frame in frames.chunks(self.frame_samples) {
            if self.taken > 0 {
                self.wait(self.pause)?;
            }
            self.taken += frame.len() as u64;
            if self.pending.beats(frame, settings).rows().len() >= BATCH_VALUES {
                self.flush()?;
            }
        }
        self.ready.drain(..self.handed);
        self.handed = self.ready.len() / self.frame_samples * self.frame_samples;
        Ok(&self.ready[..self.handed])
    }

    /// Lets the core drain, and returns the remaining frames.
    pub fn finish(&mut self) -> Result<Vec<Sample>, FrameError> {
        self.wait(self.latency)?;
        self.flush()?;
        if self.returned != self.taken {
            return Err(self.miscount());
        }
        self.waveform.take().map(Waveform::finish).transpose()?;
        Ok(self.ready.split_off(self.handed))
    }

    /// How many beats have come out with `out_overflow` high.
    pub fn saturated_beats(&self) -> u64 {
        self.saturated_beats
    }

    fn wait(&mut self, cycles: usize) -> Result<(), FrameError> {
        let batch = BATCH_VALUES.div_ceil(self.simulator.inputs().width());
        for waited in (0..cycles).step_by(batch) {
            if self.pending.idle(batch.min(cycles - waited)).rows().len() >= BATCH_VALUES {
                self.flush()?;
            }
        }
        Ok(())
    }

    fn flush(&mut self) -> Result<(), FrameError> {
        let trace = self.simulator.run(self.pending.rows());
        if let Some(waveform) = &mut self.waveform {
            waveform.record(self.pending.rows(), trace)?;
        }
        for beat in self.ports.beats(&trace.outputs).filter(|beat| beat.valid) {
            self.ready.extend(beat.samples());
            self.returned += beat.re.len() as u64;
            self.saturated_beats += u64::from(beat.overflow);
        }
        self.pending.clear();
        if self.returned > self.taken { Err(self.miscount()) } else { Ok(()) }
    }

    fn miscount(&self) -> FrameError {
        FrameError::Miscount { taken: self.taken, returned: self.returned }
    }
}

/// Puts whole frames through `core`, all with the same settings.
pub fn transform(
    core: &Core,
    frames: &[Sample],
    settings: &FrameSettings,
) -> Result<Vec<Sample>, FrameError> {
    let mut output = frames.to_vec();
    transform_in_place(core, &mut output, settings).map(|()| output)
}

/// Like [`transform`], writing each frame's output over its input.
pub fn transform_in_place(
    core: &Core,
    frames: &mut [Sample],
    settings: &FrameSettings,
) -> Result<(), FrameError> {
    let mut stream = FrameStream::new(core);
    let batch = BATCH_VALUES.next_multiple_of(stream.frame_samples);
    let mut written = 0;
    for start in (0..frames.len()).step_by(batch) {
        let output = stream.push(&frames[start..frames.len().min(start + batch)], settings)?;
        frames[written..][..output.len()].copy_from_slice(output);
        written += output.len();
    }
    frames[written..].copy_from_slice(&stream.finish()?);
    Ok(())
}
