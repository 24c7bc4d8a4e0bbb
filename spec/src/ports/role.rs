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

/// A signal of AXI4-Lite, by its name in the protocol.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum LiteSignal {
    AwAddr,
    AwValid,
    AwReady,
    WData,
    WStrb,
    WValid,
    WReady,
    BResp,
    BValid,
    BReady,
    ArAddr,
    ArValid,
    ArReady,
    RData,
    RResp,
    RValid,
    RReady,
}

impl LiteSignal {
    fn is_from_master(self) -> bool {
        use LiteSignal::*;
        matches!(self, AwAddr | AwValid | WData | WStrb | WValid | BReady | ArAddr | ArValid | RReady)
    }

    /// Whether it means something only while its channel's `valid` is high.
    fn is_payload(self) -> bool {
        use LiteSignal::*;
        matches!(self, AwAddr | WData | WStrb | BResp | ArAddr | RData | RResp)
    }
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
    /// Which bytes of those count.
    InKeep,
    /// A number that the source gives a packet.
    InId,
    /// One setting of a frame.
    Setting(Setting),
    /// All settings of a frame side by side, the first lowest.
    Settings,
    /// An entry of the table of eigenvalues is stored.
    EigenWrite,
    /// Its place in the table.
    EigenIndex,
    /// One part of its value.
    EigenPart(Part),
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
    /// Which bytes of those count.
    OutKeep,
    /// The number that the packet came with.
    OutId,
    /// A result of the beat was clipped.
    Overflow,
    /// The source's mark disagreed with the count of beats.
    FramingError,
    /// A packet ended in mid-frame, and the frame is filled with zeros.
    ShortFrame,
    /// A processor's way to the registers.
    Lite(LiteSignal),
}

impl PortRole {
    /// Whether the top reads the port.
    pub fn is_input(self) -> bool {
        match self {
            Self::Reset | Self::ResetLow | Self::OutReady => true,
            Self::InValid | Self::InLast | Self::InPart(_) | Self::InSamples => true,
            Self::InKeep | Self::InId | Self::Setting(_) | Self::Settings => true,
            Self::EigenWrite | Self::EigenIndex | Self::EigenPart(_) => true,
            Self::Lite(signal) => signal.is_from_master(),
            Self::InReady | Self::FramingError | Self::ShortFrame | Self::OutKeep | Self::OutId => false,
            Self::OutValid | Self::OutLast | Self::OutPart(_) | Self::OutSamples | Self::Overflow => false,
        }
    }

    /// Whether a top without this output behaves as if it were high. The others are as if zero.
    pub fn is_high_if_absent(self) -> bool {
        self == Self::InReady
    }

    /// Whether the port carries words, which a reset leaves as they are, and not a bit of control.
    pub fn is_data(self) -> bool {
        match self {
            Self::InPart(_) | Self::InSamples | Self::OutPart(_) | Self::OutSamples => true,
            Self::InKeep | Self::InId | Self::OutKeep | Self::OutId | Self::Setting(_) | Self::Settings => {
                true
            }
            Self::EigenIndex | Self::EigenPart(_) => true,
            Self::Lite(signal) => signal.is_payload(),
            _ => false,
        }
    }
}
