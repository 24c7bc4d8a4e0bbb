//! The ports of the top for a DMA engine and a processor.

use super::{LiteSignal, PortRole, PortSpec, axis};
use crate::{Register, Spec};

/// The widest stream of AMD's DMA engine, and the widest data bus of AXI.
pub const MAX_DMA_BITS: u32 = 1024;

/// Whether a DMA engine takes a `tdata` of so many bits.
pub fn is_dma_width(bits: u32) -> bool {
    bits.is_power_of_two() && (u8::BITS..=MAX_DMA_BITS).contains(&bits)
}

/// The bits of the narrowest integer of C that holds a part of `bits` bits.
fn integer_bits(bits: u32) -> u32 {
    bits.next_power_of_two().max(u8::BITS)
}

/// The reset, the stream in, the stream out and AXI4-Lite, as the module declares them.
pub fn ports(spec: &Spec) -> Vec<PortSpec> {
    let (samples, results) = (axis::samples(spec, integer_bits), axis::results(spec, integer_bits));
    let keep = |data: PortSpec, role, name, meaning| PortSpec {
        role,
        name,
        lanes: data.lanes,
        lane_width: data.lane_width / u8::BITS,
        meaning,
    };
    let meaning = "A bit for each byte of s_axis_tdata. A byte whose bit is low counts as zero.";
    let mut ports = vec![axis::RESET, samples, keep(samples, PortRole::InKeep, "s_axis_tkeep", meaning)];
    ports.extend(axis::input_marks(spec));
    ports.extend([axis::IN_READY, results, keep(results, PortRole::OutKeep, "m_axis_tkeep", "All ones.")]);
    ports.extend(axis::output_marks(spec));
    ports.push(axis::OUT_READY);
    ports.extend(lite_ports());
    ports
}

fn lite_ports() -> [PortSpec; 17] {
    use LiteSignal::*;
    let (address, data) = (Register::ADDRESS_BITS, Register::BITS);
    [
        (
            AwAddr,
            "s_axi_awaddr",
            address,
            "The offset of the register to write. Its two lowest bits are ignored.",
        ),
        (AwValid, "s_axi_awvalid", 1, "The processor offers that offset, before, with or after the data."),
        (AwReady, "s_axi_awready", 1, "The top can take it."),
        (WData, "s_axi_wdata", data, "The word to write."),
        (WStrb, "s_axi_wstrb", data / u8::BITS, "Which of its bytes to write."),
        (WValid, "s_axi_wvalid", 1, "The processor offers that word."),
        (WReady, "s_axi_wready", 1, "The top can take it."),
        (BResp, "s_axi_bresp", 2, "Always OKAY."),
        (BValid, "s_axi_bvalid", 1, "The write has taken effect."),
        (BReady, "s_axi_bready", 1, "The processor can take that answer."),
        (
            ArAddr,
            "s_axi_araddr",
            address,
            "The offset of the register to read. Its two lowest bits are ignored.",
        ),
        (ArValid, "s_axi_arvalid", 1, "The processor offers that offset."),
        (ArReady, "s_axi_arready", 1, "The top can take it."),
        (RData, "s_axi_rdata", data, "The word that was read."),
        (RResp, "s_axi_rresp", 2, "Always OKAY."),
        (RValid, "s_axi_rvalid", 1, "The top offers that word, and holds it until it is taken."),
        (RReady, "s_axi_rready", 1, "The processor can take it."),
    ]
    .map(|(signal, name, bits, meaning)| PortSpec::word(PortRole::Lite(signal), name, bits, meaning))
}
