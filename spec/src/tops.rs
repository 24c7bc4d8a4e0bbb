//! The modules that users instantiate. A core has the plain top, and one more for each wrapper around its pipeline.

use hdl_gen_netlist::{Netlist, Port, verilog::CLOCK};

use crate::{AxisFraming, Core, Description, PortRole, PortSpec, Spec, ports};

/// A way to connect a core.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum TopKind {
    /// The pipeline's own ports, which cannot stall it.
    Plain,
    /// AXI4-Stream on both sides.
    Axis,
    /// AXI4-Stream as a DMA engine wants it, and registers on AXI4-Lite.
    Soc,
}

impl TopKind {
    /// Every kind, the plain top first.
    pub const ALL: [Self; 3] = [Self::Plain, Self::Axis, Self::Soc];

    /// The word for a wrapper in the names of its module, files and keys. The plain top has none.
    pub fn tag(self) -> Option<&'static str> {
        match self {
            Self::Plain => None,
            Self::Axis => Some("axis"),
            Self::Soc => Some("soc"),
        }
    }

    /// What users call the interface.
    pub fn title(self) -> &'static str {
        match self {
            Self::Plain => "plain",
            Self::Axis => "AXI4-Stream",
            Self::Soc => "SoC",
        }
    }

    /// The clock's port.
    pub fn clock(self) -> &'static str {
        match self {
            Self::Plain => CLOCK,
            Self::Axis | Self::Soc => "aclk",
        }
    }

    /// Whether `spec` asks for this top.
    pub fn is_in(self, spec: &Spec) -> bool {
        match self {
            Self::Plain => true,
            Self::Axis => spec.axis,
            Self::Soc => spec.soc,
        }
    }

    /// The ports but for the clock, as the module declares them.
    pub fn ports(self, spec: &Spec) -> Vec<PortSpec> {
        match self {
            Self::Plain => spec.ports(),
            Self::Axis => ports::axis::ports(spec),
            Self::Soc => ports::soc::ports(spec),
        }
    }

    /// The port with this role, if there is one.
    pub fn port(self, spec: &Spec, role: PortRole) -> Option<PortSpec> {
        self.ports(spec).into_iter().find(|port| port.role == role)
    }

    /// `stem`, and after it the tag if there is one: `NAME` and `NAME_axis`, or `lint` and `lint_axis`.
    pub fn tagged(self, stem: &str) -> String {
        self.tag().map_or_else(|| stem.to_owned(), |tag| format!("{stem}_{tag}"))
    }

    /// The file in a core's folder that holds the top's netlist.
    pub fn netlist_file(self) -> String {
        format!("{}.netlist", self.tag().unwrap_or("core"))
    }

    /// The key of `core.json` that names the module.
    pub(crate) fn key(self) -> String {
        self.tag().map_or_else(|| "top".into(), |tag| format!("{tag}_top"))
    }
}

impl Spec {
    /// Whether `tlast` ends a packet of any length on the tops that have it.
    pub fn has_packets(&self) -> bool {
        self.framing == AxisFraming::Packet
    }

    /// Whether some top wraps the pipeline, which then has a clock enable.
    pub fn is_wrapped(&self) -> bool {
        TopKind::ALL.into_iter().any(|kind| kind != TopKind::Plain && kind.is_in(self))
    }
}

impl Description {
    /// The module of this kind, if the core has one.
    pub fn top_name(&self, kind: TopKind) -> Option<&str> {
        match kind {
            TopKind::Plain => Some(&self.top),
            TopKind::Axis => self.axis_top.as_deref(),
            TopKind::Soc => self.soc_top.as_deref(),
        }
    }

    /// The kind and the module of each top, the plain one first.
    pub fn tops(&self) -> impl Iterator<Item = (TopKind, &str)> {
        TopKind::ALL.into_iter().filter_map(|kind| Some((kind, self.top_name(kind)?)))
    }
}

/// The logic that a top puts around the pipeline.
#[derive(Clone, Debug, PartialEq)]
pub struct Wrapper {
    /// The top that it makes.
    pub kind: TopKind,
    /// It has that top's ports, and [wires to the pipeline](hdl_gen_netlist::verilog::Wrapping).
    pub netlist: Netlist,
}

/// One top of a core, as other modules see it.
#[derive(Clone, Copy, Debug)]
pub struct Top<'a> {
    /// Which one it is.
    pub kind: TopKind,
    /// The module.
    pub name: &'a str,
    /// The core that it belongs to.
    pub core: &'a Core,
    /// The wrapper's netlist, or for the plain top the pipeline's.
    pub netlist: &'a Netlist,
}

impl Core {
    /// The top that every core has.
    pub fn plain_top(&self) -> Top<'_> {
        Top { kind: TopKind::Plain, name: &self.description.top, core: self, netlist: &self.netlist }
    }

    /// The tops that have a wrapper.
    pub fn wrapped_tops(&self) -> impl Iterator<Item = Top<'_>> {
        self.wrappers.iter().filter_map(|&Wrapper { kind, ref netlist }| {
            Some(Top { kind, name: self.description.top_name(kind)?, core: self, netlist })
        })
    }

    /// Every top, the plain one first.
    pub fn tops(&self) -> impl Iterator<Item = Top<'_>> {
        [self.plain_top()].into_iter().chain(self.wrapped_tops())
    }

    /// The top of this kind, if the core has one.
    pub fn top(&self, kind: TopKind) -> Option<Top<'_>> {
        self.tops().find(|top| top.kind == kind)
    }
}

impl<'a> Top<'a> {
    /// The ports but for the clock, as the module declares them.
    pub fn ports(&self) -> Vec<PortSpec> {
        self.kind.ports(&self.core.description)
    }

    /// The inputs among those.
    pub fn inputs(&self) -> Vec<PortSpec> {
        self.ports().into_iter().filter(|port| port.is_input()).collect()
    }

    /// The outputs among those.
    pub fn outputs(&self) -> Vec<PortSpec> {
        self.ports().into_iter().filter(|port| !port.is_input()).collect()
    }

    /// The nets of the port with this role, if there is one.
    pub fn nets(&self, role: PortRole) -> Option<&'a Port> {
        let name = self.kind.port(&self.core.description, role)?.name;
        self.netlist.inputs.iter().chain(&self.netlist.outputs).find(|port| port.name == name)
    }
}
