//! The AXI4-Stream top whose frames are cut by their length.

use hdl_gen_netlist::{Bits, Builder, Gate, Netlist, Op};
use hdl_gen_spec::{Part, PortRole, Spec, TopKind};

use super::shell::Shell;
use crate::{
    control::all,
    framing::{Beats, Framing},
};

pub fn wrapper(spec: &Spec) -> Netlist {
    let mut shell = Shell::new(spec, TopKind::Axis, "AXI4-Stream handshakes around the core.");
    let [s_valid, s_last] = [PortRole::InValid, PortRole::InLast].map(|role| shell.input(role));
    let conditions = [shell.awake, shell.skid_empty].into_iter().chain(shell.core_ready());
    let s_ready = all(&mut shell.builder, "s_ready", conditions);
    shell.drive(PortRole::InReady, s_ready);
    shell.drive_core(PortRole::InValid, vec![s_valid]);
    for &part in &Part::ALL[..spec.input_parts()] {
        let lanes = shell.part_of(PortRole::InSamples, part).into_iter().map(|word| word.narrowed(spec.bits));
        shell.drive_core(PortRole::InPart(part), lanes.collect());
    }
    for (setting, _) in spec.settings() {
        shell.drive_core(PortRole::Setting(setting), vec![shell.packed_setting(setting)]);
    }
    let overflow = shell.send(shell.core_output(PortRole::OutLast)).overflow;
    overflow.into_iter().for_each(|flag| shell.drive(PortRole::Overflow, flag));

    let b = &mut shell.builder;
    b.heading("Frames are cut by their length, and s_axis_tlast is only checked against that.");
    let taken = Beats { valid: b.gate("taken", Gate::And, s_valid, s_ready), reset: shell.reset };
    let misplaced = misplaced_last(b, spec.beats().ilog2(), taken, s_last);
    shell.drive(PortRole::FramingError, misplaced);
    shell.finish()
}

/// High from a beat whose `last` disagrees with the count of beats, until reset.
fn misplaced_last(b: &mut Builder, beat_bits: u32, taken: Beats, last: Bits) -> Bits {
    let last_due = Framing::new(b, "beat", taken, beat_bits).is_at_end(b, "last_due");
    let differs = b.gate("differs", Gate::Xor, last, last_due);
    let wrong = b.gate("wrong", Gate::And, taken.valid, differs);
    let high = b.constant(-1);
    b.cell("misplaced", Op::Reg { data: high, enable: Some(wrong), clear: Some(taken.reset) }, 1)
}
