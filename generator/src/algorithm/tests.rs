use hdl_gen_sim::{Complex64, Golden};
use hdl_gen_spec::{Algorithm, Input, Order, Output, Ratio};

use super::{
    Side,
    eigenvalues::{Source, Spectrum, sign_changes},
    paper,
};
use crate::{Factor, architecture::parallel::candidates::candidates, formula::count, operations};

type Dense = Vec<Vec<Complex64>>;

fn printed(name: &str) -> Dense {
    let entry = |text: &str| {
        let size = match text.trim_start_matches('-') {
            "b" => 2f64.sqrt() - 1.0,
            "b^2" => 3.0 - 8f64.sqrt(),
            "b^3" => 50f64.sqrt() - 7.0,
            digit => digit.parse().unwrap(),
        };
        Complex64::from(if text.starts_with('-') { -size } else { size })
    };
    let lines = include_str!("paper-matrices.txt").lines();
    let rows = lines.skip_while(|line| *line != name).skip(1).take_while(|line| !line.is_empty());
    rows.map(|row| row.split_whitespace().map(entry).collect()).collect()
}

fn product(factors: &[Factor]) -> Dense {
    let size = factors[0].formula.matrix().columns;
    let identity = (0..size).map(|i| (0..size).map(|j| f64::from(i == j).into()).collect()).collect();
    factors.iter().fold(identity, |before: Dense, factor| {
        let mut after = Vec::new();
        for row in factor.formula.matrix().rows {
            let value = |entry: crate::Coefficient| {
                Complex64::new(entry.value().re.to_num(), entry.value().im.to_num())
            };
            after.push(
                (0..size).map(|j| row.iter().map(|&(k, entry)| value(entry) * before[k][j]).sum()).collect(),
            );
        }
        after
    })
}

#[track_caller]
fn assert_equal(ours: &[Vec<Complex64>], theirs: &[Vec<Complex64>], what: &str) {
    assert_eq!((ours.len(), ours[0].len()), (theirs.len(), theirs[0].len()), "{what}");
    for (a, b) in ours.concat().iter().zip(theirs.concat()) {
        assert!((a - b).norm() < 1e-12, "{what}: {a} is not {b}");
    }
}

#[test]
fn the_factors_are_the_matrices_that_the_paper_prints() {
    let factors = paper::eigenvectors(3, Side::Synthesis);
    for (layer, name) in ["A16x8", "A24x16", "A32x24"].into_iter().enumerate() {
        assert_equal(&product(&factors[layer..=layer]), &printed(name), name);
    }
    for (k, block) in product(&factors[..3]).chunks(8).enumerate() {
        assert_equal(block, &printed(&format!("A8({k})")), "a power's terms");
    }
    assert_equal(&product(&factors), &printed("V8"), "V8");
    assert_equal(&product(&paper::eigenvectors(2, Side::Synthesis)), &printed("V4"), "V4");
    let transposed: Dense = (0..8).map(|i| printed("V8").iter().map(|row| row[i]).collect()).collect();
    assert_equal(&product(&paper::eigenvectors(3, Side::Analysis)), &transposed, "V8 transposed");
    assert_eq!((0..8).map(|index| sign_changes(index, 3)).collect::<Vec<_>>(), [0, 7, 3, 4, 1, 6, 2, 5]);
}

#[test]
fn every_candidate_multiplies_out_to_the_transform() {
    for (n, order) in
        (1..=6).flat_map(|n| ["0.37", "-1/3", "0", "0.5", "1", "1.5", "-2"].map(|order| (n, order)))
    {
        let ratio: Ratio = order.parse().unwrap();
        let golden = Golden::new(1 << n, ratio);
        let exact: Dense = (0..1 << n).map(|index| golden.row(index)).collect();
        for candidate in [Algorithm::Paper, Algorithm::Fast]
            .into_iter()
            .flat_map(|kind| candidates(&Spectrum::line(n, Source::Order(Order::Fixed(ratio))), kind, None))
        {
            assert_equal(
                &product(&candidate.factors),
                &exact,
                &format!("n {n}, order {order}, radix {:?}", candidate.radix),
            );
        }
    }
}

#[test]
fn the_papers_operations_are_its_table_and_its_formula() {
    for (n, multiplications) in (1..).zip([10, 32, 88, 224, 544, 1280, 2944, 6656, 14848, 32768]) {
        let counted = operations(1 << n, Input::Real, Algorithm::Paper, None);
        assert_eq!(
            (counted.multiplications, counted.additions),
            (multiplications, (3 * n * (n + 1) / 2) << n)
        );
    }
}

#[test]
fn one_block_takes_a_linear_number_of_multiplications() {
    for n in 1..=12 {
        assert_eq!(operations(1 << n, Input::Real, Algorithm::Fast, None).multiplications, 7 << (n - 1));
    }
    for n in [1, 3, 5, 7] {
        let fused = candidates(
            &Spectrum::line(n, Source::Order("0.37".parse().unwrap())),
            Algorithm::Fast,
            Some(1 << n),
        )
        .pop()
        .unwrap();
        assert_eq!(
            count(&fused.factors, Input::Real, Output::Complex).multiplications,
            if n == 1 { 6 } else { 9 << (n - 1) }
        );
    }
}
