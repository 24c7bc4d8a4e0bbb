//! The prover on tables of eigenvalues, fixed and loaded.

use hdl_gen_prove::prove;
use hdl_gen_spec::{Core, FrameSettings};
use hdl_gen_testbench::Frames;

use super::generated;
use crate::support::Scratch;

/// Every architecture that takes a table, without rows and with. Each table has six or eight entries.
const SHAPES: [&str; 7] = [
    "--n 8 --bits 8",
    "--n 4 --rows 2 --bits 6 --input complex --algorithm fast",
    "--n 8 --bits 12 --lanes 1",
    "--n 2 --rows 4 --bits 6 --lanes 1 --input complex",
    "--n 4 --rows 2 --bits 8 --lanes 2 --output real --shift 1",
    "--n 8 --bits 8 --architecture compact --shift 0 --out-bits 8",
    "--n 4 --rows 2 --bits 6 --architecture compact --input complex",
];

fn is_confirmed(core: &Core, settings: &FrameSettings) -> bool {
    prove(core, settings, &mut |_| {}).is_ok_and(|proof| proof.confirms(core.description.error_bound))
}

#[test]
fn the_bound_of_a_fixed_table_is_confirmed_in_every_architecture() {
    let values = ["1,0", "0.6,-0.8", "0,0", "-0.25,0.3", "0,-1", "0.001,0", "-0.7,-0.7", "0,0.5"];
    let orders = ["0.37", "1/3", "-0.81", "1", "0", "1.999", "0.5", "0.123456"];
    for shape in SHAPES {
        let entries = if shape.contains("--rows") { 6 } else { 8 };
        for (flag, heading, rows) in [("--eigenvalues", "re,im", values), ("--order-table", "order", orders)]
        {
            let scratch = Scratch::new();
            scratch.write("table.csv", format!("{heading}\n{}\n", rows[..entries].join("\n")));
            let core = generated(&scratch, &format!("{shape} {flag} table.csv"));
            assert!(is_confirmed(&core, &FrameSettings::NONE), "{shape} {flag}");
        }
    }
}

#[test]
fn the_bound_of_a_loading_core_is_confirmed_for_each_kind_of_table() {
    for shape in SHAPES {
        let core = generated(&Scratch::new(), &format!("{shape} --eigenvalues runtime"));
        let mut frames = Frames::new(&core.description, 1).with_each_table();
        frames.dedup_by_key(|frame| frame.settings.clone());
        assert_eq!(frames.len(), 6);
        for frame in frames {
            assert!(is_confirmed(&core, &frame.settings), "{shape}: {:?}", frame.settings);
        }
    }
}

#[test]
fn a_core_that_swaps_the_parts_of_its_entries_is_not_confirmed() {
    let mut core = generated(&Scratch::new(), "--n 4 --bits 8 --lanes 1 --eigenvalues runtime");
    let settings = Frames::new(&core.description, 1).draw().settings;
    assert!(is_confirmed(&core, &settings));
    let [.., re, im] = &mut core.netlist.inputs[..] else { panic!("too few inputs") };
    std::mem::swap(&mut re.lanes, &mut im.lanes);
    assert!(!is_confirmed(&core, &settings));
}
