//! A WAV file, with the real part on the left and any imaginary part on the right.
//!
//! The `hound` crate would write 24 bits in the extensible format, which Python's `wave` cannot read before 3.12.

use std::io::{self, BufReader, BufWriter, Read, Seek, Write};

use hdl_gen_sim::Complex64;
use hdl_gen_spec::{Spec, counted};
use tempfile::SpooledTempFile;

use crate::{
    binary::wav::COMPLEX_CHUNK,
    signal::Signal,
    source::{Coding, MEMORY_BYTES, Remarks},
};

const DEFAULT_RATE: u32 = 48_000;
/// Two channels of 32 bits stay under the format's 4 GiB.
const MAX_SAMPLES: u64 = 500_000_000;

/// Holds the results, since their type is known only after the last of them.
pub struct Audio {
    spool: BufWriter<SpooledTempFile>,
    count: u32,
    rate: Option<u32>,
    /// The depths of integers to choose from; none for floating point.
    depths: Vec<u32>,
    is_depth_given: bool,
    is_complex: bool,
    /// The least and the greatest result.
    range: [f64; 2],
    has_fractions: bool,
}

impl Audio {
    pub fn new(core: &Spec, signal: &Signal, rate: Option<u32>, depth: Option<u32>) -> Result<Self, String> {
        if signal.tiling.frames() * core.samples() as u64 > MAX_SAMPLES {
            return Err(format!("a WAV file holds at most {MAX_SAMPLES} samples; write .npy"));
        }
        let is_bytes = signal.found.coding == Coding::Pcm(8) || core.out_bits <= 8;
        let depths = match depth {
            Some(depth) => vec![depth],
            None if !signal.scale.is_integral(core.shift) => vec![],
            None => [8, 16, 24, 32][usize::from(!is_bytes)..].to_vec(),
        };
        Ok(Self {
            spool: BufWriter::with_capacity(1 << 16, tempfile::spooled_tempfile(MEMORY_BYTES)),
            count: 0,
            rate: rate.or(signal.found.rate),
            depths,
            is_depth_given: depth.is_some(),
            is_complex: false,
            range: [0.0; 2],
            has_fractions: false,
        })
    }

    pub fn push(&mut self, sample: Complex64) -> io::Result<()> {
        self.count += 1;
        self.is_complex |= sample.im != 0.0;
        for value in [sample.re, sample.im] {
            self.range = [self.range[0].min(value), self.range[1].max(value)];
            self.has_fractions |= value.round_ties_even() != value;
            self.spool.write_all(&value.to_le_bytes())?;
        }
        Ok(())
    }

    pub fn write(self, out: &mut impl Write, remarks: &mut Remarks) -> io::Result<()> {
        let half = |depth: u32| (1_u64 << (depth - 1)) as f64;
        let [least, most] = self.range.map(f64::round_ties_even);
        let holds = |&&depth: &&u32| -half(depth) <= least && most < half(depth);
        let depth =
            self.depths.iter().find(holds).or(self.depths.first().filter(|_| self.is_depth_given)).copied();
        let (channels, size) =
            (1 + usize::from(self.is_complex), depth.map_or(4, |depth| depth as usize / 8));
        self.remark(depth, remarks);
        out.write_all(&self.header(depth.is_none(), channels as u32, size as u32))?;
        let mut spool = BufReader::new(self.spool.into_inner().map_err(io::IntoInnerError::into_error)?);
        spool.rewind()?;
        let (mut sample, mut clipped) = ([0; 16], 0);
        for _ in 0..self.count {
            spool.read_exact(&mut sample)?;
            for value in sample.as_chunks().0[..channels].iter().map(|&bytes| f64::from_le_bytes(bytes)) {
                let bytes = depth.map_or((value as f32).to_le_bytes(), |depth| {
                    let whole = value.round_ties_even().clamp(-half(depth), half(depth) - 1.0);
                    clipped += u64::from(whole != value.round_ties_even());
                    (whole as i32 + if depth == 8 { 128 } else { 0 }).to_le_bytes()
                });
                out.write_all(&bytes[..size])?;
            }
        }
        if clipped > 0 {
            remarks.warn(format!("clipped {} to fit the WAV file; raise --depth", counted(clipped, "value")));
        }
        out.write_all(&[0][..self.count as usize * channels * size % 2])
    }

    fn header(&self, is_float: bool, channels: u32, size: u32) -> Vec<u8> {
        let (rate, block) = (self.rate.unwrap_or(DEFAULT_RATE), channels * size);
        let (tag, data) = (if is_float { 3 } else { 1 }, self.count * block);
        let chunk = if self.is_complex { COMPLEX_CHUNK } else { &[] };
        let format = [tag | channels << 16, rate, rate.saturating_mul(block), block | size << 19];
        // Any format but PCM states the size of its extension, which is empty, and the count of its samples.
        let fact = [b"\0\0fact\x04\0\0\0", &self.count.to_le_bytes()[..]].concat();
        let (length, fact) = if is_float { (18, &fact[..]) } else { (16, &[][..]) };
        let format = format.map(u32::to_le_bytes);
        let body =
            [b"WAVEfmt ", &[length, 0, 0, 0][..], format.as_flattened(), fact, chunk, b"data"].concat();
        let total = body.len() as u32 + 4 + data.next_multiple_of(2);
        [b"RIFF", &total.to_le_bytes()[..], &body, &data.to_le_bytes()].concat()
    }

    fn remark(&self, depth: Option<u32>, remarks: &mut Remarks) {
        let kind = depth.map_or("32-bit floats".into(), |depth| format!("{depth}-bit integers"));
        let parts =
            if self.is_complex { ", with the real part left and the imaginary part right" } else { "" };
        let rate = self.rate.unwrap_or(DEFAULT_RATE);
        let origin = if self.rate.is_none() { "; the input has no rate, and --rate sets one" } else { "" };
        remarks.note(format!("the WAV file has {kind} at {rate} Hz{parts}{origin}"));
        if depth.is_some() && self.has_fractions {
            remarks
                .warn("the results are rounded to whole numbers in the WAV file; .npy keeps their fractions");
        }
        let peak = self.range[1].max(-self.range[0]);
        if depth.is_none() && peak > 1.0 {
            remarks.warn(format!("the results reach {peak:.3e}, and a player clips floats beyond 1"));
        }
    }
}
