//! The values on a group of ports in one cycle.

use hdl_gen_netlist::wrap;
use hdl_gen_sim::Layout;
use hdl_gen_spec::PortRole;

/// Signed lanes, by their ports' roles. A role that no port has is ignored, and has no lanes.
///
/// A port may be undefined. It still has a value, but a four-state run drives X on such an input, and such an
/// output is not compared.
#[derive(Clone, Debug)]
pub struct PortValues {
    layout: Layout,
    pub values: Vec<i64>,
    pub defined: PortSet,
}

impl PortValues {
    /// Every port is zero and undefined.
    pub fn new(layout: &Layout) -> Self {
        Self { layout: layout.clone(), values: vec![0; layout.width()], defined: 0 }
    }

    /// Takes these values, and leaves every port undefined.
    pub fn load(&mut self, values: &[i64]) {
        self.values.copy_from_slice(values);
        self.defined = 0;
    }

    pub fn get(&self, role: PortRole) -> &[i64] {
        &self.values[self.layout.lanes(role)]
    }

    pub fn is_high(&self, role: PortRole) -> bool {
        self.get(role).iter().any(|&lane| lane != 0)
    }

    /// The level of a port of one bit, if there is such a port.
    pub fn flag(&self, role: PortRole) -> Option<bool> {
        self.get(role).first().map(|&lane| lane != 0)
    }

    /// Gives each lane of a port its value.
    pub fn set(&mut self, role: PortRole, defined: bool, mut value: impl FnMut(usize) -> i64) {
        let Some(index) = self.layout.fields().iter().position(|field| field.role == Some(role)) else {
            return;
        };
        let field = &self.layout.fields()[index];
        for (lane, word) in self.values[field.lanes.clone()].iter_mut().enumerate() {
            *word = wrap(value(lane).into(), field.lane_width) as i64;
        }
        self.defined = self.defined & !(1 << index) | PortSet::from(defined) << index;
    }

    pub fn set_bit(&mut self, role: PortRole, high: bool) {
        self.set(role, true, |_| high.into());
    }

    /// Marks these ports as defined.
    pub fn define(&mut self, roles: &[PortRole]) {
        self.defined |= port_set(&self.layout, |role| roles.contains(&role));
    }

    pub fn view(&self) -> PortValuesRef<'_> {
        PortValuesRef { values: &self.values, defined: self.defined }
    }
}

/// A row whose values lie elsewhere.
#[derive(Clone, Copy, Debug)]
pub struct PortValuesRef<'a> {
    pub values: &'a [i64],
    pub defined: PortSet,
}

/// A bit for each port of a layout.
pub type PortSet = u32;

/// The ports whose roles are `chosen`.
pub fn port_set(layout: &Layout, chosen: impl Fn(PortRole) -> bool) -> PortSet {
    let fields = layout.fields().iter().enumerate();
    fields.map(|(index, field)| PortSet::from(field.role.is_some_and(&chosen)) << index).sum()
}
