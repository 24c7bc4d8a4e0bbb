//! The AXI4-Stream top.

use super::Generated;
use crate::support::root;

#[test]
fn random_stalls_lose_no_beat() {
    for (options, simulator) in [
        ("--n 4 --bits 9 --order 0.37", "icarus"),
        ("--n 8 --bits 8 --lanes 2 --input complex --order runtime --order-bits 7", "icarus --vcd"),
        ("--n 64 --bits 8 --lanes 1 --order 0.37", "verilator"),
    ] {
        let core = Generated::new(&format!("{options} --axis"));
        let summary = core.passes(&format!("--lint --frames 80 --simulator {simulator}"));
        assert!(summary["axis"]["frames"].as_u64().unwrap() >= 20, "{summary}");
    }
}

/// Runs these modules of `clients/` on a top, and requires that so many tests pass.
#[track_caller]
fn passes_in_cocotb(core: &Generated, top: &str, modules: &str, tests: usize) {
    let client = root().join("hdl-gen/tests/cli/verilog/clients/client.py");
    let script = format!(
        "python3 -c 'import cocotbext.axi' || {{ echo 'run scripts/test, which installs cocotb'; exit 1; }}
         PYTHONDONTWRITEBYTECODE=1 python3 '{}' core {top} {modules}",
        client.display()
    );
    let ran = core.scratch.shell(&script).succeeds();
    assert!(ran.stdout.contains(&format!("TESTS={tests} PASS={tests}")), "{ran:?}");
}

#[test]
fn cocotbext_axi_gets_every_frame_back() {
    for options in ["--order 0.37 --bits 12", "--order runtime --order-bits 8 --bits 8 --input complex"] {
        passes_in_cocotb(&Generated::new(&format!("--n 8 --lanes 2 --axis {options}")), "axis", "frames", 2);
    }
}

#[test]
fn cocotbext_axi_gets_every_packet_back_and_reaches_the_registers() {
    let core = Generated::new(
        "--n 8 --lanes 2 --bits 10 --shift 0 --out-bits 10 --order runtime --order-bits 12 --id-bits 5 --soc",
    );
    passes_in_cocotb(&core, "axis", "packets", 1);
    passes_in_cocotb(&core, "soc", "packets registers", 4);
}

#[test]
fn cocotbext_axi_writes_a_table_through_the_registers() {
    let core = Generated::new("--n 8 --lanes 1 --bits 8 --eigenvalues runtime --eigen-bits 40 --soc");
    passes_in_cocotb(&core, "soc", "table", 1);
}
