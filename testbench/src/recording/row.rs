//! The values on a group of ports in one cycle.

use hdl_gen_netlist::wrap;
use hdl_gen_sim::Layout;

/// Signed lanes, by their ports' names. A name that no port has is ignored, and has no lanes.
///
/// A port may be undefined. It still has a value, but a four-state run drives X on such an input, and such an
/// output is not compared.
#[derive(Clone, Debug)]
pub struct Row {
    layout: Layout,
    pub values: Vec<i64>,
    /// A bit for each port.
    pub defined: u16,
}

impl Row {
    /// Every port is zero and undefined.
    pub fn new(layout: &Layout) -> Self {
        Self { layout: layout.clone(), values: vec![0; layout.width()], defined: 0 }
    }

    /// Takes these values, and leaves every port undefined.
    pub fn load(&mut self, values: &[i64]) {
        self.values.copy_from_slice(values);
        self.defined = 0;
    }

    pub fn get(&self, port: &str) -> &[i64] {
        &self.values[self.layout.lanes(port)]
    }

    pub fn is_high(&self, port: &str) -> bool {
        self.get(port).iter().any(|&lane| lane != 0)
    }

    /// Gives each lane of `port` its value.
    pub fn set(&mut self, port: &str, defined: bool, mut value: impl FnMut(usize) -> i64) {
        let Some(index) = self.layout.fields().iter().position(|field| field.name == port) else { return };
        let field = &self.layout.fields()[index];
        for (lane, word) in self.values[field.lanes.clone()].iter_mut().enumerate() {
            *word = wrap(value(lane).into(), field.lane_width) as i64;
        }
        self.defined = self.defined & !(1 << index) | u16::from(defined) << index;
    }

    pub fn set_bit(&mut self, port: &str, high: bool) {
        self.set(port, true, |_| high.into());
    }

    /// Marks these ports as defined.
    pub fn define(&mut self, ports: &[&str]) {
        for (index, field) in self.layout.fields().iter().enumerate() {
            self.defined |= u16::from(ports.contains(&field.name.as_str())) << index;
        }
    }
}
