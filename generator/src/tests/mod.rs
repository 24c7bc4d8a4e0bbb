//! Generated cores in the simulator, against the golden model.

mod accuracy;
pub mod bench;
mod chips;
mod fabrics;
mod names;
mod rows;
mod shape;
mod streaming;
mod tables;
mod words;

use std::sync::LazyLock;

use hdl_gen_sim::{ErrorStats, GoldenCore, Sample, transform};
use hdl_gen_spec::{Core, Description, Flags, FrameSettings, Input, Options, Spec};

use super::{Memo, generate_with};

/// A core of each architecture, and of each structure within one.
const KINDS: &[&str] = &[
    "order=0.37 architecture=parallel algorithm=paper",
    "order=0.37 architecture=parallel algorithm=fast",
    "order=runtime architecture=parallel algorithm=fast",
    "order=0.37 architecture=one-pass lanes=1",
    "order=0.37 architecture=one-pass lanes=4 multipliers=dsp",
    "order=0.37 architecture=two-pass lanes=1",
    "order=0.37 architecture=two-pass lanes=4 multipliers=logic",
    "order=runtime architecture=two-pass lanes=2",
    "order=0.37 architecture=compact",
    "order=runtime architecture=compact",
    "eigenvalues=runtime architecture=two-pass lanes=1",
];

/// The options of a command line, such as `n=8 bits=16 order=0.37`. A table is given by its name in `tables`.
pub fn options(text: &str) -> Options {
    let defaults = ["n=8", "bits=16"].into_iter().filter(|pair| {
        let key = pair.split('=').next();
        text.split_whitespace().all(|given| given.split('=').next() != key)
    });
    let words: Vec<_> = defaults.chain(text.split_whitespace()).map(|pair| format!("--{pair}")).collect();
    tables::filled(Flags::from_words(words.iter().map(String::as_str)).unwrap().options())
}

pub fn core(text: &str) -> Core {
    static MEMO: LazyLock<Memo> = LazyLock::new(Memo::default);
    let core = generate_with(&options(text), &MEMO).unwrap();
    core.netlist.validate().unwrap_or_else(|error| panic!("{text}: {error}"));
    let Description { spec: Spec { max_error, .. }, error_bound, ref stages, .. } = core.description;
    // This only keeps `stages` in step with the bound. `two_pass::tests` measures the shares themselves.
    let shares: f64 = stages.iter().map(|stage| stage.rounding_error + stage.coefficient_error).sum();
    assert!(
        error_bound < max_error && (error_bound - shares).abs() < 1e-6 * max_error,
        "{text}: {error_bound}, {shares}"
    );
    core
}

/// A source of signed words of any width, which is the same in every run.
fn seeded_words() -> impl FnMut(u32) -> i64 {
    let mut state = 1_u64;
    move |width| {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        state as i64 >> (64 - width)
    }
}

/// Seeded words over the whole input range.
pub fn noise(core: &Core, frames: usize) -> Vec<Sample> {
    let mut words = seeded_words();
    let mut word = || words(core.description.bits);
    let is_complex = core.description.input == Input::Complex;
    (0..frames * core.description.samples())
        .map(|_| Sample::new(word(), if is_complex { word() } else { 0 }))
        .collect()
}

/// Full-scale frames that drive some outputs as far as they go, either way.
pub fn extremes(core: &Core, golden: &GoldenCore) -> Vec<Sample> {
    let (n, top) = (core.description.samples(), (1_i64 << (core.description.bits - 1)) - 1);
    let word = |weight: f64| if weight < 0.0 { !top } else { top };
    let mut frames = Vec::new();
    for row in [0, 1, n / 2, n - 1].map(|index| golden.row(index)) {
        for turn in [(1.0, 0.0), (-1.0, 0.0), (0.0, 1.0), (0.0, -1.0)]
            .map(|(re, im)| hdl_gen_sim::Complex64::new(re, im))
        {
            let im = |weight: f64| if core.description.input == Input::Complex { word(-weight) } else { 0 };
            frames.extend(
                row.iter()
                    .map(|weight| weight * turn)
                    .map(|weight| Sample::new(word(weight.re), im(weight.im))),
            );
        }
    }
    frames
}

/// The settings that are the top bits of each pair of order words. A core of fixed order needs only one, and one that
/// loads its table gets a table for each pair.
pub fn settings_from(spec: &Spec, pairs: &[[u32; 2]]) -> Vec<FrameSettings> {
    if spec.loads_table() {
        let names = ["unit", "axes", "disc", "ones"].into_iter().take(pairs.len());
        return names
            .map(|name| FrameSettings::of_table(tables::named(name, spec.table_entries())))
            .collect();
    }
    let top_bits =
        |pair: &[u32; 2]| FrameSettings::from_fn(spec, |setting, bits| pair[setting as usize] >> (32 - bits));
    let mut all: Vec<_> = pairs.iter().map(top_bits).collect();
    all.dedup();
    all
}

/// Checks the bound on these frames, and returns the errors.
pub fn errors_on(
    core: &Core,
    frames: impl Fn(&GoldenCore) -> Vec<Sample>,
    settings: &FrameSettings,
) -> ErrorStats {
    let description = &core.description;
    let golden = GoldenCore::new(description, settings);
    let (frames, mut stats) = (frames(&golden), ErrorStats::of(description));
    stats.add(&transform(core, &frames, settings).unwrap(), &golden.transform(&frames));
    let limit = description.error_bound + golden.tolerance();
    assert!(stats.worst().error <= limit, "{}: {:?} is over {limit}", description.command, stats.worst());
    stats
}

/// Checks the bound on noise and extremes, at several orders if they are chosen at run time.
pub fn check(text: &str) -> Core {
    check_core(core(text))
}

fn check_core(core: Core) -> Core {
    let spec = &core.description.spec;
    let pairs = [[0, 0x9e37_79b9], [0x2f5c_28f5, 0xffff_ffff], [1 << 31, 1 << 31], [0xffff_ffff, 0]];
    let count = (512 / spec.samples()).max(1);
    for settings in settings_from(spec, &pairs) {
        errors_on(&core, |golden| [noise(&core, count), extremes(&core, golden)].concat(), &settings);
    }
    core
}
