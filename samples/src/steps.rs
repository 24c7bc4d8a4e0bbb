//! Tells a column of times from one of samples, by how it rises.

/// Printed times are rounded, so equal steps differ by up to this share.
const STEP_TOLERANCE: f64 = 0.02;
/// Or by one in their last digit, if a step is at least so many of those.
const PRINTED_STEP: f64 = 8.0;
/// A simulator's uneven times show in this many rows that rise from 0; a signal does so by chance once in 8! times.
const UNEVEN_ROWS: usize = 8;

pub struct Steps {
    pub first: f64,
    pub are_equal: bool,
    rows: usize,
    start: f64,
    are_fractions: bool,
}

impl Steps {
    /// `None` unless every value is above the one before. Printed values are rounded to their `last_digit`.
    pub fn of(values: &[f64], last_digit: f64) -> Option<Self> {
        let steps = Vec::from_iter(values.windows(2).map(|pair| pair[1] - pair[0]));
        let first = *steps.first().filter(|_| steps.iter().all(|&step| step > 0.0))?;
        let is_rounded = values.len() >= UNEVEN_ROWS && first >= PRINTED_STEP * last_digit;
        let tolerance = (STEP_TOLERANCE * first).max(if is_rounded { 1.5 * last_digit } else { 0.0 });
        Some(Self {
            first,
            are_equal: steps.iter().all(|step| (step - first).abs() <= tolerance),
            rows: values.len(),
            start: values[0],
            are_fractions: steps.iter().any(|step| (step - step.round()).abs() > 1e-9 * step),
        })
    }

    /// Whether they are equal, and enough to show it.
    pub fn are_even(&self) -> bool {
        self.are_equal && self.rows > 2
    }

    pub fn are_times(&self) -> bool {
        self.are_fractions && (self.are_even() || self.start == 0.0 && self.rows >= UNEVEN_ROWS)
    }
}
