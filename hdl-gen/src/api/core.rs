//! Generating, storing and running a core.

use std::{collections::BTreeMap, fmt, path::Path};

use hdl_gen_generator as generator;
use hdl_gen_sim::{Complex64, Golden};
use hdl_gen_spec::{
    Architecture, Chip, Description, Flags, FrameSettings, Input, Order, Output, Ratio, folder, verilog,
};

use super::{Error, ErrorKind, Estimate, Sample, Simulator};
use crate::{Options, RoundTrip, assemble::CheckedFiles, inverse, loading, request};

/// A transform core: its hardware and what is proven of it.
#[derive(Clone)]
pub struct Core(pub(crate) hdl_gen_spec::Core);

impl Core {
    /// Builds the core that the command line builds from the same options. It reads the file of any table.
    pub fn generate(options: &Options) -> Result<Self, Error> {
        generator::generate(&with_table_read(options)?).map(Self).map_err(Error::of_generator)
    }

    /// Builds the core of these flags, as the Python package does. No release promises it.
    #[doc(hidden)]
    pub fn of_flags(flags: Flags, inverse_of: Option<&Self>) -> Result<Self, Error> {
        let options = request::options(flags, inverse_of.map(|first| &first.0.description.spec));
        let options = options.map_err(|cause| ErrorKind::Options.because(cause))?;
        inverse_of.map_or_else(|| Self::generate(&options), |first| first.generate_inverse(&options))
    }

    /// The options that `--inverse-of` implies: those of the core that gives back this one's input words.
    pub fn inverse_options(&self) -> Result<Options, Error> {
        inverse::options(&self.0.description, Flags::default())
            .map_err(|cause| ErrorKind::Options.because(cause))
    }

    /// Builds the inverse of this core from its [`inverse_options`](Self::inverse_options), changed or not.
    pub fn generate_inverse(&self, options: &Options) -> Result<Self, Error> {
        inverse::generate(&self.0.description, &with_table_read(options)?)
            .map(Self)
            .map_err(Error::of_generator)
    }

    /// What is proven of this core followed by `inverse`. With run-time orders, those must cancel in every frame.
    /// With a run-time table, it holds on the [`condition`](RoundTrip::condition) that it names.
    pub fn round_trip(&self, inverse: &Self) -> Result<RoundTrip, Error> {
        RoundTrip::new(&self.0.description, &inverse.0.description)
            .map_err(|cause| ErrorKind::Options.because(cause))
    }

    /// Reads a core's folder. The core comes from the netlist there, so edits of the Verilog do not show.
    pub fn load(folder: impl AsRef<Path>) -> Result<Self, Error> {
        folder::read(folder.as_ref()).map(Self).map_err(|cause| ErrorKind::Folder.because(cause))
    }

    /// Checks the core in the simulator and writes its whole folder, just as the command line does.
    ///
    /// It replaces a core that is there. Any of that core's files that were edited are kept, with `.bak` added to
    /// their names, and no other file is touched.
    ///
    /// ```
    /// # use hdl_gen::{Core, Options};
    /// # let out = tempfile::tempdir()?;
    /// let folder = out.path().join("dfrht");
    /// Core::generate(&Options::new(4, 12))?.save(&folder)?;
    /// assert!(folder.join("rtl/dfrht_n4_w12.v").exists());
    /// assert_eq!(Core::load(&folder)?.out_bits(), 14);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn save(&self, folder: impl AsRef<Path>) -> Result<(), Error> {
        let contents = CheckedFiles::checked(&self.0).map_err(|cause| ErrorKind::Check.because(cause))?;
        contents.write(folder.as_ref()).map(drop).map_err(|cause| ErrorKind::Folder.because(cause))
    }

    /// The synthesizable files: each one's path within a core's folder, and its text.
    pub fn verilog(&self) -> Vec<(String, String)> {
        verilog::sources(&self.0)
    }

    /// The name of the core and of its plain top module.
    pub fn name(&self) -> &str {
        &self.0.description.name
    }

    /// Samples in a row. A frame has [`rows`](Self::rows) of them, in raster order.
    pub fn n(&self) -> usize {
        self.0.description.n
    }

    /// Rows in a frame: 1 for a transform in one dimension.
    pub fn rows(&self) -> usize {
        self.0.description.rows
    }

    /// How the hardware is laid out. It is never [`Architecture::Auto`].
    pub fn architecture(&self) -> Architecture {
        self.0.description.architecture
    }

    /// Samples in a beat.
    pub fn lanes(&self) -> usize {
        self.0.description.lanes
    }

    /// The width of an input word.
    pub fn bits(&self) -> u32 {
        self.0.description.bits
    }

    /// The width of an output word.
    pub fn out_bits(&self) -> u32 {
        self.0.description.out_bits
    }

    /// An output's LSB is 2^this times an input's.
    pub fn shift(&self) -> i32 {
        self.0.description.shift
    }

    /// Whether a result can be too large for the output word. It is then clipped, and `out_overflow` says so.
    pub fn saturates(&self) -> bool {
        self.0.description.can_overflow()
    }

    /// Whether the output is real or complex. The imaginary part of a real output reads as zero.
    pub fn output(&self) -> Output {
        self.0.description.output
    }

    /// Whether the input is real or complex.
    pub fn input(&self) -> Input {
        self.0.description.input
    }

    /// The order of the transform, along the rows.
    ///
    /// A core with a table has no one order, and gives [`Order::Runtime`] with no [`order_bits`](Self::order_bits).
    /// If it loads the table, [`transform_at`](Self::transform_at) takes any order. If it has built-in
    /// [`eigenvalues`](Self::eigenvalues), it takes none: call [`transform`](Self::transform).
    pub fn order(&self) -> Order {
        self.0.description.order.unwrap_or(Order::Runtime)
    }

    /// The order down the columns, if a frame has several rows. For a table it is like [`order`](Self::order).
    pub fn column_order(&self) -> Option<Order> {
        self.0.description.column_order.or((self.rows() > 1).then_some(Order::Runtime))
    }

    /// The width of `in_order`, if the order is chosen at run time.
    pub fn order_bits(&self) -> Option<u32> {
        self.0.description.order_bits
    }

    /// Cycles from a beat in to the same beat out, with gapless input.
    pub fn latency(&self) -> usize {
        self.0.description.latency
    }

    /// Cycles from one frame's first beat to the next one's, at full load.
    pub fn interval(&self) -> usize {
        self.0.description.interval
    }

    /// The proven worst error of a real or imaginary output, in output LSB, against the exact value clipped to the word.
    pub fn error_bound(&self) -> f64 {
        self.0.description.error_bound
    }

    /// The chip that the core is made for, if any.
    pub fn device(&self) -> Option<Chip> {
        self.0.description.device
    }

    /// The clock in MHz that the core is made for. Without a chip it is only that of the constraint files.
    pub fn freq(&self) -> f64 {
        self.0.description.freq
    }

    /// What the core is expected to take and to reach on its chip, if it has one.
    ///
    /// A core that is too large for its chip is still generated, so look at [`Estimate::fits`].
    pub fn estimate(&self) -> Option<Estimate> {
        Estimate::of(&self.0.description)
    }

    /// The `in_order` word nearest to `order`, for a core that takes its order at run time.
    pub fn order_word(&self, order: Ratio) -> Result<u32, Error> {
        order_word(&self.0.description, order)
    }

    /// What the hardware makes of any number of whole frames. The core's order or table must be fixed.
    pub fn transform(&self, frames: &[Sample]) -> Result<Vec<Sample>, Error> {
        self.transform_owned(frames.to_vec(), None)
    }

    /// Like [`transform`](Self::transform) for a core that takes its order at run time, with the
    /// [`order_word`](Self::order_word) of `order`. A core with rows takes it in both directions. A core that
    /// loads its table is loaded with the eigenvalues of `order`.
    ///
    /// ```
    /// use hdl_gen::{Core, Input, Options, Order, Sample};
    ///
    /// let mut options = Options::new(16, 12);
    /// options.order = Order::Runtime;
    /// options.input = Input::Complex;
    /// let core = Core::generate(&options)?;
    ///
    /// let ramp: Vec<_> = (0..16).map(|i| Sample::new(20 * i, 0)).collect();
    /// let there = core.transform_at(&ramp, "0.37".parse()?)?;
    /// let back = core.transform_at(&there, "-0.37".parse()?)?;
    /// assert!(back.iter().zip(&ramp).all(|(y, x)| (y - x).l1_norm() <= 2));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn transform_at(&self, frames: &[Sample], order: Ratio) -> Result<Vec<Sample>, Error> {
        self.transform_owned(frames.to_vec(), Some((order, order)))
    }

    /// Like [`transform_at`](Self::transform_at), with another order down the columns.
    pub fn transform_at_orders(
        &self,
        frames: &[Sample],
        order: Ratio,
        column_order: Ratio,
    ) -> Result<Vec<Sample>, Error> {
        if self.rows() == 1 {
            let cause = format!("{} has one row, and so no column order; call transform_at", self.name());
            return Err(ErrorKind::Input.because(cause));
        }
        self.transform_owned(frames.to_vec(), Some((order, column_order)))
    }

    /// The core just after a reset, to be stepped a cycle at a time.
    pub fn simulator(&self) -> Simulator {
        Simulator::new(&self.0)
    }

    /// The whole core as named texts, which the Python package pickles. No release promises it.
    #[doc(hidden)]
    pub fn pack(&self) -> BTreeMap<String, String> {
        folder::pack(&self.0)
    }

    /// Undoes [`pack`](Self::pack). No release promises it.
    #[doc(hidden)]
    pub fn unpack(texts: &BTreeMap<String, String>) -> Result<Self, Error> {
        folder::unpack(texts).map(Self).map_err(|cause| ErrorKind::Input.because(cause))
    }

    /// The transform in the frames' own memory, which spares the Python package a copy. No release promises it.
    #[doc(hidden)]
    pub fn transform_owned(
        &self,
        frames: Vec<Sample>,
        orders: Option<(Ratio, Ratio)>,
    ) -> Result<Vec<Sample>, Error> {
        let core = &self.0.description;
        let refuse = |cause| Err(ErrorKind::Input.because(format!("{} {cause}", core.name)));
        let settings = match orders {
            Some(orders) if core.loads_table() => {
                let table = loading::of_lengths(core, [None; 2], orders.into());
                FrameSettings::of_table(table.expect("a frame's own lengths suit it"))
            }
            Some((order, column_order)) => frame_settings(core, order, column_order)?,
            None if core.is_fixed() => FrameSettings::NONE,
            None if core.loads_table() => {
                return refuse("loads its table at run time; call transform_with or transform_at");
            }
            None => return refuse("takes its order at run time; call transform_at"),
        };
        self.run(frames, &settings)
    }

    pub(super) fn run(
        &self,
        mut frames: Vec<Sample>,
        settings: &FrameSettings,
    ) -> Result<Vec<Sample>, Error> {
        let samples = self.0.description.samples();
        if !frames.len().is_multiple_of(samples) {
            let cause = format!("{} samples are no whole frames of {samples}; pad them", frames.len());
            return Err(ErrorKind::Input.because(cause));
        }
        check_samples(&self.0.description, &frames)?;
        hdl_gen_sim::transform_in_place(&self.0, &mut frames, settings)
            .map_err(|cause| ErrorKind::Check.because(cause))?;
        Ok(frames)
    }
}

impl fmt::Debug for Core {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Core").field(&self.0.description.command).finish()
    }
}

/// The transform of one frame in floating point: what a core approximates.
///
/// The frame's length must be a power of two from 2 to 65536.
pub fn exact_transform(frame: &[Sample], order: Ratio) -> Result<Vec<Complex64>, Error> {
    if !Golden::has_length(frame.len()) {
        let cause = format!("a frame of {} samples; give a power of two from 2 to 65536", frame.len());
        return Err(ErrorKind::Input.because(cause));
    }
    Ok(Golden::new(frame.len(), order).transform(frame))
}

/// The transform in two dimensions of one frame in raster order, in floating point.
///
/// `order` is that along the `rows`. Both sides must be powers of two, with at most 2¹⁸ samples in all.
pub fn exact_transform_2d(
    frame: &[Sample],
    rows: usize,
    order: Ratio,
    column_order: Ratio,
) -> Result<Vec<Complex64>, Error> {
    Ok(Golden::with_rows(row_length(frame, rows)?, order, rows, column_order).transform(frame))
}

fn with_table_read(options: &Options) -> Result<Options, Error> {
    request::with_table_read(options.clone()).map_err(|cause| ErrorKind::Options.because(cause))
}

/// The samples in each of the `rows` of a frame that some core has.
pub(super) fn row_length(frame: &[Sample], rows: usize) -> Result<usize, Error> {
    let n = frame.len().checked_div(rows).filter(|n| n * rows == frame.len()).unwrap_or(0);
    if !Golden::has_length(n) || !(rows == 1 || Golden::has_length(rows)) || frame.len() > 1 << 18 {
        let cause = format!(
            "a frame of {} samples in {rows} rows; give a power of two of rows, each a power of two from 2 to 65536, \
             and at most 262144 samples",
            frame.len()
        );
        return Err(ErrorKind::Input.because(cause));
    }
    Ok(n)
}

pub(super) fn order_word(core: &Description, order: Ratio) -> Result<u32, Error> {
    let fixed = || match core.order {
        Some(order) => format!("{} has the fixed order {order}; generate it with Order::Runtime", core.top),
        None if core.loads_table() => {
            format!("{} has no port for an order; load it with the table_of_length of that order", core.top)
        }
        None => format!(
            "{} has a fixed table; call transform, or generate it with Eigenvalues::Runtime",
            core.top
        ),
    };
    let bits = core.order_bits.ok_or_else(|| ErrorKind::Input.because(fixed()))?;
    Ok(hdl_gen_spec::order_word(order, bits))
}

/// The settings nearest to these orders, for a core that takes them at run time.
pub(super) fn frame_settings(
    core: &Description,
    order: Ratio,
    column_order: Ratio,
) -> Result<FrameSettings, Error> {
    order_word(core, order).map(|_| FrameSettings::nearest(core, order, column_order))
}

/// Refuses what the ports would wrap or drop in silence.
pub(super) fn check_samples(core: &Description, samples: &[Sample]) -> Result<(), Error> {
    let half = 1_i64 << (core.bits - 1);
    for (index, sample) in samples.iter().enumerate() {
        let fault = if !(-half..half).contains(&sample.re) || !(-half..half).contains(&sample.im) {
            format!("does not fit {} bits; scale it to -{half}..={}", core.bits, half - 1)
        } else if sample.im != 0 && core.input == Input::Real {
            format!("is not real; generate {} with Input::Complex", core.top)
        } else {
            continue;
        };
        return Err(
            ErrorKind::Input.because(format!("sample {index}, {}{:+}j, {fault}", sample.re, sample.im))
        );
    }
    Ok(())
}
