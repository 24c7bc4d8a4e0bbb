//! Between a file's raster order and a core's frames.
//!
//! A band is as many rows as a frame has. Its tiles go from left to right, each colour of a tile as its own frame.

use super::source::Grid;

#[derive(Clone, Debug)]
pub struct Tiling {
    pub grid: Grid,
    n: usize,
    rows: usize,
}

impl Tiling {
    /// `count` samples with no grid of their own are frames, one after another.
    pub fn new(grid: Option<Grid>, count: u64, n: usize, rows: usize) -> Self {
        let frames = count.div_ceil((n * rows) as u64);
        let (stack, height) = if rows == 1 { (vec![], frames) } else { (vec![frames], rows as u64) };
        Self { grid: grid.unwrap_or(Grid { stack, height, width: n, colours: 1 }), n, rows }
    }

    /// The grid of the result, whose tiles are whole.
    pub fn padded(&self) -> Grid {
        let height = self.grid.height.next_multiple_of(self.rows as u64);
        Grid { height, width: self.grid.width.next_multiple_of(self.n), ..self.grid.clone() }
    }

    pub fn bands(&self) -> u64 {
        self.grid.stack.iter().product::<u64>() * self.grid.height.div_ceil(self.rows as u64)
    }

    pub fn frames(&self) -> u64 {
        self.bands() * (self.band_samples() / (self.n * self.rows)) as u64
    }

    /// Samples in a band of whole tiles.
    pub fn band_samples(&self) -> usize {
        self.rows * self.grid.width.next_multiple_of(self.n) * self.grid.colours
    }

    /// How many of the file's samples lie in a band.
    pub fn samples_in(&self, band: u64) -> usize {
        let above = band % self.grid.height.div_ceil(self.rows as u64) * self.rows as u64;
        (self.grid.height - above).min(self.rows as u64) as usize * self.grid.width * self.grid.colours
    }

    /// Appends a band's frames, with zeros where the band ends first.
    pub fn cut<T: Copy + Default>(&self, band: &[T], frames: &mut Vec<T>) {
        let Grid { width, colours, .. } = self.grid;
        let value = |(y, x, colour)| band.get((y * width + x) * colours + colour).filter(|_| x < width);
        frames.extend(self.places().map(|place| value(place).copied().unwrap_or_default()));
    }

    /// The frames of whole bands in raster order.
    pub fn join<T: Copy + Default>(&self, frames: &[T]) -> Vec<T> {
        let Grid { width, colours, .. } = self.padded();
        let mut joined = vec![T::default(); frames.len()];
        for (band, frames) in joined.chunks_mut(self.band_samples()).zip(frames.chunks(self.band_samples())) {
            self.places()
                .zip(frames)
                .for_each(|((y, x, colour), &value)| band[(y * width + x) * colours + colour] = value);
        }
        joined
    }

    /// The row, the column and the colour of each sample of a band's frames.
    fn places(&self) -> impl Iterator<Item = (usize, usize, usize)> {
        let (across, down, colours) = (self.n.ilog2(), self.rows.ilog2(), self.grid.colours);
        (0..self.band_samples() >> (across + down)).flat_map(move |frame| {
            let (left, colour) = ((frame / colours) << across, frame % colours);
            (0..1 << (across + down))
                .map(move |at: usize| (at >> across, left + (at & ((1 << across) - 1)), colour))
        })
    }
}
