//! A core as a [RustHDL](https://rust-hdl.org) 0.46 block, behind the `rust-hdl` feature.

use std::array;

use hdl_gen_netlist::verilog::CLOCK;
use hdl_gen_sim::{OutputPorts, Simulator, Stimulus};
use hdl_gen_spec::{FrameSettings, Part, PortRole, PortSpec, Setting};
use rust_hdl_core::prelude::*;

use crate::{Core, Error, ErrorKind, Sample};

/// A core's plain top with `LANES` lanes, `BITS`-bit input, `OUT_BITS`-bit output and, if it takes its order
/// at run time, an `ORDER_BITS`-bit order. If it loads its table, `INDEX_BITS` and `EIGEN_BITS` are the widths of
/// those ports, and `ORDER_BITS` is 1.
///
/// RustHDL's simulation steps hdl-gen's simulator, and `generate_verilog` includes the core's modules, once
/// for all instances. Inputs that the core lacks may be left unconnected. Of the outputs that it
/// lacks, `in_ready` is high and the others are zero.
///
/// ```
/// # use rust_hdl_core as rust_hdl;
/// use hdl_gen::{Core, Options, rust_hdl::CoreBlock};
/// use rust_hdl::prelude::*;
///
/// let core = Core::generate(&Options::new(4, 12))?;
/// let mut block = CoreBlock::<4, 12, 14>::new(&core)?;
/// block.connect_all();
/// assert!(generate_verilog(&block).contains("module dfrht_n4_w12"));
/// # Ok::<(), hdl_gen::Error>(())
/// ```
#[derive(LogicBlock)]
pub struct CoreBlock<
    const LANES: usize,
    const BITS: usize,
    const OUT_BITS: usize,
    const ORDER_BITS: usize = 1,
    const INDEX_BITS: usize = 1,
    const EIGEN_BITS: usize = 1,
> {
    /// The port `clk`, under the name that the `clock!` macro expects.
    pub clock: Signal<In, Clock>,
    /// One cycle high drops every frame in flight. The Verilog needs that once before the first frame.
    pub rst: Signal<In, Bit>,
    /// Whether a beat comes in.
    pub in_valid: Signal<In, Bit>,
    /// The real part of each lane.
    pub in_re: [Signal<In, Signed<BITS>>; LANES],
    /// The imaginary part of each lane, for a core with complex input.
    pub in_im: [Signal<In, Signed<BITS>>; LANES],
    /// The [`order_word`](Core::order_word), for a core that takes its order at run time.
    pub in_order: Signal<In, Bits<ORDER_BITS>>,
    /// The order word down the columns, for such a core with rows.
    pub in_column_order: Signal<In, Bits<ORDER_BITS>>,
    /// Whether an entry is stored, for a core that loads its table.
    pub eigen_write: Signal<In, Bit>,
    /// The entry's place in the table.
    pub eigen_index: Signal<In, Bits<INDEX_BITS>>,
    /// The first of its [`eigen_words`](Core::eigen_words).
    pub eigen_re: Signal<In, Signed<EIGEN_BITS>>,
    /// The second.
    pub eigen_im: Signal<In, Signed<EIGEN_BITS>>,
    /// Whether a beat that comes in is taken. Only a compact core is ever busy.
    pub in_ready: Signal<Out, Bit>,
    /// Whether a beat goes out.
    pub out_valid: Signal<Out, Bit>,
    /// Whether that beat is a frame's last.
    pub out_last: Signal<Out, Bit>,
    /// The real part of each lane.
    pub out_re: [Signal<Out, Signed<OUT_BITS>>; LANES],
    /// The imaginary part of each lane.
    pub out_im: [Signal<Out, Signed<OUT_BITS>>; LANES],
    /// Whether a value of the beat was clipped to the output word.
    pub out_overflow: Signal<Out, Bit>,
    // The underscores keep these out of the derived list of signals.
    _is_ready: bool,
    _core: Core,
    _simulator: Simulator,
    _stimulus: Stimulus,
    _ports: OutputPorts,
}

impl<
    const LANES: usize,
    const BITS: usize,
    const OUT_BITS: usize,
    const ORDER_BITS: usize,
    const INDEX_BITS: usize,
    const EIGEN_BITS: usize,
> CoreBlock<LANES, BITS, OUT_BITS, ORDER_BITS, INDEX_BITS, EIGEN_BITS>
{
    /// The block for `core`. If the const parameters are not the core's, the error says what they should be.
    pub fn new(core: &Core) -> Result<Self, Error> {
        let mut wanted = vec![core.lanes(), core.bits() as usize, core.out_bits() as usize];
        wanted.extend(core.order_bits().map(|bits| bits as usize));
        if let Some(bits) = core.eigen_bits() {
            wanted.extend([1, core.0.description.eigen_index_bits() as usize, bits as usize]);
        }
        if ![LANES, BITS, OUT_BITS, ORDER_BITS, INDEX_BITS, EIGEN_BITS].starts_with(&wanted) {
            let parameters = wanted.iter().map(usize::to_string).collect::<Vec<_>>().join(", ");
            let cause = format!("the block's ports do not fit {}; use CoreBlock<{parameters}>", core.name());
            return Err(ErrorKind::Input.because(cause));
        }
        Ok(Self {
            clock: Signal::default(),
            rst: Signal::default(),
            in_valid: Signal::default(),
            in_re: array::from_fn(|_| Signal::default()),
            in_im: array::from_fn(|_| Signal::default()),
            in_order: Signal::default(),
            in_column_order: Signal::default(),
            eigen_write: Signal::default(),
            eigen_index: Signal::default(),
            eigen_re: Signal::default(),
            eigen_im: Signal::default(),
            in_ready: Signal::default(),
            out_valid: Signal::default(),
            out_last: Signal::default(),
            out_re: array::from_fn(|_| Signal::default()),
            out_im: array::from_fn(|_| Signal::default()),
            out_overflow: Signal::default(),
            _is_ready: true,
            _core: core.clone(),
            _simulator: Simulator::new(&core.0.netlist),
            _stimulus: Stimulus::new(&core.0),
            _ports: OutputPorts::new(&core.0),
        })
    }
}

impl<
    const LANES: usize,
    const BITS: usize,
    const OUT_BITS: usize,
    const ORDER_BITS: usize,
    const INDEX_BITS: usize,
    const EIGEN_BITS: usize,
> Logic for CoreBlock<LANES, BITS, OUT_BITS, ORDER_BITS, INDEX_BITS, EIGEN_BITS>
{
    fn update(&mut self) {
        self.in_ready.next = self._is_ready;
        if !self.clock.pos_edge() {
            return;
        }
        let sample = |lane: usize| {
            Sample::new(from_signed(self.in_re[lane].val()), from_signed(self.in_im[lane].val()))
        };
        let samples: [Sample; LANES] = array::from_fn(sample);
        let [order_word, column_order_word] =
            [&self.in_order, &self.in_column_order].map(|port| port.val().get_bits::<32>(0).to_u32());
        let settings = FrameSettings { table: None, order_word, column_order_word };
        self._stimulus.clear().cycle(self.rst.val(), self.in_valid.val(), &samples, &settings);
        if self.eigen_write.val() && self._core.eigen_bits().is_some() {
            let words = [&self.eigen_re, &self.eigen_im].map(|port| from_signed(port.val()));
            self._stimulus.with_entry(self.eigen_index.val().index(), words);
        }
        let row = self._stimulus.rows();
        self._simulator.run(row);
        // The outputs come from registers, so the inputs of the new cycle make no difference to them.
        let beat = self._ports.read(&self._simulator.peek(row).outputs);
        (self.out_valid.next, self.out_last.next, self.out_overflow.next) =
            (beat.valid, beat.last, beat.overflow);
        (self.in_ready.next, self._is_ready) = (beat.ready, beat.ready);
        for (lane, sample) in beat.samples().enumerate() {
            (self.out_re[lane].next, self.out_im[lane].next) = (to_signed(sample.re), to_signed(sample.im));
        }
    }

    fn connect(&mut self) {
        for flag in [&mut self.in_ready, &mut self.out_valid, &mut self.out_last, &mut self.out_overflow] {
            flag.connect();
        }
        self.out_re.iter_mut().chain(&mut self.out_im).for_each(Logic::connect);
        if !has_port(&self._core, PortRole::InPart(Part::Im)) {
            self.in_im.iter_mut().for_each(Logic::connect);
        }
        if !has_port(&self._core, PortRole::EigenWrite) {
            self.eigen_write.connect();
            self.eigen_index.connect();
            self.eigen_re.connect();
            self.eigen_im.connect();
        }
        for (setting, port) in
            [(Setting::Order, &mut self.in_order), (Setting::ColumnOrder, &mut self.in_column_order)]
        {
            if !has_port(&self._core, PortRole::Setting(setting)) {
                port.connect();
            }
        }
    }

    fn hdl(&self) -> Verilog {
        Verilog::Wrapper(Wrapper { code: instance(&self._core), cores: modules(&self._core) })
    }
}

/// The low `N` bits of `value`. Unlike RustHDL's own conversion, this takes the most negative value too.
pub fn to_signed<const N: usize>(value: i64) -> Signed<N> {
    signed_cast(
        (0..N).fold(Bits::default(), |bits, bit| bits.replace_bit(bit, value >> bit.min(63) & 1 != 0)),
    )
}

/// The value of a word of at most 64 bits.
pub fn from_signed<const N: usize>(word: Signed<N>) -> i64 {
    (0..N).rev().fold(-i64::from(word.sign_bit()), |value, bit| value << 1 | i64::from(word.get_bit(bit)))
}

fn has_port(core: &Core, role: PortRole) -> bool {
    core.0.description.port(role).is_some()
}

/// Connects the top to the block's signals, where RustHDL calls element i of an array `name$i`.
fn instance(core: &Core) -> String {
    let signal = |&PortSpec { name, role, .. }: &PortSpec| {
        let lanes: Vec<_> = (0..core.lanes()).rev().map(|lane| format!("{name}${lane}")).collect();
        if matches!(role, PortRole::InPart(_) | PortRole::OutPart(_)) {
            format!("{{{}}}", lanes.join(", "))
        } else {
            name.to_owned()
        }
    };
    let ports = core.0.description.ports();
    let connections: String =
        ports.iter().map(|port| format!(",\n    .{}({})", port.name, signal(port))).collect();
    let mut text = format!("{} u_core (\n    .{CLOCK}(clock){connections}\n);\n", core.name());
    for port in core.0.description.absent_outputs() {
        let level = if port.role.is_high_if_absent() { "1'b1" } else { "0" };
        text += &format!("assign {} = {level};\n", signal(&port));
    }
    text
}

/// RustHDL repeats this for each instance, hence the guard. With the checksum in it, two different cores of one
/// name clash in the Verilog compiler, and neither stands in for the other.
fn modules(core: &Core) -> String {
    let text: String = core.verilog().into_iter().map(|(_, text)| text).collect();
    let guard = format!("HDL_GEN_{}_{:08x}", core.name(), crc32fast::hash(text.as_bytes()));
    format!("`ifndef {guard}\n`define {guard}\n{text}`endif\n")
}
