//! .npy and WAV files, most of them written by NumPy and by Python's `wave`.

use super::{numbers, python, reads, run_named, with_identities};
use crate::support::Scratch;

fn output(scratch: &Scratch, arguments: &str) -> Vec<f64> {
    numbers(&scratch.run(&format!("run {arguments}")).succeeds().stdout)
}

fn real(values: impl IntoIterator<Item = impl Into<f64>>) -> Vec<f64> {
    values.into_iter().flat_map(|value| [value.into(), 0.0]).collect()
}

#[test]
fn every_numeric_type_byte_order_and_layout_is_read() {
    let scratch = with_identities();
    python(&scratch, include_str!("arrays.py"));
    for (core, factor) in [("real", [1.0, 0.0]), ("complex", [1.0, -2.0])] {
        let files = scratch.files(&format!("{core}_arrays"));
        assert!(files.len() > 10);
        for name in files.keys() {
            let first = if name.starts_with('u') { 120 } else { -5 };
            let expected = (first..first + 12).flat_map(|value| factor.map(|part| part * f64::from(value)));
            assert_eq!(
                output(&scratch, &format!("{core} {core}_arrays/{name}")),
                Vec::from_iter(expected),
                "{name}"
            );
        }
    }
    assert_eq!(output(&scratch, "real table.npy --column 2"), real([1, 4, 7, 10]));
    assert_eq!(output(&scratch, "real records.npy --column volts"), real([1.5, 2.5, 3.5, 4.5]));
    for (file, words) in [
        ("table.npy", &["[4, 3]", "frame of 4", "--column"][..]),
        ("nan.npy", &["element [1, 2]", "NaN"]),
        ("wide.npy", &["element [1]", "out of range"]),
        ("objects.npy", &["no number"]),
        ("strings.npy", &["no number"]),
        ("records.npy", &["structured array", "\"t\", \"volts\"", "--column"]),
        ("empty.npy", &["empty"]),
        ("short.npy", &["cut short"]),
        ("archive.npz", &[".npz"]),
    ] {
        scratch.run(&format!("run real {file}")).fails(2, words);
    }
}

#[test]
fn numpy_reads_the_output_and_a_long_array_in_fortran_order_keeps_its_order() {
    let scratch = with_identities();
    let array = "import numpy as np\nx = (np.arange(1_200_000) % 30_011 * (1 - 1j)).reshape(-1, 4)\n";
    python(&scratch, &format!("{array}np.save('in.npy', np.asfortranarray(x))"));
    scratch.shell("hdl-gen run complex - -o out.npy < in.npy").succeeds();
    python(&scratch, &format!("{array}assert np.array_equal(np.load('out.npy'), x)"));
}

#[test]
fn integer_audio_keeps_its_units() {
    let scratch = with_identities();
    python(
        &scratch,
        "import wave
def save(name, width, channels, values):
    with wave.open(name, 'wb') as file:
        file.setparams((channels, width, 8000, 0, 'NONE', ''))
        file.writeframes(b''.join(value.to_bytes(width, 'little', signed=width > 1) for value in values))
save('8.WAV', 1, 1, [0, 128, 255, 130])
for width in 2, 3, 4:
    save(f'{8 * width}.WAV', width, 1, [value << 8 * (width - 2) for value in (-32768, 0, 32767, 2)])
save('stereo.wav', 2, 2, range(8))",
    );
    assert_eq!(output(&scratch, "real 8.WAV"), real([-128, 0, 127, 2]));
    for bits in [16, 24, 32] {
        assert_eq!(
            output(&scratch, &format!("real {bits}.WAV")),
            real([-32768, 0, 32767, 2].map(|word| word << (bits - 16)))
        );
    }
    scratch.run("run real 24.WAV").says(&["scaled by 2^-8"]);
    assert_eq!(output(&scratch, "real stereo.wav --channel 1"), real([0, 2, 4, 6]));
    assert_eq!(output(&scratch, "real stereo.wav --channel right"), real([1, 3, 5, 7]));
    assert_eq!(output(&scratch, "complex stereo.wav --channel 1,2"), Vec::from_iter((0..8).map(f64::from)));
    scratch.run("run real stereo.wav").fails(2, &["2 channels", "--channel"]);
    scratch.run("run real stereo.wav --channel 0").fails(2, &["from 1 to 2"]);
    scratch.shell("head -c 49 16.WAV | hdl-gen run real -").fails(2, &["cut short at sample 3"]);
}

/// One channel of 32-bit samples after a chunk of odd length.
fn wav(tag: u16, data_size: u32, samples: [f32; 4]) -> Vec<u8> {
    let format =
        [tag, 1, 8000, 0, 32000, 0, 4, 32, 22, 32, 4, 0, 3, 0, 0, 0, 0, 0, 0, 0].map(u16::to_le_bytes);
    let (start, rest) = (b"RIFF\x60\0\0\0WAVEfmt \x28\0\0\0", b"LIST\x03\0\0\0abc\0data");
    let samples = samples.map(f32::to_le_bytes);
    [start, format.as_flattened(), rest, &data_size.to_le_bytes(), samples.as_flattened()].concat()
}

#[test]
fn floating_point_extensible_and_piped_audio_is_read() {
    let scratch = with_identities();
    let samples = [0.5, -1.0, 0.25, 0.0];
    for (tag, size) in [(3, 16), (0xfffe, 16), (3, u32::MAX)] {
        scratch.write("in.wav", wav(tag, size, samples));
        assert_eq!(output(&scratch, "real in.wav"), real(samples));
    }
    scratch.write("in.wav", wav(3, 16, [1.0, -1.0, 1.0, -1.0]));
    scratch.run("run real in.wav").succeeds().says(&["scaled by 2^14"]);
    scratch.write("in.wav", wav(7, 16, samples));
    scratch.run("run real in.wav").fails(2, &["compressed", "PCM"]);
}

#[test]
fn big_endian_extensible_audio_is_read() {
    let scratch = with_identities();
    let samples = [1_i16, 2, 3, 4, -5, 6, 7, 8];
    for tag in [[0, 1], [1, 0]] {
        let format = [
            0xfffe_u16, 1, 0, 8000, 0, 16000, 2, 16, 22, 16, 0, 4, tag[0], tag[1], 0, 16, 0x8000, 0xaa, 0x38,
            0x9b71,
        ];
        let (format, data) = (format.map(u16::to_be_bytes), samples.map(i16::to_be_bytes));
        let file = [
            b"RIFX\0\0\0\x4cWAVEfmt \0\0\0\x28",
            format.as_flattened(),
            b"data\0\0\0\x10",
            data.as_flattened(),
        ];
        reads(run_named(&scratch, "real", "rifx.wav", file.concat(), ""), &samples.map(f64::from));
    }
}

#[test]
fn raw_iq_is_told_by_its_extension_or_an_option() {
    let scratch = with_identities();
    let values = [0.5, -1.0, 0.25, 0.0, 0.0, 0.75, -0.5, 0.125];
    let floats = values.map(|value| (value as f32).to_le_bytes()).concat();
    let words = values.map(|value| ((value * 32768.0) as i16).to_le_bytes()).concat();
    for (name, file, flags, unit) in [
        ("iq.cf32", &floats, "", 1.0),
        ("iq.cfile", &floats, "", 1.0),
        ("iq.bin", &floats, "--format cf32", 1.0),
        ("IQ.SC16", &words, "", 32768.0),
        ("iq.cf32", &words, "--format sc16", 32768.0),
    ] {
        let ran = run_named(&scratch, "complex", name, file, flags).succeeds().says(&["I and Q"]);
        assert_eq!(numbers(&ran.stdout), values.map(|value| value * unit), "{name}");
    }
    reads(run_named(&scratch, "real", "iq.cf32", &floats, "--column Q"), &[-1.0, 0.0, 0.75, 0.125]);
    run_named(&scratch, "real", "iq.cf32", &floats, "").fails(2, &["--column", "--input complex"]);
    run_named(&scratch, "complex", "iq.bin", &floats, "").fails(2, &["--format"]);
    run_named(&scratch, "complex", "iq.cf32", &floats[..30], "").fails(2, &["cut short at sample 4"]);
    run_named(&scratch, "complex", "iq.cf32", &floats, "--base 16").fails(2, &["no --base"]);
}
