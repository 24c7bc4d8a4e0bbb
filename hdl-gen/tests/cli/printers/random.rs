//! Random pipelines, with operands of every shape, in both printers against the simulator.

use hdl_gen_netlist::{
    Adder, Bits, Builder, Gate, Net, Netlist, Op, Stage, Storage, c::Machine, passes, verilog, wrap,
};
use hdl_gen_sim::Simulator;
use hdl_gen_testbench::Random;

use super::{c_model::C_FLAGS, quietly};
use crate::support::Scratch;

const INPUTS: usize = 6;
const CELLS: usize = 400;
/// The Verilog's state is unknown until a long reset has flushed the pipeline.
const RESET_CYCLES: usize = 60;
const CYCLES: usize = RESET_CYCLES + 60;

struct Maker {
    random: Random,
    builder: Builder,
    nets: Vec<Bits>,
    widest: u32,
}

impl Maker {
    fn below(&mut self, limit: u32) -> u32 {
        self.random.below(limit as usize) as u32
    }

    fn one_in(&mut self, count: u32) -> bool {
        self.below(count) == 0
    }

    fn value(&mut self, width: u32) -> i128 {
        wrap(i128::from(self.random.word(64)) << 64 ^ i128::from(self.random.word(64)), width)
    }

    /// Mostly a whole net, or one that is shifted by a little, as in a datapath.
    fn operand(&mut self) -> Bits {
        let mut bits = self.random.pick(&self.nets);
        if self.one_in(10) {
            let width = 1 + self.below(self.widest);
            let value = self.value(width);
            bits = self.builder.constant(value);
        }
        let bits = if self.one_in(2) { bits } else { self.shifted(bits) };
        if self.one_in(6) { bits.narrowed(1 + self.below(bits.span())) } else { bits }
    }

    fn shifted(&mut self, bits: Bits) -> Bits {
        let reach = if self.one_in(4) { self.widest } else { 3 };
        let places = self.below(2 * reach + 1) as i32 - reach as i32;
        bits.shifted(places.min(self.widest.saturating_sub(bits.span()) as i32))
    }

    fn flag(&mut self) -> Bits {
        let bits = self.random.pick(&self.nets);
        bits.bit(self.below(bits.width))
    }

    /// Logic on single bits that nothing else reads, so that it can be printed where it is used.
    fn condition(&mut self, depth: u32) -> Bits {
        if depth == 0 {
            return self.flag();
        }
        let [a, b] = [depth - 1, self.below(depth)].map(|depth| self.condition(depth));
        match self.below(7) {
            0 => self.builder.not("holds", a),
            1 => {
                let select = self.condition(depth - 1);
                self.builder.mux("holds", select, a, b)
            }
            2 => self.comparison(),
            gate => self.builder.gate("holds", [Gate::And, Gate::Or, Gate::Xor][gate as usize % 3], a, b),
        }
    }

    /// One that often holds: of a word and itself without its top bit, or of a few bits and a constant.
    fn comparison(&mut self) -> Bits {
        let word = self.operand();
        if self.one_in(2) {
            return self.builder.equal("same", word, word.narrowed(word.span() - 1));
        }
        let value = u128::from(self.below(8)) << word.pad;
        self.builder.equals("reached", word.narrowed(word.pad + 3), value)
    }

    fn cell(&mut self, reset: Bits) -> Bits {
        let a = self.operand();
        let b = if self.one_in(4) { self.shifted(a) } else { self.operand() };
        let width = (a.span().max(b.span()) + self.below(4)).saturating_sub(1).clamp(1, self.widest);
        let (op, width) = match self.below(20) {
            0 => (Op::Wire(a), width),
            1 => (Op::Not(a), a.span()),
            2 => (Op::Gate([Gate::And, Gate::Or, Gate::Xor][self.below(3) as usize], a, b), width),
            3 => (Op::Mux { select: self.condition(2), low: a, high: b }, width),
            4 if a.span() + b.span() <= self.widest => (Op::Concat(vec![a, b]), a.span() + b.span()),
            5 => (Op::Mul(a, b), (a.span() + b.span()).min(self.widest)),
            6 => (Op::Reg { data: a, enable: Some(self.condition(2)), clear: Some(reset) }, width),
            7 => (Op::Counter { enable: self.condition(1), clear: reset, drains: self.one_in(2) }, width),
            8 => {
                let (address, entries) =
                    (self.nets[1].narrowed(3), (0..8).map(|_| self.value(width)).collect());
                let storage = if self.one_in(2) { Storage::Block } else { Storage::Logic };
                return self.builder.lookup("entry", "A table.", entries, address, storage);
            }
            9 => {
                let flag = Op::Reg { data: self.condition(1), enable: None, clear: Some(reset) };
                (flag, 1)
            }
            10 => return self.comparison(),
            11 => return self.condition(3),
            12 => (Op::Reg { data: a, enable: Some(self.nets[0].bit(0)), clear: None }, width),
            _ => {
                let [subtract, carry, invert] = [2, 2, 4].map(|count| self.one_in(count));
                (Op::Add(Adder { a, b, subtract, carry, invert }), width)
            }
        };
        // A keyword, and names like those that the printer makes.
        let stem = ["value", "cross", "unused0", "unused_bits"][self.below(4) as usize];
        self.builder.cell(stem, op, width)
    }
}

fn pipeline(seed: u64, widest: u32) -> Netlist {
    let mut builder = Builder::new("A random pipeline.");
    let reset = builder.input("rst", 1, 1)[0];
    let nets = builder.input("x", widest.min(64) - 2, INPUTS);
    nets[1..].iter().for_each(|&lane| builder.set_lsb(lane, 0));
    let mut maker = Maker { random: Random::new(seed), builder, nets, widest };
    for index in 0..CELLS {
        if index % 50 == 10 {
            maker.builder.enter(&Stage { name: format!("step{index}"), summary: "A step.".into() });
        }
        if index % 7 == 0 {
            maker.builder.heading(&format!("Cells from {index} on,\nin two lines."));
        }
        let bits = maker.cell(reset);
        if maker.builder.value(bits).is_none() {
            maker.nets.push(bits);
        }
    }
    let read: Vec<_> = maker.nets.clone().into_iter().skip(CELLS / 2).map(|net| maker.shifted(net)).collect();
    for (index, bits) in read.iter().enumerate() {
        maker.builder.output(
            &format!("y{index}"),
            64,
            vec![bits.shifted(-(bits.span().saturating_sub(64) as i32))],
        );
    }
    let mut netlist = maker.builder.finish();
    passes::prune(&mut netlist);
    passes::name_nets(&mut netlist);
    let schedule = passes::schedule(&netlist, passes::Timing::new(1 + seed as u32 % 3, Net(0))).unwrap();
    let balanced = passes::balance(&netlist, &schedule);
    let netlist = if seed.is_multiple_of(2) { passes::store_inverted(balanced) } else { balanced };
    assert_eq!(netlist.to_string().parse(), Ok(netlist.clone()));
    netlist
}

/// Writes the stimulus, a word a line, and gives the outputs that are expected after the reset.
fn vectors(scratch: &Scratch, netlist: &Netlist, seed: u64) -> String {
    let mut random = Random::new(seed);
    let mut word = |index: usize| match index % (INPUTS + 1) {
        0 => i64::from(index / (INPUTS + 1) < RESET_CYCLES),
        _ => random.word(64),
    };
    let rows: Vec<_> = (0..CYCLES * (INPUTS + 1)).map(&mut word).collect();
    let lines = |words: &[i64]| words.iter().map(|word| format!("{word:016x}\n")).collect::<String>();
    scratch.write("stimulus.hex", lines(&rows));
    lines(&Simulator::new(netlist).run(&rows).outputs[RESET_CYCLES * netlist.outputs.len()..])
}

#[test]
fn the_verilog_of_a_random_pipeline_is_clean_and_equals_the_simulator() {
    for (seed, widest) in [(1, 6), (2, 6), (3, 12), (4, 12), (6, 24), (8, 128)] {
        let (scratch, netlist) = (Scratch::new(), pipeline(seed, widest));
        let names = verilog::module_names("dut", &netlist, &[]);
        for (name, (_, text)) in names.iter().zip(verilog::modules("dut", &netlist, &[])) {
            scratch.write(&format!("{name}.v"), text);
        }
        let (width, lanes, row) = (netlist.inputs[1].lane_width, netlist.outputs.len(), INPUTS + 1);
        let outputs: String = (0..lanes).map(|lane| format!(", .y{lane}(y[{lane}])")).collect();
        let bench = format!(
            "module bench;
              reg clk, rst; reg [{INPUTS}*{width}-1:0] x; wire [63:0] y [0:{lanes}-1];
              reg [63:0] words [0:{CYCLES}*{row}-1]; integer t, i;
              dut dut (.clk(clk), .rst(rst), .x(x){outputs});
              initial begin
                $readmemh(\"stimulus.hex\", words);
                for (t = 0; t < {CYCLES}; t = t + 1) begin
                  clk = 0; rst = words[t*{row}];
                  for (i = 0; i < {INPUTS}; i = i + 1) x[i*{width} +: {width}] = words[t*{row}+1+i];
                  #1 for (i = 0; i < {lanes} && t >= {RESET_CYCLES}; i = i + 1) $display(\"%h\", y[i]);
                  clk = 1; #1;
                end
              end
            endmodule"
        );
        scratch.write("bench.v", bench);
        let expected = vectors(&scratch, &netlist, seed);
        let script = "verilator --lint-only -Wall --top-module dut dut*.v >&2
            iverilog -g2005 -Wall -o bench bench.v dut*.v && vvp -n bench";
        assert!(quietly(&scratch, script) == expected, "seed {seed}");
    }
}

#[test]
fn the_c_of_a_random_pipeline_equals_the_simulator() {
    for (seed, widest) in [(1, 12), (2, 65), (3, 128)] {
        let (scratch, netlist) = (Scratch::new(), pipeline(seed, widest));
        let source = format!(
            "#include <inttypes.h>\n#include <stdio.h>\n{}
            int main(void) {{
                static state s;
                for (int t = 0; t < {CYCLES}; t++) {{
                    for (int i = 0; i <= {INPUTS}; i++) {{ if (scanf(\"%\" SCNx64, &s.in[i]) != 1) return 1; }}
                    settle(&s);
                    for (size_t i = 0; t >= {RESET_CYCLES} && i < sizeof s.out / 8; i++) {{
                        printf(\"%016\" PRIx64 \"\\n\", s.out[i]);
                    }}
                    tick(&s);
                }}
            }}",
            Machine::new(&netlist).text
        );
        scratch.write("main.c", source);
        let expected = vectors(&scratch, &netlist, seed);
        let script = format!("cc -std=c99 {C_FLAGS} -fsanitize=undefined main.c && ./a.out < stimulus.hex");
        assert!(quietly(&scratch, &script) == expected, "seed {seed}");
    }
}
