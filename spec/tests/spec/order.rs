use hdl_gen_spec::{Order, OrderError, Ratio};
use proptest::{prelude::*, test_runner::RngSeed};

fn parts(text: &str) -> Result<(i128, i128), OrderError> {
    text.parse().map(|ratio: Ratio| (ratio.numerator(), ratio.denominator()))
}

#[test]
fn every_spelling_is_exact_and_in_lowest_terms() {
    for (spellings, value) in [
        (&["0.37", "+.37", "37e-2", "3.70E-1", " 37 / 100 ", "0.74/2", "-37/-100", "00.3700"][..], (37, 100)),
        (&["-1/3", "1/-3", "\u{2212}2/6", "-0.1/0.3"], (-1, 3)),
        (&["0", "-0", "0.0", "0/7", "0e5", "0e99", "0e-99"], (0, 1)),
        (&["2", "2.", "0.2e1", "2.000000000000000000000000000000000000000000000000"], (2, 1)),
        (&["1e-30"], (1, 10_i128.pow(30))),
    ] {
        spellings.iter().for_each(|text| assert_eq!(parts(text), Ok(value), "{text}"));
    }
    assert_eq!(" RunTime".parse(), Ok(Order::Runtime));
}

#[test]
fn errors_name_their_cause() {
    for text in
        ["", " ", ".", "-", "pi", "nan", "inf", "0,37", "1/2/3", "1/", "e3", "1e", "--1", "0x1", "1.2.3", "½"]
    {
        assert_eq!(parts(text), Err(OrderError::NotANumber), "{text}");
    }
    assert_eq!(parts("1/0.0"), Err(OrderError::ZeroDenominator));
    for text in
        ["1e31", "1e-31", "1e2147483647", "1e-2147483648", "1e99999999999", "1e30/1e-30", &"7".repeat(40)]
    {
        assert_eq!(parts(text), Err(OrderError::TooLong), "{text}");
    }
}

#[test]
fn an_order_prints_as_a_decimal_where_one_is_exact() {
    for (text, printed) in [("1/2", "0.5"), ("-1/16", "-0.0625"), ("2/6", "1/3"), ("4/2", "2"), ("-0", "0")] {
        assert_eq!(text.parse::<Order>().unwrap().to_string(), printed);
    }
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..ProptestConfig::default() })]

    #[test]
    fn printing_loses_nothing(top in any::<i128>(), shift in 28..127, twos in 0..99_u32, odd in 1..6_i128) {
        if let Ok(ratio) = Ratio::new(top >> shift, odd << twos) {
            prop_assert_eq!(ratio.to_string().parse(), Ok(ratio));
        }
    }
}
