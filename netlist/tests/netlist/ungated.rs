//! Writes that bypass the clock enable, in the Verilog.

use hdl_gen_netlist::{
    Netlist,
    verilog::{self, Wrapping},
};

const TABLE: &str = "\
stage top
stage ram
stage flops
input write 1 write
input words 8 to from data
output y 8 late entry
at top 0
write:1 = input
to:8 = input
from:8 = input
data:8 = input
at ram 1
word:8 = ungated memory write to data from registered_block
late:8 = reg word
at flops 0
entry:8 = ungated reg data enable write
";

/// The text of every module.
fn printed(is_wrapped: bool) -> Vec<String> {
    let (core, logic): (Netlist, Netlist) = (TABLE.parse().unwrap(), "stage top\n".parse().unwrap());
    let wrapping =
        Wrapping { module: "outer", clock: "clk", ports: vec![], attributes: vec![], netlist: &logic };
    let wrappers = Vec::from_iter(is_wrapped.then_some(wrapping));
    let modules = verilog::modules("dut", &core, &wrappers);
    assert_eq!(modules.len(), verilog::module_names("dut", &core, &wrappers).len());
    modules.into_iter().map(|(_, text)| text).collect()
}

#[test]
fn an_ungated_write_has_a_process_without_the_enable_and_its_read_stays_gated() {
    let [ram, flops, ..] = &printed(true)[..] else { panic!("too few modules") };
    assert!(ram.contains("always @(posedge clk)\n    if (write) word_words[to] <= data;\n"), "{ram}");
    assert!(ram.contains("always @(posedge clk) if (ce) begin\n    word <= word_words[from];\n"), "{ram}");
    assert!(flops.contains("always @(posedge clk)\n    if (write) entry <= data;\n"), "{flops}");
    assert!(!flops.contains(" ce,"), "a linter would warn of the unread port: {flops}");
}

#[test]
fn a_block_holds_the_output_register_only_where_nothing_stalls() {
    assert!(printed(false).concat().contains("DP16KD"));
    assert!(!printed(true).concat().contains("DP16KD"));
}
