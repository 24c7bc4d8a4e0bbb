use hdl_gen_spec::{Flags, FrameSettings, Ratio, Setting, Spec, order_word};

fn order(text: &str) -> Ratio {
    text.parse().unwrap()
}

fn spec(flags: &str) -> Spec {
    Spec::new(&Flags::from_words(flags.split(' ')).unwrap().options()).unwrap()
}

#[test]
fn order_words_round_to_nearest_and_wrap() {
    let words = ["0", "0.5", "-0.5", "0.37", "1.99", "-0.37", "5"].map(|text| order_word(order(text), 4));
    assert_eq!(words, [0, 4, 12, 3, 0, 13, 8]);
    assert_eq!(order_word(order("-0.333333333333333333333333333333"), 32), 3_579_139_413);
}

#[test]
fn the_column_order_lies_above_the_row_order() {
    let spec = spec("--n 4 --rows 2 --bits 8 --order runtime --order-bits 32");
    let settings = FrameSettings::nearest(&spec, order("0.5"), order("-0.25"));
    assert_eq!(settings.packed(&spec), 0xe000_0000_4000_0000);
    assert_eq!(spec.packed_bits(Setting::ColumnOrder), 32..64);
    assert_eq!(FrameSettings::unpacked(&spec, 0xe000_0000_4000_0000), settings);
    assert_eq!(settings.orders(&spec), Some([order("0.5"), order("1.75")]));
}

#[test]
fn a_core_ignores_what_it_has_no_port_for() {
    let settings = FrameSettings { order_word: 0x34, column_order_word: 5, table: None };
    let narrow = spec("--n 4 --bits 8 --order runtime --order-bits 4");
    assert_eq!((settings.packed(&narrow), settings.orders(&narrow).unwrap()[0]), (4, order("0.5")));
    let fixed = spec("--n 4 --bits 8 --order 0.37");
    assert_eq!((settings.packed(&fixed), settings.orders(&fixed).unwrap()[0]), (0, order("0.37")));
}
