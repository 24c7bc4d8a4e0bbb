//! The C driver of the top for a processor, and a simulated system to run it in. docs/soc.md is their manual.

mod table;

use hdl_gen_netlist::verilog::comment;

use crate::{
    Description, PortRole, Register, StatusBit, TopKind, printed_bound, template::filled, verilog::banner,
};

/// What follows the top's name in each file's name, and its template.
const TEMPLATES: [(&str, &str); 3] = [
    (".h", include_str!("driver.h.in")),
    ("_sim.h", include_str!("sim.h.in")),
    ("_sim.cpp", include_str!("sim.cpp.in")),
];

/// Cycles that the simulation waits beyond the core's own. The wrapper needs only a few, also to answer the bus.
const SPARE_CYCLES: usize = 100;

/// The path and text of each file; none for a core without that top.
pub fn files(core: &Description) -> Vec<(String, String)> {
    let Some(top) = core.top_name(TopKind::Soc) else { return Vec::new() };
    let mut conditions = Vec::from_iter(core.settings().into_iter().map(|(setting, _)| setting.name()));
    conditions.extend(core.id_bits.map(|_| "tid"));
    conditions.extend(core.loads_table().then_some("table"));
    let stream_type = |role, parts| {
        let port = TopKind::Soc.port(core, role).expect("the top has both streams");
        sample_type(port.lane_width, parts)
    };
    let values = [
        ("@BANNER@\n", comment("", &banner::facts(core, Some(TopKind::Soc)).join("\n"))),
        ("@GENERATOR@", core.written_by()),
        ("@OFFSETS@\n", core.registers().into_iter().map(offset).collect()),
        ("@STATUS_BITS@\n", StatusBit::ALL.map(status_mask).concat()),
        ("@ID@", format!("0x{:08X}", Register::ID)),
        ("@REGISTER_BYTES@", (1_u32 << Register::ADDRESS_BITS).to_string()),
        ("@SAMPLE@", stream_type(PortRole::InSamples, core.input_parts())),
        ("@RESULT@", stream_type(PortRole::OutSamples, core.output_parts())),
        ("@SAMPLES@", core.samples().to_string()),
        ("@ROWS@", core.rows.to_string()),
        ("@LANES@", core.lanes.to_string()),
        ("@IN_BITS@", core.bits.to_string()),
        ("@OUT_BITS@", core.out_bits.to_string()),
        ("@SHIFT@", core.shift.to_string()),
        ("@ERROR_BOUND@", printed_bound(core.error_bound)),
        ("@ORDER_BITS@", core.order_bits.unwrap_or(0).to_string()),
        ("@TID_BITS@", core.id_bits.unwrap_or(0).to_string()),
        ("@TIMEOUT@", (core.latency_of(TopKind::Soc) + core.interval + SPARE_CYCLES).to_string()),
        ("@TABLE@\n", table::functions(core)),
        // This comes last, since some of the texts above have it.
        ("@TOP@", top.into()),
    ];
    let file = |(ending, template)| (format!("driver/{top}{ending}"), filled(template, &conditions, &values));
    TEMPLATES.map(file).into()
}

fn sample_type(part_bits: u32, parts: usize) -> String {
    match parts {
        1 => format!("int{part_bits}_t"),
        _ => format!("struct {{ int{part_bits}_t re, im; }}"),
    }
}

fn offset(register: Register) -> String {
    constant(&format!("REG_{}", register.name()), register.offset(), register.meaning())
}

fn status_mask(bit: StatusBit) -> String {
    constant(&format!("STATUS_{}", bit.name()), bit.mask(), bit.meaning())
}

fn constant(name: &str, value: u32, meaning: &str) -> String {
    format!("{}#define @TOP@_{name} 0x{value:02X}u\n", comment("", meaning))
}
