//! The simulator's speed beside Verilator's, on the same cores and stimulus: `cargo bench --bench simulator`.

use std::{error::Error, fs, path::Path, process::ExitCode, time::Instant};

use hdl_gen::{Options, Sample};
use hdl_gen_sim::{OutputPorts, Simulator, Stimulus};
use hdl_gen_spec::{Description, Flags, FrameSettings, Spec, folder};
use hdl_gen_testbench::{
    Random,
    tool::{Program, VERILATOR},
};

/// Each with the least ratio to Verilator that it should reach.
const CORES: [(&str, Option<f64>); 5] = [
    ("--n 16 --algorithm paper", Some(4.0)),
    ("--n 16 --algorithm fast", Some(4.0)),
    ("--n 1024 --lanes 1 --architecture one-pass", Some(3.0)),
    ("--n 1024 --lanes 1 --architecture two-pass", Some(1.0)),
    ("--n 1024 --architecture compact", None),
];
/// The two sides take turns at running the same cycles again and again. Other load on the machine can only slow
/// a pass down, so the fastest counts.
const TURNS: usize = 20;
const TURN_CYCLES: usize = 100_000;
/// A pass has this many cycles, or a whole frame if that takes longer.
const PASS_CYCLES: usize = 2048;

type Result<T> = std::result::Result<T, Box<dyn Error>>;

struct Turn {
    fastest_seconds: f64,
    /// `out_re` and `out_im` in each cycle of the last pass.
    outputs: Vec<i64>,
}

fn main() -> Result<ExitCode> {
    println!("| core | cells | hdl-gen, M cycles/s | Verilator, M cycles/s | ratio | target |");
    println!("|---|---|---|---|---|---|");
    let mut all_met = true;
    for (flags, target) in CORES {
        let words = flags.split(' ').chain(["--bits", "16", "--order", "0.37"]);
        let (cells, [ours, theirs]) = race(&Flags::from_words(words)?.options())?;
        let (ratio, shown) = (ours / theirs, target.map_or(String::new(), |target| target.to_string()));
        println!("| `{flags}` | {cells} | {ours:.2} | {theirs:.2} | {ratio:.1} | {shown} |");
        all_met &= target.is_none_or(|target| ratio >= target);
    }
    Ok(if all_met { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}

/// The core's cells, and the millions of cycles a second of the simulator and of Verilator.
fn race(options: &Options) -> Result<(usize, [f64; 2])> {
    let scratch = tempfile::tempdir()?;
    hdl_gen::Core::generate(options)?.save(scratch.path())?;
    let core = folder::read(scratch.path())?;
    let Description { spec: Spec { lanes, bits, ref name, .. }, .. } = core.description;
    let (mut random, cycles) = (Random::new(1), PASS_CYCLES.max(core.description.interval));
    let passes = TURN_CYCLES.div_ceil(cycles);
    let samples: Vec<_> = (0..cycles * lanes).map(|_| Sample::from(random.word(bits))).collect();
    let model = verilate(&core.description, &samples, scratch.path())?;

    let mut fastest = [f64::INFINITY; 2];
    for _ in 0..TURNS {
        let (ours, theirs) = (
            simulator_turn(&core, &samples, passes),
            model_turn(&model, &core.description, passes, scratch.path())?,
        );
        if ours.outputs != theirs.outputs {
            return Err(format!("the two simulators disagree on {name}").into());
        }
        fastest = [ours.fastest_seconds.min(fastest[0]), theirs.fastest_seconds.min(fastest[1])];
    }
    Ok((core.netlist.cells.len(), fastest.map(|seconds| cycles as f64 / seconds / 1e6)))
}

fn simulator_turn(core: &hdl_gen_spec::Core, samples: &[Sample], passes: usize) -> Turn {
    let (mut simulator, mut stimulus) = (Simulator::new(&core.netlist), Stimulus::new(core));
    simulator.run(stimulus.reset().rows());
    let rows = stimulus.clear().beats(samples, &FrameSettings::NONE).rows();
    let seconds = |_| {
        let start = Instant::now();
        simulator.run(rows);
        start.elapsed().as_secs_f64()
    };
    let fastest_seconds = (1..passes).map(seconds).fold(f64::INFINITY, f64::min);
    let ports = OutputPorts::new(core);
    let beats = ports.beats(&simulator.run(rows).outputs);
    Turn { fastest_seconds, outputs: beats.flat_map(|beat| [beat.re, beat.im].concat()).collect() }
}

fn verilate(core: &Description, samples: &[Sample], directory: &Path) -> Result<Program> {
    fs::write(directory.join("harness.cpp"), include_str!("harness.cpp"))?;
    let input: Vec<u8> = samples.iter().flat_map(|sample| sample.re.to_ne_bytes()).collect();
    fs::write(directory.join("input.bin"), input)?;

    // Its fastest settings, and this machine's vector extensions, since the simulator uses them too.
    let options = "--cc --exe --build -O3 --x-assign fast --x-initial fast --noassert --prefix Vcore \
                   -CFLAGS -march=native -MAKEFLAGS OPT_FAST=-O3 -MAKEFLAGS OPT_GLOBAL=-O3 harness.cpp --top-module";
    let arguments =
        options.split(' ').chain([core.top.as_str()]).chain(core.sources.iter().map(String::as_str));
    VERILATOR.find()?.run(directory, arguments, "build.log")?;
    Ok(Program { name: "the Verilated core", path: directory.join("obj_dir/Vcore") })
}

fn model_turn(model: &Program, core: &Description, passes: usize, directory: &Path) -> Result<Turn> {
    let arguments = [core.lanes, core.bits as usize, core.out_bits as usize, passes];
    let fastest_seconds =
        model.run(directory, arguments.map(|value| value.to_string()), "run.log")?.trim().parse()?;
    let output = fs::read(directory.join("output.bin"))?;
    let outputs = output.as_chunks().0.iter().map(|&bytes| i64::from_ne_bytes(bytes)).collect();
    Ok(Turn { fastest_seconds, outputs })
}
