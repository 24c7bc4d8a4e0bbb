//! Between the user's units and the core's words.

use hdl_gen_spec::counted;

use super::{
    inverse::Evidence,
    packing::other_reading,
    request::{LARGEST, ReadRequest},
    source::{Coding, FileFacts, Place, Remarks, Result, refuse},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum ScaleOrigin {
    /// The values are input words.
    Words,
    /// The smallest power of two that holds the values.
    Fitted,
    /// From `--full-scale`.
    Given,
    /// The values are another core's results.
    Inverse,
}

#[derive(Clone, Copy, Debug)]
pub struct Scale {
    /// One LSB in the user's units.
    pub lsb: f64,
    origin: ScaleOrigin,
    /// The magnitude of the most negative word.
    pub words: f64,
    /// Values at the very top of a given full scale, which the largest word is one LSB short of.
    clipped: u64,
    /// For an inverse core, whose LSB waits for a look at the results.
    pub open: Option<Evidence>,
    /// Whether the values are whole numbers, and no floating-point audio.
    is_whole: bool,
    /// One of the user's units in those of the results. Words for an inverse count the first core's output LSB.
    unit: f64,
}

impl Scale {
    pub fn full_scale(self) -> f64 {
        self.lsb * self.words
    }

    pub fn word(self, value: f64) -> i64 {
        (self.rounded(value) as i64).min(self.words as i64 - 1)
    }

    /// One output LSB in the units of the results.
    pub fn output_lsb(self, shift: i32) -> f64 {
        self.lsb * self.unit * f64::from(shift).exp2()
    }

    /// Whether the signal is in the units of integer audio, before this core or before the one that it undoes.
    pub fn is_integral(self, shift: i32) -> bool {
        self.is_whole || self.origin == ScaleOrigin::Inverse && self.output_lsb(shift) >= 1.0
    }

    pub fn remark(self, bits: u32, remarks: &mut Remarks) {
        let (lsb, full_scale) = (self.lsb, self.full_scale());
        remarks.note(match self.origin {
            ScaleOrigin::Words => "the samples are whole numbers, and are input words as they stand".into(),
            ScaleOrigin::Fitted => format!(
                "scaled by 2^{} and rounded to fit {bits} bits: full scale is {full_scale:?} and 1 LSB is \
                 {lsb:.3e}; the output is scaled back",
                -lsb.log2().round() as i32
            ),
            ScaleOrigin::Given => format!("scaled to a full scale of {full_scale:?}: 1 LSB is {lsb:.3e}"),
            ScaleOrigin::Inverse => {
                format!("the samples are another core's results, whose LSB is {lsb:?}")
            }
        });
        if self.clipped > 0 {
            let values = counted(self.clipped, "value");
            remarks.warn(format!("{values} at full scale became the largest word, 1 LSB below"));
        }
    }

    fn rounded(self, value: f64) -> f64 {
        (value / self.lsb).round_ties_even()
    }

    fn holds(self, value: f64) -> bool {
        (-self.words..self.words).contains(&self.rounded(value))
    }
}

/// What the values so far say about the scale.
pub struct ValueRange {
    /// Input words as they stand, or the given full scale.
    scale: Scale,
    least: f64,
    most: f64,
    all_whole: bool,
    first_outside: Option<(f64, Place)>,
    inverse_lsb: Option<f64>,
    /// The largest power of two that divides every value.
    step: f64,
}

impl ValueRange {
    pub fn new(request: &ReadRequest) -> Self {
        let (words, full_scale) = ((1_u64 << (request.bits - 1)) as f64, request.options.full_scale);
        let (lsb, origin) =
            full_scale.map_or((1.0, ScaleOrigin::Words), |given| (given / words, ScaleOrigin::Given));
        let scale = Scale { lsb, origin, words, clipped: 0, open: None, is_whole: false, unit: 1.0 };
        let (inverse_lsb, step) = (request.inverse_lsb, f64::INFINITY);
        Self { scale, least: 0.0, most: 0.0, all_whole: true, first_outside: None, inverse_lsb, step }
    }

    pub fn add(&mut self, value: f64, place: Place) -> Result {
        if value.abs() > LARGEST {
            refuse!("{place}: {value:e} is out of range, since the limit is {LARGEST:e}; replace it");
        }
        (self.least, self.most) = (self.least.min(value), self.most.max(value));
        self.all_whole = self.all_whole && value.fract() == 0.0;
        if self.inverse_lsb.is_some() && value.is_normal() {
            let size = f64::from_bits(value.abs().to_bits() >> 52 << 52);
            self.step =
                self.step.min(size / (1_u64 << (52 - value.to_bits().trailing_zeros().min(52))) as f64);
        }
        if self.scale.origin != ScaleOrigin::Given {
            let is_outside = !(-self.scale.words..self.scale.words).contains(&value);
            self.first_outside = self.first_outside.or(is_outside.then_some((value, place)));
        } else if value.abs() > self.scale.full_scale() {
            let given = self.scale.full_scale();
            refuse!("{place}: {value} is out of range for --full-scale {given}; raise that, or leave it out");
        } else {
            self.scale.clipped += u64::from(!self.scale.holds(value));
        }
        Ok(())
    }

    /// The scale for all the values.
    pub fn scale(&self, found: &FileFacts, request: &ReadRequest) -> Result<Scale> {
        let (peak, coding, inverse) = (self.most.max(-self.least), found.coding, self.inverse_lsb);
        let is_words = self.all_whole && !(coding == Coding::FloatAudio && peak == 1.0);
        let scale = match (self.first_outside, inverse.filter(|_| coding != Coding::Words)) {
            _ if self.scale.origin == ScaleOrigin::Given => self.scale,
            (_, Some(usual)) => {
                let (finest, step) = (self.fitted().lsb, self.step);
                let lsb = if step < usual { finest } else { usual.max(finest) };
                let open = Some(Evidence { usual, finest, step, peak });
                Scale { lsb, origin: ScaleOrigin::Inverse, open, ..self.scale }
            }
            (None, _) if is_words => self.scale,
            (Some((value, place)), _) if is_words && matches!(coding, Coding::Numbers | Coding::Words) => {
                let (words, fitted) = (self.scale.words, self.fitted());
                let bits = (-self.least).max(self.most + 1.0).log2().ceil() + 1.0;
                let wider = (bits <= 32.0).then(|| format!(", or generate the core with --bits {bits}"));
                refuse!(
                    "{place}: {value} is out of range, since whole numbers are input words, from -{words} to {}; \
                     {}scale them with --full-scale {}{}",
                    words - 1.0,
                    other_reading(request, found.word_bits, self.least, self.most),
                    fitted.full_scale(),
                    wider.unwrap_or_default()
                )
            }
            _ => self.fitted(),
        };
        let are_results = coding == Coding::Words && scale.origin == ScaleOrigin::Words;
        let unit = inverse.filter(|_| are_results).unwrap_or(1.0);
        Ok(Scale { is_whole: is_words, unit, ..scale })
    }

    fn fitted(&self) -> Scale {
        let mut scale = Scale { lsb: f64::MIN_POSITIVE, origin: ScaleOrigin::Fitted, ..self.scale };
        while !(scale.holds(self.least) && scale.holds(self.most)) {
            scale.lsb *= 2.0;
        }
        scale
    }
}
