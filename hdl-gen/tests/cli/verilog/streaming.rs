//! Cores that take a frame over many clocks.

use hdl_gen_testbench::{Frame, Frames, TestPlan};

use super::Generated;

#[test]
fn a_spread_of_sizes_passes_in_verilator() {
    for options in [
        "--n 2 --bits 32 --lanes 1 --order 0.37 --input complex",
        "--n 32 --bits 8 --lanes 8 --order -0.37 --multipliers dsp --architecture two-pass",
        "--n 1024 --bits 16 --lanes 1 --order 0.37 --architecture one-pass",
        "--n 2048 --bits 4 --lanes 1 --order runtime --input complex",
        "--n 256 --bits 16 --architecture compact --order runtime",
    ] {
        Generated::new(options).passes("--lint --frames 16");
    }
}

#[test]
fn the_largest_size_passes_in_verilator() {
    Generated::new("--n 65536 --bits 32 --lanes 1 --order 0.37").passes("--lint --frames 10");
}

#[test]
fn unknown_idle_data_never_reaches_an_output() {
    for options in [
        "--n 2 --bits 4 --lanes 1",
        "--n 16 --bits 8 --lanes 1 --order 0.37 --multipliers logic --architecture two-pass",
        "--n 16 --bits 8 --lanes 8 --order 1/3 --input complex --pipeline 2",
        "--n 32 --bits 6 --lanes 2 --order runtime --order-bits 9 --tune ice40",
        "--n 128 --bits 4 --lanes 1 --order 0.37 --architecture one-pass",
        "--n 128 --bits 4 --lanes 1 --order 0.37 --architecture two-pass",
    ] {
        Generated::new(options).passes("--lint --simulator icarus --frames 12");
    }
}

/// A core of 16 beats with a run-time order, and frames for it.
fn core_and_frames<const COUNT: usize>() -> (Generated, [Frame; COUNT]) {
    let core = Generated::new("--n 32 --bits 8 --lanes 2 --order runtime --order-bits 8");
    let mut source = Frames::new(&core.core.description, 7);
    let frames = std::array::from_fn(|_| source.draw());
    (core, frames)
}

fn gapless(core: &Generated, frames: &[Frame]) -> TestPlan {
    let mut plan = TestPlan::new(&core.core.description);
    frames.iter().for_each(|frame| _ = plan.send(frame.clone()));
    plan
}

#[test]
fn frames_run_back_to_back() {
    let (core, frames) = core_and_frames::<8>();
    let (one, all) = (core.follows(&gapless(&core, &frames[7..])), core.follows(&gapless(&core, &frames)));
    assert_eq!((all.outputs.len(), all.cycles - one.cycles), (8, 7 * 16));
    assert_eq!(all.outputs[7], one.outputs[0]);
}

#[test]
fn gaps_in_mid_frame_change_no_output() {
    let (core, frames) = core_and_frames::<17>();
    let mut plan = TestPlan::new(&core.core.description);
    let long = 2 * core.core.description.latency;
    for (pause, frame) in frames.iter().enumerate() {
        plan.send_part(frame.clone(), 16, |beat| if beat == pause { long } else { usize::from(pause == 16) });
    }
    assert_eq!(core.follows(&plan).outputs, core.follows(&gapless(&core, &frames)).outputs);
}

#[test]
fn a_lone_last_frame_drains_by_itself() {
    let (core, frames) = core_and_frames::<2>();
    let mut plan = gapless(&core, &frames[..1]);
    plan.drain().idle(37).send(frames[1].clone());
    let outputs = core.follows(&plan).outputs;
    assert_eq!((outputs.len(), &outputs), (2, &core.follows(&gapless(&core, &frames)).outputs));
}

#[test]
fn a_reset_on_any_beat_drops_what_is_in_flight() {
    let (core, [lost, kept]) = core_and_frames();
    let mut plan = TestPlan::new(&core.core.description);
    for beats in 1..16 {
        plan.send(lost.clone()).send_part(lost.clone(), beats, |_| 0).reset().send(kept.clone()).drain();
    }
    let clean = core.follows(&gapless(&core, &[kept])).outputs.remove(0);
    assert_eq!(core.follows(&plan).outputs, vec![clean; 15]);
}

#[test]
fn a_deep_memory_has_no_multiplexer_before_its_register() {
    let core = Generated::new("--n 65536 --bits 8 --lanes 1 --order 1 --name c");
    // Yosys would stack blocks of nine bits, sixteen high.
    let script = "synth_ecp5 -top c_butterfly15 -run :map_ffram; select -assert-count 18 t:*P*16KD";
    core.scratch.shell(&format!("yosys -q -p '{script}' core/rtl/c_butterfly15.v")).succeeds();
}

#[test]
fn delay_lines_that_share_a_ram_pass_and_fill_fewer_blocks() {
    let core = Generated::new("--n 512 --bits 4 --lanes 4 --order 1 --axis --architecture one-pass");
    core.passes("--lint --simulator icarus --frames 10");
    let area = core.scratch.run("synth core --target ecp5 --json").succeeds().json();
    assert_eq!(area["rams"], 1);
}

#[test]
fn block_ram_passes_at_gate_level() {
    let core = Generated::new("--n 128 --bits 4 --lanes 1 --order 1 --max-error 8 --pipeline 4");
    assert!(core.core.netlist.cells.iter().any(|cell| cell.op.is_block_ram()));
    core.passes("--gate-level --frames 10");
}
