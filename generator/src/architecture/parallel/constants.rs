//! Shares the error between constants and roundings, and picks the constants.
//!
//! The constants' error is the L1 norm of each row of the matrix by which they change the transform, so constants
//! whose errors cancel are cheap. Whatever they leave goes to the roundings, where each halving costs a bit in
//! every adder.

use std::ops::RangeInclusive;

use crate::{
    datapath::{Alternatives, Graph, LARGE, Linear},
    real::{exp2, largest, smooth_log2},
};

/// Up to this many entries in all products' matrices, 12 MB, constants are also tried one by one.
const SMALL: usize = 1_500_000;
/// Sweeps over the constants, which seldom change after the third.
const SWEEPS: usize = 4;
/// The powers of two by which the price of error is varied, since its first estimate is rough. Large graphs try fewer.
const PRICE_STEPS: [RangeInclusive<i32>; 2] = [-2..=3, -1..=1];
/// The most of the budget that constants may take. What is left then costs every word two bits.
const MOST_USED: f64 = 0.75;

/// A graph, and what error its constants and roundings may have together.
pub struct Budget<'a> {
    pub graph: &'a Graph,
    pub linear: &'a Linear,
    pub alternatives: &'a Alternatives<'a>,
    pub full_scale: f64,
    pub allowed: f64,
    /// What one more bit in every word costs.
    pub bit_cost: f64,
}

impl Budget<'_> {
    /// The best choice from the alternatives with each output's error, unless none leaves room for rounding.
    pub fn choose(&self) -> Option<(Vec<usize>, Vec<f64>)> {
        let steps = PRICE_STEPS[usize::from(self.graph.nodes.len() > LARGE)].clone();
        let tried = steps.map(|step| self.scored(self.alternatives.choose(exp2(step))));
        let mut tried: Vec<_> = tried.collect();
        tried.sort_by(|a, b| a.0.total_cmp(&b.0));
        let products: usize = self.alternatives.groups.iter().map(|group| group.nodes.len()).sum();
        if products * self.graph.inputs * self.graph.outputs.len() <= SMALL {
            let changes = self.changes();
            let descend =
                |(_, choice, _): &(f64, Vec<usize>, _)| self.scored(self.descend(choice.clone(), &changes));
            let descended: Vec<_> = tried.iter().take(2).map(descend).collect();
            tried.extend(descended);
        }
        // A descent may trade away more accuracy than there is, but dear enough errors always give a choice that fits.
        tried.retain(|(_, _, errors)| largest(errors.iter().copied()) < MOST_USED * self.allowed);
        tried.into_iter().min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, choice, errors)| (choice, errors))
    }

    fn scored(&self, choice: Vec<usize>) -> (f64, Vec<usize>, Vec<f64>) {
        let mut errors = vec![0.0; self.graph.outputs.len()];
        self.linear.deviation(&self.alternatives.relative_errors(&choice), |output, _, entry| {
            errors[output] += entry.abs() * self.full_scale
        });
        (self.alternatives.cost(&choice) + self.rounding_cost(errors.iter().copied()), choice, errors)
    }

    /// Outputs share most of their words, so the one with the least room counts most: this takes the 8-norm of
    /// the factors by which they must be finer. Beyond `MOST_USED` a factor follows its tangent, to stay finite.
    fn rounding_cost(&self, errors: impl Iterator<Item = f64>) -> f64 {
        let eighth_power = |error: f64| {
            let (used, knee) = (error / self.allowed, 1.0 / (1.0 - MOST_USED));
            let finer =
                if used < MOST_USED { 1.0 / (1.0 - used) } else { knee + knee * knee * (used - MOST_USED) };
            let fourth = (finer * finer) * (finer * finer);
            fourth * fourth
        };
        self.bit_cost * smooth_log2(errors.map(eighth_power).sum()) / 8.0
    }

    /// For each product of each group, the error matrix for a relative error of one.
    fn changes(&self) -> Vec<Vec<Vec<f64>>> {
        let (inputs, mut relative_errors) = (self.graph.inputs, vec![0.0; self.graph.nodes.len()]);
        let mut change = |&node: &usize| {
            let mut matrix = vec![0.0; inputs * self.graph.outputs.len()];
            relative_errors[node] = 1.0;
            self.linear.deviation(&relative_errors, |output, input, entry| {
                matrix[output * inputs + input] = entry * self.full_scale
            });
            relative_errors[node] = 0.0;
            matrix
        };
        self.alternatives.groups.iter().map(|group| group.nodes.iter().map(&mut change).collect()).collect()
    }

    /// Gives each group in turn its best recipe, with errors taken to first order.
    fn descend(&self, mut choice: Vec<usize>, changes: &[Vec<Vec<f64>>]) -> Vec<usize> {
        let apply = |matrix: &mut [f64], group: usize, recipe: usize, sign: f64| {
            for (change, relative_error) in
                changes[group].iter().zip(&self.alternatives.groups[group].recipes[recipe].relative_errors)
            {
                matrix
                    .iter_mut()
                    .zip(change)
                    .for_each(|(entry, change)| *entry += sign * relative_error * change);
            }
        };
        let mut matrix = vec![0.0; self.graph.inputs * self.graph.outputs.len()];
        choice.iter().enumerate().for_each(|(group, &recipe)| apply(&mut matrix, group, recipe, 1.0));
        let mut trial = matrix.clone();
        for _ in 0..SWEEPS {
            let before = choice.clone();
            for (group, chosen) in choice.iter_mut().enumerate() {
                apply(&mut matrix, group, *chosen, -1.0);
                let scores =
                    self.alternatives.groups[group].recipes.iter().enumerate().map(|(index, recipe)| {
                        trial.copy_from_slice(&matrix);
                        apply(&mut trial, group, index, 1.0);
                        let errors =
                            trial.chunks(self.graph.inputs).map(|row| row.iter().map(|x| x.abs()).sum());
                        (recipe.cost + self.rounding_cost(errors), index)
                    });
                *chosen = scores.min_by(|a, b| a.0.total_cmp(&b.0)).map_or(*chosen, |best| best.1);
                apply(&mut matrix, group, *chosen, 1.0);
            }
            if choice == before {
                break;
            }
        }
        choice
    }
}
