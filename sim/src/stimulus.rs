//! The input rows of a core's plain top, in the terms of its ports.

use std::ops::Range;

use hdl_gen_spec::{Core, FrameSettings, Part, PortRole, Setting, Spec};
use num_complex::Complex64;

use crate::{Layout, Sample};

/// Input rows for a core's plain top, written a cycle at a time.
#[derive(Clone, Debug)]
pub struct Stimulus {
    rows: Vec<i64>,
    width: usize,
    rst: Range<usize>,
    valid: Range<usize>,
    re: Range<usize>,
    im: Range<usize>,
    /// The column of each setting that the core takes.
    settings: Vec<(Setting, usize)>,
    /// Those of `eigen_write`, `eigen_index`, `eigen_re` and `eigen_im`, if it has them.
    table: [usize; 4],
    spec: Spec,
    /// The cycles between frames in which the core takes no beat.
    pause: usize,
}

impl Stimulus {
    /// No cycles yet.
    pub fn new(core: &Core) -> Self {
        let layout = Layout::with_roles(&core.plain_top().inputs());
        let column = |setting| layout.lanes(PortRole::Setting(setting)).start;
        let description = &core.description;
        Self {
            rows: Vec::new(),
            width: layout.width(),
            rst: layout.lanes(PortRole::Reset),
            valid: layout.lanes(PortRole::InValid),
            re: layout.lanes(PortRole::InPart(Part::Re)),
            im: layout.lanes(PortRole::InPart(Part::Im)),
            settings: description
                .settings()
                .into_iter()
                .map(|(setting, _)| (setting, column(setting)))
                .collect(),
            table: [
                PortRole::EigenWrite,
                PortRole::EigenIndex,
                PortRole::EigenPart(Part::Re),
                PortRole::EigenPart(Part::Im),
            ]
            .map(|role| layout.lanes(role).start),
            spec: description.spec.clone(),
            pause: description.busy_cycles(),
        }
    }

    /// Appends a cycle with every input given. Missing samples are zero, and what has no port is ignored.
    pub fn cycle(
        &mut self,
        rst: bool,
        valid: bool,
        samples: &[Sample],
        settings: &FrameSettings,
    ) -> &mut Self {
        let start = self.rows.len();
        self.rows.resize(start + self.width, 0);
        let row = &mut self.rows[start..];
        row[self.rst.clone()].fill(rst.into());
        row[self.valid.clone()].fill(valid.into());
        self.settings.iter().for_each(|&(setting, column)| row[column] = settings.word(setting).into());
        row[self.re.clone()].iter_mut().zip(samples).for_each(|(lane, sample)| *lane = sample.re);
        row[self.im.clone()].iter_mut().zip(samples).for_each(|(lane, sample)| *lane = sample.im);
        self
    }

    /// Appends one cycle of reset.
    pub fn reset(&mut self) -> &mut Self {
        self.cycle(true, false, &[], &FrameSettings::NONE)
    }

    /// Appends cycles with every input low.
    pub fn idle(&mut self, cycles: usize) -> &mut Self {
        self.rows.resize(self.rows.len() + cycles * self.width, 0);
        self
    }

    /// Makes the last cycle write these words into the table of a core that loads one.
    pub fn with_entry(&mut self, index: usize, [re, im]: [i64; 2]) -> &mut Self {
        assert!(self.spec.loads_table(), "the core has no table to write");
        let start = self.rows.len() - self.width;
        for (column, word) in self.table.into_iter().zip([1, index as i64, re, im]) {
            self.rows[start + column] = word;
        }
        self
    }

    /// Appends a cycle for each of these eigenvalues, which writes its nearest words. A core without the ports gets none.
    pub fn table(&mut self, values: &[Complex64]) -> &mut Self {
        let values = if self.spec.loads_table() { values } else { &[] };
        for (index, &value) in values.iter().enumerate() {
            let words = self.spec.eigen_words(value);
            self.idle(1).with_entry(index, words);
        }
        self
    }

    /// Appends valid beats without a gap: a single beat, a frame or many frames.
    pub fn beats(&mut self, samples: &[Sample], settings: &FrameSettings) -> &mut Self {
        for beat in samples.chunks(self.re.len()) {
            self.cycle(false, true, beat, settings);
        }
        self
    }

    /// Appends whole frames at full load: each takes the core's `interval`.
    pub fn frames(&mut self, samples: &[Sample], settings: &FrameSettings) -> &mut Self {
        let pause = self.pause;
        for frame in samples.chunks(self.spec.samples()) {
            self.beats(frame, settings).idle(pause);
        }
        self
    }

    /// The rows so far, for [`Simulator::run`](crate::Simulator::run).
    pub fn rows(&self) -> &[i64] {
        &self.rows
    }

    /// How many cycles there are.
    pub fn cycles(&self) -> usize {
        self.rows.len() / self.width
    }

    /// Forgets all cycles.
    pub fn clear(&mut self) -> &mut Self {
        self.rows.clear();
        self
    }
}
