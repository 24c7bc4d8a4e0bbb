//! The boards that the self-test is built for. Pin numbers are those of the amaranth-boards package.

use hdl_gen_fabric::{Device, ECP5_85K, Family, HX8K, UP5K};

/// An LED that the FPGA drives.
#[derive(Debug, PartialEq, Eq)]
pub struct Led {
    /// The FPGA's pin.
    pub pin: &'static str,
    /// How a user finds it.
    pub label: &'static str,
}

/// An FPGA with an oscillator and two LEDs.
#[derive(Debug, PartialEq)]
pub struct Board {
    /// The value of `--board`.
    pub name: &'static str,
    /// The FPGA.
    pub device: &'static Device,
    /// The oscillator's pin.
    pub clock_pin: &'static str,
    /// The oscillator's frequency.
    pub clock_mhz: f64,
    /// Lit when the self-test has passed.
    pub pass: Led,
    /// Lit when it has failed.
    pub fail: Led,
    /// Whether a low pin lights an LED.
    pub leds_active_low: bool,
    /// The command that loads a bitstream, without the file.
    pub loader: &'static str,
    /// How the jumpers must be set for that, if it matters.
    pub jumpers: Option<&'static str>,
}

/// Every board.
pub const BOARDS: &[Board] = &[
    Board {
        name: "ice40-hx8k-breakout",
        device: &HX8K,
        clock_pin: "J3",
        clock_mhz: 12.0,
        pass: Led { pin: "C3", label: "LED D2" },
        fail: Led { pin: "B5", label: "LED D9" },
        leds_active_low: false,
        loader: "iceprog -S",
        jumpers: Some("J6 on pins 1-2 and 3-4, and J7 removed"),
    },
    Board {
        name: "icebreaker",
        device: &UP5K,
        clock_pin: "35",
        clock_mhz: 12.0,
        pass: Led { pin: "37", label: "the green LED" },
        fail: Led { pin: "11", label: "the red LED" },
        leds_active_low: true,
        loader: "iceprog",
        jumpers: None,
    },
    Board {
        name: "ulx3s-85f",
        device: &ECP5_85K,
        clock_pin: "G2",
        clock_mhz: 25.0,
        pass: Led { pin: "C1", label: "LED 2" },
        fail: Led { pin: "B2", label: "LED 0" },
        leds_active_low: false,
        loader: "openFPGALoader -b ulx3s",
        jumpers: None,
    },
];

impl Board {
    /// The self-test's pins, as a PCF file for iCE40 and an LPF file otherwise.
    pub(crate) fn pin_constraints(&self) -> String {
        let line = |(port, pin)| match self.device.family {
            Family::Ice40 => format!("set_io {port} {pin}\n"),
            _ => format!("LOCATE COMP \"{port}\" SITE \"{pin}\";\nIOBUF PORT \"{port}\" IO_TYPE=LVCMOS33;\n"),
        };
        [("clk", self.clock_pin), ("led_pass", self.pass.pin), ("led_fail", self.fail.pin)].map(line).concat()
    }
}
