//! What comes with a frame besides its samples.

use std::{ops::Range, sync::Arc};

use num_complex::Complex64;

use crate::{Order, Ratio, Spec};

/// A word that comes with a frame, and is read on its first beat.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Setting {
    /// The order along the rows.
    Order,
    /// The order down the columns.
    ColumnOrder,
}

impl Setting {
    /// The word for it in the names of nets and functions.
    pub fn name(self) -> &'static str {
        match self {
            Self::Order => "order",
            Self::ColumnOrder => "column_order",
        }
    }
}

impl Spec {
    /// The settings that this core takes with each frame, with the bits of each.
    pub fn settings(&self) -> Vec<(Setting, u32)> {
        let Some(bits) = self.order_bits else { return Vec::new() };
        let column_order = (self.rows > 1).then_some((Setting::ColumnOrder, bits));
        [(Setting::Order, bits)].into_iter().chain(column_order).collect()
    }

    /// The bits of all those side by side, as `s_axis_tuser` and the C model take them.
    pub fn packed_width(&self) -> u32 {
        self.settings().iter().map(|(_, bits)| bits).sum()
    }

    /// Where `setting` lies among them; nowhere if the core does not take it.
    pub fn packed_bits(&self, setting: Setting) -> Range<u32> {
        let mut low = 0;
        for (own, bits) in self.settings() {
            if own == setting {
                return low..low + bits;
            }
            low += bits;
        }
        0..0
    }
}

/// All that chooses a frame's transform at run time. A core ignores what it has no port for, and the bits of a word
/// that are beyond its port.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct FrameSettings {
    /// The [`order_word`] along the rows.
    pub order_word: u32,
    /// That down the columns.
    pub column_order_word: u32,
    /// The eigenvalues whose nearest words were written before the frame, in a core that loads its table.
    pub table: Option<Arc<[Complex64]>>,
}

impl FrameSettings {
    /// For a core that has everything built in, and for a cycle in which no setting is read.
    pub const NONE: Self = Self::of_order_word(0);

    /// With this word along the rows, and zero down the columns.
    pub const fn of_order_word(order_word: u32) -> Self {
        Self { order_word, column_order_word: 0, table: None }
    }

    /// With this table, for a core that loads one.
    pub fn of_table(table: Arc<[Complex64]>) -> Self {
        Self { table: Some(table), ..Self::NONE }
    }

    /// With the word that `word` gives for each setting of the core and its bits.
    pub fn from_fn(spec: &Spec, mut word: impl FnMut(Setting, u32) -> u32) -> Self {
        let mut settings = Self::NONE;
        for (setting, bits) in spec.settings() {
            *settings.word_mut(setting) = low_bits(word(setting, bits), bits);
        }
        settings
    }

    /// With the words that are nearest to these orders, modulo 2.
    pub fn nearest(spec: &Spec, order: Ratio, column_order: Ratio) -> Self {
        Self::from_fn(spec, |setting, bits| match setting {
            Setting::Order => order_word(order, bits),
            Setting::ColumnOrder => order_word(column_order, bits),
        })
    }

    /// Undoes [`packed`](Self::packed).
    pub fn unpacked(spec: &Spec, packed: u64) -> Self {
        Self::from_fn(spec, |setting, _| (packed >> spec.packed_bits(setting).start) as u32)
    }

    /// The core's words side by side, the first lowest.
    pub fn packed(&self, spec: &Spec) -> u64 {
        let last_first = spec.settings().into_iter().rev();
        last_first
            .fold(0, |above, (setting, bits)| above << bits | u64::from(low_bits(self.word(setting), bits)))
    }

    /// The word on the port of `setting`.
    pub fn word(&self, setting: Setting) -> u32 {
        match setting {
            Setting::Order => self.order_word,
            Setting::ColumnOrder => self.column_order_word,
        }
    }

    /// That word, to be changed.
    pub fn word_mut(&mut self, setting: Setting) -> &mut u32 {
        match setting {
            Setting::Order => &mut self.order_word,
            Setting::ColumnOrder => &mut self.column_order_word,
        }
    }

    /// The orders that a core applies along the rows and down the columns, unless it has a table.
    pub fn orders(&self, spec: &Spec) -> Option<[Ratio; 2]> {
        let order = spec.order?;
        let column_order = spec.column_order.unwrap_or(order);
        Some([applied(spec, order, self.order_word), applied(spec, column_order, self.column_order_word)])
    }
}

fn low_bits(word: u32, bits: u32) -> u32 {
    word & u32::MAX >> (u32::BITS - bits)
}

fn applied(spec: &Spec, order: Order, word: u32) -> Ratio {
    match order {
        Order::Fixed(order) => order,
        Order::Runtime => {
            let bits = spec.order_bits.unwrap_or(u32::BITS);
            Ratio::new(low_bits(word, bits).into(), 1 << (bits - 1))
                .expect("32 bits are fewer than 30 digits")
        }
    }
}

/// The `in_order` word of `order_bits` bits that is nearest to `order`, modulo 2.
pub fn order_word(order: Ratio, order_bits: u32) -> u32 {
    // Long division, since the numerator times 2³² may not fit.
    let period = 2 * order.denominator();
    let (mut halves, mut rest) = (0_u64, order.numerator().rem_euclid(period));
    for _ in 0..=order_bits {
        (halves, rest) = (2 * halves + (2 * rest / period) as u64, 2 * rest % period);
    }
    (halves.div_ceil(2) % (1 << order_bits)) as u32
}
