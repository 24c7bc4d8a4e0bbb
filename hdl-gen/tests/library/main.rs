//! Tests of the library API, the RustHDL block and the datasheet.

mod api;
mod busy;
mod chip;
mod datasheet;
mod reference;
mod rows;
#[cfg(feature = "rust-hdl")]
mod rust_hdl;
mod tables;

use hdl_gen::{Core, Eigenvalues, Input, Options, Order, Sample};

/// A core at order 0.37 with 10-bit words, and whatever else `adjust` sets.
fn core(n: usize, adjust: impl FnOnce(&mut Options)) -> Core {
    let mut options = Options::new(n, 10);
    options.order = "0.37".parse().unwrap();
    adjust(&mut options);
    Core::generate(&options).unwrap()
}

/// Two lanes, complex input and a run-time order.
fn flexible(options: &mut Options) {
    (options.lanes, options.input, options.order) = (Some(2), Input::Complex, Order::Runtime);
}

/// A table that is loaded at run time, in the place of that order.
fn loading(options: &mut Options) {
    (options.order, options.eigenvalues) = (Options::new(2, 4).order, Some(Eigenvalues::Runtime));
}

/// Frames that roam over the whole 10-bit range, starting at its most negative value.
fn frames(core: &Core, count: usize) -> Vec<Sample> {
    let imaginary = i64::from(core.input() == Input::Complex);
    let word = |i: i64| i * i * 389 % 1024 - 512;
    (0..(count * core.n()) as i64).map(|i| Sample::new(word(i), imaginary * word(3 * i))).collect()
}
