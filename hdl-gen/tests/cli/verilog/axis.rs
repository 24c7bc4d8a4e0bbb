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

#[test]
fn cocotbext_axi_gets_every_frame_back() {
    let client = root().join("hdl-gen/tests/cli/verilog/axis_client.py");
    for options in ["--order 0.37 --bits 12", "--order runtime --order-bits 8 --bits 8 --input complex"] {
        let core = Generated::new(&format!("--n 8 --lanes 2 --axis {options}"));
        core.scratch.write("axis_client.py", std::fs::read(&client).unwrap());
        let script =
            "python3 -c 'import cocotbext.axi' || { echo 'run scripts/test, which installs cocotb'; exit 1; }
                      python3 axis_client.py core";
        assert!(core.scratch.shell(script).succeeds().stdout.contains("TESTS=2 PASS=2"));
    }
}
