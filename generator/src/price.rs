//! The search for the price of error at which a design just keeps to its error budget.

/// The least and the greatest factor by which a round may change a price.
pub type Step = std::ops::RangeInclusive<f64>;

/// Each round aims this much under the budget, and once time is up ever more so, so that some round fits.
const CAUTION: f64 = 0.01;
const LATE_CAUTION: f64 = 0.05;
/// Late rounds before giving up. By then the price has risen by over 2¹⁰⁰, which is more than words can follow.
const LATE_ROUNDS: usize = 80;

/// Counts the rounds, and keeps the cheapest design that fits.
pub struct Search<T> {
    round: usize,
    rounds: usize,
    step: Step,
    best: Option<(f64, T)>,
}

impl<T> Search<T> {
    /// A search of `rounds`, and more only while nothing fits.
    pub fn new(rounds: usize, step: Step) -> Self {
        Self { round: 0, rounds, step, best: None }
    }

    pub fn goes_on(&self) -> bool {
        self.round < self.rounds + if self.best.is_none() { LATE_ROUNDS } else { 0 }
    }

    /// Takes a design that uses the fraction `utilisation` of the budget, and returns the factor for the next price.
    pub fn record(&mut self, utilisation: f64, cost: f64, design: T) -> f64 {
        if utilisation <= 1.0 && self.best.as_ref().is_none_or(|best| cost < best.0) {
            self.best = Some((cost, design));
        }
        self.round += 1;
        let caution = 1.0 + CAUTION + LATE_CAUTION * (self.round + 1).saturating_sub(self.rounds) as f64;
        (utilisation * caution).clamp(*self.step.start(), *self.step.end())
    }

    pub fn best(self) -> Option<T> {
        self.best.map(|best| best.1)
    }
}
