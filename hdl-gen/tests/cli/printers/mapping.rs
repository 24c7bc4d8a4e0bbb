//! What Yosys makes of tables, memories and products.

use super::{generate, quietly};
use crate::support::Scratch;

const CORE: &str = "--n 1024 --bits 16 --lanes 1 --order 0.37 --architecture two-pass";
/// Each with the name of its block RAM.
const FAMILIES: [(&str, &str); 3] =
    [("ice40 -noflatten", "SB_RAM40_4K"), ("ecp5 -noflatten", "*P*16KD"), ("xilinx", "RAMB*")];

#[test]
fn tables_and_long_delays_go_into_block_ram_in_every_family() {
    let scratch = Scratch::new();
    generate(&scratch, "c", CORE);
    scratch
        .write("both.v", "module both; (* keep *) c_re_rom0 rom (); (* keep *) c_v_order8 ram (); endmodule");
    for (family, block) in FAMILIES {
        let script = format!(
            "synth_{family} -top both -run :map_ffram; select -assert-none t:$mem*; \
             select -assert-min 1 c_re_rom0/t:{block}; select -assert-min 1 c_v_order8/t:{block}"
        );
        quietly(&scratch, &format!("yosys -qq -p '{script}' both.v c/rtl/c_re_rom0.v c/rtl/c_v_order8.v"));
    }
}

#[test]
fn every_dsp48_holds_its_products_register() {
    let scratch = Scratch::new();
    let products = generate(&scratch, "c", CORE).description.resources.multipliers;
    let script = format!(
        "synth_xilinx -top c_lambda -run :coarse; select -assert-count {products} t:DSP48E1; \
         select -assert-count {products} r:MREG>0 r:PREG>0 %u t:DSP48E1 %i"
    );
    quietly(&scratch, &format!("yosys -qq -p '{script}' c/rtl/c_lambda.v"));
}

#[test]
fn memories_and_tables_have_only_attributes_that_their_readers_know() {
    let scratch = Scratch::new();
    generate(&scratch, "c", CORE);
    let (ram, rom) = (scratch.read("c/rtl/c_v_order8.v"), scratch.read("c/rtl/c_re_rom0.v"));
    let block =
        r#"(* ram_style = "block", no_rw_check, ramstyle = "no_rw_check", syn_ramstyle = "no_rw_check" *)"#;
    assert!(ram.contains(block), "{ram}");
    assert!(rom.contains(r#"(* rom_style = "block", syn_romstyle = "EBR" *) reg"#), "{rom:.600}");
}

#[test]
fn a_table_whose_write_bypasses_the_clock_enable_goes_into_block_ram_in_every_family() {
    let scratch = Scratch::new();
    let netlist = generate(&scratch, "c", "--n 1024 --bits 8 --lanes 1 --eigenvalues runtime --axis").netlist;
    let table = netlist.cells.iter().find(|cell| cell.ungated && cell.op.is_block_ram()).unwrap();
    let module = format!("c_{}", netlist.stages[table.stage.index()].name);
    for (family, block) in FAMILIES {
        let script = format!(
            "synth_{family} -top {module} -run :map_ffram; select -assert-none t:$mem*; select -assert-min 1 t:{block}"
        );
        quietly(&scratch, &format!("yosys -qq -p '{script}' c/rtl/{module}.v"));
    }
}
