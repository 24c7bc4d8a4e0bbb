//! The input LSB of a core that undoes another: that core's output LSB, unless the first run was scaled.

use super::source::Remarks;

/// A signal under so many steps has only a few bits.
const FEW_STEPS: f64 = 64.0;
/// Results that were halved or quartered are whole words of a finer LSB too, as those of a scaled first run are.
const SMALL_FACTOR: f64 = 4.0;
/// A run that scales its samples fills over half of its word, and an inexact round trip may overshoot that.
const FILLED: std::ops::Range<f64> = 0.45..1.25;

/// What the folder and the samples say about their LSB.
#[derive(Clone, Copy, Debug)]
pub struct Evidence {
    /// The first core's output LSB if it took whole numbers.
    pub usual: f64,
    /// The finest power of two at which the samples fit the input word.
    pub finest: f64,
    /// The largest that divides them all.
    pub step: f64,
    pub peak: f64,
}

impl Evidence {
    /// `guess` is the finest LSB that the samples allow and at which the results fit, and `fullness` their share of
    /// the output word at it. A full scale is so many `words`.
    pub fn choose(self, guess: f64, fullness: f64, words: f64, remarks: &mut Remarks) -> f64 {
        let Self { usual, finest, step, peak } = self;
        let (fits, is_exact, is_faint) = (finest <= usual, step >= finest, peak < FEW_STEPS * usual.max(1.0));
        let is_divided = step * SMALL_FACTOR >= usual && !FILLED.contains(&(fullness * guess / step));
        let first = format!("the first core's LSB of {usual:?} (--full-scale {:?})", usual * words);
        let other = format!("an LSB of {guess:?} (--full-scale {:?})", guess * words);
        let scaled = format!("the samples are whole words of {other}, as from a first run that was scaled");
        if fits && step < usual && (!is_exact || is_divided) {
            let bits = (peak / usual + 1.0).log2().ceil();
            let doubt =
                format!("{first} leaves {bits} bits of them; if the first run was scaled, take {other}");
            remarks
                .warnings
                .extend((is_exact || is_faint).then(|| format!("the samples are rounded, and {doubt}")));
            return usual;
        } else if !is_exact {
            let cure = "scale them down to see what the hardware gives";
            remarks
                .warn(format!("the samples do not fit the input word at {first}, and take {other}; {cure}"));
        } else if guess != usual && (!fits || is_faint) {
            remarks.note(format!("{scaled}, and {first} cannot carry them"));
        } else if guess != usual {
            remarks.warn(format!("{scaled}; if they were scaled after it, take {first}"));
        }
        guess
    }
}
