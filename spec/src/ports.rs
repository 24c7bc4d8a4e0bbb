//! The ports of a core's plain top, as data.

use crate::Spec;

/// A port that a core's options promise.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PortSpec {
    /// The Verilog identifier.
    pub name: &'static str,
    /// The direction.
    pub is_input: bool,
    /// Words side by side, lane 0 lowest.
    pub lanes: usize,
    /// Bits in each.
    pub lane_width: u32,
    /// A sentence or two for users.
    pub meaning: &'static str,
}

impl Spec {
    /// The ports of the plain top but for its clock: the inputs, then the outputs, in the order of the netlist.
    pub fn ports(&self) -> Vec<PortSpec> {
        let flag = |present: bool| present.then_some((1, 1));
        let data = |present: bool, width: u32| present.then_some((self.lanes, width));
        let order = |present: bool| self.order_bits.filter(|_| present).map(|width| (1, width));
        let ports = [
            (
                "rst",
                true,
                flag(true),
                "Synchronous reset, needed once at the start. One cycle high drops every frame in flight.",
            ),
            (
                "in_valid",
                true,
                flag(true),
                "A beat is offered. It may be low on any cycle, and the data may then be undefined.",
            ),
            ("in_re", true, data(true, self.bits), "The real parts of the beat's samples."),
            (
                "in_im",
                true,
                data(self.input_parts() == 2, self.bits),
                "The imaginary parts of the beat's samples.",
            ),
            ("in_order", true, order(true), "The frame's order, read on its first beat alone."),
            (
                "in_column_order",
                true,
                order(self.rows > 1),
                "The frame's order down the columns, read likewise.",
            ),
            (
                "out_valid",
                false,
                flag(true),
                "A beat is there for this cycle. The data is defined only then.",
            ),
            ("out_last", false, flag(true), "The beat is the last of its frame."),
            ("out_re", false, data(true, self.out_bits), "The real parts of the results."),
            (
                "out_im",
                false,
                data(self.output_parts() == 2, self.out_bits),
                "The imaginary parts of the results.",
            ),
            (
                "out_overflow",
                false,
                flag(self.saturates()),
                "A value of this beat was clipped to the output word.",
            ),
            (
                "in_ready",
                false,
                flag(self.has_ready()),
                "A beat that is offered is taken. It stays high from a frame's first beat to its last.",
            ),
        ];
        let present = ports.into_iter().filter_map(|(name, is_input, shape, meaning)| {
            shape.map(|(lanes, lane_width)| PortSpec { name, is_input, lanes, lane_width, meaning })
        });
        present.collect()
    }
}
