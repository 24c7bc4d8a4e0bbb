//! A netlist that breaks one of its core's promises fails in the simulator's half of the regression.

use hdl_gen_netlist::{Bits, Cell, Gate, Netlist, Op};
use hdl_gen_sim::GoldenCore;
use hdl_gen_spec::{Core, FrameSettings};
use hdl_gen_testbench::{Frames, Regression, Simulator, TestPlan};

use super::Generated;

impl Generated {
    /// Requires that the shortest regression of the core, after `change`, fails with these words.
    #[track_caller]
    fn complains(&self, words: &str, frames: usize, change: impl FnOnce(&mut Core)) {
        let (mut core, nowhere) = (self.core.clone(), self.scratch.path("nowhere"));
        change(&mut core);
        let regression = Regression::new(&core, &nowhere, &nowhere, Simulator::Rust);
        let complaint = regression.run(frames, &mut |_, _| {}).unwrap_err().to_string();
        assert!(complaint.contains(words), "no {words:?} in: {complaint}");
    }
}

/// Drives an output's first lane by a new cell, which `op` makes from its old driver.
fn redrive(netlist: &mut Netlist, port: &str, op: impl FnOnce(Bits) -> Op) {
    let index = netlist.outputs.iter().position(|output| output.name == port).unwrap();
    let old = netlist.outputs[index].lanes[0];
    let cell = Cell { op: op(old), width: old.span(), ..netlist.cells[0].clone() };
    netlist.outputs[index].lanes[0] = netlist.push(cell);
}

fn tie(netlist: &mut Netlist, port: &str, high: bool) {
    redrive(netlist, port, |_| Op::Const(-i128::from(high)));
}

#[test]
fn values_and_timing() {
    let core = Generated::new("--n 8 --bits 8 --lanes 2 --order 0.37");
    core.complains("the error bound of 0.4 LSB is broken", 10, |core| core.description.error_bound = 0.4);
    core.complains("error bound", 10, |core| core.description.spec.order = Some("0.38".parse().unwrap()));
    core.complains("is due in cycle", 10, |core| core.description.latency += 1);
    core.complains("is due in cycle", 10, |core| core.description.latency -= 1);
    core.complains("is not marked as the last", 10, |core| tie(&mut core.netlist, "out_last", false));
}

#[test]
fn the_handshake() {
    let core = Generated::new("--n 8 --bits 8 --lanes 2 --order 0.37 --axis");
    for (words, port, high) in [
        ("tlast_error is low", "tlast_error", false),
        ("tlast_error is high", "tlast_error", true),
        ("the stream has stopped", "m_axis_tvalid", false),
        ("s_axis_tready is low", "s_axis_tready", false),
        (" in cycle ", "core_enable", true),
    ] {
        core.complains(words, 200, |core| tie(&mut core.wrappers[0].netlist, port, high));
    }
    // One lane is right only in the cycle in which the sink takes it.
    core.complains("m_axis changes before its beat is taken", 200, |core| {
        let wrapper = &mut core.wrappers[0].netlist;
        let ready = wrapper.inputs.iter().find(|input| input.name == "m_axis_tready").unwrap().lanes[0];
        redrive(wrapper, "m_axis_tdata", |right| Op::Gate(Gate::And, ready, right));
    });
}

#[test]
fn the_overflow_flag() {
    let core = Generated::new("--n 8 --bits 8 --lanes 2 --order 0.37 --shift 1 --out-bits 7 --axis");
    for (words, high) in [("flag is low", false), ("flag is high", true)] {
        core.complains(words, 10, |core| tie(&mut core.netlist, "out_overflow", high));
        core.complains(words, 10, |core| tie(&mut core.wrappers[0].netlist, "m_axis_tuser", high));
    }
}

#[test]
fn the_regression_goes_just_under_to_and_just_over_both_limits() {
    for options in ["--lanes 1", "--lanes 4 --rows 4 --input complex --output real"] {
        let core = Generated::new(&format!("--n 16 --bits 12 --order 0.37 --shift 2 --out-bits 9 {options}"));
        let description = &core.core.description;
        let golden = GoldenCore::new(description, &FrameSettings::NONE);
        let frames = Frames::new(description, 1).at_the_limits();
        let reached = frames.iter().map(|frame| {
            let parts = golden.unclipped(&frame.samples).into_iter().flat_map(|value| [value.re, value.im]);
            (10.0 * parts.max_by(|a, b| a.abs().total_cmp(&b.abs())).unwrap()).round() / 10.0
        });
        assert_eq!(reached.collect::<Vec<_>>(), [254.0, 255.0, 256.0, -255.0, -256.0, -257.0], "{options}");
        let mut plan = TestPlan::new(description);
        frames.into_iter().for_each(|frame| _ = plan.send(frame));
        assert_eq!(core.follows(&plan).saturated_beats, 2, "{options}");
    }
}

#[test]
fn the_interval_and_in_ready() {
    let core = Generated::new("--n 4 --bits 6 --order 0.37 --architecture compact --axis");
    core.complains("in_ready is high", 10, |core| core.description.interval += 1);
    core.complains("in_ready is low", 10, |core| core.description.interval -= 1);
    core.complains("in_ready is high", 10, |core| tie(&mut core.netlist, "in_ready", true));
    core.complains("s_axis_tready is low", 10, |core| {
        tie(&mut core.wrappers[0].netlist, "s_axis_tready", false)
    });
    core.complains(" in cycle ", 10, |core| tie(&mut core.wrappers[0].netlist, "s_axis_tready", true));
}
