//! The output rows of a core's plain top, in the terms of its ports.

use std::ops::Range;

use hdl_gen_spec::{Core, Part, PortRole};

use crate::{Layout, Sample};

/// Where a core's outputs lie in a row.
#[derive(Clone, Debug)]
pub struct OutputPorts {
    width: usize,
    valid: Range<usize>,
    last: Range<usize>,
    re: Range<usize>,
    im: Range<usize>,
    overflow: Range<usize>,
    ready: Range<usize>,
}

/// One output row of a core's plain top.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct OutputBeat<'a> {
    /// `out_valid`
    pub valid: bool,
    /// `out_last`
    pub last: bool,
    /// `out_overflow`, or low if the core cannot saturate.
    pub overflow: bool,
    /// `in_ready`, or high if the core is always ready.
    pub ready: bool,
    /// The lanes of `out_re`.
    pub re: &'a [i64],
    /// The lanes of `out_im`; none if the output is real.
    pub im: &'a [i64],
}

impl OutputPorts {
    /// The ports of `core`.
    pub fn new(core: &Core) -> Self {
        let layout = Layout::with_roles(&core.plain_top().outputs());
        Self {
            width: layout.width(),
            valid: layout.lanes(PortRole::OutValid),
            last: layout.lanes(PortRole::OutLast),
            re: layout.lanes(PortRole::OutPart(Part::Re)),
            im: layout.lanes(PortRole::OutPart(Part::Im)),
            overflow: layout.lanes(PortRole::Overflow),
            ready: layout.lanes(PortRole::InReady),
        }
    }

    /// Reads one row.
    pub fn read<'a>(&self, row: &'a [i64]) -> OutputBeat<'a> {
        let is_high = |port: &Range<usize>| row[port.clone()].iter().any(|&bit| bit != 0);
        OutputBeat {
            valid: is_high(&self.valid),
            last: is_high(&self.last),
            overflow: is_high(&self.overflow),
            ready: self.ready.is_empty() || is_high(&self.ready),
            re: &row[self.re.clone()],
            im: &row[self.im.clone()],
        }
    }

    /// Reads every row, valid or not.
    pub fn beats<'a>(&self, rows: &'a [i64]) -> impl Iterator<Item = OutputBeat<'a>> + use<'a> {
        let ports = self.clone();
        rows.chunks(self.width).map(move |row| ports.read(row))
    }
}

impl<'a> OutputBeat<'a> {
    /// The sample in each lane. A real output has an imaginary part of zero.
    pub fn samples(self) -> impl Iterator<Item = Sample> + 'a {
        let imaginary = self.im.iter().copied().chain(std::iter::repeat(0));
        self.re.iter().zip(imaginary).map(|(&re, im)| Sample::new(re, im))
    }
}
