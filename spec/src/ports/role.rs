//! What a port is for, whichever top has it.

use crate::Setting;

/// One of the two numbers of a complex sample.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Part {
    /// The real part.
    Re,
    /// The imaginary part.
    Im,
}

impl Part {
    /// Both, the real part first. A real sample has only that one.
    pub const ALL: [Self; 2] = [Self::Re, Self::Im];
}

/// What a port is for. `In` is the stream of samples into a top, and `Out` the stream of results.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum PortRole {
    /// The reset, active high.
    Reset,
    /// The reset, active low.
    ResetLow,
    /// The source offers a beat.
    InValid,
    /// The top can take a beat.
    InReady,
    /// The source marks a last beat.
    InLast,
    /// One part of each of a beat's samples.
    InPart(Part),
    /// All parts of a beat's samples, sample by sample.
    InSamples,
    /// One setting of a frame.
    Setting(Setting),
    /// All settings of a frame side by side, the first lowest.
    Settings,
    /// The top offers a beat.
    OutValid,
    /// The sink can take a beat.
    OutReady,
    /// The top marks a last beat.
    OutLast,
    /// One part of each of a beat's results.
    OutPart(Part),
    /// All parts of a beat's results, sample by sample.
    OutSamples,
    /// A result of the beat was clipped.
    Overflow,
    /// The source's mark disagreed with the count of beats.
    FramingError,
}

impl PortRole {
    /// Whether the top reads the port.
    pub fn is_input(self) -> bool {
        match self {
            Self::Reset | Self::ResetLow | Self::OutReady => true,
            Self::InValid | Self::InLast | Self::InPart(_) | Self::InSamples => true,
            Self::Setting(_) | Self::Settings => true,
            Self::InReady | Self::FramingError => false,
            Self::OutValid | Self::OutLast | Self::OutPart(_) | Self::OutSamples | Self::Overflow => false,
        }
    }

    /// Whether a top without this output behaves as if it were high. The others are as if zero.
    pub fn is_high_if_absent(self) -> bool {
        self == Self::InReady
    }

    /// Whether the port carries words, which a reset leaves as they are, and not a bit of control.
    pub fn is_data(self) -> bool {
        let is_sample =
            matches!(self, Self::InPart(_) | Self::InSamples | Self::OutPart(_) | Self::OutSamples);
        is_sample || matches!(self, Self::Setting(_) | Self::Settings)
    }
}
