//! The formal proofs of the wrappers, and a fault that each of their rules must catch.

use std::{collections::BTreeSet, fs};

use super::{Generated, audit::audit};
use crate::support::{Ran, root};

/// A streaming core that every rule applies to, and that is quick to prove.
const SMALLEST: &str = "--n 2 --bits 4 --order 0 --lanes 1";

/// The rule or group that must catch it, a net of the top, and its wrong value, in which `#` is the right one.
type Fault = (&'static str, &'static str, &'static str);

const LENGTH_FAULTS: &[Fault] =
    &[("framing_frame_last", "m_axis_tlast", "1'b1"), ("framing_error", "tlast_error", "# && !m_axis_tlast")];
const PACKET_FAULTS: &[Fault] = &[("framing_short", "short_frame", "# && !s_axis_tvalid")];
const SOC_FAULTS: &[Fault] = &[
    ("handshake", "m_axis_tlast", "# && m_axis_tready"),
    ("handshake_reset", "m_axis_tvalid", "core_out_valid"),
    ("handshake_stable", "m_axis_tid", "# && m_axis_tready"),
    ("handshake_keep", "m_axis_tkeep[1]", "!m_axis_tlast"),
    ("pace_ready", "s_axis_tready", "# && !m_axis_tvalid"),
    ("pace_filling", "s_axis_tready", "# || aresetn && core_enable"),
    ("framing_packet_last", "m_axis_tlast", "# || core_out_last"),
    ("count_owed", "core_in_valid", "# || s_axis_tlast"),
    ("count_capacity", "core_enable", "1'b1"),
    ("count_latency", "m_axis_tvalid", "# && m_axis_tready"),
    ("tid_kept", "m_axis_tid", "# && m_axis_tlast"),
    ("identity_bit", "core_in_re", "# | !s_axis_tready"),
    ("lite", "s_axi_bvalid", "# && s_axi_bready"),
    ("lite_reset", "s_axi_arready", "# || !aresetn"),
    ("lite_ready", "s_axi_wready", "# && !s_axi_awready"),
    ("lite_write_asked", "s_axi_bvalid", "# || s_axi_wready && !s_axi_awready"),
    ("lite_write_okay", "s_axi_bresp", "{s_axi_rvalid, 1'b0}"),
    ("lite_write_stable", "s_axi_bvalid", "# && !s_axi_awvalid"),
    ("lite_write_answered", "s_axi_bvalid", "# && core_enable"),
    ("lite_read_asked", "s_axi_rvalid", "# || s_axi_bvalid"),
    ("lite_read_okay", "s_axi_rresp", "{s_axi_bvalid, 1'b0}"),
    ("lite_read_stable", "s_axi_rdata", "# ^ m_axis_tvalid"),
    ("lite_read_answered", "s_axi_rvalid", "# && s_axi_rready"),
];

fn prove(core: &Generated, flags: &str) -> Ran {
    let folder = format!("--folder={}", core.scratch.path("core").display());
    audit(&Vec::from_iter(["prove", &folder].into_iter().chain(flags.split_whitespace())))
}

/// Puts each fault into the top in turn.
fn refutes(core: &Generated, top: &str, faults: &[Fault]) {
    let suffix = format!("_{top}");
    let original = fs::read(core.source(&suffix)).unwrap();
    for (rule, net, wrong) in faults {
        core.edit(&suffix, |line| {
            let (right, _) = line.trim().strip_prefix(&format!("assign {net} = "))?.split_once(';')?;
            Some(format!("assign {net} = {};", wrong.replace('#', &format!("({right})"))))
        });
        let ran = prove(core, &format!("--top={top} --rule={rule}"));
        assert!(ran.code == Some(1) && ran.stdout.trim_end().ends_with(": fails"), "{rule}: {ran:?}");
        fs::write(core.source(&suffix), &original).unwrap();
    }
}

#[test]
fn the_axis_rules_are_proved_and_a_broken_top_is_refuted() {
    let core = Generated::new("--n 2 --bits 4 --order runtime --order-bits 2 --lanes 1 --pipeline 9 --axis");
    assert!(prove(&core, "").succeeds().stdout.contains("| handshake, pace, framing, count |"));
    core.edit("_axis", |line| line.contains(".ce ").then(|| ".ce(1'b1),".into()));
    prove(&core, "").fails(1, &[": fails"]);
}

#[test]
fn the_axis_rules_are_proved_for_one_pass_and_compact_cores() {
    let cores = ["one-pass --lanes 1", "compact"]
        .map(|kind| format!("--core=--n 2 --bits 4 --order 0.37 --pipeline 9 --architecture {kind}"));
    let table = audit(&["prove", &cores[0], &cores[1]]).succeeds().stdout;
    assert_eq!(table.matches("| handshake, pace, framing, count |").count(), 2, "{table}");
}

#[test]
fn the_rules_of_packets_are_proved_for_parallel_streaming_and_compact_cores() {
    for (kind, top, groups) in [
        ("parallel --id-bits 2", "axis", "count, tid"),
        ("one-pass --lanes 1 --soc", "soc", "count, lite"),
        ("compact --framing packet", "axis", "count"),
        ("parallel --eigenvalues runtime --soc", "axis", "count"),
        ("parallel --eigenvalues runtime --soc", "soc", "count, lite"),
    ] {
        let order = if kind.contains("--eigenvalues") { "" } else { "--order 0.37" };
        let core = Generated::new(&format!("--n 2 --bits 4 {order} --pipeline 9 --architecture {kind}"));
        let table = prove(&core, &format!("--top={top}")).succeeds().stdout;
        assert!(table.contains(&format!("| handshake, pace, framing, {groups} |")), "{table}");
    }
}

#[test]
fn the_rules_of_the_top_for_a_processor_hold_and_catch_their_faults() {
    let core = Generated::new(&format!("{SMALLEST} --id-bits 1 --soc"));
    let table = prove(&core, "--top=soc").succeeds().stdout;
    assert!(table.contains("| handshake, pace, framing, count, tid, identity, lite |"), "{table}");
    refutes(&core, "soc", SOC_FAULTS);
}

#[test]
fn the_rules_of_each_framing_hold_and_catch_their_faults() {
    for (framing, faults) in [("length", LENGTH_FAULTS), ("packet", PACKET_FAULTS)] {
        let core = Generated::new(&format!("{SMALLEST} --axis --framing {framing}"));
        prove(&core, "--rule=framing").succeeds();
        refutes(&core, "axis", faults);
    }
}

#[test]
fn every_rule_has_a_fault() {
    let text = ["axis_rules.v", "lite_rules.v"]
        .map(|name| fs::read_to_string(root().join("scripts/checks").join(name)).unwrap())
        .concat();
    let labels = text.lines().filter_map(|line| line.split_once(": assert")?.0.rsplit(' ').next());
    let is_rule = |label: &&str| label.contains('_');
    let caught = [LENGTH_FAULTS, PACKET_FAULTS, SOC_FAULTS].into_iter().flatten().map(|fault| fault.0);
    assert_eq!(BTreeSet::from_iter(labels.filter(is_rule)), BTreeSet::from_iter(caught.filter(is_rule)));
}
