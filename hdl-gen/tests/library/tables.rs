//! Tables of eigenvalues and of orders.

use std::fs;

use hdl_gen::{
    Architecture, Complex, Core, Eigenvalues, Error, ErrorKind, Options, Order, OrderTable, Ratio, Sample,
    exact_transform, exact_transform_with,
};

use crate::{core, frames, loading};

pub const FILTER: [Complex<f64>; 4] =
    [Complex::new(1.0, 0.0), Complex::new(0.6, -0.8), Complex::new(0.0, 0.5), Complex::new(0.0, 0.0)];

fn order(text: &str) -> Ratio {
    text.parse().unwrap()
}

#[track_caller]
fn is_within_bound(core: &Core, actual: &[Sample], exact: &[Complex<f64>]) {
    assert_eq!(actual.len(), exact.len());
    for (y, exact) in actual.iter().zip(exact) {
        let error = (y.re as f64 - exact.re).abs().max((y.im as f64 - exact.im).abs());
        assert!(error <= core.error_bound(), "{y} for {exact}");
    }
}

#[track_caller]
fn refuses<T: std::fmt::Debug>(result: Result<T, Error>, words: &str) {
    let error = result.unwrap_err();
    assert!(error.kind() == ErrorKind::Input && error.to_string().contains(words), "{error}");
}

#[test]
fn a_file_and_its_entries_give_one_core_which_packs_and_is_undone() {
    let folder = tempfile::tempdir().unwrap();
    let (path, texts) = (folder.path().join("key.txt"), ["0", "1/3", "0.37", "-1"]);
    let mut options = Options::new(4, 10);
    options.order_table = Some(OrderTable::File(path.clone()));
    assert_eq!(Core::generate(&options).unwrap_err().kind(), ErrorKind::Options);
    fs::write(&path, texts.join("\n")).unwrap();
    let from_file = Core::generate(&options).unwrap();
    options.order_table = Some(OrderTable::Orders(texts.map(order).into()));
    assert_eq!(Core::generate(&options).unwrap().pack(), from_file.pack());

    let (core, frame) = (Core::unpack(&from_file.pack()).unwrap(), frames(&from_file, 1));
    assert_eq!((core.order(), core.order_bits(), core.eigen_bits()), (Order::Runtime, None, None));
    assert_eq!(core.order_table(), Some(&texts.map(order)[..]));
    let table = core.eigenvalues().unwrap();
    assert_eq!((table[3], &table), (Complex::from(-1.0), &core.table_of_orders(&texts.map(order)).unwrap()));
    is_within_bound(
        &core,
        &core.transform(&frame).unwrap(),
        &exact_transform_with(&frame, 1, &table).unwrap(),
    );
    refuses(core.transform_at(&frame, order("1")), "call transform");
    refuses(core.transform_with(&frame, &table), "Eigenvalues::Runtime");
    let inverse = core.generate_inverse(&core.inverse_options().unwrap()).unwrap();
    assert_eq!(core.round_trip(&inverse).unwrap().table_error, None);

    let mut texts = core.pack();
    texts.get_mut("order-table.csv").unwrap().push_str("1\n");
    refuses(Core::unpack(&texts), "edited");
    texts.remove("order-table.csv");
    refuses(Core::unpack(&texts), "missing");
}

#[test]
fn built_in_eigenvalues_are_checked() {
    let mut options = Options::new(4, 10);
    options.eigenvalues = Some(Eigenvalues::Values(FILTER.into()));
    let core = Core::generate(&options).unwrap();
    assert_eq!((core.eigenvalues(), core.order_table()), (Some(FILTER.into()), None));
    assert!(core.inverse_options().unwrap_err().to_string().contains("entry 2"));
    options.eigenvalues = Some(Eigenvalues::Values(FILTER.map(|g| g * 2.0).into()));
    assert!(Core::generate(&options).unwrap_err().to_string().contains("entry 0"));
}

#[test]
fn a_loading_core_takes_a_table_an_order_and_a_length() {
    let core = core(4, loading);
    let (frame, third) = (frames(&core, 1), order("1/3"));
    assert_eq!((core.order(), core.eigenvalues()), (Order::Runtime, None));
    is_within_bound(
        &core,
        &core.transform_with(&frame, &FILTER).unwrap(),
        &exact_transform_with(&frame, 1, &FILTER).unwrap(),
    );
    is_within_bound(
        &core,
        &core.transform_at(&frame, third).unwrap(),
        &exact_transform(&frame, third).unwrap(),
    );
    let halves = core.transform_with(&frame, &core.table_of_length(2, third).unwrap()).unwrap();
    is_within_bound(&core, &halves[2..], &exact_transform(&frame[2..], third).unwrap());
    let one = 1 << (core.eigen_bits().unwrap() - 2);
    assert_eq!(core.eigen_words(Complex::new(0.5, -0.25)).unwrap(), [one / 2, -one / 4]);

    refuses(core.transform(&frame), "transform_with");
    refuses(core.transform_with(&frame, &FILTER[1..]), "give 4");
    refuses(core.transform_with(&frame, &[Complex::from(f64::NAN); 4]), "entry 0");
    refuses(core.table_of_length(0, third), "from 2 to 4");
    refuses(core.eigen_words(Complex::new(1.0, 1.0)), "magnitude");
    refuses(exact_transform_with(&frame, 2, &FILTER[1..]), "2 down the columns");
}

#[test]
fn the_simulator_keeps_a_written_table_through_a_reset() {
    for architecture in [Architecture::TwoPass, Architecture::Compact] {
        let core = core(4, |options| {
            loading(options);
            (options.architecture, options.lanes) = (architecture, Some(1));
        });
        let (frame, mut simulator, mut table) = (frames(&core, 1), core.simulator(), FILTER);
        refuses(simulator.step(&frame[..1]), "write_table");
        refuses(simulator.write_entry(4, Complex::ONE), "from 0 to 3");
        refuses(simulator.set_order(order("1")), "table_of_length");
        assert_eq!(simulator.write_table(&table).unwrap(), []);
        simulator.reset();
        table[3] = Complex::I;
        simulator.write_entry(3, table[3]).unwrap();
        let mut beats = Vec::from_iter(frame.chunks(1).filter_map(|beat| simulator.step(beat).unwrap()));
        beats.extend((0..core.latency()).filter_map(|_| simulator.idle()));
        let output = Vec::from_iter(beats.into_iter().flat_map(|beat| beat.samples));
        assert_eq!(output, core.transform_with(&frame, &table).unwrap());
    }
}
