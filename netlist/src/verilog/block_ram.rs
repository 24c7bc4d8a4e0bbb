//! The module for memories in an ECP5's block RAM with its output register, and the instances of that module.

use super::{
    design::Design,
    dp16kd,
    scope::Scope,
    state,
    syntax::{instance, rows},
};
use crate::{Storage, outline::OutputRegister};

/// The module is `<core>_block_ram`.
pub const PART: &str = "block_ram";

/// The columns before the pins of a block.
const PIN_INDENT: usize = 10;

/// What the module does, and its text.
pub fn module(design: &Design) -> (String, String) {
    let text = include_str!("block_ram.v.in")
        .replace("@IF_BLOCKS@", &dp16kd::if_blocks())
        .replace("@PINS@", &dp16kd::pins("q", PIN_INDENT))
        .replace("@ATTRIBUTES@", &state::attributes(Storage::Block))
        .replace("@X_ON_COLLISION@", state::X_ON_COLLISION)
        .replace("@MODULE@", &design.module_name(PART));
    (format!("A RAM whose word comes two cycles after its address.\n{}", dp16kd::LEGEND), text)
}

/// The lines of the instance that holds a bank of memories and their registers.
pub fn bank(scope: &mut Scope, bank: &[OutputRegister]) -> Vec<String> {
    let (design, first) = (scope.design, bank[0].kept.net);
    let (mut written, mut read) = (Vec::new(), Vec::new());
    for &OutputRegister { kept, register } in bank.iter().rev() {
        written.push(
            scope.part(state::memory_of(design.netlist, kept.net).data, kept.low..kept.low + kept.width),
        );
        read.push(scope.name(register).to_owned());
    }
    let memory = state::memory_of(design.netlist, first);
    let connections = [
        ("clk", design.clock.into()),
        ("ce", design.enable().unwrap_or("1'b1").into()),
        ("write", scope.whole(memory.write)),
        ("write_address", scope.whole(memory.write_address)),
        ("write_data", side_by_side(written)),
        ("read_address", scope.whole(memory.read_address)),
        ("read_data", side_by_side(read)),
    ];
    let (address_bits, width) =
        (memory.read_address.width, bank.iter().map(|pair| pair.kept.width).sum::<u32>());
    let module = format!("{} #(.ADDRESS_BITS({address_bits}), .WIDTH({width}))", design.module_name(PART));
    let name = scope.fresh(format!("u_{}", if bank.len() == 1 { scope.name(first) } else { "bank" }));
    let text = instance(&module, &name, &connections.map(|(port, net)| (port.to_owned(), net)));
    let remark = (bank.len() > 1).then(|| format!("// {}", state::side_by_side(design.netlist, first)));
    // A paragraph indents its lines itself.
    remark
        .into_iter()
        .chain(text.lines().map(|line| line.strip_prefix("  ").unwrap_or(line).into()))
        .collect()
}

fn side_by_side(mut words: Vec<String>) -> String {
    /// The columns before a connection's first word.
    const INDENT: usize = 21;
    match words.len() {
        1 => words.remove(0),
        _ => format!("{{{}}}", rows(&words, INDENT).join(&format!(",\n{:INDENT$}", ""))),
    }
}
