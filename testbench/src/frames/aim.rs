//! Frames that take one part of one output where it is wanted.

use hdl_gen_sim::{Complex64, Sample};

/// Halvings of the interval in which a frame's gain is sought: enough for the longest words.
const BISECTIONS: usize = 48;

/// The lowest or the highest word of `bits` bits.
pub fn full_scale(bits: u32, lowest: bool) -> i64 {
    i64::MAX >> (64 - bits) ^ -i64::from(lowest)
}

/// The weight of each input word, real before imaginary, in one part of the output with the weights `row`.
pub fn weights(row: &[Complex64], imaginary: bool, complex_input: bool) -> Vec<f64> {
    let pairs = row.iter().map(|h| if imaginary { [h.im, h.re] } else { [h.re, -h.im] });
    pairs.flat_map(|[re, im]| [re, if complex_input { im } else { 0.0 }]).collect()
}

fn samples(words: &[i64]) -> Vec<Sample> {
    words.chunks(2).map(|pair| Sample::new(pair[0], pair[1])).collect()
}

/// The frame that takes the sum with these weights furthest up, or down if `negative`.
pub fn maximiser(weights: &[f64], bits: u32, negative: bool) -> Vec<Sample> {
    samples(&weights.iter().map(|&weight| full_scale(bits, (weight < 0.0) != negative)).collect::<Vec<_>>())
}

/// A frame whose sum with these weights is about as near to `target` as words of `bits` bits allow.
///
/// It is a multiple of the weights, clipped to the words, which leaves the other outputs as small as can be.
pub fn reaching(weights: &[f64], bits: u32, target: f64) -> Vec<Sample> {
    let [lowest, highest] = [true, false].map(|low| full_scale(bits, low) as f64);
    let word = |weight: f64, gain: f64| (weight * gain).clamp(lowest, highest);
    let sum = |gain: f64| weights.iter().map(|&weight| weight * word(weight, gain)).sum::<f64>();
    let mut far = target / weights.iter().map(|weight| weight * weight).sum::<f64>().max(f64::EPSILON);
    for _ in 0..BISECTIONS {
        if sum(far).abs() >= target.abs() {
            break;
        }
        far *= 2.0;
    }
    let mut near = 0.0;
    for _ in 0..BISECTIONS {
        let middle = (near + far) / 2.0;
        if sum(middle).abs() < target.abs() { near = middle } else { far = middle }
    }
    let mut words: Vec<_> = weights.iter().map(|&weight| word(weight, far).round()).collect();
    // Single steps make up for the rounding.
    let mut miss = target - weights.iter().zip(&words).map(|(weight, word)| weight * word).sum::<f64>();
    for (&weight, word) in weights.iter().zip(&mut words).filter(|(weight, _)| **weight != 0.0) {
        let moved = (*word + (miss / weight).round().clamp(-1.0, 1.0)).clamp(lowest, highest);
        miss -= weight * (moved - *word);
        *word = moved;
    }
    samples(&words.iter().map(|&word| word as i64).collect::<Vec<_>>())
}

#[cfg(test)]
mod tests {
    use hdl_gen_sim::Golden;

    use super::*;

    fn part(golden: &Golden, frame: &[Sample], position: usize, imaginary: bool) -> f64 {
        let output = golden.transform(frame)[position];
        if imaginary { output.im } else { output.re }
    }

    #[test]
    fn no_corner_of_the_input_range_beats_a_maximiser() {
        let golden = Golden::new(4, "0.37".parse().unwrap());
        let corner = |signs: usize| -> Vec<Sample> {
            let word = |bit: usize| full_scale(4, signs >> bit & 1 == 1);
            (0..4).map(|index| Sample::new(word(index), word(index + 4))).collect()
        };
        assert_eq!(corner(1)[0], Sample::new(-8, 7));
        for variant in 0..16 {
            let (position, imaginary, negative) = (variant / 4, variant & 2 != 0, variant & 1 != 0);
            let sign = if negative { -1.0 } else { 1.0 };
            let reach = |frame: Vec<Sample>| sign * part(&golden, &frame, position, imaginary);
            let furthest = (0..256).map(corner).map(reach).fold(0.0, f64::max);
            let weights = weights(&golden.row(position), imaginary, true);
            assert!(reach(maximiser(&weights, 4, negative)) > furthest - 1e-9);
        }
    }

    #[test]
    fn a_target_within_reach_is_met_even_where_words_are_clipped() {
        let golden = Golden::new(64, "0.37".parse().unwrap());
        for (imaginary, complex_input, target) in
            [(false, false, 7.0), (true, false, -340.0), (true, true, 800.0)]
        {
            let frame = reaching(&weights(&golden.row(5), imaginary, complex_input), 8, target);
            assert!((part(&golden, &frame, 5, imaginary) - target).abs() < 0.05, "{target}");
            assert!(
                frame.iter().flat_map(|sample| [sample.re, sample.im]).all(|word| word as i8 as i64 == word)
            );
        }
    }
}
