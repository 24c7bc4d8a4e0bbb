//! Words that hold several numbers, as `tdata` does: real below imaginary, and lane 0 lowest.

use hdl_gen_sim::Complex64;
use hdl_gen_spec::tdata_bits;
use num_bigint::BigInt;

use super::{
    request::ReadRequest,
    source::{Result, refuse},
    words::{Samples, offset, signed},
};

#[derive(Clone, Copy)]
pub struct Packing {
    pub width: u32,
    pub lanes: u32,
    /// From one number to the next.
    pub stride: u32,
    /// Those of a number that count. A core ignores the bits that fill its last byte.
    pub bits: u32,
}

impl Packing {
    /// Words of no known `width` are one lane of the core's `tdata`.
    pub fn new(width: Option<u32>, request: &ReadRequest) -> Result<Self> {
        let (parts, padded) = (1 + u32::from(request.complex), tdata_bits(request.bits));
        let (width, tdata) = (width.unwrap_or(parts * padded), request.lanes * parts * padded);
        let lanes = if width == tdata { request.lanes } else { 1 };
        let stride = width / (lanes * parts);
        if lanes * parts == 1 || width % 2 == 1 || stride > 64 {
            refuse!(
                "its words are neither this core's tdata of {tdata} bits nor two halves of a sample for it; generate \
                 the core with --input complex, or with the --bits and --lanes of the capture"
            );
        }
        let is_scaled_down = request.options.full_scale > Some(offset(request.bits));
        let bits = if stride == padded && !is_scaled_down { request.bits } else { stride };
        Ok(Self { width, lanes, stride, bits })
    }

    /// A word's samples, and whether bits that do not count are neither zeros nor signs.
    pub fn cut(self, word: &BigInt, request: &ReadRequest) -> (Samples, bool) {
        let (Self { stride, bits, .. }, mut has_stray_bits) = (self, false);
        let mut numbers = (0..self.width / stride).map(|at| {
            let field = (0..stride)
                .fold(0, |field, bit| field | u64::from(word.bit((at * stride + bit).into())) << bit);
            has_stray_bits |= signed(field, bits, stride).is_none();
            // An unsigned code is two's complement with its top bit turned over.
            let code = field << (64 - bits) ^ u64::from(request.options.unsigned) << 63;
            (code as i64 >> (64 - bits)) as f64
        });
        let mut part = |is_there: bool| if is_there { numbers.next().unwrap_or(0.0) } else { 0.0 };
        let samples = (0..self.lanes).map(|_| Complex64::new(part(true), part(request.complex))).collect();
        (samples, has_stray_bits)
    }
}

/// The option that may make words from `least` to `most` fit the core, ready to go before another cure.
pub fn other_reading(request: &ReadRequest, width: Option<u32>, least: f64, most: f64) -> &'static str {
    let ReadRequest { bits, ref options, .. } = *request;
    let is_within = |width: u32| -offset(width) <= least && most < 2.0 * offset(width);
    let are_codes = least >= 0.0 && is_within(bits) && width.unwrap_or(bits) == bits;
    match Packing::new(width, request) {
        _ if options.packed => "if a word holds several lanes, generate the core with as many --lanes; else ",
        _ if are_codes && !options.unsigned => "if they are unsigned codes, say --unsigned; else ",
        Ok(packing) if is_within(packing.width) => "if words hold both parts, say --packed; else ",
        _ => "",
    }
}
