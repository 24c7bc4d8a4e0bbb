//! The on-chip self-test: noise through the core, and a signature that must equal the simulator's.

use std::iter;

use hdl_gen_netlist::wrap;
use hdl_gen_sim::{Field, Layout, Simulator};
use hdl_gen_spec::{Core, Part, PortRole, PortSpec, Spec, template::filled, verilog};

use crate::{
    Board,
    bus::{connections, total_width},
};

/// An iCE40's block RAM cannot be read for the first microseconds after configuration.
const RESET_CYCLES: usize = 256;
const SEED: u32 = 0x2545_f491;
/// The low terms of the signature's polynomial. With a constant term, no lone wrong bit can fade away.
const FEEDBACK: u32 = 0x04c1_1db7;
/// Cycles in one call of the simulator.
const BLOCK: usize = 1024;

/// A top module with the ports `clk`, `led_pass` and `led_fail`.
#[derive(Clone, Debug)]
pub struct SelfTest {
    /// The module.
    pub name: String,
    /// Its text.
    pub verilog: String,
    /// An LED is lit after this many clock edges, from registers that are all unknown.
    pub cycles: usize,
    /// The module under test.
    pub(crate) core: String,
}

impl SelfTest {
    pub(crate) const PORTS: [&str; 3] = ["clk", "led_pass", "led_fail"];

    /// The self-test of a core's plain top. This runs the simulator.
    pub fn new(core: &Core, board: &Board) -> Self {
        let top = core.plain_top();
        let name = format!("{}_selftest", top.name);
        // A quarter of the cycles are gaps, so this sees at least four frames come out.
        let description = &core.description;
        let loading = Loading::of(description);
        let running =
            loading.cycles + description.latency + 4 * (description.interval + description.beats()) + 1024;
        // The template has the reset and the two marks of a valid beat in the lowest bits of its vectors.
        let (mut inputs, mut outputs) = (top.inputs(), top.outputs());
        inputs.retain(|port| !description.table_ports().contains(port));
        inputs.sort_by_key(|port| (port.role != PortRole::Reset, port.role != PortRole::InValid));
        outputs.sort_by_key(|port| port.role != PortRole::OutValid);
        let data_bits = inputs.iter().filter(|port| port.role.is_data()).map(PortSpec::width).sum::<u32>()
            + 2 * loading.part_bits;
        let output_bits = total_width(&outputs);
        let signature_bits = (output_bits + 1).max(32).next_multiple_of(4);
        let mut steady = Register::zero(signature_bits);
        steady.xor(steady_bits(&outputs));
        let comment = format!(
            "// Self-test of {}. Noise with random gaps runs through the core, and every\n\
             // output of every cycle goes into a signature, which must equal that of hdl-gen's simulator.\n",
            top.name
        );
        let module = format!(
            include_str!("templates/selftest.v.in"),
            name = name,
            core = top.name,
            reset_cycles = RESET_CYCLES,
            last_cycle = RESET_CYCLES + running,
            steady = steady.hex(),
            data_bits = data_bits,
            output_bits = output_bits,
            signature_bits = signature_bits,
            led_off = u8::from(board.leds_active_low),
            feedback = FEEDBACK,
            seed = SEED,
            expected = signature(core, &outputs, running, data_bits, signature_bits).hex(),
            inputs = connections(&inputs, "inputs"),
            outputs = connections(&outputs, "outputs"),
        );
        let values =
            [("@LOAD_CYCLES@", loading.cycles.to_string()), ("@PART_BITS@", loading.part_bits.to_string())];
        let module = filled(&module, description.loads_table().then_some("table").as_slice(), &values);
        let verilog = verilog::file(description, &comment, &module);
        Self { name, verilog, cycles: RESET_CYCLES + running + 2, core: top.name.to_owned() }
    }
}

/// How a round writes a table. Both numbers are zero in a core that loads none.
#[derive(Clone, Copy, Default)]
struct Loading {
    /// One for each index.
    cycles: usize,
    /// The bits of noise in each part of an entry. The real part's are the highest of the data, and the other's the next.
    part_bits: u32,
}

impl Loading {
    fn of(spec: &Spec) -> Self {
        spec.eigen_bits.map_or_else(Self::default, |bits| Self {
            cycles: 1 << spec.eigen_index_bits(),
            part_bits: bits - 2,
        })
    }

    /// Makes `row` write the entry of this cycle of the round.
    fn write(self, layout: &Layout, row: &mut [i64], cycle: usize, data: &[bool]) {
        let parts = data
            .rchunks(self.part_bits as usize)
            .map(|bits| wrap(word(bits.iter()).into(), self.part_bits) as i64);
        let controls = [(PortRole::EigenWrite, 1), (PortRole::EigenIndex, (RESET_CYCLES + cycle) as i64)];
        for (role, value) in
            controls.into_iter().chain(Part::ALL.map(PortRole::EigenPart).into_iter().zip(parts))
        {
            row[layout.lanes(role)].fill(value);
        }
    }
}

/// What the signature register holds after `cycles` cycles out of reset, with the outputs in the order of `signed`.
fn signature(
    core: &Core,
    signed: &[PortSpec],
    cycles: usize,
    data_bits: u32,
    signature_bits: u32,
) -> Register {
    let mut simulator = Simulator::new(&core.netlist);
    let top = core.plain_top();
    let [inputs, outputs] = [top.inputs(), top.outputs()].map(|ports| Layout::with_roles(&ports));
    simulator.run(&row(&inputs, true, false, &[]));
    let columns = |port: &PortSpec| outputs.lanes(port.role).zip(iter::repeat(port.lane_width));
    let (columns, valid) =
        (Vec::from_iter(signed.iter().flat_map(columns)), outputs.lanes(PortRole::OutValid).start);

    let (mut noise, mut data) = (SEED, Register::zero(data_bits));
    let loading = Loading::of(&core.description);
    let mut rows = (0..).map(|cycle| {
        let mut row = row(&inputs, false, noise & 3 != 0 && cycle >= loading.cycles, &data.0);
        if cycle < loading.cycles {
            loading.write(&inputs, &mut row, cycle, &data.0);
        }
        data.shift(32);
        data.xor(bits(noise.into(), 32));
        noise ^= noise << 13;
        noise ^= noise >> 17;
        noise ^= noise << 5;
        row
    });

    let (mut signature, steady) = (Register::zero(signature_bits), Vec::from_iter(steady_bits(signed)));
    for start in (0..cycles).step_by(BLOCK) {
        let block: Vec<_> = rows.by_ref().take(BLOCK.min(cycles - start)).flatten().collect();
        for row in simulator.run(&block).outputs.chunks(outputs.width()) {
            let overflows = signature.0.last() == Some(&true);
            signature.shift(1);
            if overflows {
                signature.xor(bits(FEEDBACK.into(), 32));
            }
            let all = columns.iter().flat_map(|&(column, width)| bits(row[column], width));
            signature.xor(all.zip(&steady).map(|(bit, &steady)| bit && (steady || row[valid] != 0)));
        }
    }
    signature
}

/// For each output bit, whether it is defined even without `out_valid`.
fn steady_bits(outputs: &[PortSpec]) -> impl Iterator<Item = bool> {
    outputs.iter().flat_map(|port| iter::repeat_n(port.role == PortRole::InReady, port.width() as usize))
}

fn bits(value: i64, width: u32) -> impl Iterator<Item = bool> {
    (0..width).map(move |bit| value >> bit & 1 != 0)
}

fn word<'a>(lowest_first: impl Iterator<Item = &'a bool>) -> i64 {
    lowest_first.enumerate().map(|(place, &bit)| i64::from(bit) << place).sum()
}

/// A row of inputs. `data` is dealt out to the lanes of the data ports, and zeros once it runs out.
fn row(layout: &Layout, reset: bool, valid: bool, data: &[bool]) -> Vec<i64> {
    let mut data = data.iter();
    let lane = |field: &Field| match field.role {
        Some(PortRole::Reset) => reset.into(),
        Some(PortRole::InValid) => valid.into(),
        Some(PortRole::EigenWrite | PortRole::EigenIndex | PortRole::EigenPart(_)) => 0,
        _ => word(data.by_ref().take(field.lane_width as usize)),
    };
    layout.fields().iter().flat_map(|field| iter::repeat_n(field, field.lanes.len())).map(lane).collect()
}

/// Bits, the lowest first.
struct Register(Vec<bool>);

impl Register {
    fn zero(width: u32) -> Self {
        Self(vec![false; width as usize])
    }

    fn shift(&mut self, places: usize) {
        let places = places.min(self.0.len());
        self.0.rotate_right(places);
        self.0[..places].fill(false);
    }

    fn xor(&mut self, bits: impl Iterator<Item = bool>) {
        self.0.iter_mut().zip(bits).for_each(|(own, bit)| *own ^= bit);
    }

    fn hex(&self) -> String {
        let digit = |nibble: &[bool]| nibble.iter().rev().fold(0, |digit, &bit| 2 * digit + u8::from(bit));
        self.0.chunks(4).rev().map(|nibble| format!("{:x}", digit(nibble))).collect()
    }
}
