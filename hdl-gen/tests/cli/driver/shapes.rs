//! The driver against Verilated tops of many shapes. They share one program, since each build takes seconds.

use hdl_gen_sim::Sample;
use hdl_gen_spec::{Core, FrameSettings, Ratio, StatusBit};
use hdl_gen_testbench::Random;

use crate::{
    printers::{c_model::C_FLAGS, generate, quietly},
    support::Scratch,
};

/// Between them, their `tdata` has every type that Verilator gives a port, and their parts have every width.
const CORES: [(&str, &str); 5] = [
    ("clips", "--n 2 --bits 8 --order 1 --lanes 1 --output real --shift 0 --out-bits 8"),
    ("rows", "--n 2 --rows 2 --bits 6 --order runtime --order-bits 7 --lanes 1 --input complex --id-bits 9"),
    ("lanes", "--n 4 --bits 16 --order 1 --lanes 2 --output real"),
    ("widest", "--n 16 --bits 32 --order 0 --input complex --output real --algorithm fast"),
    ("compact", "--n 8 --bits 8 --order 0.37 --architecture compact"),
];
/// A core whose Verilog is spoiled, so that it gives no result.
const STUCK: &str = "--n 2 --bits 4 --order 0 --soc";
/// Wider than the port, which must drop the excess.
const TID: u32 = 0xF1A5;

/// Sends one buffer to the core TOP, and prints its results, the status before and after clearing, and the count.
const TRANSFER: &str = r#"
    {
        static const TOP_sample samples[] = {VALUES};
        static TOP_result results[TOP_RESULTS(sizeof samples / sizeof *samples)];
        const size_t bytes = TOP_sim_transfer(samples, sizeof samples, results, sizeof results);
        for (size_t i = 0; i < bytes / sizeof *results; i++) printf("%lld %lld\n", (long long)PARTS);
        printf("TOP status %u", (unsigned)TOP_status(0));
        TOP_clear_status(0, TOP_STATUS_CLIPPED | TOP_STATUS_FILLED);
        printf(" then %u, packets %u\n", (unsigned)TOP_status(0), (unsigned)TOP_packets(0));
    }"#;

/// With an argument, the program does one wrong thing.
const MISTAKES: &str = r#"
    char buffer[64] = {0};
    if (clips_soc_sim_transfer(NULL, 0, NULL, 0) != 0) return 2;
    if (argc > 1 && argv[1][0] == 's') stuck_soc_sim_transfer(buffer, 1, buffer, sizeof buffer);
    if (argc > 1 && argv[1][0] == 'c') clips_soc_sim_transfer(buffer, 3, buffer, 3);
    if (argc > 1 && argv[1][0] == 'o') clips_soc_sim_read(64);"#;

/// The body of `main`, and what it should print.
#[derive(Default)]
struct Program {
    statements: String,
    expected: String,
}

impl Program {
    /// Sends whole frames at full scale, a buffer that ends in mid-beat, and a lone sample, each at orders of its own.
    fn exercise(&mut self, core: &Core, random: &mut Random) {
        let spec = &core.description;
        let top = spec.soc_top.as_ref().unwrap();
        self.statements += &format!("\n    if (!{top}_probe(0)) return 2;");
        for (packet, length) in [2 * spec.samples(), spec.samples() + 1, 1].into_iter().enumerate() {
            let hundredths = [37 + packet as i128, -81 * packet as i128];
            for ((setting, _), hundredths) in spec.settings().into_iter().zip(hundredths) {
                self.statements += &format!("\n    {top}_set_{}(0, {hundredths} / 100.0);", setting.name());
            }
            let [order, column_order] = hundredths.map(|numerator| Ratio::new(numerator, 100).unwrap());
            // The noise is at half scale, so that only the first packet can be clipped.
            let mut word = || if packet == 0 { -1 << (spec.bits - 1) } else { random.word(spec.bits - 1) };
            let sample = |_| Sample::new(word(), if spec.input_parts() == 2 { word() } else { 0 });
            if spec.id_bits.is_some() {
                self.statements += &format!("\n    {top}_sim_set_tid({});", TID + packet as u32);
            }
            let samples = (0..length).map(sample).collect();
            self.transfer(core, samples, &FrameSettings::nearest(spec, order, column_order));
            let clipped = if packet == 0 && spec.can_overflow() { StatusBit::Clipped.mask() } else { 0 };
            // Where a beat is a whole frame, `tkeep` makes all the zeros, and the core has nothing to fill.
            let filled = if packet > 0 && spec.beats() > 1 { StatusBit::Filled.mask() } else { 0 };
            let idle = StatusBit::Idle.mask();
            self.expected +=
                &format!("{top} status {} then {idle}, packets {}\n", idle | clipped | filled, packet + 1);
            if let Some(bits) = spec.id_bits {
                self.statements +=
                    &format!("\n    printf(\"tid %u\\n\", (unsigned){top}_sim_received_tid());");
                self.expected += &format!("tid {}\n", (TID + packet as u32) % (1 << bits));
            }
        }
    }

    /// Sends `samples`, and expects what the simulator makes of them on the plain top.
    fn transfer(&mut self, core: &Core, mut samples: Vec<Sample>, settings: &FrameSettings) {
        let spec = &core.description;
        let value = |x: &Sample| match spec.input_parts() {
            1 => format!("{}, ", x.re),
            _ => format!("{{{}, {}}}, ", x.re, x.im),
        };
        let parts = match spec.output_parts() {
            1 => "results[i], 0LL",
            _ => "results[i].re, (long long)results[i].im",
        };
        self.statements += &TRANSFER
            .replace("TOP", spec.soc_top.as_ref().unwrap())
            .replace("VALUES", &samples.iter().map(value).collect::<String>())
            .replace("PARTS", parts);
        samples.resize(samples.len().next_multiple_of(spec.samples()), Sample::new(0, 0));
        let results = hdl_gen_sim::transform(core, &samples, settings).unwrap();
        self.expected.extend(results.iter().map(|y| format!("{} {}\n", y.re, y.im)));
    }
}

#[test]
fn every_shape_gives_the_simulators_results_and_no_mistake_hangs() {
    let (scratch, mut random, mut program) = (Scratch::new(), Random::new(1), Program::default());
    for (name, options) in CORES {
        program.exercise(&generate(&scratch, name, &format!("{options} --soc")), &mut random);
    }
    generate(&scratch, "stuck", STUCK);
    let names = Vec::from_iter(CORES.iter().map(|(name, _)| *name).chain(["stuck"]));
    let includes =
        String::from_iter(names.iter().map(|name| format!("#include \"{name}/driver/{name}_soc_sim.h\"\n")));
    let Program { statements, expected } = program;
    scratch.write(
        "main.c",
        format!(
            "#include <stdio.h>\n{includes}int main(int argc, char **argv) {{{MISTAKES}{statements}\n}}\n"
        ),
    );
    // All the C++ is one unit, so that Verilator's headers are read once. Current releases allow one model
    // in a unit, unless VL_PCH_INCLUDED is undefined between them.
    let build = format!(
        r#"sed -i "s/assign m_axis_tvalid = /&1'b0 \&\& /" stuck/rtl/stuck_soc.v
        for name in {names}; do verilator --cc --top-module ${{name}}_soc -F $name/$name.f > verilator.log; done
        printf '#undef VL_PCH_INCLUDED\n#include "%s"\n' verilated.cpp verilated_threads.cpp obj_dir/*.cpp */driver/*.cpp > all.cpp
        include=$(verilator --getenv VERILATOR_ROOT)/include
        cc -std=c99 {C_FLAGS} -c main.c
        c++ -std=gnu++17 -w -pthread -I obj_dir -I "$include" -I "$include/vltstd" all.cpp main.o"#,
        names = names.join(" ")
    );
    quietly(&scratch, &build);
    assert_eq!(quietly(&scratch, "./a.out"), expected);
    scratch.shell("./a.out stuck").fails(1, &["stuck_soc_sim: timeout"]);
    scratch.shell("./a.out capacity").fails(1, &["do not fit", "clips_soc_RESULT_BYTES"]);
    scratch.shell("./a.out offset").fails(1, &["beyond the core's 64 bytes"]);
}
