//! A frame, and the kinds of frame.

use std::fmt;

use hdl_gen_sim::Sample;
use hdl_gen_spec::FrameSettings;

/// A kind of frame.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pattern {
    /// Uniform over the whole input range, or over as much of it as seldom saturates the output.
    Noise,
    /// The same through a loaded table that is not unitary, which would distort the ratio of signal to error.
    FilteredNoise,
    /// Full scale, with the signs that drive one output furthest up or down.
    Maximiser,
    /// Full scale, with the signs of a Walsh function. Those are the signs of an eigenvector, so they drive
    /// the inner words furthest. The two constant frames are among them.
    Extreme,
    /// One sample at full scale.
    Impulse,
    /// Full scale with random signs.
    Corner,
    /// Noise of a few bits, down to none, where signs and carries change most.
    Quiet,
    /// One output at, just under or just over a limit of a word that saturates.
    Limit,
    /// The worst that a search found.
    Searched,
    /// Made by the caller.
    Given,
}

impl fmt::Display for Pattern {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Noise => "noise",
            Self::FilteredNoise => "noise through a filter",
            Self::Maximiser => "the signs that maximise an output",
            Self::Extreme => "a full-scale Walsh function",
            Self::Impulse => "an impulse",
            Self::Corner => "full scale with random signs",
            Self::Quiet => "quiet noise",
            Self::Limit => "an output at or next to a limit of its word",
            Self::Searched => "the worst input that the search found",
            Self::Given => "given samples",
        })
    }
}

/// One transform's input.
#[derive(Clone, Debug, PartialEq)]
pub struct Frame {
    /// The input words, in raster order.
    pub samples: Vec<Sample>,
    /// What comes with its first beat.
    pub settings: FrameSettings,
    /// What the samples are.
    pub pattern: Pattern,
}
