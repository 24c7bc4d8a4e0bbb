//! A core as C: its netlist, and a function that takes one frame through it. docs/c-model.md is its manual.

use hdl_gen_netlist::{c::Machine, passes::unpipelined, verilog::comment};

use crate::{Core, Setting, template::filled, verilog::banner};

/// A state up to this size is a local variable. Simulators and firmware may call from small stacks.
const STACK_BYTES: usize = 16 << 10;

/// The path and text of the header and of the source.
pub fn files(core: &Core) -> [(String, String); 2] {
    let description = &core.description;
    // A frame of one beat needs no clock if all that the registers do is to delay it.
    let logic = (description.beats() == 1).then(|| unpipelined(&core.netlist)).flatten();
    let machine = Machine::new(logic.as_ref().unwrap_or(&core.netlist));
    let (name, order_bits) = (&description.name, description.order_bits.unwrap_or(0));
    let mut conditions: Vec<_> = description.ports().iter().map(|port| port.name).collect();
    conditions.extend(logic.is_none().then_some("clocked"));
    conditions.push(if machine.state_bytes <= STACK_BYTES { "stack" } else { "heap" });
    let values = [
        ("@NAME@", name.clone()),
        ("@BANNER@\n", comment("", &banner::facts(description, None).join("\n"))),
        ("@GENERATOR@", description.written_by()),
        ("@SAMPLES@", description.samples().to_string()),
        ("@LANES@", description.lanes.to_string()),
        ("@IN_BITS@", description.bits.to_string()),
        ("@OUT_BITS@", description.out_bits.to_string()),
        ("@ORDER_BITS@", order_bits.to_string()),
        ("@EIGEN_ENTRIES@", description.table_entries().to_string()),
        ("@EIGEN_BITS@", description.eigen_bits.unwrap_or(0).to_string()),
        ("@COLUMN_ORDER_LOW@", description.packed_bits(Setting::ColumnOrder).start.to_string()),
        ("@WORKSPACE_BYTES@", machine.state_bytes.to_string()),
        ("@MACHINE@\n", machine.text),
    ];
    [("h", include_str!("model.h.in")), ("c", include_str!("model.c.in"))].map(|(extension, template)| {
        (format!("model/{name}.{extension}"), filled(template, &conditions, &values))
    })
}
