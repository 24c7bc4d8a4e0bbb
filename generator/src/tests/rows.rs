//! Frames of several rows.

use hdl_gen_sim::{Complex64, GoldenCore, Sample};
use hdl_gen_spec::{Algorithm, FrameSettings, Spec};

use super::{KINDS, check, core, options};
use crate::{Coefficient, algorithm::eigenvalues::Spectrum, architecture::parallel::candidates::candidates};

#[test]
fn every_kind_of_core_takes_rows() {
    for kind in KINDS {
        let columns = if kind.contains("runtime") { "" } else { "column-order=0.81" };
        check(&format!("n=4 rows=2 bits=8 {kind} {columns}"));
        check(&format!("n=2 rows=8 bits=8 input=complex output=real shift=1 out-bits=6 {kind} {columns}"));
    }
}

#[test]
fn streams_take_every_lane_count_and_order_zero_in_either_dimension() {
    let orders =
        ["0.37 column-order=0.81", "0 column-order=0.37", "0.37 column-order=0", "runtime order-bits=8"];
    for (n, rows) in [(2, 2), (2, 16), (8, 4), (16, 2)] {
        for (lanes, orders) in
            (0..(n * rows as usize).ilog2()).flat_map(|bits| orders.map(|orders| (1 << bits, orders)))
        {
            for passes in ["two", "one"].into_iter().take(if orders.contains("runtime") { 1 } else { 2 }) {
                check(&format!(
                    "n={n} rows={rows} lanes={lanes} bits=6 architecture={passes}-pass order={orders}"
                ));
            }
        }
    }
}

#[test]
fn two_passes_skip_a_dimension_of_order_zero() {
    let [both, rows_only] = ["0.81", "0"].map(|columns| {
        core(&format!("n=16 rows=16 lanes=1 architecture=two-pass order=0.37 column-order={columns}"))
            .description
            .latency
    });
    assert!(both > 2 * 256 && rows_only < 128, "{both} and {rows_only}");
}

#[test]
fn parallel_blocks_take_every_pair_of_special_orders() {
    let orders = ["0", "0.5", "1", "1.5", "0.37"];
    for (order, columns) in orders.into_iter().flat_map(|order| orders.map(|columns| (order, columns))) {
        for size in ["n=4 rows=2 algorithm=fast", "n=2 rows=2 algorithm=paper shift=1"] {
            let text = format!("{size} bits=6 architecture=parallel order={order} column-order={columns}");
            let core = check(&text);
            assert!(!crate::factors(&core.description).is_empty(), "{text}");
        }
    }
    let hadamard = core("n=8 rows=8 architecture=parallel algorithm=fast order=1");
    assert_eq!(hadamard.description.resources, core("n=64 algorithm=fast order=1").description.resources);
}

#[test]
fn the_largest_picture_needs_no_transposing_memory() {
    let picture =
        check("n=512 rows=512 bits=8 lanes=1 order=0.37 column-order=0.81 architecture=two-pass").description;
    // The delay lines of two passes hold four words a sample, as they do in one dimension.
    let widest = picture.stages.iter().map(|stage| u64::from(stage.word_bits)).max().unwrap();
    assert!(picture.resources.memory_bits < (4 * widest) << 18 && picture.latency < 2 * 512 * 512 + 400);
}

#[test]
fn every_candidate_for_a_block_is_the_transform() {
    let orders = ["0", "0.5", "1", "1.5", "0.37"];
    let pairs = orders.into_iter().flat_map(|order| orders.map(|columns| [order, columns]));
    for ([order, columns], (n, rows)) in
        pairs.flat_map(|pair| [(4, 4), (2, 8), (8, 4)].map(|size| (pair, size)))
    {
        let text = format!("n={n} rows={rows} order={order} column-order={columns}");
        let spec = Spec::new(&options(&text)).unwrap();
        let frame: Vec<_> = (0..n * rows).map(|i| Sample::new(i * i % 17, i % 5)).collect();
        let exact = GoldenCore::new(&spec, &FrameSettings::NONE).transform(&frame);
        let all =
            [Algorithm::Paper, Algorithm::Fast].map(|kind| candidates(&Spectrum::new(&spec), kind, None));
        for candidate in all.iter().flatten() {
            let mut values: Vec<_> = frame.iter().map(|x| Complex64::new(x.re as f64, x.im as f64)).collect();
            for factor in &candidate.factors {
                let term = |&(column, entry): &(usize, Coefficient)| {
                    values[column] * Complex64::new(entry.value().re.to_num(), entry.value().im.to_num())
                };
                values = factor.formula.matrix().rows.iter().map(|row| row.iter().map(term).sum()).collect();
            }
            let is_exact = values.iter().zip(&exact).all(|(y, exact)| (y - exact).norm() < 1e-10);
            assert!(is_exact, "{text}: {}", candidate.factorization);
        }
    }
}
