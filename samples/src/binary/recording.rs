//! Interleaved channels of numbers, as WAV files and software radios hold them.

use std::io::BufRead;

use hdl_gen_sim::Complex64;

use super::scalar::{Scalar, ScalarKind, fill};
use crate::{
    columns::Parts,
    request::Reading,
    source::{Coding, FileFacts, Place, Remarks, Result, Sink, check_count, refuse},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Recording {
    pub scalar: Scalar,
    /// Whether each channel has an I and a Q.
    pub is_iq: bool,
    pub channels: usize,
    /// Samples a second, or 0.
    pub rate: u32,
}

impl Recording {
    /// Reads `size` bytes, or all, `of` the chosen channel and columns.
    pub fn read(
        self,
        input: &mut dyn BufRead,
        size: Option<u64>,
        of: &Reading,
        sink: Sink,
    ) -> Result<FileFacts> {
        let (Self { scalar, rate, .. }, bits) = (self, 8 * self.scalar.size as u32);
        let coding = if scalar.kind == ScalarKind::Float { Coding::FloatAudio } else { Coding::Pcm(bits) };
        let zero = if scalar.kind == ScalarKind::Unsigned { f64::from(bits - 1).exp2() } else { 0.0 };
        let mut found =
            FileFacts { coding, rate: Some(rate).filter(|&rate| rate > 0), ..FileFacts::default() };
        let parts = self.parts(of, &mut found.remarks)?;
        let mut block = vec![0; (self.channels * scalar.size) << u8::from(self.is_iq)];
        let count = size.map(|size| size.div_ceil(block.len() as u64));
        check_count(count.unwrap_or(0))?;
        for number in 1..=count.unwrap_or(u64::MAX) {
            if count.is_none() && input.fill_buf()?.is_empty() {
                break;
            }
            fill(input, &mut block, Place::Sample(number))?;
            let value = |at: usize| scalar.decode(&block[at * scalar.size..]) - zero;
            sink(Complex64::new(value(parts.re), parts.im.map_or(0.0, value)), Place::Sample(number))?;
        }
        Ok(found)
    }

    /// Where a sample's numbers stand among those of all channels.
    fn parts(self, options: &Reading, remarks: &mut Remarks) -> Result<Parts> {
        let Self { channels, is_iq, .. } = self;
        let names = if channels == 2 { vec!["left".into(), "right".into()] } else { vec![] };
        let channel = match &options.channel {
            Some(choice) => choice.find("channel", channels, &[names], remarks)?,
            None if channels == 1 => Parts::one(0),
            None => refuse!(
                "it has {channels} channels; choose one with --channel 1 to {channels}{}",
                if is_iq { "" } else { ", or a real and an imaginary one with --channel 1,2" }
            ),
        };
        let Parts { re, im } = match &options.column {
            None if !is_iq => return Ok(channel),
            _ if !is_iq => refuse!("its samples are real, and have no columns; leave out --column"),
            _ if channel.im.is_some() => {
                refuse!("its channels are complex; give --channel one number")
            }
            Some(choice) => choice.find("column", 2, &[vec!["I".into(), "Q".into()]], remarks)?,
            None => Parts::PAIR,
        };
        Ok(Parts { re: 2 * channel.re + re, im: im.map(|im| 2 * channel.re + im) })
    }
}
