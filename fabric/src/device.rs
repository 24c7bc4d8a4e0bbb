//! The chips that cores are made for.

use serde::Serialize;

/// Chips that share their cells and their tools.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Family {
    /// Lattice iCE40.
    Ice40,
    /// Lattice ECP5.
    Ecp5,
    /// AMD/Xilinx 7 series.
    Xilinx,
}

impl Family {
    /// Every family.
    pub const ALL: [Self; 3] = [Self::Ice40, Self::Ecp5, Self::Xilinx];

    /// The value of `--target`.
    pub fn name(self) -> &'static str {
        self.default_device().name.split('-').next().unwrap_or_default()
    }

    /// The bits in a block of RAM.
    pub(crate) fn block_bits(self) -> u64 {
        if self == Self::Ice40 { 4096 } else { 18432 }
    }

    /// The device that is used when none is named.
    pub fn default_device(self) -> &'static Device {
        match self {
            Self::Ice40 => &HX8K,
            Self::Ecp5 => &ECP5_85K,
            Self::Xilinx => &XC7,
        }
    }
}

/// A chip in one package and speed grade.
#[derive(Debug, PartialEq, Eq)]
pub struct Device {
    /// The value of `--device`: the family, a hyphen and the size.
    pub name: &'static str,
    /// Its family.
    pub family: Family,
    /// Its logic cells, by which devices are ranked; zero for one that stands for a whole family.
    pub logic_cells: u32,
    /// Whether Yosys maps `*` to its DSP blocks.
    pub has_dsps: bool,
}

/// The largest iCE40 of the fast kind.
pub const HX8K: Device =
    Device { name: "ice40-hx8k", family: Family::Ice40, logic_cells: 7680, has_dsps: false };
/// The iCE40 with DSP blocks.
pub const UP5K: Device = Device { name: "ice40-up5k", logic_cells: 5280, has_dsps: true, ..HX8K };
/// The largest ECP5.
pub const ECP5_85K: Device =
    Device { name: "ecp5-85k", family: Family::Ecp5, logic_cells: 83640, has_dsps: true };
const XC7: Device = Device { name: "xilinx-xc7", family: Family::Xilinx, logic_cells: 0, has_dsps: true };

/// Every device, the smallest first.
pub const DEVICES: &[Device] = &[
    XC7,
    Device { name: "ice40-hx1k", logic_cells: 1280, ..HX8K },
    UP5K,
    HX8K,
    Device { name: "ecp5-25k", logic_cells: 24288, ..ECP5_85K },
    Device { name: "ecp5-45k", logic_cells: 43848, ..ECP5_85K },
    ECP5_85K,
];
