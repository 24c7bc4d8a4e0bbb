//! The comments that open the files. None starts with the core's name, which a tool could take for a pragma.

use hdl_gen_netlist::verilog::comment;

use crate::{
    Algorithm, Architecture, Description, EigenTable, Order, PortRole, Register, Spec, StatusBit, TopKind,
    printed_bound, spelling,
};

/// How to read the modules. docs/verilog.md says more.
const INSTANCES: &str = "\
Each instance below is one step of the algorithm, and a net has one name in every module that it reaches.
A value that a step leaves as it is, or only negates or doubles, may pass that module by.";

const SUFFIXES: &str = "  _times5     five times the value
  _part1      a partial sum of the value
  _biased     the value before the constant that rounds it
  _neg        minus the value
  _n          the complement of that, which is minus it less 1 LSB
  _t5         a register that has the value in cycle 5 of the pipeline
The equations in comments are of the values themselves, whatever _neg, _n and _t say of their nets.
A word stands for the integer that it holds times its LSB, which is stated where it is declared.
A + 1 after a sum is its carry in: it completes the subtraction of a complement, or centres a truncation.";

const PAPER: &str = "\
Method    Cariow and Majorkowska-Mech (arXiv:1507.05387): H^a = V Lambda V^T, with
          V^T = C-bar B A...A in the modules vt_*, and V = C B A...A in v_*";

/// How to read the names of this kind of core.
fn legend(spec: &Spec) -> String {
    let values = match (spec.architecture, spec.is_fixed()) {
        (Architecture::Parallel, true) => {
            "  re3, im3    the real and the imaginary part of sample 3; y3 in a circuit that serves either part"
        }
        (Architecture::Compact, _) => "  re, im      the real and the imaginary part of a sample",
        (Architecture::OnePass, _) => {
            "  re, im      the real and the imaginary part of the sample that passes; lane1_re in lane 1\n  \
             second_re   the same in a second chain, which carries the imaginary part of a complex input\n  \
             _wait2      the value 2 cycles into its delay line"
        }
        _ => {
            "  re, im      the real and the imaginary part of the sample that passes; lane1_re or re1 in lane 1\n  \
             x0, y3      the first input and the fourth output of a block that serves either part\n  \
             _wait2      the value 2 cycles into its delay line"
        }
    };
    [INSTANCES, values, SUFFIXES].join("\n")
}

pub fn part(core: &Description, summary: &str) -> String {
    comment("", &format!("{summary}\nPart of {}, written by {}.", core.name, core.written_by()))
}

fn order(spec: &Spec, order: Order, top: Option<TopKind>) -> String {
    let span = if top == Some(TopKind::Soc) { "packet" } else { "frame" };
    match spec.order_bits.filter(|_| order == Order::Runtime) {
        Some(width) => {
            format!("an unsigned {width}-bit word / 2^{}, read on a {span}'s first beat", width - 1)
        }
        None => order.to_string(),
    }
}

fn table(spec: &Spec) -> String {
    let entries = match spec.rows {
        1 => "g[k] for the eigenvector with k sign changes".into(),
        rows => {
            format!("g[k] for {} eigenvectors along the rows, then h[k] for {rows} down the columns", spec.n)
        }
    };
    let source = match (spec.table(), spec.eigen_bits) {
        (Some(table @ EigenTable::Orders(_)), _) => {
            format!("each is exp(-j pi k a[k]), with the orders a[k] in {}", table.file_name())
        }
        (Some(table), _) => format!("they are built in, and listed in {}", table.file_name()),
        (None, bits) => format!(
            "they are written at run time as signed words / 2^{}, and no magnitude may be over 1",
            bits.unwrap_or(2) - 2
        ),
    };
    format!("{entries};\n          {source}")
}

/// What the core computes, with the ports of `top` or with none.
pub fn facts(core: &Description, top: Option<TopKind>) -> Vec<String> {
    let overflow = match top {
        Some(TopKind::Soc) => Some(StatusBit::Clipped.name()),
        _ => top.and_then(|kind| kind.port(core, PortRole::Overflow)).map(|port| port.name),
    };
    let Spec { n, rows, bits, out_bits, input, output, shift, .. } = core.spec;
    let size = if rows == 1 { format!("{n}-point") } else { format!("{rows} x {n}") };
    let product = match (core.order, rows) {
        (Some(_), 1) => "H^a x",
        (Some(_), _) => "H^b X H^a",
        (None, 1) => "V diag(g) V^T x",
        (None, _) => "V diag(h) V^T X V diag(g) V^T",
    };
    let product = if core.output_parts() == 1 { format!("Re({product})") } else { product.into() };
    let (result, scale) = (if rows == 1 { 'y' } else { 'Y' }, shift.unsigned_abs());
    let scale = match shift {
        0 => String::new(),
        1.. => format!(" / 2^{scale}"),
        _ => format!(" * 2^{scale}"),
    };
    let mut lines = vec![
        format!("The {size} discrete fractional Hadamard transform, {result} = {product}{scale}."),
        format!("Written by {} with the command", core.written_by()),
        format!("  {}", core.command),
        "There are no conditions on the use of this core.".into(),
        String::new(),
        match core.order {
            Some(own) => format!("Order     a = {}", order(core, own, top)),
            None => format!("Table     {}", table(core)),
        },
    ];
    lines.extend(core.column_order.map(|column| format!("Columns   b = {}", order(core, column, top))));
    let range = match core.can_overflow() {
        true => format!(
            "results saturate{}",
            overflow.map(|flag| format!(", with {flag} high")).unwrap_or_default()
        ),
        false => "no overflow".into(),
    };
    lines.push(format!(
        "Numbers   two's complement: {bits}-bit {input} in, {out_bits}-bit {output} out; {range}"
    ));
    let of = if core.can_overflow() { " of the clipped result" } else { "" };
    let parts = if core.output_parts() == 1 { "result" } else { "real and imaginary part" };
    let bound = printed_bound(core.error_bound);
    lines.push(format!("Error     within {bound} output LSB{of} in each {parts}, for every input"));
    lines
}

fn timing(core: &Description, kind: TopKind) -> [String; 2] {
    let ordering = if core.rows == 1 {
        "natural".into()
    } else {
        format!("{} rows of {}, row by row", core.rows, core.n)
    };
    let beat = match core.lanes {
        1 => "a sample a beat".into(),
        _ if core.beats() == 1 => "a frame a beat, sample 0 in the lowest bits".into(),
        lanes => format!(
            "beat t carries samples {lanes}t to {lanes}t + {}, the first in the lowest bits",
            lanes - 1
        ),
    };
    let rate = if core.interval == 1 { "cycle".into() } else { format!("{} cycles", core.interval) };
    [
        format!("Ordering  {ordering}, in and out; {beat}"),
        format!("Latency   {} cycles; a frame every {rate} at full load", core.latency_of(kind)),
    ]
}

pub fn top(core: &Description, kind: TopKind) -> String {
    let mut lines = facts(core, Some(kind));
    lines.extend(timing(core, kind));
    lines
        .extend(core.device.map(|chip| format!("Chip      made for {chip} at {} MHz", spelling(&core.freq))));
    lines.extend(core.loads_table().then(|| loading(kind)));
    lines.extend(match kind {
        TopKind::Plain => plain(core),
        TopKind::Axis => axis(core),
        TopKind::Soc => soc(core),
    });
    comment("", &lines.join("\n"))
}

fn loading(kind: TopKind) -> String {
    let write = match kind {
        TopKind::Plain => "eigen_write stores eigen_re + j eigen_im at eigen_index".into(),
        TopKind::Axis => {
            "eigen_write stores eigen_re + j eigen_im at eigen_index, also during a stall".into()
        }
        TopKind::Soc => {
            format!(
                "a write to {} stores the entry at EIGEN_INDEX, and counts that up",
                Register::EIGEN_STORE.name()
            )
        }
    };
    format!(
        "Loading   {write};\n          \
         write while no sample is in the core. The table is undefined at power-up, and survives a reset"
    )
}

fn plain(core: &Description) -> Vec<String> {
    let mut lines = vec![
        "Control   in_valid may be low on any cycle; one cycle of rst drops every frame in flight".into(),
    ];
    let busy = "Busy      a beat is taken while in_ready is high, which it stays from a frame's first beat to its last";
    lines.extend(core.has_ready().then(|| busy.into()));
    lines.extend((core.algorithm == Algorithm::Paper).then(|| PAPER.into()));
    lines.extend((!core.is_wrapped()).then(|| format!("\n{}", legend(core))));
    lines
}

/// Of the module that the tops of a core with a wrapper share.
pub fn pipeline(core: &Description) -> String {
    part(core, &format!("The whole pipeline. It stands still while ce is low.\n\n{}\n", legend(core)))
}

fn axis(core: &Description) -> Vec<String> {
    let mut lines =
        vec!["Stream    each part in tdata is sign-extended to whole bytes, real below imaginary".into()];
    let orders = if core.rows == 1 { "the order" } else { "a, with b above it" };
    lines.extend(core.order_bits.map(|_| format!("User      s_axis_tuser is {orders}")));
    lines.extend(match core.has_packets() {
        true => packets(core),
        false => vec![
            "Framing   by length; tlast_error stays high from a misplaced s_axis_tlast until reset".into(),
        ],
    });
    lines
}

fn packets(core: &Description) -> Vec<String> {
    let framing =
        "Framing   a packet's last frame is filled with zeros, and its result is one packet of whole frames";
    let id = core
        .id_bits
        .map(|_| "Id        the s_axis_tid of a packet's first beat is m_axis_tid on all its result");
    [framing].into_iter().chain(id).map(Into::into).collect()
}

fn soc(core: &Description) -> Vec<String> {
    let [inputs, outputs] = [PortRole::InSamples, PortRole::OutSamples]
        .map(|role| TopKind::Soc.port(core, role).map_or(0, |port| port.lane_width));
    let mut lines = vec![format!(
        "Stream    each part in tdata is an int{inputs}_t on the way in and an int{outputs}_t on the way out, real below imaginary"
    )];
    lines.extend(packets(core));
    let registers = core.registers().into_iter().map(|own| format!("0x{:02X} {}", own.offset(), own.name()));
    lines.push(format!("Registers {}", Vec::from_iter(registers).join(", ")));
    lines
}
