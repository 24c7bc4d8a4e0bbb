//! The logic that the AXI4-Stream top and the top for a processor put around the pipeline.
//!
//! Each is a `shell`, which stalls the core. Into it go frames cut by `length`, or packets: `intake` cuts and fills
//! them, and `tags` tells the output what it must know of them. The `registers` of a processor lie behind `lite`, and so
//! do those that write a `table`.

mod intake;
mod length;
mod lite;
mod registers;
mod shell;
mod table;
mod tags;

use hdl_gen_netlist::Netlist;
use hdl_gen_spec::{PortRole, Register, Spec, TopKind, Wrapper};

use crate::architecture::Built;
use intake::Intake;
use lite::Lite;
use registers::Events;
use shell::{Marks, Shell};
use tags::Tags;

/// The logic of each top that has any.
pub fn wrappers(spec: &Spec, built: &Built) -> Vec<Wrapper> {
    let wrapper = |kind: TopKind| {
        let netlist = match kind {
            TopKind::Plain => return None,
            TopKind::Axis if spec.has_packets() => packets(spec, built),
            TopKind::Axis => length::wrapper(spec),
            TopKind::Soc => soc(spec, built),
        };
        Some(Wrapper { kind, netlist })
    };
    TopKind::ALL.into_iter().filter(|kind| kind.is_in(spec)).filter_map(wrapper).collect()
}

fn packets(spec: &Spec, built: &Built) -> Netlist {
    let mut shell = Shell::new(spec, TopKind::Axis, "AXI4-Stream packets around the core.");
    let intake = Intake::new(&mut shell);
    for (setting, _) in spec.settings() {
        let word = shell.packed_setting(setting);
        intake.pass_with_frame(&mut shell, setting, word);
    }
    shell.drive(PortRole::ShortFrame, intake.filled);
    let overflow = packets_out(&mut shell, &intake, built).overflow;
    overflow.into_iter().for_each(|flag| shell.drive(PortRole::Overflow, flag));
    shell.finish()
}

fn soc(spec: &Spec, built: &Built) -> Netlist {
    let mut shell =
        Shell::new(spec, TopKind::Soc, "AXI4-Stream packets and AXI4-Lite registers around the core.");
    let lite = Lite::new(&mut shell);
    let settings = registers::settings(&mut shell, &lite);
    let index = spec.loads_table().then(|| (Register::EigenIndex, table::write_entries(&mut shell, &lite)));
    let intake = Intake::new(&mut shell);
    for &(setting, word) in &settings {
        intake.pass_with_packet(&mut shell, setting, word);
    }
    let Marks { last, overflow } = packets_out(&mut shell, &intake, built);
    let frame_last = shell.through_skid("frame_last", shell.core_output(PortRole::OutLast));
    let all_kept = shell.builder.flag(true);
    shell.drive_lanes(PortRole::OutKeep, vec![all_kept; spec.lanes * spec.output_parts()]);
    let events = Events::new(&mut shell, &intake, [frame_last, last], overflow);
    let written = settings.into_iter().map(|(setting, word)| (Register::Setting(setting), word)).chain(index);
    registers::answer_reads(&mut shell, &lite, written, events, tags::frames_in_core(built));
    shell.finish()
}

/// Drives the results, `m_axis_tlast` and any `m_axis_tid`.
fn packets_out(shell: &mut Shell, intake: &Intake, built: &Built) -> Marks {
    let Tags { last, id } = Tags::new(shell, intake, built);
    let marks = shell.send(last);
    if let Some(id) = id {
        let id = shell.through_skid("id", id);
        shell.drive(PortRole::OutId, id);
    }
    marks
}
