//! Registers, counters, memories and shift registers as the lines of a clocked block.

use super::{
    scope::Scope,
    syntax::{literal, range, rows, select},
};
use crate::{Memory, Net, Netlist, Op, Storage};

/// With this macro defined, a read of the word that is being written gives X, as it may in a block RAM.
pub const X_ON_COLLISION: &str = "HDL_GEN_X_ON_COLLISION";

/// In the spellings of Yosys, of Quartus, and of Lattice's tools. Quartus reads the last as well, and drops an attribute
/// whose value it does not know, so `block_ram` must not be added there.
const NO_READ_WRITE_CHECK: &str = r#"no_rw_check, ramstyle = "no_rw_check", syn_ramstyle = "no_rw_check""#;

/// The next value of a register or a counter.
pub fn next_value(scope: &mut Scope, net: Net) -> String {
    let cell = scope.design.netlist.cell(net);
    match cell.op {
        Op::Reg { data, .. } if cell.width == 1 && data.span() == 1 => scope.flag(data),
        Op::Reg { data, .. } => scope.sized(data, cell.width, scope.design.outline.is_word(net)),
        Op::Counter { .. } => format!("{} + {}", scope.read_all(net), literal(1, cell.width)),
        _ => unreachable!("the cell is no register"),
    }
}

/// The next value of the shift register `name`, whose bits from 1 up are the plain registers `flags`.
pub fn shifted(scope: &mut Scope, name: &str, flags: &[Net]) -> String {
    flags[..flags.len() - 1].iter().for_each(|&flag| _ = scope.read_all(flag));
    let moved = if flags.len() == 2 { "1".into() } else { format!("{}:1", flags.len() - 1) };
    format!("{{{name}[{moved}], {}}}", next_value(scope, flags[0]))
}

pub fn memory_of(netlist: &Netlist, net: Net) -> &Memory {
    match &netlist.cell(net).op {
        Op::Memory(memory) => memory,
        _ => unreachable!("the cell is no memory"),
    }
}

/// What is said of the bank that has this memory.
pub fn side_by_side(netlist: &Netlist, memory: Net) -> String {
    let words = if netlist.cell(memory).ungated {
        "The parts of a table"
    } else {
        "Delay lines with the same addresses"
    };
    format!("{words} lie side by side in one RAM.")
}

/// The attributes of a memory's array.
pub fn attributes(storage: Storage) -> String {
    let style = match storage {
        Storage::Block | Storage::RegisteredBlock => r#"ram_style = "block", "#,
        Storage::Luts => r#"ram_style = "distributed", "#,
        Storage::Registers => r#"ram_style = "registers", "#,
        Storage::Logic => "",
    };
    format!("{style}{NO_READ_WRITE_CHECK}")
}

/// The text of memories that share their control.
#[derive(Default)]
pub struct MemoryText {
    pub arrays: String,
    /// The lines behind the clock enable.
    pub gated: Vec<String>,
    /// The writes that bypass it.
    pub ungated: Vec<String>,
}

/// The arrays of memories that share their control, and the lines that write them and read them into the register `name`.
pub fn memory(scope: &mut Scope, nets: &[Net], name: &str) -> MemoryText {
    let netlist = scope.design.netlist;
    let (memory, width) = (memory_of(netlist, nets[0]), netlist.width_of(nets));
    let attributes = attributes(memory.storage);
    let (columns, write) = (memory.columns(width), scope.whole(memory.write));
    let [to, from] = [memory.write_address, memory.read_address].map(|bits| scope.address(bits));
    let (writes, collides) = match scope.constant(memory.write) {
        Some(-1) => (String::new(), format!("{to} == {from}")),
        _ => (format!("if ({write}) "), format!("{write} && {to} == {from}")),
    };
    let signed = nets.len() == 1 && columns.len() == 1 && scope.is_signed(nets[0]);
    let (mut text, bypasses) = (MemoryText::default(), scope.design.outline.bypasses_enable(nets[0]));
    for column in &columns {
        let words = scope.fresh(format!("{name}_words"));
        let kind = format!("reg {}{}", if signed { "signed " } else { "" }, range(column.len() as u32));
        let last = (1_u64 << memory.read_address.width) - 1;
        text.arrays += &format!("  (* {attributes} *)\n  {} {words} [0:{last}];\n", kind.trim_end());
        let word = |&net: &Net| match columns.len() {
            1 => scope.sized(memory_of(netlist, net).data, netlist.cell(net).width, signed),
            _ => scope.part(memory.data, column.clone()),
        };
        let lines = if bypasses { &mut text.ungated } else { &mut text.gated };
        lines.extend(stored(&format!("{writes}{words}[{to}]"), &Vec::from_iter(nets.iter().rev().map(word))));
        text.gated.push(format!("{} <= {words}[{from}];", select(name, width, column.clone())));
    }
    let unknown = format!("if ({collides}) {name} <= {width}'bx;");
    text.gated.extend([format!("`ifdef {X_ON_COLLISION}"), unknown, "`endif".into()]);
    text
}

/// The lines that assign `words`, side by side, to `target`.
fn stored(target: &str, words: &[String]) -> Vec<String> {
    if let [word] = words {
        return vec![format!("{target} <= {word};")];
    }
    format!("{target} <= {{\n    {}}};", rows(words, 8).join(",\n    ")).lines().map(Into::into).collect()
}
