//! Fuzzing of the order parser and of the loaders of a core's folder. `scripts/fuzz` runs it for long.

use std::fs;

use hdl_gen_sim::{Sample, WrappedSimulator, transform};
use hdl_gen_spec::{
    FrameSettings, Order,
    TopKind::{Axis, Plain},
    folder, order_word, verilog,
};
use proptest::{
    collection::vec,
    prelude::*,
    sample::{Index, select},
    strategy::ValueTree,
    test_runner::{RngSeed, TestRunner},
};

use crate::{
    fixtures::{KINDS, fixture},
    support::Scratch,
};

const WORDS: &str = "0 1 2 3 -1 4 7 8 16 22 63 64 65 127 128 129 255 65536 1048576 4294967295 18446744073709551616 \
    170141183460469231731687303715884105727 1e999 0.5 null \"\" [] {} .. / runtime complex fast stage table entries \
    input output at const wire not and concat mux add sub mul reg counter memory lookup carry invert enable clear \
    drains << ; é";

/// Replaces a word by a word of the file or of [`WORDS`], or deletes, copies or cuts a line.
#[derive(Debug)]
struct Edit {
    kind: u8,
    target: Index,
    source: Index,
}

impl Edit {
    fn apply(&self, text: &str) -> String {
        let is_separator = |letter: char| !letter.is_alphanumeric() && letter != '_';
        let mut pieces = Vec::from_iter(match self.kind {
            0..=2 => text.split_inclusive((|letter| letter == '\n') as fn(char) -> bool),
            _ => text.split_inclusive(is_separator as fn(char) -> bool),
        });
        pieces.push("\n");
        let (at, copied) = (self.target.index(pieces.len()), *self.source.get(&pieces));
        let listed = *self.source.get(&Vec::from_iter(WORDS.split(' ')));
        let word = if self.kind.is_multiple_of(2) { copied.trim_end_matches(is_separator) } else { listed };
        let replaced = format!("{word}{}", pieces[at].trim_start_matches(|letter| !is_separator(letter)));
        match self.kind {
            0 => pieces[at] = "",
            1 => pieces.insert(at, copied),
            2 => pieces.truncate(at),
            _ => pieces[at] = &replaced,
        }
        pieces.concat()
    }
}

fn edits() -> impl Strategy<Value = Vec<Edit>> {
    vec(
        any::<(Index, Index)>()
            .prop_flat_map(|(target, source)| (0..16_u8).prop_map(move |kind| Edit { kind, target, source })),
        1..3,
    )
}

/// A fixture with one of its files edited.
fn edited(kind: &str, name: &str, edits: &[Edit]) -> Scratch {
    let scratch = Scratch::new();
    let kind = if name == Axis.netlist_file() { "axis" } else { kind };
    fs::create_dir(scratch.path("rtl")).unwrap();
    for (name, bytes) in scratch.files(fixture(kind).to_str().unwrap()) {
        scratch.write(&name, bytes);
    }
    let original = scratch.read(name);
    let text = edits.iter().fold(original.clone(), |text, edit| edit.apply(&text));
    // With the CRC put right, the edit reaches the parser.
    let crc = |text: &str| format!("{:08x}", crc32fast::hash(text.as_bytes()));
    let description = scratch.read(folder::DESCRIPTION).replace(&crc(&original), &crc(&text));
    scratch.write(folder::DESCRIPTION, description);
    scratch.write(name, text);
    scratch
}

/// Whatever loads must be safe for everything that the commands do with it.
fn use_if_it_loads(scratch: &Scratch) {
    let Ok(core) = folder::read(&scratch.path(".")) else { return };
    assert_eq!(core.netlist.to_string().parse().as_ref(), Ok(&core.netlist));
    verilog::sources(&core);
    hdl_gen_constraints::files(&core);
    let frame = vec![Sample::new(-8, 7); core.description.n];
    let settings = FrameSettings::of_order_word(3);
    hdl_gen_sim::GoldenCore::new(&core.description, &settings).transform(&frame);
    let _ = transform(&core, &frame, &settings);
    let _ = hdl_gen_testbench::standalone::files(&core);
    core.wrapped_tops().for_each(|top| _ = WrappedSimulator::new(&top));
}

#[test]
fn edits_get_past_the_crc() {
    let mut runner = TestRunner::deterministic();
    let loads = |_: &u32| {
        let edits = edits().new_tree(&mut runner).unwrap().current();
        match folder::read(&edited("paper", &Plain.netlist_file(), &edits).path(".")) {
            Ok(_) => true,
            Err(error) if error.to_string().contains("CRC") => panic!("{error}"),
            Err(_) => false,
        }
    };
    let loaded = (0..100).filter(loads).count();
    assert!((5..95).contains(&loaded), "{loaded} of 100 edited folders load");
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), cases: 2000, ..ProptestConfig::default() })]

    #[test]
    fn fuzzed_orders_are_refused_or_mean_what_they_say(
        text in "[-+\u{2212} ]?[0-9]{0,34}\\.?[0-9]{0,34}([eE][-+]?[0-9]{1,11})?(/-?[0-9.]{0,33})?|[-+./0-9eE ]{0,9}|\\PC{0,9}",
    ) {
        if let Ok(Order::Fixed(order)) = text.parse() {
            let plain = text.replace('\u{2212}', "-");
            let (top, bottom) = plain.split_once('/').unwrap_or((&plain, "1"));
            let expected = top.trim().parse::<f64>().unwrap() / bottom.trim().parse::<f64>().unwrap();
            let actual = order.numerator() as f64 / order.denominator() as f64;
            prop_assert!((actual - expected).abs() <= expected.abs() * 1e-14);
            prop_assert_eq!(order.to_string().parse(), Ok(order));
            order_word(order, 32);
            hdl_gen_sim::Golden::new(4, order);
        }
    }

    #[test]
    fn fuzzed_folders_are_refused_or_usable(
        kind in select(&KINDS[..]),
        name in select(vec![folder::DESCRIPTION.to_owned(), Plain.netlist_file(), Plain.netlist_file(), Axis.netlist_file()]),
        edits in edits(),
    ) {
        use_if_it_loads(&edited(kind, &name, &edits));
    }
}
