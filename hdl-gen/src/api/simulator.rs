//! Stepping a core.

use std::{collections::BTreeSet, fmt};

use hdl_gen_sim::{Complex64, OutputPorts, Stimulus};
use hdl_gen_spec::{Description, FrameSettings, Ratio};

use super::{
    Error, ErrorKind, Sample,
    core::{check_samples, frame_settings},
    tables::{eigen_words, loadable},
};

/// What a core puts out in a cycle with `out_valid` high.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Beat {
    /// The sample in each lane. With real output its imaginary part is zero.
    pub samples: Vec<Sample>,
    /// Whether this is a frame's last beat.
    pub last: bool,
    /// `out_overflow`: whether a value was clipped to the output word.
    pub overflow: bool,
}

/// A core's plain top, bit for bit and cycle for cycle. [`Core::simulator`](crate::Core::simulator) makes one.
///
/// ```
/// use hdl_gen::{Core, Options, Sample};
///
/// let core = Core::generate(&Options::new(4, 8))?;
/// let frame = [100, -50, 0, 25].map(Sample::from);
///
/// let mut simulator = core.simulator();
/// assert_eq!(simulator.step(&frame)?, None);
/// for _ in 1..core.latency() {
///     assert_eq!(simulator.idle(), None);
/// }
/// let beat = simulator.idle().expect("the frame is due");
/// assert!(beat.last);
/// assert_eq!(beat.samples, core.transform(&frame)?);
/// # Ok::<(), hdl_gen::Error>(())
/// ```
pub struct Simulator {
    engine: hdl_gen_sim::Simulator,
    stimulus: Stimulus,
    ports: OutputPorts,
    description: Description,
    settings: FrameSettings,
    in_ready: bool,
    /// The entries of a run-time table that are still undefined.
    unwritten: BTreeSet<usize>,
}

impl Simulator {
    pub(super) fn new(core: &hdl_gen_spec::Core) -> Self {
        let mut simulator = Self {
            engine: hdl_gen_sim::Simulator::new(&core.netlist),
            stimulus: Stimulus::new(core),
            ports: OutputPorts::new(core),
            description: core.description.clone(),
            settings: FrameSettings::NONE,
            in_ready: true,
            unwritten: (0..core.description.table_entries())
                .filter(|_| core.description.loads_table())
                .collect(),
        };
        simulator.reset();
        simulator
    }

    /// `in_ready` in the coming cycle: whether [`step`](Self::step) would have its beat taken. Only a compact core is
    /// ever busy.
    pub fn in_ready(&self) -> bool {
        self.in_ready
    }

    /// One cycle with `in_valid` high and a sample for each lane. Returns the output just before the clock edge.
    /// As in hardware, the beat is ignored unless [`in_ready`](Self::in_ready) is high. A run-time table must have
    /// been written.
    pub fn step(&mut self, samples: &[Sample]) -> Result<Option<Beat>, Error> {
        let lanes = self.description.lanes;
        if samples.len() != lanes {
            let cause = format!("a beat of {} samples; give one for each of {lanes} lanes", samples.len());
            return Err(ErrorKind::Input.because(cause));
        }
        if let Some(index) = self.unwritten.first() {
            let cause =
                format!("entry {index} of the table is undefined; call write_table before the first beat");
            return Err(ErrorKind::Input.because(cause));
        }
        check_samples(&self.description, samples)?;
        Ok(self.cycle(false, true, samples))
    }

    /// One cycle with `in_valid` low. Returns the output just before the clock edge.
    pub fn idle(&mut self) -> Option<Beat> {
        self.cycle(false, false, &[])
    }

    /// One cycle with `rst` high, which drops every frame in flight.
    pub fn reset(&mut self) {
        self.cycle(true, false, &[]);
    }

    /// Puts the word nearest to `order` on `in_order`, and on `in_column_order` if the core has rows. Both start at 0,
    /// and a frame's first beat reads them.
    pub fn set_order(&mut self, order: Ratio) -> Result<(), Error> {
        self.settings = frame_settings(&self.description, order, order)?;
        Ok(())
    }

    /// Like [`set_order`](Self::set_order) for a core with rows, with an order of its own down the columns.
    pub fn set_orders(&mut self, order: Ratio, column_order: Ratio) -> Result<(), Error> {
        if self.description.rows == 1 {
            let cause =
                format!("{} has no rows, and so no column order; use set_order", self.description.name);
            return Err(ErrorKind::Input.because(cause));
        }
        self.settings = frame_settings(&self.description, order, column_order)?;
        Ok(())
    }

    /// One cycle with `eigen_write` high and `in_valid` low, which stores the words nearest to `eigenvalue`. Returns
    /// the output just before the clock edge. As in hardware, write only while no sample is in the core.
    pub fn write_entry(&mut self, index: usize, eigenvalue: Complex64) -> Result<Option<Beat>, Error> {
        let (words, entries) =
            (eigen_words(&self.description, eigenvalue)?, self.description.table_entries());
        if index >= entries {
            let cause = format!("the table has no entry {index}; give an index from 0 to {}", entries - 1);
            return Err(ErrorKind::Input.because(cause));
        }
        self.unwritten.remove(&index);
        self.stimulus.clear().idle(1).with_entry(index, words);
        Ok(self.clock())
    }

    /// A cycle of [`write_entry`](Self::write_entry) for each entry. Returns the beats that came out meanwhile, of which
    /// there are none if the core was empty, as it must be. The table survives a reset.
    pub fn write_table(&mut self, table: &[Complex64]) -> Result<Vec<Beat>, Error> {
        let table = loadable(&self.description, table)?;
        table
            .iter()
            .enumerate()
            .filter_map(|(index, &entry)| self.write_entry(index, entry).transpose())
            .collect()
    }

    fn cycle(&mut self, rst: bool, valid: bool, samples: &[Sample]) -> Option<Beat> {
        self.stimulus.clear().cycle(rst, valid, samples, &self.settings);
        self.clock()
    }

    /// Runs the one cycle that the stimulus holds.
    fn clock(&mut self) -> Option<Beat> {
        let row = self.stimulus.rows();
        let beat = self.ports.read(&self.engine.run(row).outputs);
        let beat = beat.valid.then(|| Beat {
            samples: beat.samples().collect(),
            last: beat.last,
            overflow: beat.overflow,
        });
        if self.description.has_ready() {
            // It comes from registers, so the inputs of the new cycle make no difference to it.
            self.in_ready = self.ports.read(&self.engine.peek(row).outputs).ready;
        }
        beat
    }
}

impl fmt::Debug for Simulator {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Simulator").field(&self.description.top).finish()
    }
}
