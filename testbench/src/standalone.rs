//! The self-checking testbench in a core's folder, which needs nothing but a Verilog simulator.

use std::{fmt::Write, sync::Arc};

use hdl_gen_netlist::verilog::signed_literal;
use hdl_gen_sim::Sample;
use hdl_gen_spec::{Core, Description, Input, PortSpec, Spec, template::filled, verilog};

use crate::{
    Accuracy, Failure, Frame, Frames, Pattern, TestPlan, drive,
    frames::noise_bits,
    quick::{quick_check, quick_frames},
};

/// The most words that the file lists, of inputs and of outputs each.
const MOST_WORDS: usize = 256;
/// The most eigenvalues that it lists. It is a prime, so that a table which repeats them depends on every index bit.
const MOST_ENTRIES: usize = 127;
/// A frame that takes more cycles than this is sent once, to spare a slow simulator.
const LONG_FRAME: usize = 4096;
/// A linear congruential generator, with Knuth's multiplier, stands in for inputs too many to list.
const MULTIPLIER: u64 = 6_364_136_223_846_793_005;

/// Paths in a core's folder, and their texts.
type Files = Vec<(String, String)>;

/// Runs [`quick_check`], and gives what it saw with the [`files`]. Where it has time for one frame only, the
/// testbench's frame serves both.
pub fn checked_files(core: &Core) -> Result<(Accuracy, Files), Failure> {
    let (seen, files) = simulate_and_print(core)?;
    Ok((if quick_frames(&core.description) > 1 { quick_check(core)? } else { seen }, files))
}

/// `tb/<name>_tb.v` and its text.
pub fn files(core: &Core) -> Result<Files, Failure> {
    Ok(simulate_and_print(core)?.1)
}

fn simulate_and_print(core: &Core) -> Result<(Accuracy, Files), Failure> {
    let description = &core.description;
    let Description { spec: Spec { name, bits, out_bits, lanes, .. }, top, latency, interval, .. } =
        description;
    let samples = description.samples();
    let is_long = samples.max(*interval) > LONG_FRAME;
    let (count, passes) = if is_long { (1, 1) } else { ((MOST_WORDS / 2 / samples).clamp(2, 16), 2) };
    let group = (count * samples).div_ceil(MOST_WORDS);
    let frames = frames(description, count, group == 1);
    let mut plan = TestPlan::new(description);
    frames.iter().for_each(|frame| _ = plan.send(frame.clone()));
    let summary = drive::plain::check(core, &plan)?;

    let parameters = format!(
        "SAMPLES = {samples}, LANES = {lanes}, BITS = {bits}, OUT_BITS = {out_bits}, ORDER_BITS = {};\n    \
         localparam LATENCY = {latency}, INTERVAL = {interval};\n    \
         localparam FRAMES = {count}, PASSES = {passes}, GROUP = {group}, SATURATED_BEATS = {}",
        description.order_bits.unwrap_or(1),
        summary.saturated_beats,
    );
    let connections: String =
        description.ports().iter().map(|port| format!(",\n        .{0}({0})", port.name)).collect();
    let stand_in = |port: &PortSpec| {
        format!("    assign {} = {};\n", port.name, u8::from(port.role.is_high_if_absent()))
    };
    let stand_ins: String = description.absent_outputs().iter().map(stand_in).collect();
    let entries = description.table_entries();
    let table_parameters = format!(
        "ENTRIES = {entries}, LISTED = {}, INDEX_BITS = {}, EIGEN_BITS = {}",
        entries.min(MOST_ENTRIES),
        description.eigen_index_bits(),
        description.eigen_bits.unwrap_or(0),
    );
    let values = [
        ("@PARAMETERS@", parameters),
        ("@TABLE_PARAMETERS@", table_parameters),
        ("@CONNECTIONS@", connections),
        ("@STAND_INS@", stand_ins),
        ("@VECTORS@", vectors(description, &frames, &summary.outputs.concat(), group).trim_end().into()),
        ("@TOP@", top.clone()),
        ("@NAME@", name.clone()),
    ];
    let module = filled(
        include_str!("standalone.v"),
        description.loads_table().then_some("table").as_slice(),
        &values,
    );
    let comment = format!(
        "// Self-checking testbench of {top}. It prints PASS, or FAIL and stops with an error.
// Written by {}.
//
//     iverilog -g2005 -s {name}_tb -o tb.vvp rtl/*.v tb/*.v && vvp tb.vvp
//
// The frames go in as fast as the core takes them, and in a second pass with gaps. The wanted outputs
// are those of the bit-exact simulator, and lie within the core's error bound of the exact transform.
",
        description.written_by()
    );
    Ok((summary.accuracy, vec![(format!("tb/{name}_tb.v"), verilog::file(description, &comment, &module))]))
}

fn frames(description: &Description, count: usize, listed: bool) -> Vec<Frame> {
    let (mut source, mut state) = (Frames::new(description, 0), 0_u64);
    let mut word = || {
        state = state.wrapping_mul(MULTIPLIER).wrapping_add(1);
        state as i64 >> (64 - noise_bits(description))
    };
    let mut frames: Vec<_> = (0..count).map(|_| source.draw()).collect();
    if let Some(table) = frames[0].settings.table.clone() {
        let table: Arc<[_]> = (0..table.len()).map(|index| table[index % MOST_ENTRIES]).collect();
        frames.iter_mut().for_each(|frame| frame.settings.table = Some(table.clone()));
    }
    for frame in frames.iter_mut().filter(|_| !listed) {
        frame.pattern = Pattern::Noise;
        for sample in &mut frame.samples {
            *sample = Sample::new(word(), word() * i64::from(description.input == Input::Complex));
        }
    }
    frames
}

fn vectors(description: &Description, frames: &[Frame], outputs: &[Sample], group: usize) -> String {
    let (Spec { bits, out_bits, order_bits, .. }, n) = (&description.spec, description.samples());
    let (bits, out_bits) = (*bits, *out_bits);
    let mut text = String::new();
    let mut line = |line: std::fmt::Arguments| _ = writeln!(text, "        {line}");
    for (index, frame) in frames.iter().enumerate().filter(|_| order_bits.is_some()) {
        line(format_args!(
            "orders[{index}] = {}'d{};",
            2 * order_bits.unwrap_or(1),
            frame.settings.packed(description)
        ));
    }
    for (index, &value) in
        frames[0].settings.table.iter().flat_map(|table| table.iter()).take(MOST_ENTRIES).enumerate()
    {
        let [re, im] = description.eigen_words(value);
        line(format_args!(
            "listed[{index}] = {};",
            pair(Sample::new(re, im), description.eigen_bits.unwrap_or(0))
        ));
    }
    if group == 1 {
        for (index, output) in outputs.iter().enumerate() {
            let (frame, position) = (&frames[index / n], index % n);
            if position == 0 {
                line(format_args!("// Frame {}: {}", index / n, frame.pattern));
            }
            let (given, wanted) = (pair(frame.samples[position], bits), pair(*output, out_bits));
            line(format_args!("given[{index}] = {given}; wanted[{index}] = {wanted};"));
        }
        return text;
    }
    line(format_args!("begin : noise"));
    line(format_args!("    reg [63:0] state;"));
    line(format_args!("    integer word;"));
    line(format_args!("    state = 0;"));
    line(format_args!("    for (word = 0; word < 2 * FRAMES * SAMPLES; word = word + 1) begin"));
    line(format_args!("        state = state * 64'd{MULTIPLIER} + 1;"));
    let dropped = bits - noise_bits(description);
    line(format_args!(
        "        given[word / 2][word % 2 * BITS +: BITS] = $signed(state[63 -: BITS]) >>> {dropped};"
    ));
    line(format_args!("    end"));
    line(format_args!("end"));
    for (index, samples) in outputs.chunks(group).enumerate() {
        line(format_args!("wanted[{index}] = {}'h{:x};", 2 * out_bits, signature(samples, out_bits)));
    }
    text
}

fn pair(sample: Sample, bits: u32) -> String {
    let word = |value: i64| signed_literal(value.into(), bits);
    format!("{{{}, {}}}", word(sample.im), word(sample.re))
}

/// What the testbench makes of a group: it rotates the sum left by one bit before it adds each sample.
fn signature(samples: &[Sample], bits: u32) -> u128 {
    let low = |value: u128, bits: u32| value & u128::MAX >> (128 - bits);
    samples.iter().fold(0, |sum, sample| {
        let packed = low(sample.im as u128, bits) << bits | low(sample.re as u128, bits);
        low((sum << 1 | sum >> (2 * bits - 1)).wrapping_add(packed), 2 * bits)
    })
}
