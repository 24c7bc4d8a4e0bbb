//! Two dimensions, output words and inverses in the library.

use hdl_gen::{Architecture, ErrorKind, Order, Output, Ratio, Sample, exact_transform, exact_transform_2d};

use crate::{core, frames};

fn orders() -> [Ratio; 2] {
    ["0.375", "-0.8125"].map(|text| text.parse().unwrap())
}

#[test]
fn two_dimensions_are_one_along_the_rows_and_one_down_the_columns() {
    let ([order, column_order], across, down) = (orders(), [3, -1, 4, 1], [5, -9]);
    let frame: Vec<_> = down.iter().flat_map(|y| across.map(|x| Sample::from(x * y))).collect();
    let across = exact_transform(&across.map(Sample::from), order).unwrap();
    let down = exact_transform(&down.map(Sample::from), column_order).unwrap();
    for (index, exact) in exact_transform_2d(&frame, 2, order, column_order).unwrap().iter().enumerate() {
        assert!((exact - down[index / 4] * across[index % 4]).norm() < 1e-12);
    }
    for rows in [0, 3, 8, usize::MAX] {
        assert_eq!(exact_transform_2d(&frame, rows, order, order).unwrap_err().kind(), ErrorKind::Input);
    }
}

#[test]
fn a_core_with_rows_takes_an_order_for_each_direction() {
    let picture = core(4, |options| {
        (options.rows, options.order, options.output, options.shift) =
            (2, Order::Runtime, Output::Real, Some(2));
    });
    assert_eq!((picture.rows(), picture.column_order(), picture.shift()), (2, Some(Order::Runtime), 2));
    assert_eq!(
        (picture.architecture(), picture.interval(), picture.saturates()),
        (Architecture::TwoPass, 2, false)
    );
    let ([order, column_order], frame) = (orders(), frames(&picture, 2));
    let output = picture.transform_at_orders(&frame, order, column_order).unwrap();
    for (y, exact) in output.iter().zip(exact_transform_2d(&frame, 2, order, column_order).unwrap()) {
        assert!((y.re as f64 - exact.re / 4.0).abs() <= picture.error_bound() && y.im == 0);
    }
    assert_eq!(
        picture.transform_at(&frame, order).unwrap(),
        picture.transform_at_orders(&frame, order, order).unwrap()
    );
    assert!(picture.transform_at(&frame[..4], order).unwrap_err().to_string().contains("frames of 8"));
    assert!(picture.inverse_options().unwrap_err().to_string().contains("--output complex"));
    let line = core(2, |options| options.order = Order::Runtime);
    assert!(line.transform_at_orders(&frame, order, order).unwrap_err().to_string().contains("one row"));
    assert_eq!(line.round_trip(&picture).unwrap_err().kind(), ErrorKind::Options);
}
