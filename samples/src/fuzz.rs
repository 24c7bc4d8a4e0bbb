//! Fuzzing of the sample readers. `scripts/fuzz` runs it for long.

use std::path::{Path, PathBuf};

use hdl_gen_sim::Complex64;
use hdl_gen_spec::{EigenTable, Options, Ratio, Spec, within_unit_circle};
use image::{ExtendedColorType, ImageEncoder, codecs::png::PngEncoder};
use proptest::{collection::vec, option, prelude::*, sample::select, test_runner::RngSeed};

use super::{
    binary::raw,
    eigen_table::TableForm,
    request::{Mark, ReadRequest, Reading},
    signal::Signal,
    source::ReadError,
    words::Base,
};

/// What the readers look for, and numbers at the edges of their types, with `~` between them.
const TOKENS: &[u8] = b"0~1~-7~500~32768~1e308~1e-320~18446744073709551615~.~,~;~\t~ ~|~\n~\n~\r~\"~#~%~//~-~+~e~D+~j~(~)~\
    '~re~im~time~NaN~#N/A~\xe2\x88\x92~\xc2\xa0~\xef\xbb\xbf~\xff\xfe~\xfe\xff~\xe9~\0~\0\0\0\0~\xff\xff\xff\xff~\
    \xff\xff\xff\x7f~True~c32~f16~fmt ~data~ds64~7fff~0x~0b~'h~0'h~99'b~h~xx~_~@~@ff~/*~*/~--~---~=~:~[~]~..~[7:0]~\
    [999:0]~Radix - ~HEX~Volt~END~P5~{~#Width=~#Depth=~radix ~AddrHex~# name: ~# ndims: 2~ *~\"\n~4095~-bit~/~1/3";

fn tokens(most: usize) -> impl Strategy<Value = Vec<u8>> {
    vec(select(Vec::from_iter(TOKENS.split(|&byte| byte == b'~'))), 0..most)
        .prop_map(|tokens| tokens.concat())
}

fn npy(descr: &str, fortran_order: &str, shape: &str) -> Vec<u8> {
    let header = format!("{{'descr': {descr}, 'fortran_order': {fortran_order}, 'shape': {shape}, }}\n");
    [b"\x93NUMPY\x01\x00", &[header.len() as u8, 0][..], header.as_bytes(), &[0x3c; 64]].concat()
}

fn wav(start: &[u8], tag: u16, channels: u16, bits: u16) -> Vec<u8> {
    let fields = [tag, channels, 8000, 0, 0, 0, channels * bits / 8, bits, 22, bits, 0, 0, 1, 0];
    let fields = fields.map(u16::to_le_bytes);
    [start, b"\x60\0\0\0WAVEfmt \x1c\0\0\0", fields.as_flattened(), b"data\x30\0\0\0", &[0x3c; 48]].concat()
}

fn png(colour: ExtendedColorType) -> Vec<u8> {
    let (mut file, bytes) = (Vec::new(), 15 * usize::from(colour.bits_per_pixel()) / 8);
    PngEncoder::new(&mut file).write_image(&vec![0x3c; bytes], 5, 3, colour).unwrap();
    file
}

/// Files that a core with rows reads with no option, each with its extension.
fn valid_files() -> Vec<(&'static str, Vec<u8>)> {
    let named: [(_, &[u8]); 7] = [
        ("hex", b"7fff // first\n/* two */ 8000 00_01\nxxxx\n"),
        ("mem", b"@10\n00ff\n@0e\n0002\n"),
        ("coe", b"; remark\nradix = 2;\ncoefficient_width=4;\ncoefdata=\n0101,\n1111;\n"),
        (
            "mif",
            b"WIDTH=8; DEPTH=8; -- a\nDATA_RADIX=HEX; % b %\nCONTENT BEGIN\n[0..7] : 1 2;\n3 : ff 7f;\nEND;",
        ),
        ("mem", b"#Format=AddrHex\n#Depth=4\n#Width=12\n#Data\n2 : a58\n0:1 2\n"),
        ("cu8", b"\x8a\x6c\x9e\x58"),
        ("sc16", b"\x01\0\0\0\xff\xff\0\0"),
    ];
    let plain = [
        b"Sample in Buffer,re[11:0],im[3:0]\nRadix - UNSIGNED,HEX,BINARY\n0,fff,0\n1,01e,0\n".into(),
        b"Points,8\nSource,CH1\nx-axis,re,im\nsecond,Volt,Volt\n0.1,1.5,0\n0.2,2.5,0\n".into(),
        b",,,re,im\nLength,8,,1.5,0\nSource,CH1,,2,0\n,,,3,0\n,,,4,0\n".into(),
        b"1,2,3,4,5\n6,7,8,9,10\n".into(),
        b"x =\n 1.0e+03 *\n 0.5\n -1.0\n".into(),
        b"# name: x\n# type: int16 matrix\n# ndims: 2\n 2 1\n 5\n 6\n".into(),
        b"v,note\n1,\"a\n7,b\"\n2,c\n".into(),
        b"P6 1 1 1000# remark\n\x01\x02\x03\x04\0\0".into(),
        b"0x10\n-0x20\n".into(),
        b"(1,0)\n(3,0)\n".into(),
        b"P2\n# remark\n3 2\n255\n1 2 3\n4 5 6\n".into(),
        b"P5 2 1 65535\n\x01\x02\x03\x04".into(),
        png(ExtendedColorType::Rgb8),
        png(ExtendedColorType::La16),
        npy("[('re', '<i2'), ('im', '<f2')]", "False", "(16,)"),
        b"Title\nre,im\n1,0\n-3,0\n# remark\n5e1,0\n".into(),
        b"Wert;\r\n0,5;\r\n-1.234,5;\r\n".into(),
        b"1 2 3 4".into(),
        b"re,im\n1,0\n0.6,-0.8\n0,0\n-1e-3,0.5\n".into(),
        b"order\n0.37\n-1\n0\n5e-1\n".into(),
        "\u{feff}x\n1\n2\n".encode_utf16().flat_map(u16::to_le_bytes).collect(),
        npy("'<f8'", "False", "(2, 4)"),
        npy("'>i2'", "True", "(8, 4)"),
        npy("'<f2'", "False", "(32,)"),
        npy("'|u1'", "False", "(4, 4, 4)"),
        wav(b"RIFF", 1, 1, 8),
        wav(b"RIFF", 3, 1, 32),
        wav(b"RF64", 0xfffe, 1, 24),
    ];
    plain
        .map(|file| ("", file))
        .into_iter()
        .chain(named.map(|(extension, file)| (extension, file.into())))
        .collect()
}

/// A valid file, or none, with some stretches replaced.
fn mutated_file() -> impl Strategy<Value = (&'static str, Vec<u8>)> {
    let length = prop_oneof![4 => Just(None), 3 => option::of(0..4_usize), 1 => Just(Some(999))];
    let edit = (any::<usize>(), length, prop_oneof![tokens(4), vec(any::<u8>(), 0..3)]);
    let mutated = (select(valid_files()), vec(edit, 1..4)).prop_map(|((extension, mut file), edits)| {
        for (at, length, bytes) in edits {
            let at = at % (file.len() + 1);
            file.splice(at..file.len().min(at + length.unwrap_or(bytes.len())), bytes);
        }
        (extension, file)
    });
    prop_oneof![3 => mutated, 1 => (select(&["", "hex", "mem"][..]), tokens(40))]
}

fn request(complex: bool, rows: usize, extension: &str, options: Reading) -> ReadRequest {
    let table = ReadRequest::for_table(4, complex, &named(extension));
    ReadRequest { rows, bits: 16, lanes: 2, is_eigen_table: false, options, ..table }
}

fn named(extension: &str) -> PathBuf {
    Path::new("file").with_extension(extension)
}

/// The table for a core of four points, or the message.
fn table(form: TableForm, file: &[u8], extension: &str) -> Result<EigenTable, String> {
    let core = Spec::new(&Options::new(4, 8)).unwrap();
    form.read(file, &named(extension), &core).map_err(|error| match error {
        ReadError::Bad(cause) => cause,
        error => panic!("nothing is wrong with the machine: {error}"),
    })
}

fn order() -> impl Strategy<Value = Ratio> {
    let most = 10_i128.pow(30);
    let denominator = prop_oneof![1..13_i128, (0..=30_u32).prop_map(|places| 10_i128.pow(places)), 1..=most];
    (prop_oneof![-20..2000_i128, -most..=most], denominator)
        .prop_map(|(top, bottom)| Ratio::new(top, bottom).unwrap())
}

fn options() -> impl Strategy<Value = Reading> {
    let choice = |share| {
        option::weighted(
            share,
            select(&["1", "2", "1,2", "re", "0", "left"][..]).prop_map(|text| text.parse().unwrap()),
        )
    };
    let decimal = option::weighted(0.2, select(&[Mark::Point, Mark::Comma][..]));
    let base = option::weighted(0.15, select(&[Base::Binary, Base::Decimal, Base::Hex][..]));
    let format = select(&["cf32", "sc16", "cu8", "ru32_be"][..]).prop_map(|name| raw::named(name).unwrap());
    let (skip_rows, flag) = (option::weighted(0.1, 0..4_u64), || prop::bool::weighted(0.15));
    (choice(0.2), choice(0.05), decimal, base, skip_rows, option::weighted(0.03, format), flag(), flag())
        .prop_map(|(column, channel, decimal, base, skip_rows, format, unsigned, packed)| Reading {
            full_scale: None,
            column,
            channel,
            decimal,
            base,
            skip_rows,
            format,
            unsigned,
            packed,
        })
}

/// The samples in the file's units, or the message.
fn load(file: &[u8], request: &ReadRequest) -> Result<Vec<(f64, f64)>, String> {
    let mut signal = match Signal::load(file, request) {
        Ok(signal) => signal,
        Err(ReadError::Bad(cause)) => return Err(cause),
        Err(error) => panic!("nothing is wrong with the machine: {error}"),
    };
    let batches = std::iter::repeat_with(|| signal.next_frames().unwrap());
    let words = Vec::from_iter(batches.take_while(|frames| !frames.is_empty()).flatten());
    assert_eq!(words.len() as u64, signal.tiling.frames() * (request.n * request.rows) as u64);
    assert!(words.iter().all(|word| i16::try_from(word.re).is_ok() && i16::try_from(word.im).is_ok()));
    let lsb = signal.scale.lsb;
    assert!(lsb.is_normal());
    Ok(words[..signal.count as usize]
        .iter()
        .map(|word| (word.re as f64 * lsb, word.im as f64 * lsb))
        .collect())
}

/// One of the ways in which people and programs write a table.
#[derive(Debug)]
struct Dialect {
    delimiter: &'static str,
    mark: &'static str,
    title: &'static str,
    has_header: bool,
    quote: &'static str,
    row_end: &'static str,
}

fn dialect() -> impl Strategy<Value = Dialect> {
    let marks =
        [(",", "."), (", ", "."), (";", "."), (";", ","), ("\t", "."), ("\t", ","), ("  ", "."), (" ", ",")];
    let titles = ["", "Run 3\n", "Bench test, 21 May\n\n", "# 1, 2\n", "Rate: 8000\n", "a;b 5;c\n\n"];
    let ends = ["\n", "\r\n", "\r", " \n", "\t\n", "\n\n", "\n# 7\n"];
    (
        select(marks.to_vec()),
        select(titles.to_vec()),
        any::<bool>(),
        select(&["", "\""][..]),
        select(ends.to_vec()),
    )
        .prop_map(|((delimiter, mark), title, has_header, quote, row_end)| Dialect {
            delimiter,
            mark,
            title,
            has_header,
            quote,
            row_end,
        })
}

impl Dialect {
    fn write(&self, samples: &[(f64, f64)], columns: usize) -> String {
        let Self { delimiter, mark, title, quote, row_end, .. } = self;
        let row = |fields: [String; 2]| {
            fields.map(|field| format!("{quote}{field}{quote}"))[..columns].join(delimiter) + row_end
        };
        let header = if self.has_header { row(["re".into(), "im".into()]) } else { String::new() };
        let rows =
            samples.iter().map(|&(re, im)| row([re, im].map(|value| value.to_string().replace('.', mark))));
        format!("{title}{header}{}", rows.collect::<String>())
    }
}

#[test]
fn the_files_that_fuzzing_starts_from_are_valid() {
    for (extension, file) in valid_files() {
        let read = |complex| load(&file, &request(complex, 2, extension, Reading::default()));
        assert!(read(false).or_else(|_| read(true)).is_ok(), "{}: {:?}", file.escape_ascii(), read(false));
    }
}

/// A list of words in one of the layouts of hardware tools, with its extension and its column.
fn memory_file(words: &[i16], base: u32, layout: usize) -> (String, &'static str, Option<&'static str>) {
    let word = |word: i16| if base == 2 { format!("{word:016b}") } else { format!("{word:04x}") };
    let rows = |row: &dyn Fn(usize, String) -> String| {
        String::from_iter(words.iter().enumerate().map(|(at, &value)| row(at, word(value))))
    };
    let (radix, depth) = (if base == 2 { "BIN" } else { "HEX" }, words.len());
    match layout {
        0 => (rows(&|_, word| format!("{word}\n")), "txt", None),
        1 => (rows(&|_, word| format!("{word} // remark\r\n")), "mem", None),
        2 => (rows(&|at, word| format!("@{at:x} {word}\n")), "dat", None),
        3 => (format!("radix={base};\ncoefdata={};", rows(&|_, word| format!("{word},\n"))), "coe", None),
        4 => (
            format!(
                "DEPTH={depth};DATA_RADIX={radix};CONTENT BEGIN {}END;",
                rows(&|at, word| format!("{at:x}:{word};\n"))
            ),
            "mif",
            None,
        ),
        5 => (
            format!("#File_format={radix}\n#Address_depth={depth}\n{}", rows(&|_, word| word + "\n")),
            "mi",
            None,
        ),
        6 => (
            format!("n,x[15:0]\nRadix - UNSIGNED,{radix}\n{}", rows(&|at, word| format!("{at},{word}\n"))),
            "csv",
            Some("x"),
        ),
        _ => (
            format!("time unit: ns, x[15..0],\n0, XXXX,\n{}", rows(&|at, word| format!("{at}, {word},\n"))),
            "csv",
            Some("2"),
        ),
    }
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), cases: 2000, ..ProptestConfig::default() })]

    #[test]
    fn fuzzed_files_give_words_in_range_or_a_short_message(
        (extension, file) in mutated_file(),
        (complex, rows, options) in (any::<bool>(), 1..=2_usize, options()),
        inverse_lsb in option::weighted(0.2, select(&[0.25, 4.0][..])),
    ) {
        if let Err(message) = load(&file, &ReadRequest { inverse_lsb, ..request(complex, rows, extension, options) }) {
            prop_assert!(message.len() < 4000 && !message.contains(char::is_control), "{message}");
        }
    }

    #[test]
    fn fuzzed_files_give_a_sound_table_or_a_short_message_without_the_flags_of_samples(
        (extension, file) in mutated_file(),
        form in select(&[TableForm::Values, TableForm::Orders][..]),
    ) {
        match table(form, &file, extension) {
            Ok(table) => prop_assert_eq!((table.entries(), table.fault()), (4, None)),
            Err(message) => {
                prop_assert!(message.len() < 4000 && !message.contains(char::is_control), "{message}");
                let flags = ["--column", "--skip-rows", "--base", "--decimal", "--format", "--bits", "--channel"];
                prop_assert!(!flags.iter().any(|flag| message.contains(flag)), "{message}");
            }
        }
    }

    #[test]
    fn fuzzed_tables_read_back_from_their_copies(
        orders in vec(order(), 4),
        values in vec((prop_oneof![Just(0.0), Just(1.0), Just(1e-200), 0.0..1.0], prop_oneof![Just(0.0), 0.0..7.0]), 4),
    ) {
        let values = Vec::from_iter(values.into_iter().map(|(size, angle)| Complex64::from_polar(size, angle)));
        let (orders, values) = (EigenTable::Orders(orders.into()), EigenTable::Values(within_unit_circle(&values)));
        for (form, copy) in [(TableForm::Orders, orders), (TableForm::Values, values)] {
            prop_assert_eq!(table(form, copy.text().as_bytes(), "csv"), Ok(copy));
        }
    }

    #[test]
    fn fuzzed_dialects_of_tables_are_read_rightly_or_refused(
        sixteenths in vec((-11..12_i32, -11..12_i32), 4),
        complex in any::<bool>(),
        dialect in dialect(),
    ) {
        let pairs = Vec::from_iter(sixteenths.iter().map(|&(re, im)| (f64::from(re) / 16.0, f64::from(im) / 16.0)));
        let text = dialect.write(&pairs, 1 + usize::from(complex));
        let values = pairs.iter().map(|&(re, im)| Complex64::new(re, if complex { im } else { 0.0 }));
        let orders = sixteenths.iter().map(|&(re, _)| Ratio::new(re.into(), 16).unwrap());
        let as_orders = (!complex).then(|| (TableForm::Orders, EigenTable::Orders(orders.collect())));
        for (form, expected) in [(TableForm::Values, EigenTable::Values(values.collect()))].into_iter().chain(as_orders) {
            match table(form, text.as_bytes(), "csv") {
                Ok(read) => prop_assert_eq!(read, expected, "{}", text),
                Err(message) => prop_assert!(!dialect.has_header && message.starts_with("row "), "{message}\n{text}"),
            }
        }
    }

    #[test]
    fn fuzzed_words_are_read_rightly_or_their_base_is_asked_for(
        mut words in vec(prop_oneof![any::<i16>(), 0..40_i16], 2..8),
        base in select(&[Base::Binary, Base::Hex][..]),
        layout in 0..8_usize,
    ) {
        // Without one leading zero, four digits may be plain decimals.
        words.push(0x10);
        let (text, extension, column) = memory_file(&words, base as u32, layout);
        let column = column.map(|column| column.parse().unwrap());
        let read = |base| {
            let options = Reading { base, column: column.clone(), ..Reading::default() };
            load(text.as_bytes(), &request(false, 1, extension, options))
        };
        let expected = Vec::from_iter(words.iter().map(|&word| (f64::from(word), 0.0)));
        for (base, cure) in [(None, "--base"), (Some(base), "may be a name")] {
            match read(base) {
                Ok(read) => prop_assert_eq!(&read, &expected, "{}", text),
                Err(message) => prop_assert!(message.contains(cure) || message.contains("may be a name"), "{message}\n{text}"),
            }
        }
    }

    #[test]
    fn fuzzed_dialects_are_read_rightly_or_refused(
        quarters in vec((-4000..4000, -4000..4000), 3..8),
        unit in select(&[1.0, 0.25][..]),
        complex in any::<bool>(),
        dialect in dialect(),
    ) {
        let value = |quarters: i32| f64::from(quarters) * unit;
        let samples = Vec::from_iter(quarters.iter().map(|&(re, im)| (value(re), if complex { value(im) } else { 0.0 })));
        let text = dialect.write(&samples, 1 + usize::from(complex));
        match load(text.as_bytes(), &request(complex, 1, "csv", Reading::default())) {
            Ok(read) => prop_assert_eq!(read, samples, "{}", text),
            Err(message) => {
                // Only a header tells a title from damaged data, and one number from two.
                let is_ambiguous = !dialect.has_header && (!dialect.title.is_empty() || text.contains(','));
                let is_ramp = message.contains("looks like time");
                prop_assert!((is_ambiguous || is_ramp) && message.starts_with("row "), "{message}\n{text}");
            }
        }
    }
}
