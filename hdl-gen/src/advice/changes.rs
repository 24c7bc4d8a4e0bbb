//! Changes to a core's options. None touches what the core computes, and each keeps whatever it can of the rest.

use hdl_gen_fabric::Device;
use hdl_gen_spec::{Algorithm, Architecture, Multipliers, Options, Spec, chip_of};

/// The changes that cost no samples, the likeliest to help first.
pub const FREE: [fn(Options) -> Options; 4] = [by_clock, fast, any_multipliers, any_layout];

pub fn made_for(mut options: Options, device: &'static Device, mhz: f64) -> Options {
    (options.device, options.freq) = (Some(chip_of(device)), mhz);
    if options.multipliers == Multipliers::Dsp && !device.has_dsps() {
        any_multipliers(options)
    } else {
        options
    }
}

pub fn at_clock(mut options: Options, mhz: f64) -> Options {
    options.freq = mhz;
    options
}

/// With every change that costs no samples.
pub fn freed(options: Options) -> Options {
    FREE.iter().fold(options, |options, change| change(options))
}

pub fn by_clock(mut options: Options) -> Options {
    (options.pipeline, options.schedule) = (1, None);
    options
}

fn fast(mut options: Options) -> Options {
    if Spec::new(&options).is_ok_and(|spec| spec.algorithm == Algorithm::Paper) {
        options.algorithm = Some(Algorithm::Fast);
    }
    options
}

fn any_multipliers(mut options: Options) -> Options {
    options.multipliers = Multipliers::Auto;
    options
}

/// Leaves it to the generator how the same lanes are served.
fn any_layout(mut options: Options) -> Options {
    (options.radix, options.tune) = (None, None);
    if matches!(options.architecture, Architecture::OnePass | Architecture::TwoPass) {
        options.architecture = Architecture::Auto;
    }
    options
}

pub fn with_lanes(mut options: Options, lanes: usize) -> Options {
    let is_stream = |options: &Options| {
        let kind = Spec::new(options).map(|spec| spec.architecture);
        kind.is_ok_and(|kind| !matches!(kind, Architecture::Parallel | Architecture::Compact))
    };
    let was_stream = is_stream(&options);
    options.lanes = Some(lanes);
    if !(was_stream && is_stream(&options)) {
        (options.architecture, options.algorithm, options.radix) =
            (Architecture::Auto, Some(Algorithm::Fast), None);
    }
    options
}

pub fn compact(mut options: Options) -> Options {
    (options.architecture, options.lanes) = (Architecture::Compact, None);
    (options.algorithm, options.radix) = (None, None);
    options
}

/// Only the options that `explore` holds for all its cores.
pub fn shared_by_explore(options: Options) -> Options {
    let mut options = any_layout(any_multipliers(by_clock(options)));
    (options.architecture, options.lanes, options.algorithm) = (Architecture::Auto, None, None);
    (options.axis, options.c_model, options.timescale, options.name) = (false, false, None, None);
    (options.framing, options.id_bits, options.soc) = (None, None, false);
    options
}
