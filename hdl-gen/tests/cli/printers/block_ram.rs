//! Memories and tables that use the output register of the ECP5's block RAM.

use std::collections::{BTreeMap, HashMap};

use hdl_gen_netlist::{
    Builder, Memory, Netlist, Op, Stage, Storage, passes,
    verilog::{self, INFER_RAM, Wrapping, X_ON_COLLISION},
    wrap,
};
use hdl_gen_testbench::Random;
use serde_json::Value;

use super::{generate, quietly};
use crate::support::Scratch;

/// What a stage holds, with its address bits and its width.
#[derive(Clone, Copy, Debug)]
enum Shape {
    Ram(u32, u32),
    Rom(u32, u32),
    /// Two memories of this width with the same addresses.
    Bank(u32, u32),
}
use Shape::{Bank, Ram, Rom};

/// Each fills one block, which leaves Yosys no choice of how to lay it out.
const WHOLE_BLOCKS: [Shape; 9] = [
    Ram(9, 36),
    Ram(10, 18),
    Ram(11, 9),
    Ram(12, 4),
    Ram(13, 2),
    Ram(14, 1),
    Rom(9, 36),
    Rom(10, 18),
    Rom(12, 4),
];
/// Shallow, wide, stacked and deep ones. Their registers drop a bit at either end.
const OTHERS: [Shape; 9] = [
    Ram(3, 3),
    Ram(6, 41),
    Ram(11, 21),
    Ram(12, 20),
    Ram(13, 11),
    Ram(16, 4),
    Bank(7, 20),
    Rom(7, 41),
    Rom(5, 9),
];

/// What a simulator needs in order to see what Yosys does.
const AS_YOSYS: &str = "-DYOSYS -DSYNTHESIS";

fn shapes() -> impl Iterator<Item = (usize, Shape)> {
    WHOLE_BLOCKS.into_iter().chain(OTHERS).enumerate()
}

/// A stage for each shape, and a lane of the port `words` for each memory or lookup.
fn netlist(storage: Storage, has_registers: bool) -> Netlist {
    let (mut builder, mut random, mut words) = (Builder::new("Blocks."), Random::new(1), Vec::new());
    let ports = [("write", 1), ("written", 16), ("read", 16), ("data", 64)];
    let [write, written, read, data] = ports.map(|(name, width)| builder.input(name, width, 1)[0]);
    for (index, shape) in shapes() {
        builder.enter(&Stage { name: format!("shape{index}"), summary: "A shape.".into() });
        let (Ram(bits, width) | Rom(bits, width) | Bank(bits, width)) = shape;
        for member in 0..if matches!(shape, Bank(..)) { 2 } else { 1 } {
            let word = if let Rom(..) = shape {
                let entries = (0..1 << bits).map(|_| wrap(random.word(64).into(), width)).collect();
                builder.lookup("entry", "A table.", entries, read.narrowed(bits), storage)
            } else {
                let data = data.shifted(-member * width as i32).narrowed(width);
                let memory = Memory::new(write, written.narrowed(bits), data, read.narrowed(bits));
                builder.cell("word", Op::Memory(Box::new(Memory { storage, ..memory })), width)
            };
            let kept = if index < WHOLE_BLOCKS.len() { word } else { word.shifted(-1).narrowed(width - 2) };
            words.push(if has_registers { builder.cell("late", Op::delay(kept), kept.width) } else { kept });
        }
    }
    builder.output("words", 64, words);
    let mut netlist = builder.finish();
    passes::name_nets(&mut netlist);
    netlist
}

/// Writes `<name>.v`, with the top `name` and the module `<name>_core`, which has a clock enable.
fn print(scratch: &Scratch, name: &str, netlist: &Netlist) {
    let empty = Builder::new("Asks for the clock enable.").finish();
    let wrapper = Wrapping {
        module: "wrapper",
        clock: "clk",
        ports: Vec::new(),
        attributes: Vec::new(),
        netlist: &empty,
    };
    let mut modules = verilog::modules(name, netlist, &[wrapper]);
    modules.pop();
    scratch.write(&format!("{name}.v"), String::from_iter(modules.into_iter().map(|(_, text)| text)));
}

/// A block's parameters, and each pin that has a constant or a bit of a port.
type Block = BTreeMap<String, String>;

/// The blocks that Yosys gives each shape.
fn blocks(scratch: &Scratch, netlist: &Netlist) -> Vec<Vec<Block>> {
    print(scratch, "dut", netlist);
    let script = "synth_ecp5 -top dut -run :map_ffram; simplemap; opt -full; delete =A:blackbox =A:whitebox; \
                  write_json dut.json";
    quietly(scratch, &format!("yosys -qq -p '{script}' dut.v"));
    let design: Value = serde_json::from_str(&scratch.read("dut.json")).unwrap();
    let members = |object: &Value| object.as_object().unwrap().clone().into_iter();
    let mut names = HashMap::from(["0", "1"].map(|level| (Value::from(level), level.to_owned())));
    for (port, about) in members(&design["modules"]["dut"]["ports"]) {
        for (index, bit) in about["bits"].as_array().unwrap().iter().enumerate() {
            names.entry(bit.clone()).or_insert(format!("{port}[{index}]"));
        }
    }
    let block = |cell: &Value| -> Block {
        let pins =
            members(&cell["connections"]).filter_map(|(pin, bits)| Some((pin, names.get(&bits[0])?.clone())));
        members(&cell["parameters"])
            .map(|(name, value)| (name, value.as_str().unwrap().into()))
            .chain(pins)
            .collect()
    };
    let cells: Vec<_> =
        members(&design["modules"]["dut"]["cells"]).filter(|(_, cell)| cell["type"] == "DP16KD").collect();
    let of_shape = |(index, _)| {
        let stage = format!("u_shape{index}.");
        cells.iter().filter(|(name, _)| name.contains(&stage)).map(|(_, cell)| block(cell)).collect()
    };
    shapes().map(of_shape).collect()
}

/// Whether an instance must have this pin or parameter as the inferred block has it.
fn matters(shape: Shape, name: &str) -> bool {
    let starts = |stems: &[&str]| stems.iter().any(|stem| name.starts_with(stem));
    match shape {
        // Yosys may read a table by either port.
        Rom(..) => starts(&["INITVAL", "GSR"]),
        // Only a word of 36 bits uses the data pins of both ports.
        Ram(_, width) if width < 36 && starts(&["DIB"]) => false,
        // The rest belongs to the output register or to what is never used, or is left at its default.
        _ => {
            starts(&["AD", "DI", "DO", "CE", "CSA", "CSB", "WE", "RST", "DATA_WIDTH", "GSR"])
                || ["CLKA", "CLKB"].contains(&name)
        }
    }
}

#[test]
fn instances_are_wired_as_yosys_wires_the_blocks_that_it_infers_and_are_no_more() {
    let scratch = Scratch::new();
    let inferred = blocks(&scratch, &netlist(Storage::Block, false));
    let named = blocks(&scratch, &netlist(Storage::RegisteredBlock, true));
    for (index, shape) in shapes() {
        let (named, inferred) = (&named[index], &inferred[index]);
        assert!(
            (1..=inferred.len()).contains(&named.len()),
            "{shape:?}: {} for {}",
            named.len(),
            inferred.len()
        );
        for block in named {
            assert_eq!([&block["REGMODE_A"], &block["REGMODE_B"]], ["OUTREG"; 2], "{shape:?}");
        }
        if index < WHOLE_BLOCKS.len() {
            let expected: Vec<_> = inferred[0].iter().filter(|(name, _)| matters(shape, name)).collect();
            assert!(expected.len() > 50, "{shape:?}: {expected:?}");
            for (name, value) in expected {
                assert_eq!(named[0].get(name), Some(value), "{name} of {shape:?}");
            }
        }
    }
}

/// Runs `dut_core` beside `plain_core` with random stalls and writes. Each address has at most one bit set or one clear,
/// so that words are read again soon. It prints the first lanes that are wrong, and those that were seldom known.
const BENCH: &str = "
module bench;
  parameter LANES = 1, CYCLES = 600;
  reg clk = 0, ce, write;
  reg [15:0] written, read;
  reg [63:0] data;
  wire [64*LANES-1:0] got, expected;
  integer cycle, lane, wrong = 0, seldom = 0, known [0:LANES-1];

  function [15:0] address(input [31:0] random);
    address = (1 << random[15:0] % 17) ^ {16{random[16]}};
  endfunction

  dut_core dut (clk, ce, write, written, read, data, got);
  plain_core plain (clk, ce, write, written, read, data, expected);
  initial begin
    for (lane = 0; lane < LANES; lane = lane + 1) known[lane] = 0;
    for (cycle = 0; cycle < CYCLES && !wrong; cycle = cycle + 1) begin
      {ce, write} = $random | $random;
      {written, read, data} = {address($random), address($random), $random, $random};
      #1 clk = 1;
      #1 clk = 0;
      for (lane = 0; lane < LANES; lane = lane + 1)
        if (^expected[64*lane +: 64] !== 1'bx) begin
          known[lane] = known[lane] + 1;
          if (got[64*lane +: 64] !== expected[64*lane +: 64]) wrong = wrong | 1 << lane;
        end
    end
    for (lane = 0; lane < LANES; lane = lane + 1) if (known[lane] < CYCLES / 2) seldom = seldom | 1 << lane;
    $display(\"wrong %0h, seldom known %0h\", wrong, seldom);
  end
endmodule
";

#[test]
fn instances_and_descriptions_equal_plain_memories_with_a_register_and_faults_do_not() {
    let (scratch, plain) = (Scratch::new(), netlist(Storage::Block, true));
    print(&scratch, "plain", &plain);
    print(&scratch, "dut", &netlist(Storage::RegisteredBlock, true));
    scratch.write("bench.v", BENCH);
    scratch.write("dp16kd.v", include_str!("dp16kd.v"));
    let (sound, lanes) = (scratch.read("dut.v"), plain.outputs[0].lanes.len());
    let run = |text: &str, macros: &str| {
        scratch.write("dut.v", text);
        let options = format!("-g2005 -D{X_ON_COLLISION} {macros} -s bench -Pbench.LANES={lanes}");
        quietly(&scratch, &format!("iverilog {options} -o bench *.v && vvp -n bench"))
    };
    const PASS: &str = "wrong 0, seldom known 0\n";
    assert_eq!(run(&sound, AS_YOSYS), PASS);
    let faults = [(".OCEA(ce)", ".OCEA(1'b1)"), ("14'b1111", "14'b0111"), ("<= read_row;", "<= 0;")];
    let faulty = faults.map(|(old, new)| sound.replace(old, new));
    for (text, fault) in faulty.iter().zip(faults) {
        assert!(!run(text, AS_YOSYS).starts_with("wrong 0,"), "{fault:?}");
    }
    // The description passes whatever is wrong with the instances.
    assert_eq!(run(&faulty[0], &format!("{AS_YOSYS} -D{INFER_RAM}")), PASS);
}

#[test]
fn a_core_names_its_blocks_only_where_the_clock_asks_and_still_suits_every_tool() {
    const CORE: &str = "--n 512 --bits 6 --lanes 1 --order 0.37 --architecture two-pass --multipliers logic \
                        --device ecp5-85k";
    let scratch = Scratch::new();
    generate(&scratch, "slow", &format!("{CORE} --freq 60"));
    assert_eq!(scratch.shell("grep -rl DP16KD slow/rtl").code, Some(1));

    let refusal = scratch.run(&format!("{CORE} --freq 400")).fails(2, &["give --freq "]).stderr;
    let fastest = refusal.split("give --freq ").nth(1).unwrap().split(' ').next().unwrap();
    let core = generate(&scratch, "c", &format!("{CORE} --freq {fastest}"));
    let names_blocks = |source: &&String| scratch.read(&format!("c/{source}")).contains("DP16KD #(");
    let (naming, others): (Vec<_>, Vec<_>) = core.description.sources.iter().partition(names_blocks);
    assert!(naming.len() > 1 && naming[0] == "rtl/c_block_ram.v", "{naming:?}");
    for source in others {
        assert!(!scratch.read(&format!("c/{source}")).contains(r#"style = "block""#), "{source}");
    }
    scratch.run("verify c --lint --simulator rust --frames 10").succeeds();
    scratch.write("dp16kd.v", include_str!("dp16kd.v"));
    let testbench =
        format!("cd c; iverilog {AS_YOSYS} -o tb.vvp -c c.f tb/c_tb.v ../dp16kd.v && vvp -n tb.vvp");
    assert!(quietly(&scratch, &testbench).contains("PASS"));
}
