//! The user's samples, checked and kept aside, since their scale is known only after the last of them.

use std::io::{self, BufReader, BufWriter, Read, Seek, Write};

use hdl_gen_sim::{Complex64, Sample};
use tempfile::SpooledTempFile;

use super::{
    read::read,
    request::ReadRequest,
    scale::{Scale, ValueRange},
    source::{FileFacts, MAX_SIDE, MEMORY_BYTES, NO_SAMPLES, Place, ReadError, Result, check_count, refuse},
    tiles::Tiling,
};

/// Samples that go through the simulator at a time, unless a band of tiles is longer.
const BATCH: usize = 1 << 14;

/// All samples of a file, ready to be cut into frames.
pub struct Signal {
    spool: BufReader<SpooledTempFile>,
    /// Numbers kept for each sample.
    parts: usize,
    unread: u64,
    next_band: u64,
    /// How many samples the file has.
    pub count: u64,
    /// Whether any sample has an imaginary part.
    pub is_complex: bool,
    /// How they become input words.
    pub scale: Scale,
    /// How they fill frames.
    pub tiling: Tiling,
    pub(crate) found: FileFacts,
}

impl Signal {
    /// Reads and checks a whole file.
    pub fn load(input: impl Read, request: &ReadRequest) -> Result<Self> {
        let mut spool = BufWriter::with_capacity(1 << 16, tempfile::spooled_tempfile(MEMORY_BYTES));
        let (parts, mut count, mut is_complex) = (1 + usize::from(request.complex), 0, false);
        let mut range = ValueRange::new(request);
        let found = read(input, request, &mut |sample, place| {
            count += 1;
            is_complex |= sample.im != 0.0;
            check_count(count).and_then(|()| check(sample, place, request))?;
            for &value in &[sample.re, sample.im][..parts] {
                range.add(value, place)?;
                spool.write_all(&value.to_le_bytes()).map_err(ReadError::Spool)?;
            }
            Ok(())
        })?;
        if count == 0 {
            refuse!("{NO_SAMPLES}");
        }
        if let Some(grid) = found.grid.as_ref().filter(|grid| grid.width > MAX_SIDE.max(request.n)) {
            refuse!("its rows have {} samples, over the limit of {MAX_SIDE}; split the matrix", grid.width);
        }
        let scale = range.scale(&found, request)?;
        let tiling = Tiling::new(found.grid.clone(), count, request.n, request.rows);
        let spool = spool.into_inner().map_err(|failed| ReadError::Spool(failed.into_error()))?;
        let spool = BufReader::with_capacity(1 << 16, spool);
        let mut signal =
            Self { spool, parts, unread: 0, next_band: 0, count, is_complex, scale, tiling, found };
        signal.rewind()?;
        Ok(signal)
    }

    pub(crate) fn rewind(&mut self) -> io::Result<()> {
        (self.unread, self.next_band) = (self.count, 0);
        self.spool.rewind()
    }

    /// The input words of the next few bands of frames; none at the end.
    pub(crate) fn next_frames(&mut self) -> io::Result<Vec<Sample>> {
        let (mut frames, mut bytes, mut band) = (Vec::new(), Vec::new(), Vec::new());
        while self.unread > 0 && frames.len() < BATCH {
            let count = self.unread.min(self.tiling.samples_in(self.next_band) as u64);
            (self.unread, self.next_band) = (self.unread - count, self.next_band + 1);
            bytes.resize(count as usize * self.parts * size_of::<f64>(), 0);
            self.spool.read_exact(&mut bytes)?;
            let word = |bytes: &[u8; 8]| self.scale.word(f64::from_le_bytes(*bytes));
            let samples = bytes.as_chunks().0.chunks(self.parts);
            band.clear();
            band.extend(samples.map(|parts| Sample::new(word(&parts[0]), parts.get(1).map_or(0, word))));
            self.tiling.cut(&band, &mut frames);
        }
        Ok(frames)
    }
}

fn check(sample: Complex64, place: Place, request: &ReadRequest) -> Result {
    if sample.is_nan() {
        refuse!("{place}: the value is NaN, which is no number; replace it");
    }
    if sample.im != 0.0 && !request.complex {
        refuse!(
            "{place}: the sample has a second, imaginary part, but this core takes real input; choose one \
             column with --column, or generate the core with --input complex"
        );
    }
    Ok(())
}
