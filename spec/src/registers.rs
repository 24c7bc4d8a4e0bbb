//! The registers of the top for a processor. The hardware, the driver, the IP-XACT and the datasheet all follow this list.

use crate::{Part, Setting, Spec};

/// A word that a processor reaches through AXI4-Lite. Any other offset reads 0 and ignores writes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Register {
    /// Reads [`Register::ID`].
    Id,
    /// Has each [`StatusBit`].
    Status,
    /// Counts the packets that have left.
    Packets,
    /// Holds a word for the packets to come.
    Setting(Setting),
    /// Holds the place of the next entry of a run-time table.
    EigenIndex,
    /// Takes half of one part of that entry.
    EigenPart(Part, Half),
}

/// One of the two registers of a 64-bit word.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Half {
    /// Bits 31 to 0.
    Low,
    /// Bits 63 to 32.
    High,
}

impl Half {
    /// Both, by their offsets.
    pub const ALL: [Self; 2] = [Self::Low, Self::High];

    /// The place of its lowest bit in the word.
    pub fn low(self) -> u32 {
        self as u32 * Register::BITS
    }
}

impl Register {
    /// Every register that some core has, by its offset.
    pub const ALL: [Self; 10] = [
        Self::Id,
        Self::Status,
        Self::Packets,
        Self::Setting(Setting::Order),
        Self::Setting(Setting::ColumnOrder),
        Self::EigenIndex,
        Self::EigenPart(Part::Re, Half::Low),
        Self::EigenPart(Part::Re, Half::High),
        Self::EigenPart(Part::Im, Half::Low),
        Self::EIGEN_STORE,
    ];
    /// A write to any byte of this one stores the entry, and counts the index up.
    pub const EIGEN_STORE: Self = Self::EigenPart(Part::Im, Half::High);
    /// The bits of the data bus.
    pub const BITS: u32 = 32;
    /// The bits of an offset in bytes.
    pub const ADDRESS_BITS: u32 = 6;
    /// "DFRH" in ASCII.
    pub const ID: u32 = 0x4446_5248;

    /// The one that has the byte at `offset`, in some core.
    pub fn at(offset: u32) -> Option<Self> {
        Self::ALL.into_iter().find(|register| register.offset() == offset - offset % (Self::BITS / u8::BITS))
    }

    /// Its place, in bytes.
    pub fn offset(self) -> u32 {
        match self {
            Self::Id => 0x00,
            Self::Status => 0x04,
            Self::Packets => 0x08,
            Self::Setting(Setting::Order) => 0x0C,
            Self::Setting(Setting::ColumnOrder) => 0x10,
            Self::EigenIndex => 0x18,
            Self::EigenPart(part, half) => 0x20 + 8 * part as u32 + 4 * half as u32,
        }
    }

    /// What the docs and the driver call it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Id => "ID",
            Self::Status => "STATUS",
            Self::Packets => "PACKETS",
            Self::Setting(Setting::Order) => "ORDER",
            Self::Setting(Setting::ColumnOrder) => "COLUMN_ORDER",
            Self::EigenIndex => "EIGEN_INDEX",
            Self::EigenPart(Part::Re, Half::Low) => "EIGEN_RE",
            Self::EigenPart(Part::Re, Half::High) => "EIGEN_RE_HIGH",
            Self::EigenPart(Part::Im, Half::Low) => "EIGEN_IM",
            Self::EigenPart(Part::Im, Half::High) => "EIGEN_IM_HIGH",
        }
    }

    /// A sentence or two for users.
    pub fn meaning(self) -> &'static str {
        match self {
            Self::Id => "Reads 0x44465248, which is DFRH in ASCII.",
            Self::Status => "What the core is doing, and what has happened since its flags were cleared.",
            Self::Packets => "How many packets have left since reset, modulo 2^32.",
            Self::Setting(Setting::Order) => {
                "The order's word, read at a packet's first beat and held to its end."
            }
            Self::Setting(Setting::ColumnOrder) => "The word of the order down the columns, read likewise.",
            Self::EigenIndex => "The next entry of the table to write. It wraps to 0 from its highest value.",
            Self::EigenPart(Part::Re, Half::Low) => {
                "The low half of the entry's real part, in two's complement. Bits beyond eigen_bits are ignored."
            }
            Self::EigenPart(Part::Re, Half::High) => "The high half of its real part.",
            Self::EigenPart(Part::Im, Half::Low) => "The low half of its imaginary part.",
            Self::EigenPart(Part::Im, Half::High) => {
                "The high half of its imaginary part. Writing it stores the entry, and counts EIGEN_INDEX up."
            }
        }
    }

    /// Whether a write can change it.
    pub fn is_writable(self) -> bool {
        !matches!(self, Self::Id | Self::Packets)
    }

    /// Whether a read shows it. The others read 0.
    pub fn is_readable(self) -> bool {
        !matches!(self, Self::EigenPart(..))
    }

    /// Whether it can change without a write to it.
    pub fn is_volatile(self) -> bool {
        matches!(self, Self::Status | Self::Packets | Self::EigenIndex)
    }

    /// What it reads after a reset.
    pub fn reset_value(self) -> u32 {
        match self {
            Self::Id => Self::ID,
            Self::Status => StatusBit::Idle.mask(),
            Self::Packets | Self::Setting(_) | Self::EigenIndex | Self::EigenPart(..) => 0,
        }
    }

    /// How many of its low bits it has in this core; none if the core lacks it. The others read 0.
    pub fn bits(self, spec: &Spec) -> u32 {
        match self {
            Self::Id | Self::Packets => Self::BITS,
            Self::Status => StatusBit::ALL.len() as u32,
            Self::Setting(setting) => spec.packed_bits(setting).len() as u32,
            Self::EigenIndex | Self::EigenPart(..) if !spec.loads_table() => 0,
            Self::EigenIndex => spec.eigen_index_bits(),
            Self::EigenPart(..) => Self::BITS,
        }
    }

    /// How many of those the hardware holds. An entry's words are cut to `eigen_bits`.
    pub fn held_bits(self, spec: &Spec) -> u32 {
        match self {
            Self::EigenPart(_, half) => {
                spec.eigen_bits.unwrap_or(0).saturating_sub(half.low()).min(Self::BITS)
            }
            _ => self.bits(spec),
        }
    }
}

impl Spec {
    /// The registers that this core's top for a processor has, by their offsets.
    pub fn registers(&self) -> Vec<Register> {
        Register::ALL.into_iter().filter(|register| register.bits(self) > 0).collect()
    }
}

/// A bit of [`Register::Status`], whose position is its discriminant.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum StatusBit {
    /// No frame is in the core, whole or in part.
    Idle,
    /// A beat with a clipped value has left.
    Clipped,
    /// A frame was filled with zeros.
    Filled,
}

impl StatusBit {
    /// All, the lowest first.
    pub const ALL: [Self; 3] = [Self::Idle, Self::Clipped, Self::Filled];

    /// The word with this bit alone.
    pub fn mask(self) -> u32 {
        1 << self as u32
    }

    /// What the docs and the driver call it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Idle => "IDLE",
            Self::Clipped => "CLIPPED",
            Self::Filled => "FILLED",
        }
    }

    /// A sentence or two for users.
    pub fn meaning(self) -> &'static str {
        match self {
            Self::Idle => "No sample is in the core: every frame that was begun has left.",
            Self::Clipped => "A value was clipped to the output word. Writing 1 clears it.",
            Self::Filled => {
                "A packet ended in mid-frame, and the frame was filled with zeros. Writing 1 clears it."
            }
        }
    }

    /// Whether it stays high until a 1 is written to it.
    pub fn is_sticky(self) -> bool {
        self != Self::Idle
    }
}
