//! The registers through which a processor writes a table of eigenvalues.

use hdl_gen_netlist::{Bits, Builder, Gate, Op};
use hdl_gen_spec::{Half, Part, PortRole, Register};

use super::{lite::Lite, shell::Shell};
use crate::control::{bytes, register, slice};

/// Drives the core's ports for its table, all from registers, and returns the index.
pub fn write_entries(shell: &mut Shell, lite: &Lite) -> Bits {
    let (spec, reset) = (shell.spec, shell.resetting);
    shell
        .builder
        .heading("The next entry of the table. It is stored in the first cycle of the write's answer.");
    for (part, stem) in Part::ALL.into_iter().zip(["entry_re", "entry_im"]) {
        let b = &mut shell.builder;
        let halves = Half::ALL.map(|half| Register::EigenPart(part, half)).into_iter().rev();
        let held = halves.filter(|half| half.held_bits(spec) > 0);
        let words = held.map(|half| lite.written(b, half, half.held_bits(spec), reset)).collect();
        let word = b.concat(stem, words);
        shell.drive_core(PortRole::EigenPart(part), vec![word]);
    }
    let b = &mut shell.builder;
    let completes = lite.writes_any_byte(b, Register::EIGEN_STORE);
    let stores = register(b, "stores_entry", completes, None, Some(reset));
    let index = index(b, lite, spec.eigen_index_bits(), stores, reset);
    shell.drive_core(PortRole::EigenWrite, vec![stores]);
    shell.drive_core(PortRole::EigenIndex, vec![index]);
    index
}

fn index(b: &mut Builder, lite: &Lite, width: u32, stores: Bits, reset: Bits) -> Bits {
    b.heading("EIGEN_INDEX, which counts the entries that are stored.");
    let mut registers = Vec::new();
    let index = bytes(b, "eigen_index", width, |b, stem, byte, bits| {
        let own = b.placeholder(stem, bits.len() as u32);
        registers.push((own, stem.to_owned(), byte, bits));
        own
    });
    let one = b.constant(1);
    let following = b.sum("following_index", index, one, width);
    for (own, stem, byte, bits) in registers {
        let writes = lite.writes(b, Register::EigenIndex, byte);
        let enable = b.gate(&format!("{stem}_changes"), Gate::Or, writes, stores);
        let data =
            b.mux(&format!("{stem}_next"), stores, slice(lite.data, bits.clone()), slice(following, bits));
        b.redefine(own, Op::Reg { data, enable: Some(enable), clear: Some(reset) });
    }
    index
}
