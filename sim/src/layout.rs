//! Where each port lies in a row of values.

use std::ops::Range;

use hdl_gen_netlist::Port;
use hdl_gen_spec::{PortRole, PortSpec};

/// One port's place in a row.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Field {
    /// The port's name.
    pub name: String,
    /// What it is for, if it is a port of a top.
    pub role: Option<PortRole>,
    /// Bits in a lane.
    pub lane_width: u32,
    /// The positions of its lanes, lane 0 first.
    pub lanes: Range<usize>,
}

/// The columns of a row: the lanes of every port, in the ports' order.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Layout {
    fields: Vec<Field>,
}

impl Layout {
    /// The layout of any netlist's ports.
    pub fn new<'a>(ports: impl IntoIterator<Item = &'a Port>) -> Self {
        let mut layout = Self::default();
        ports.into_iter().for_each(|port| layout.push(&port.name, None, port.lanes.len(), port.lane_width));
        layout
    }

    /// The layout of a top's inputs or outputs, which knows their roles.
    pub fn with_roles(ports: &[PortSpec]) -> Self {
        let mut layout = Self::default();
        ports.iter().for_each(|port| layout.push(port.name, Some(port.role), port.lanes, port.lane_width));
        layout
    }

    fn push(&mut self, name: &str, role: Option<PortRole>, lanes: usize, lane_width: u32) {
        let start = self.width();
        self.fields.push(Field { name: name.into(), role, lane_width, lanes: start..start + lanes });
    }

    /// Values in a row.
    pub fn width(&self) -> usize {
        self.fields.last().map_or(0, |field| field.lanes.end)
    }

    /// Every port, in order.
    pub fn fields(&self) -> &[Field] {
        &self.fields
    }

    /// The positions of the lanes of the port with this role; none if there is no such port.
    pub fn lanes(&self, role: PortRole) -> Range<usize> {
        self.fields.iter().find(|field| field.role == Some(role)).map_or(0..0, |field| field.lanes.clone())
    }

    /// The positions of the lanes of the port with this name; none if there is no such port.
    pub fn lanes_named(&self, port: &str) -> Range<usize> {
        self.fields.iter().find(|field| field.name == port).map_or(0..0, |field| field.lanes.clone())
    }
}
