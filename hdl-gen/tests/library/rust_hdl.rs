//! A RustHDL design with cores in it: RustHDL's simulation against Icarus.

use std::fs;

use hdl_gen::{
    Core, Sample,
    rust_hdl::{CoreBlock, from_signed, to_signed},
};
use hdl_gen_testbench::tool::{IVERILOG, VVP};
use rust_hdl_core::prelude::*;

use crate::{core, flexible, frames, loading, tables::FILTER};

const ORDERS: [&str; 2] = ["0.37", "-1/3"];

/// Two instances of one run-time core in series, and beside them a core without `in_im` and `in_order`.
#[derive(LogicBlock)]
struct Design {
    clock: Signal<In, Clock>,
    rst: Signal<In, Bit>,
    valid: Signal<In, Bit>,
    re: [Signal<In, Signed<10>>; 2],
    im: [Signal<In, Signed<10>>; 2],
    first_order: Constant<Bits<24>>,
    second_order: Constant<Bits<24>>,
    first: CoreBlock<2, 10, 13, 24>,
    second: CoreBlock<2, 10, 13, 24>,
    pair: CoreBlock<2, 10, 11>,
}

impl Logic for Design {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, first, second, pair);
        self.first.rst.next = self.rst.val();
        self.second.rst.next = self.rst.val();
        self.pair.rst.next = self.rst.val();
        self.first.in_valid.next = self.valid.val();
        self.second.in_valid.next = self.first.out_valid.val();
        self.pair.in_valid.next = self.valid.val();
        self.first.in_order.next = self.first_order.val();
        self.second.in_order.next = self.second_order.val();
        for lane in 0..2 {
            self.first.in_re[lane].next = self.re[lane].val();
            self.first.in_im[lane].next = self.im[lane].val();
            self.second.in_re[lane].next = self.first.out_re[lane].val().get_bits::<10>(3);
            self.second.in_im[lane].next = self.first.out_im[lane].val().get_bits::<10>(3);
            self.pair.in_re[lane].next = self.re[lane].val();
        }
    }
}

fn design(streaming: &Core, pair: &Core) -> Design {
    let word = |order: &str| u64::from(streaming.order_word(order.parse().unwrap()).unwrap());
    let [first_order, second_order] = ORDERS.map(|order| Constant::new(word(order).into()));
    let mut design = Design {
        clock: Default::default(),
        rst: Default::default(),
        valid: Default::default(),
        re: Default::default(),
        im: Default::default(),
        first_order,
        second_order,
        first: CoreBlock::new(streaming).unwrap(),
        second: CoreBlock::new(streaming).unwrap(),
        pair: CoreBlock::new(pair).unwrap(),
    };
    design.connect_all();
    design
}

/// `rst`, and the beat if there is one.
type Cycle<'a> = (bool, Option<&'a [Sample]>);

/// A valid beat: its instance, its cycle, `out_last`, and its samples.
type Event = (&'static str, usize, bool, [Sample; 2]);

fn observe<const OUT: usize, const ORDER: usize>(
    name: &'static str,
    cycle: usize,
    block: &CoreBlock<2, 10, OUT, ORDER>,
) -> Option<Event> {
    let sample = |lane: usize| {
        Sample::new(from_signed(block.out_re[lane].val()), from_signed(block.out_im[lane].val()))
    };
    block.out_valid.val().then(|| (name, cycle, block.out_last.val(), [0, 1].map(sample)))
}

fn in_rust_hdl(design: &mut Design, cycles: &[Cycle]) -> Vec<Event> {
    let mut events = Vec::new();
    for (cycle, &(rst, beat)) in cycles.iter().enumerate() {
        (design.rst.next, design.valid.next) = (rst, beat.is_some());
        for (lane, sample) in beat.unwrap_or_default().iter().enumerate() {
            (design.re[lane].next, design.im[lane].next) = (to_signed(sample.re), to_signed(sample.im));
        }
        for level in [false, true] {
            design.clock.next = level.into();
            assert!(simulate(design, 20), "the design does not settle");
        }
        events.extend(observe("second", cycle, &design.second));
        events.extend(observe("pair", cycle, &design.pair));
    }
    events
}

fn in_icarus(design: &Design, cycles: &[Cycle]) -> String {
    let mut bench = "module bench;\nreg clock = 0, rst, valid;\nreg [9:0] re0, re1, im0, im1;\ninteger cycle = 0;\n\
                     top dut(.clock(clock), .rst(rst), .valid(valid), .re$0(re0), .re$1(re1), .im$0(im0), .im$1(im1));\n\
                     task tick; begin\n#1 clock = 0; #1 clock = 1; #1;\n"
        .to_owned();
    for name in ["second", "pair"] {
        let values =
            ["last", "re$0", "im$0", "re$1", "im$1"].map(|port| format!("dut.{name}.out_{port}")).join(", ");
        let display = format!("$display(\"{name} %0d %0d %0d %0d %0d %0d\", cycle, {values})");
        bench += &format!("if (dut.{name}.out_valid !== 0) {display};\n");
    }
    bench += "cycle = cycle + 1;\nend endtask\ninitial begin\n";
    for &(rst, beat) in cycles {
        bench += &format!("rst = {}; valid = {};", u8::from(rst), u8::from(beat.is_some()));
        for (lane, sample) in beat.unwrap_or_default().iter().enumerate() {
            bench += &format!(" re{lane} = {}; im{lane} = {};", sample.re, sample.im);
        }
        bench += " tick;\n";
    }
    let scratch = tempfile::tempdir().unwrap();
    fs::write(scratch.path().join("all.v"), generate_verilog(design) + &bench + "end\nendmodule\n").unwrap();
    let compile = ["-g2005", "-s", "bench", "-o", "bench", "all.v"];
    IVERILOG.find().unwrap().run(scratch.path(), compile, "compile.log").unwrap();
    VVP.find().unwrap().run(scratch.path(), ["bench"], "run.log").unwrap()
}

#[test]
fn a_design_with_two_instances_behaves_alike_in_rust_hdl_and_icarus() {
    let (streaming, pair) = (core(8, flexible), core(2, |_| {}));
    let input = frames(&streaming, 6);
    let mut cycles = vec![(true, None), (false, Some(&input[..2])), (true, None)];
    for (index, beat) in input.chunks(2).enumerate() {
        cycles.push((false, Some(beat)));
        cycles.extend((index % 5 == 2).then_some((false, None)));
    }
    cycles.resize(cycles.len() + 2 * streaming.latency(), (false, None));

    let mut design = design(&streaming, &pair);
    let events = in_rust_hdl(&mut design, &cycles);
    let line = |&(name, cycle, last, [a, b]): &Event| {
        format!("{name} {cycle} {} {} {} {} {}\n", u8::from(last), a.re, a.im, b.re, b.im)
    };
    assert_eq!(in_icarus(&design, &cycles), events.iter().map(line).collect::<String>());

    let samples =
        |name| events.iter().filter(|event| event.0 == name).flat_map(|event| event.3).collect::<Vec<_>>();
    let between = streaming.transform_at(&input, ORDERS[0].parse().unwrap()).unwrap();
    let between: Vec<_> = between.iter().map(|y| Sample::new(y.re >> 3, y.im >> 3)).collect();
    assert_eq!(samples("second"), streaming.transform_at(&between, ORDERS[1].parse().unwrap()).unwrap());
    let real: Vec<_> = input.iter().map(|x| Sample::from(x.re)).collect();
    assert_eq!(samples("pair"), pair.transform(&real).unwrap());
}

#[test]
fn a_testbench_thread_sees_a_frame_after_the_latency() {
    type Block = CoreBlock<2, 10, 11>;
    let core = core(2, |_| {});
    let (input, latency) = (frames(&core, 1), core.latency());
    let expected = core.transform(&input).unwrap();
    let mut simulation = Simulation::new();
    simulation.add_clock(5, |block: &mut Box<Block>| block.clock.next = !block.clock.val());
    simulation.add_testbench(move |mut sim: Sim<Block>| {
        let mut block = sim.init()?;
        block.in_valid.next = true;
        block.in_re.iter_mut().zip(&input).for_each(|(lane, sample)| lane.next = to_signed(sample.re));
        for _ in 0..latency {
            sim_assert!(sim, !block.out_valid.val(), block);
            wait_clock_cycle!(sim, clock, block);
            block.in_valid.next = false;
        }
        let output = observe("", 0, &block).map(|event| event.3.to_vec());
        sim_assert_eq!(sim, output.as_ref(), Some(&expected), block);
        sim.done(block)
    });
    let mut block = Block::new(&core).unwrap();
    block.connect_all();
    simulation.run(Box::new(block), 10_000).unwrap();
}

#[test]
fn a_block_loads_its_table() {
    let core = core(4, |options| {
        loading(options);
        options.eigen_bits = Some(20);
    });
    let error = CoreBlock::<4, 10, 12>::new(&core).err().unwrap();
    assert!(error.to_string().ends_with("use CoreBlock<4, 10, 12, 1, 2, 20>"), "{error}");
    let mut block = CoreBlock::<4, 10, 12, 1, 2, 20>::new(&core).unwrap();
    block.connect_all();
    let scratch = tempfile::tempdir().unwrap();
    fs::write(scratch.path().join("all.v"), generate_verilog(&block)).unwrap();
    let compile = ["-g2005", "-Wportbind", "-Wimplicit", "-s", "top", "-o", "top", "all.v"];
    assert_eq!(IVERILOG.find().unwrap().run(scratch.path(), compile, "compile.log").unwrap(), "");

    let input = frames(&core, 1);
    block.in_re.iter_mut().zip(&input).for_each(|(lane, sample)| lane.next = to_signed(sample.re));
    for cycle in 0..FILTER.len() + core.latency() {
        (block.eigen_write.next, block.in_valid.next) = (cycle < FILTER.len(), cycle == FILTER.len());
        block.eigen_index.next = (cycle as u64 % 4).into();
        [block.eigen_re.next, block.eigen_im.next] =
            core.eigen_words(FILTER[cycle % 4]).unwrap().map(to_signed);
        for level in [false, true] {
            block.clock.next = level.into();
            assert!(simulate(&mut block, 20), "the block does not settle");
        }
    }
    let sample = |lane: usize| [&block.out_re, &block.out_im].map(|port| from_signed(port[lane].val()));
    let expected = core.transform_with(&input, &FILTER).unwrap();
    assert!(block.out_valid.val() && (0..4).map(sample).eq(expected.iter().map(|y| [y.re, y.im])));
}

#[test]
fn wrong_parameters_are_refused_with_the_right_ones() {
    let error = CoreBlock::<2, 10, 13>::new(&core(8, flexible)).err().unwrap();
    assert!(error.to_string().ends_with("use CoreBlock<2, 10, 13, 24>"), "{error}");
}

#[test]
fn extreme_words_convert_both_ways() {
    for value in [-(1 << 40), -1, 0, 1, (1 << 40) - 1] {
        assert_eq!(to_signed::<41>(value).bigint(), value.into());
        assert_eq!(from_signed(to_signed::<41>(value)), value);
    }
    assert_eq!(from_signed(to_signed::<64>(i64::MIN)), i64::MIN);
}
