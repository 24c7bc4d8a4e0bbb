//! The names that a reviewer meets in the control logic.

use hdl_gen_netlist::{Netlist, Op};

use super::core;

/// The names that were told apart by a mere number, such as `last0` and `last1`, among those with these stems.
fn numbered<'a>(netlist: &'a Netlist, stems: &[&str]) -> Vec<&'a str> {
    let is_numbered = |name: &&str| {
        let stem = name.trim_end_matches(|last: char| last.is_ascii_digit());
        stem != *name && stems.contains(&stem.rsplit('_').next().unwrap())
    };
    netlist.cells.iter().map(|cell| &*cell.name).filter(is_numbered).collect()
}

#[test]
fn no_net_of_a_one_lane_core_looks_like_a_numbered_sample_or_a_chain_of_gates() {
    for kind in [
        "order=0.37 architecture=one-pass input=complex",
        "order=runtime architecture=two-pass",
        "order=runtime architecture=compact rows=2",
    ] {
        let core = core(&format!("n=32 bits=6 lanes=1 axis {kind}"));
        for netlist in [&core.netlist, &core.wrappers[0].netlist] {
            let stems = ["re", "im", "valid", "first", "last", "skid", "beat", "filled", "waiting"];
            assert_eq!(numbered(netlist, &stems), [""; 0], "{kind}");
            let last_due = netlist.cells.iter().find(|cell| cell.name.ends_with("last_due")).unwrap();
            assert!(matches!(last_due.op, Op::Equal(..)), "{kind}");
        }
    }
}
