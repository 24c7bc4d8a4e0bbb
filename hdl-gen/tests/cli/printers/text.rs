//! What the Verilog's text promises to tools and to readers.

use std::{collections::HashMap, fs};

use hdl_gen_spec::{folder, verilog};

use super::{generate, quietly};
use crate::{
    fixtures::{KINDS, fixture, with_copy},
    support::Scratch,
};

fn code(text: &str) -> impl Iterator<Item = &str> {
    text.lines().map(|line| line.split("//").next().unwrap().trim()).filter(|line| !line.is_empty())
}

#[test]
fn a_module_of_the_default_core_has_its_factors_values_as_ports_and_declares_its_nets_first() {
    let scratch = Scratch::new();
    let core = generate(&scratch, "d", "--n 8 --bits 16");
    for (path, text) in verilog::sources(&core) {
        let mut statements =
            code(&text).skip_while(|line| !line.starts_with("always") && !line.starts_with("assign"));
        assert!(!statements.any(|line| line.starts_with("wire") || line.starts_with("reg")), "{path}");
        let is_partial =
            |line: &str| line.starts_with("output") && (line.contains("_times") || line.contains("_part"));
        assert!(!code(&text).any(is_partial) && !text.contains("_inv"), "{path}");
        let mut words = text.lines().filter(|line| line.contains(" signed ") && line.starts_with("  "));
        assert!(words.all(|line| line.contains("LSB 2^")), "{path}");
    }
    let ports = |module: &str, direction: &str| {
        code(&scratch.read(&format!("d/rtl/d_{module}.v")))
            .filter(|line| line.starts_with(direction) && line.contains("signed"))
            .count()
    };
    for (module, inputs, outputs) in [("vt_b1", 8, 16), ("vt_b3", 8, 8), ("vt_cbar", 32, 8), ("lambda", 8, 8)]
    {
        assert_eq!((ports(module, "input"), ports(module, "output")), (inputs, outputs), "{module}");
    }
    assert!(scratch.read("d/rtl/d.v").contains(&format!("[{}:1] in_valid_delay;", core.description.latency)));
}

/// A number, or a name's value for an impulse at sample 1.
fn evaluate(equations: &HashMap<&str, &str>, word: &str) -> f64 {
    if let Some(positive) = word.strip_prefix('-') {
        return -evaluate(equations, positive);
    }
    if word.starts_with("in_re_") {
        return f64::from(word == "in_re_1");
    }
    let product = |term: &str| term.split(" * ").map(|factor| evaluate(equations, factor)).product::<f64>();
    word.parse().unwrap_or_else(|_| equations[word].replace(" - ", " + -").split(" + ").map(product).sum())
}

#[test]
fn the_equations_in_the_comments_multiply_out_to_the_transform() {
    for algorithm in ["paper", "fast"] {
        let core =
            generate(&Scratch::new(), "d", &format!("--n 8 --bits 16 --order 0.37 --algorithm {algorithm}"));
        let sources = verilog::sources(&core);
        let comments =
            sources.iter().flat_map(|(_, text)| text.lines()).filter_map(|line| line.strip_prefix("  // "));
        let equations: HashMap<_, _> =
            comments.filter_map(|line| line.split("  ").next()?.split_once(" = ")).collect();
        let exact = hdl_gen_sim::Golden::new(8, "0.37".parse().unwrap());
        for (part, port) in ["re", "im"].into_iter().zip(&core.netlist.outputs[2..]) {
            for (sample, lane) in port.lanes.iter().enumerate() {
                let (net, mark) = (&core.netlist.cell(lane.net).name, format!("_{part}{sample}"));
                let name = &net[..net.find(&mark).unwrap() + mark.len()];
                let value = evaluate(&equations, name);
                let wanted = if part == "re" { exact.row(sample)[1].re } else { exact.row(sample)[1].im };
                assert!((value - wanted).abs() < 1e-5, "{algorithm}: {name} is {}, not {wanted}", value);
            }
        }
    }
}

#[test]
fn a_core_passes_verilator_before_and_after_a_design_with_or_without_a_time_scale() {
    let scratch = Scratch::new();
    generate(&scratch, "core", "--n 2 --bits 4");
    let design = "module user (input wire clk, rst, valid, input wire [7:0] x, output wire [21:0] y);
          core u_core (.clk(clk), .rst(rst), .in_valid(valid), .in_re(x),
            .out_valid(y[21]), .out_last(y[20]), .out_re(y[19:10]), .out_im(y[9:0]));
        endmodule\n";
    for directive in ["", "`timescale 1ns/1ps\n"] {
        scratch.write("user.v", format!("{directive}{design}"));
        for files in ["core/rtl/*.v user.v", "user.v core/rtl/*.v"] {
            quietly(&scratch, &format!("verilator --lint-only -Wall --top-module user {files} >&2"));
        }
    }
}

#[test]
fn a_time_scale_stands_in_every_verilog_file() {
    let scratch = Scratch::new();
    generate(&scratch, "core", "--n 8 --bits 4 --lanes 1 --order runtime --axis --timescale 10ns/1ps");
    let files = scratch.files("core").into_iter().filter(|(path, _)| path.ends_with(".v"));
    for (path, text) in files.map(|(path, bytes)| (path, String::from_utf8(bytes).unwrap())) {
        assert_eq!(code(&text).next(), Some("`timescale 10ns/1ps"), "{path}");
        assert!(!path.starts_with("rtl") || !code(&text).any(|line| line.contains("initial")), "{path}");
    }
}

#[test]
fn the_banner_describes_every_option_that_changes_the_result() {
    let scratch = Scratch::new();
    let options =
        "--order 0.37 --column-order 1/3 --output real --shift 1 --out-bits 5 --architecture compact";
    let core = generate(&scratch, "core", &format!("--n 4 --rows 2 --bits 6 {options}"));
    let (top, rate) =
        (scratch.read("core/rtl/core.v"), format!("a frame every {} cycles", core.description.interval));
    let banner = top.split("module").next().unwrap();
    for fact in [
        "2 x 4",
        "Y = Re(H^b X H^a) / 2^1",
        "a = 0.37",
        "b = 1/3",
        "5-bit real out",
        "out_overflow",
        "in_ready",
        &rate,
    ] {
        assert!(banner.contains(fact), "no {fact:?} in {banner}");
    }
}

#[test]
fn a_read_of_the_word_being_written_is_unknown_to_verify() {
    let scratch = Scratch::new();
    generate(&scratch, "core", "--n 8 --bits 4 --lanes 1 --order 0.37 --architecture two-pass");
    scratch.run("verify core --simulator icarus --frames 12").succeeds();
    // As if the core used such reads: every read now counts as one.
    quietly(&scratch, r"sed -i 's/if (.* == .*) \(.*bx;\)/\1/' core/rtl/*order*.v");
    scratch.run("verify core --simulator icarus --frames 12").fails(1, &["mismatch"]);
}

#[test]
fn format_1_netlists_print_as_verilog_that_passes() {
    for kind in KINDS {
        let (scratch, core) = (with_copy(kind), folder::read(&fixture(kind)).unwrap());
        verilog::sources(&core)
            .iter()
            .for_each(|(path, text)| fs::write(scratch.path("core").join(path), text).unwrap());
        scratch.shell("hdl-gen verify core --simulator icarus --frames 10 --lint").succeeds();
    }
}
