//! The ports of a core's tops, as data. Their names stand here alone, and other code finds a port by its role.

pub(crate) mod axis;
mod plain;
mod role;
pub(crate) mod soc;

pub use axis::{tdata_bits, tdata_widths};
pub use role::{LiteSignal, Part, PortRole};
pub(crate) use soc::MAX_DMA_BITS;
pub use soc::is_dma_width;

/// A port that a core's options promise.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PortSpec {
    /// What it is for. No two ports of a top have the same role.
    pub role: PortRole,
    /// The Verilog identifier.
    pub name: &'static str,
    /// Words side by side, lane 0 lowest.
    pub lanes: usize,
    /// Bits in each.
    pub lane_width: u32,
    /// A sentence or two for users.
    pub meaning: &'static str,
}

impl PortSpec {
    /// A port of one bit.
    const fn flag(role: PortRole, name: &'static str, meaning: &'static str) -> Self {
        Self::word(role, name, 1, meaning)
    }

    /// A port of one word.
    const fn word(role: PortRole, name: &'static str, lane_width: u32, meaning: &'static str) -> Self {
        Self { role, name, lanes: 1, lane_width, meaning }
    }

    /// The direction.
    pub fn is_input(&self) -> bool {
        self.role.is_input()
    }

    /// Bits in the whole port.
    pub fn width(&self) -> u32 {
        self.lane_width * self.lanes as u32
    }
}
