use hdl_gen_spec::{Architecture, Flags, Options, Spec, command};

fn options(line: &str) -> Options {
    Flags::from_words(line.split(' ')).unwrap().options()
}

fn spec(line: &str) -> Spec {
    Spec::new(&options(&format!("--n 1024 --bits 16 {line}"))).unwrap()
}

#[test]
fn a_name_has_the_options_that_make_a_difference() {
    for (line, name) in [
        (
            "-n 8 --bits 16 --lanes 8 --order 1/2 --architecture parallel --shift 0 --out-bits 18",
            "dfrht_n8_w16",
        ),
        ("--n 8 --bits 12 --order -1/3 --max-error 0.75 --freq 50 --c-model", "dfrht_n8_w12_am1d3_e0p75"),
        ("--n 8 --bits 12 --max-error 2e6 --timescale 1ns/1ps", "dfrht_n8_w12_e2e6"),
        (
            "--n 64 --bits 16 --lanes 1 --order runtime --algorithm fast --axis",
            "dfrht_n64_w16_runtime_l1_axi",
        ),
        ("--n 64 --bits 16 --lanes 1 --architecture compact --output real", "dfrht_n64_w16_toreal_compact"),
        (
            "--n 64 --bits 16 --lanes 2 --architecture one-pass --shift -2 --out-bits 16",
            "dfrht_n64_w16_sm2_o16_l2_onepass",
        ),
        ("--n 8 --bits 8 --axis --framing length", "dfrht_n8_w8_axi"),
        ("--n 8 --bits 8 --axis --framing packet", "dfrht_n8_w8_packet"),
        ("--n 8 --bits 8 --framing packet --id-bits 4", "dfrht_n8_w8_id4"),
        ("--n 8 --bits 8 --axis --framing packet --soc", "dfrht_n8_w8_dma"),
        ("--n 8 --bits 8 --rows 4 --order 0.37 --column-order 0.81", "dfrht_n8_w8_rows4_a0p37_col0p81"),
    ] {
        let spec = Spec::new(&options(line)).unwrap();
        assert_eq!(spec.name, name);
        let again = options(command(&options(line)).strip_prefix("hdl-gen ").unwrap());
        assert_eq!(Spec::new(&again).unwrap(), spec);
        assert_eq!(serde_json::from_value::<Spec>(serde_json::to_value(&spec).unwrap()).unwrap(), spec);
    }
}

#[test]
fn one_of_shift_and_width_gives_the_other() {
    for (line, word) in [
        ("--lanes 1", (0, 22, false)),
        ("--out-bits 16", (6, 16, false)),
        ("--shift -4", (-4, 26, false)),
        ("--shift 0 --out-bits 32", (0, 32, false)),
        ("--shift 2 --out-bits 16", (2, 16, true)),
        ("--rows 4 --input complex", (0, 23, false)),
    ] {
        let spec = spec(line);
        assert_eq!((spec.shift, spec.out_bits, spec.saturates()), word, "{line}");
    }
}

#[test]
fn lanes_and_architecture_follow_from_one_another() {
    for (line, shape) in [
        ("--order 1", (1024, Architecture::Parallel)),
        ("--rows 2", (1024, Architecture::Auto)),
        ("--architecture compact", (1, Architecture::Compact)),
    ] {
        assert_eq!((spec(line).lanes, spec(line).architecture), shape, "{line}");
    }
}

#[test]
fn what_cannot_be_built_is_refused_with_a_cure() {
    for (line, cure) in [
        ("--rows 3", "from 1 to 256"),
        ("--rows 512", "from 1 to 256"),
        ("--rows 18446744073709551615", "from 1 to 256"),
        ("--column-order 1", "add --rows"),
        ("--id-bits 0", "from 1 to 16"),
        ("--id-bits 17", "from 1 to 16"),
        ("--id-bits 1 --framing length", "leave out --framing"),
        ("--soc --lanes 1 --framing length", "leave out --framing"),
        (
            "--soc",
            "m_axis_tdata would have 65536 bits, and a DMA engine takes at most 1024; give --lanes 16 or",
        ),
        ("--soc --lanes 64 --input complex --out-bits 8", "s_axis_tdata would have 2048 bits"),
        ("--soc --architecture parallel", "--lanes 16 or fewer, and leave out --architecture"),
        ("--rows 2 --column-order runtime", "both runtime"),
        ("--out-bits 64", "--shift 0 --out-bits 64"),
        ("--out-bits 1", "--out-bits from 2 to 64"),
        ("--out-bits 4294967295", "--out-bits from 2 to 64"),
        ("--shift 21", "--shift from -16 to 20"),
        ("--shift -2147483648", "--shift from -16 to 20"),
        ("--shift -17", "--shift from -16 to 20"),
        ("--architecture one-pass", "--lanes 1"),
        ("--architecture one-pass --order runtime", "a fixed --order and fewer lanes"),
        ("--architecture parallel --rows 2 --lanes 1", "a shorter frame, or leave out --architecture"),
        ("--architecture compact --lanes 2", "leave out --lanes"),
        ("--architecture parallel --lanes 2", "leave out --lanes"),
        ("--architecture parallel --rows 2", "leave out --architecture"),
    ] {
        let error = Spec::new(&options(&format!("--n 1024 --bits 16 {line}"))).unwrap_err().to_string();
        assert!(error.contains(cure), "{line}: {error}");
    }
}

#[test]
fn a_timescale_is_one_that_the_standard_allows() {
    assert_eq!(spec("--timescale 10us/100ps").timescale.unwrap().to_string(), "10us/100ps");
    for text in ["1ps/1ns", "2ns/1ps", "1ns", "1ns/1ps\nmodule"] {
        assert!(Flags::from_words(["--n", "2", "--bits", "4", "--timescale", text]).is_err(), "{text}");
    }
}
