//! Cores that are made for a chip and a clock.

use hdl_gen_fabric::Estimate;
use hdl_gen_netlist::{Op, Storage};
use hdl_gen_spec::{Core, Multipliers};

use super::{KINDS, check, core, options};
use crate::generate;

/// A chip of each speed, with a clock that every kind of core reaches there.
const CHIPS: [(&str, u32); 6] = [
    ("ice40-hx8k", 100),
    ("ice40-up5k", 36),
    ("ecp5-25k", 120),
    ("gowin-gw1n9", 50),
    ("gowin-gw2a18", 100),
    ("xilinx-xc7a35t", 150),
];

fn estimate(core: &Core) -> Estimate {
    core.description.estimate.unwrap()
}

fn count(core: &Core, wanted: fn(&Op) -> bool) -> usize {
    core.netlist.cells.iter().filter(|cell| wanted(&cell.op)).count()
}

fn storages(text: &str) -> Vec<Storage> {
    core(text).netlist.cells.iter().filter_map(|cell| cell.op.storage()).collect()
}

#[test]
fn every_kind_keeps_its_bound_and_its_clock_and_is_shorter_at_a_lower_one() {
    let kinds = KINDS.iter().map(|kind| kind.replace(" multipliers=dsp", ""));
    for (index, (kind, (chip, mhz))) in kinds.zip(CHIPS.into_iter().cycle()).enumerate() {
        let top = ["axis", "", "soc id-bits=2", ""][index % 4];
        let [fast, slow] = [mhz, mhz / 4].map(|mhz| {
            let core = check(&format!("{kind} bits=8 device={chip} freq={mhz} {top}"));
            assert!(estimate(&core).mhz >= f64::from(mhz), "{kind} on {chip}");
            core.description
        });
        assert!(slow.latency < fast.latency, "{kind} on {chip}");
        assert!(slow.resources.register_bits < fast.resources.register_bits, "{kind} on {chip}");
    }
}

#[test]
fn a_refusal_names_a_clock_that_is_then_accepted() {
    for (kind, (chip, _)) in KINDS.iter().step_by(2).zip(CHIPS.into_iter().rev()) {
        let text = format!("{kind} n=4 bits=6 device={chip}").replace(" lanes=4", " lanes=2");
        let refusal = generate(&options(&format!("{text} freq=2000"))).unwrap_err().to_string();
        let named =
            refusal.split("give --freq ").nth(1).and_then(|rest| rest.split(' ').next()).expect(&refusal);
        assert!(
            estimate(&core(&format!("{text} freq={named}"))).mhz >= named.parse::<f64>().unwrap(),
            "{refusal}"
        );
    }
}

/// Inverters that come after scheduling, and a select's fan-out, each once made a pipeline slower than its schedule.
#[test]
fn no_modest_clock_is_refused() {
    for text in
        ["n=4 bits=6 order=0.37", "n=4 bits=6 order=0.37 tune=ice40", "n=32 bits=6 order=runtime lanes=1"]
    {
        for (chip, highest) in CHIPS.into_iter().take(3) {
            for mhz in (2..=6).map(|sixths| highest * sixths / 6) {
                assert!(
                    generate(&options(&format!("{text} device={chip} freq={mhz}"))).is_ok(),
                    "{text}, {chip}, {mhz}"
                );
            }
        }
    }
}

#[test]
fn a_near_miss_is_scheduled_again() {
    let text = "n=2 bits=32 order=0.37 input=complex shift=6 out-bits=19 device=gowin-gw1n9 freq=64";
    assert!(estimate(&core(text)).mhz >= 64.0);
}

#[test]
fn the_default_core_fits_the_largest_ice40() {
    let core = core("device=ice40-hx8k");
    assert_eq!(estimate(&core).shortages(core.description.chip().unwrap()), []);
}

#[test]
fn products_go_into_blocks_only_where_there_are_enough_and_they_pay() {
    let multipliers = |text: &str| core(text).description.resources.multipliers;
    let wide = "n=4 bits=10 order=runtime architecture=compact";
    assert!(multipliers(&format!("{wide} device=ecp5-85k")) > 0);
    assert_eq!(multipliers(&format!("{wide} device=ice40-hx8k freq=50")), 0);
    assert_eq!(multipliers(&format!("{wide} device=ecp5-85k freq=145")), 0, "no block is that fast");
    assert!(multipliers("n=4 bits=8 order=runtime lanes=2 input=complex device=ice40-up5k freq=20") <= 8);
    let forced = core("n=2 bits=4 order=0.37 multipliers=dsp device=ecp5-25k").description;
    assert!(forced.resources.multipliers > 0 && forced.multipliers == Multipliers::Dsp);
}

#[test]
fn each_delay_lies_where_it_is_cheapest_and_fast_enough() {
    let stream = "n=256 bits=16 order=1 lanes=1";
    let ecp5 = storages(&format!("{stream} device=ecp5-25k"));
    assert!(ecp5.contains(&Storage::Luts) && ecp5.contains(&Storage::Block), "{ecp5:?}");
    let fast = storages(&format!("{stream} device=ecp5-25k freq=180"));
    assert!(fast.contains(&Storage::RegisteredBlock) && !fast.contains(&Storage::Block), "{fast:?}");
    assert!(!storages(&format!("{stream} device=ice40-hx8k")).contains(&Storage::Luts));
    let xilinx = storages(&format!("{stream} device=xilinx-xc7a35t"));
    assert!(xilinx.len() < ecp5.len(), "short delays are shift registers: {xilinx:?}");
}

#[test]
fn a_pipeline_that_is_given_overrides_the_clock() {
    let latency = |rest: &str| core(&format!("n=4 bits=8 order=0.37 {rest}")).description.latency;
    let on_chip = "device=ecp5-25k freq=30";
    assert!(latency(on_chip) < latency(&format!("{on_chip} pipeline=2")));
    assert!(latency(&format!("{on_chip} pipeline=2")) < latency(&format!("{on_chip} pipeline=1")));
}

#[test]
fn words_that_fit_one_block_of_ram_share_it_at_any_pace() {
    for pace in ["", "pipeline=2", "device=ecp5-25k freq=60", "device=ecp5-25k freq=120"] {
        let core = core(&format!("n=256 bits=6 order=0.37 lanes=1 architecture=one-pass {pace}"));
        let banks = core.netlist.banks();
        assert!(!banks.is_empty() && banks.iter().all(|bank| bank.len() == 2), "{pace}: {banks:?}");
    }
}

#[test]
fn a_short_pipeline_shares_its_counters() {
    let counters = |pace: &str| {
        let core = check(&format!("n=256 bits=6 order=0.37 lanes=1 architecture=one-pass {pace}"));
        count(&core, |op| matches!(op, Op::Counter { .. }))
    };
    assert!(counters("pipeline=3") + 2 <= counters("pipeline=1"));
}

#[test]
fn no_register_comes_between_the_gates_of_a_multipliers_row() {
    for mhz in [100, 115, 129, 140] {
        let core = core(&format!(
            "n=2 bits=32 order=runtime order-bits=3 architecture=compact device=ecp5-85k freq={mhz} multipliers=logic"
        ));
        let halves = core.netlist.cells.iter().filter(|cell| cell.name.contains("_or_1"));
        let registered = Vec::from_iter(halves.map(|cell| cell.op.is_clocked()));
        assert!(registered.len() > 20 && !registered.contains(&true), "at {mhz} MHz");
    }
}
