//! The top for a processor, as other tools take it.

use crate::support::Scratch;

const TINY: &str = "--n 2 --bits 4 --lanes 1";

fn generated(options: &str) -> Scratch {
    let scratch = Scratch::new();
    scratch.run(&format!("{options} --name tiny --out core")).succeeds();
    scratch
}

#[test]
fn the_component_is_valid_and_has_the_ports_and_registers_of_the_verilog() {
    for options in [
        &format!("{TINY} --order 3/8"),
        "--n 2 --rows 2 --bits 9 --lanes 2 --input complex --order runtime --order-bits 9 --id-bits 16",
        &format!("{TINY} --eigenvalues runtime"),
    ] {
        let scratch = generated(&format!("{options} --soc"));
        scratch.write("component.py", include_str!("component.py"));
        assert!(scratch.shell("python3 component.py core").succeeds().stdout.contains("TESTS=1 PASS=1"));
    }
}

#[test]
fn a_packet_top_declares_its_buses_and_a_length_framed_top_does_not() {
    let packets = generated(&format!("{TINY} --order runtime --order-bits 5 --id-bits 1"));
    let verilog = packets.read("core/rtl/tiny_axis.v");
    for attribute in [
        "ASSOCIATED_BUSIF s_axis:m_axis, ASSOCIATED_RESET aresetn\" *)\n  input  wire",
        "TDATA_NUM_BYTES 1, TID_WIDTH 1, TUSER_WIDTH 5, HAS_TKEEP 0, HAS_TLAST 1",
        "xilinx.com:interface:axis:1.0 s_axis TUSER",
    ] {
        assert!(verilog.contains(attribute), "no {attribute} in {verilog}");
    }
    assert!(!packets.path("core/component.xml").exists());
    assert!(!generated(&format!("{TINY} --axis")).read("core/rtl/tiny_axis.v").contains("X_INTERFACE"));
}

#[test]
fn fusesoc_lints_the_top_and_sets_up_its_project_for_vivado() {
    let scratch = generated(&format!("{TINY} --soc --device xilinx-xc7z020"));
    let fusesoc =
        |arguments| scratch.shell(&format!("fusesoc --cores-root core run {arguments} 2>&1")).succeeds();
    fusesoc("--target lint_soc hdl-gen:dfrht:tiny");
    for (arguments, part) in [
        ("--target soc --setup hdl-gen:dfrht:tiny", "xc7z020clg400-1"),
        ("--target soc --setup --clean hdl-gen:dfrht:tiny --part xc7k70tfbg484-2", "xc7k70tfbg484-2"),
    ] {
        fusesoc(arguments);
        let project = scratch.shell("cat build/*/soc/*.tcl").succeeds().stdout;
        for words in ["top tiny_soc", "rtl/tiny_soc.v", "constraints/tiny_soc.xdc", part] {
            assert!(project.contains(words), "no {words} in {project}");
        }
    }
}

#[test]
fn synth_routes_the_top_and_its_scripts_name_its_ports() {
    let scratch = generated(&format!("{TINY} --order 0 --soc --freq 20"));
    let report = scratch.run("synth core --soc --route").succeeds().stdout;
    assert!(report.starts_with("tiny_soc on ice40-hx8k") && report.contains("critical path"), "{report}");
    assert!(scratch.path("core/build/ice40-hx8k-soc-route/nextpnr.log").exists());
    for file in ["constraints/tiny_soc.sdc", "constraints/tiny_soc.xdc", "scripts/tiny_soc_quartus.tcl"] {
        let text = scratch.read(&format!("core/{file}"));
        assert!(text.contains("s_axi_awaddr[*]") && text.contains("m_axis_tkeep[*]"), "{text}");
    }
    assert!(scratch.read("core/tiny.f").ends_with("rtl/tiny_soc.v\n"));
    scratch.run("synth core --soc --axis").fails(2, &["--soc", "--axis"]);
    scratch.run("synth core --soc --board icebreaker").fails(2, &["--soc", "--board"]);
    generated(&format!("{TINY} --axis")).run("synth core --soc").fails(2, &["again with --soc"]);
}

#[test]
fn the_summary_names_the_tops_and_says_when_tdata_suits_no_dma_engine() {
    let scratch = Scratch::new();
    let summary = |options| scratch.run(&format!("{options} --order 0 --name tiny")).succeeds().stdout;
    for (options, advice) in [
        ("--n 2 --bits 16 --lanes 1 --axis", "A tdata of 48 bits is no width"),
        ("--n 2 --bits 24 --lanes 1 --framing packet", "A tdata of 24 bits is no width"),
        ("--n 2 --bits 17 --lanes 1 --axis", "of 24 or 48 bits"),
        ("--n 2 --bits 16 --axis", "use --soc."),
        ("--n 32 --bits 16 --axis", "use --soc and fewer --lanes."),
    ] {
        let summary = summary(options);
        assert!(summary.contains(advice), "{summary}");
    }
    for options in ["--n 2 --bits 16", "--n 2 --bits 8 --axis", "--n 2 --bits 16 --soc"] {
        assert!(!summary(options).contains("DMA"), "{options}");
    }
    let summary = summary("--n 2 --bits 16 --lanes 1 --soc");
    assert!(summary.contains("tiny_soc takes packets; tdata has 16 bits in and 64 out"), "{summary}");
    for file in ["component.xml", "driver/tiny_soc.h"] {
        assert!(summary.contains(file) && scratch.path(&format!("out/tiny/{file}")).exists(), "{file}");
    }
}
