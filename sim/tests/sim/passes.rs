//! Each pass's result against the netlist before it, on random netlists.

use hdl_gen_netlist::{
    Netlist, Op, Stage, StageId,
    passes::{self, Delay, Delays, Pace, Timing},
};
use proptest::prelude::*;

use crate::{
    datapath::{self, RESET, VALID},
    random::{self, Random},
    reference::Reference,
};

const PARTS: usize = 30;
/// Enough beats to go round a memory several times.
const BUSY_CYCLES: usize = 200;
const RESET_CYCLES: usize = 2;

type Rows<T> = Vec<Vec<T>>;

/// Schedules and balances a pruned netlist, and gives the latency too.
fn pipelined(netlist: &Netlist, adders_per_cycle: u32) -> (Netlist, usize) {
    let schedule = passes::schedule(netlist, Timing::new(adders_per_cycle, RESET)).unwrap();
    let balanced = passes::balance(netlist, &schedule);
    balanced.validate().unwrap();
    (balanced, schedule.latency() as usize)
}

/// Any time for each cell, and any overlap with its operands. A cycle has room for the loops of `datapath`.
fn any_delays(netlist: &Netlist, random: &mut Random) -> Delays {
    const LONGEST: u32 = 20;
    let cycle = LONGEST * (3 + random.below(3));
    let delay = |cell: &hdl_gen_netlist::Cell| match cell.op {
        Op::Input | Op::Const(_) | Op::Reg { .. } | Op::Counter { .. } => Delay::default(),
        Op::Memory(_) | Op::Lookup { .. } => {
            Delay { ticks: cycle + random.below(LONGEST), setups: [random.below(LONGEST) as i32; 4] }
        }
        _ => {
            let ticks = 1 + random.below(LONGEST);
            Delay { ticks, setups: [(); 4].map(|()| -(random.below(ticks) as i32)) }
        }
    };
    Delays { cycle, cells: netlist.cells.iter().map(delay).collect() }
}

#[track_caller]
fn assert_same_but_later(netlist: &Netlist, (pipeline, latency): (Netlist, usize), random: &mut Random) {
    // By then, whatever the reset disturbed has left the plain registers.
    let start = RESET_CYCLES + netlist.cells.iter().filter(|cell| cell.op.is_clocked()).count();
    let rows = beats(netlist, start, start + BUSY_CYCLES + latency, random);
    let before = outputs(Reference::unpipelined(netlist), netlist, &rows[..start + BUSY_CYCLES]);
    assert_same(&before[start..], &clocked_outputs(&pipeline, &rows)[start + latency..]);
}

/// The netlist as a builder leaves it: in stages, and with stems that clash with each other and with a keyword.
fn with_stems(mut netlist: Netlist, random: &mut Random) -> Netlist {
    let stage = |name: &str| Stage { name: name.into(), summary: String::new() };
    netlist.stages = ["top", "first", "second"].map(stage).into();
    for (index, cell) in netlist.cells.iter_mut().enumerate() {
        if cell.op == Op::Input {
            cell.name = format!("input{index}");
        } else {
            cell.name = ["value", "value1", "first_value", "wire"][random.below(4) as usize].into();
            cell.stage = StageId(random.below(3));
        }
    }
    netlist
}

fn pruned_and_named(netlist: Netlist, random: &mut Random) -> Netlist {
    let mut netlist = with_stems(netlist, random);
    passes::prune(&mut netlist);
    passes::name_nets(&mut netlist);
    netlist.validate().unwrap();
    netlist
}

/// One with any feedback, which could not be pipelined.
fn tangled(random: &mut Random, widest: u32) -> Netlist {
    random::netlist(random, 70, widest, true)
}

fn noise(netlist: &Netlist, cycles: usize, random: &mut Random) -> Rows<i64> {
    (0..cycles).map(|_| netlist.inputs.iter().map(|_| random.word()).collect()).collect()
}

/// For a datapath: a reset, no beat before the cycle `start`, and then beats in most cycles.
fn beats(netlist: &Netlist, start: usize, cycles: usize, random: &mut Random) -> Rows<i64> {
    let mut rows = noise(netlist, cycles, random);
    for (cycle, row) in rows.iter_mut().enumerate() {
        row[RESET.index()] = (cycle < RESET_CYCLES).into();
        row[VALID.index()] = (cycle >= start && random.below(8) > 0).into();
    }
    rows
}

/// A value beyond the netlist's inputs is a clock enable.
fn outputs(mut reference: Reference, netlist: &Netlist, rows: &[Vec<i64>]) -> Rows<i128> {
    let cycle = |row: &Vec<i64>| {
        reference.settle(row);
        let lanes = netlist.output_lanes().map(|&lane| reference.read(lane)).collect();
        reference.clock_if(row.get(netlist.inputs.len()) != Some(&0));
        lanes
    };
    rows.iter().map(cycle).collect()
}

fn with_stalls(mut rows: Rows<i64>, random: &mut Random) -> Rows<i64> {
    rows.iter_mut().for_each(|row| row.push(random.coin().into()));
    rows
}

fn clocked_outputs(netlist: &Netlist, rows: &[Vec<i64>]) -> Rows<i128> {
    outputs(Reference::new(netlist), netlist, rows)
}

#[track_caller]
fn assert_same(before: &[Vec<i128>], after: &[Vec<i128>]) {
    assert_eq!(before.len(), after.len());
    for (cycle, (before, after)) in before.iter().zip(after).enumerate() {
        assert_eq!(before, after, "in compared cycle {cycle}");
    }
}

fn widths() -> impl Strategy<Value = u32> {
    prop::sample::select(vec![5, 12, 40, 128])
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(150))]

    #[test]
    fn pruning_and_naming_change_no_output(seed: u64, widest in widths()) {
        let random = &mut Random(seed);
        let mut netlist = with_stems(tangled(random, widest), random);
        let rows = with_stalls(noise(&netlist, BUSY_CYCLES, random), random);
        let before = clocked_outputs(&netlist, &rows);
        passes::prune(&mut netlist);
        assert_same(&before, &clocked_outputs(&netlist, &rows));
        passes::name_nets(&mut netlist);
        netlist.validate().unwrap();
        assert_same(&before, &clocked_outputs(&netlist, &rows));
    }

    #[test]
    fn a_pipeline_gives_the_same_outputs_later(seed: u64, widest in widths(), adders_per_cycle in 1..4_u32) {
        let random = &mut Random(seed);
        let netlist = pruned_and_named(datapath::with_state(random, PARTS, widest), random);
        assert_same_but_later(&netlist, pipelined(&netlist, adders_per_cycle), random);
    }

    #[test]
    fn so_does_one_for_any_delays_whose_counters_are_shared(seed: u64, widest in widths()) {
        let random = &mut Random(seed);
        let netlist = pruned_and_named(datapath::with_state(random, PARTS, widest), random);
        let timing = Timing::at(Pace::Delays(any_delays(&netlist, random)), RESET);
        let (schedule, mut shared) = (passes::schedule(&netlist, timing).unwrap(), netlist.clone());
        passes::share_counters(&mut shared, &schedule, |_, _| true);
        let pipeline = passes::balance(&shared, &schedule);
        pipeline.validate().unwrap();
        assert_same_but_later(&netlist, (pipeline, schedule.latency() as usize), random);
    }

    #[test]
    fn storing_values_inverted_changes_no_output(seed: u64, widest in widths(), is_pipeline: bool) {
        let random = &mut Random(seed);
        let netlist = match is_pipeline {
            true => pipelined(&pruned_and_named(datapath::with_state(random, PARTS, widest), random), 1).0,
            false => pruned_and_named(tangled(random, widest), random),
        };
        let inverted = passes::store_inverted(netlist.clone());
        inverted.validate().unwrap();
        // A register that holds a complement starts as the complement of zero.
        let mut reference = Reference::new(&inverted);
        for (value, cell) in reference.values.iter_mut().zip(&inverted.cells) {
            *value = -i128::from(cell.name.ends_with("_n"));
        }
        let rows = with_stalls(beats(&netlist, 0, BUSY_CYCLES, random), random);
        assert_same(&clocked_outputs(&netlist, &rows), &outputs(reference, &inverted, &rows));
    }

    #[test]
    fn a_clock_enable_in_cells_stops_all_but_the_ungated_writes(seed: u64, widest in widths()) {
        let random = &mut Random(seed);
        let netlist = pruned_and_named(tangled(random, widest), random);
        let (enabled, _) = passes::with_clock_enable(&netlist);
        enabled.validate().unwrap();
        let rows = with_stalls(noise(&netlist, BUSY_CYCLES, random), random);
        assert_same(&clocked_outputs(&netlist, &rows), &clocked_outputs(&enabled, &rows));
    }

    #[test]
    fn a_pipeline_without_its_registers_gives_the_same_outputs_at_once(seed: u64, widest in widths()) {
        let random = &mut Random(seed);
        let (pipeline, latency) = pipelined(&pruned_and_named(datapath::logic(random, PARTS, widest), random), 1);
        let logic = passes::unpipelined(&pipeline).unwrap();
        assert!(!logic.cells.iter().any(|cell| cell.op.is_clocked()));
        let rows = beats(&pipeline, 0, BUSY_CYCLES + latency, random);
        let at_once = clocked_outputs(&logic, &rows[..BUSY_CYCLES]);
        assert_same(&clocked_outputs(&pipeline, &rows)[latency..], &at_once);
    }

    #[test]
    fn a_netlist_is_the_same_after_printing_and_parsing(seed: u64, widest in widths()) {
        let random = &mut Random(seed);
        let netlist = pruned_and_named(datapath::with_state(random, PARTS, widest), random);
        for netlist in [pipelined(&netlist, 2).0, pruned_and_named(tangled(random, widest), random)] {
            assert_eq!(netlist.to_string().parse(), Ok(netlist));
        }
    }
}
