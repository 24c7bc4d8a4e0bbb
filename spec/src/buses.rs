//! A top's ports, grouped as a block design connects them. The ports' attributes and the IP-XACT both follow this list.

use hdl_gen_netlist::PortAttribute;

use crate::{PortRole, Register, Spec, TopKind};

/// What a bus carries.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BusKind {
    /// The clock of all the others.
    Clock,
    /// Their reset.
    Reset,
    /// The samples, on AXI4-Stream.
    StreamIn,
    /// The results, likewise.
    StreamOut,
    /// The registers, on AXI4-Lite.
    Lite,
}

impl BusKind {
    /// Those that move data, each with its name, which is the prefix of its ports.
    const DATA: [(Self, &str); 3] =
        [(Self::StreamIn, "s_axis"), (Self::StreamOut, "m_axis"), (Self::Lite, "s_axi")];

    /// The vendor, library, name and version of its definition in AMD's catalogue.
    pub fn definition(self) -> [&'static str; 4] {
        let (library, name) = match self {
            Self::Clock => ("signal", "clock"),
            Self::Reset => ("signal", "reset"),
            Self::StreamIn | Self::StreamOut => ("interface", "axis"),
            Self::Lite => ("interface", "aximm"),
        };
        ["xilinx.com", library, name, "1.0"]
    }
}

/// Ports that are connected as one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Bus {
    /// What it carries.
    pub kind: BusKind,
    /// What a block design calls it.
    pub name: &'static str,
    /// Each signal's name in the definition, and the port that carries it.
    pub signals: Vec<(String, &'static str)>,
    /// Names and values, as the definition has them.
    pub parameters: Vec<(&'static str, String)>,
}

impl TopKind {
    /// The buses of a top that takes packets. The other tops declare none.
    ///
    /// The clock states no frequency, since a block design refuses a clock that differs from a stated one.
    pub fn buses(self, spec: &Spec) -> Vec<Bus> {
        let Some(reset) = self.port(spec, PortRole::ResetLow).filter(|_| spec.has_packets()) else {
            return Vec::new();
        };
        let data = BusKind::DATA.map(|(kind, name)| data_bus(self, spec, kind, name));
        let data = Vec::from_iter(data.into_iter().filter(|bus| !bus.signals.is_empty()));
        let clocked = Vec::from_iter(data.iter().map(|bus| bus.name)).join(":");
        let clock = Bus {
            kind: BusKind::Clock,
            name: self.clock(),
            signals: vec![("CLK".into(), self.clock())],
            parameters: vec![("ASSOCIATED_BUSIF", clocked), ("ASSOCIATED_RESET", reset.name.into())],
        };
        let reset = Bus {
            kind: BusKind::Reset,
            name: reset.name,
            signals: vec![("RST".into(), reset.name)],
            parameters: vec![("POLARITY", "ACTIVE_LOW".into())],
        };
        [clock, reset].into_iter().chain(data).collect()
    }

    /// Those buses as the attributes from which Vivado infers them. A bus's first port has its parameters.
    pub fn port_attributes(self, spec: &Spec) -> Vec<PortAttribute> {
        let mut attributes = Vec::new();
        for Bus { kind, name, signals, parameters } in self.buses(spec) {
            let definition = kind.definition().join(":");
            attributes.extend(signals.iter().map(|(signal, port)| PortAttribute {
                port,
                name: "X_INTERFACE_INFO",
                value: format!("{definition} {name} {signal}"),
            }));
            let parameters = parameters.iter().map(|(name, value)| format!("{name} {value}"));
            attributes.push(PortAttribute {
                port: signals[0].1,
                name: "X_INTERFACE_PARAMETER",
                value: Vec::from_iter(parameters).join(", "),
            });
        }
        attributes
    }
}

fn data_bus(top: TopKind, spec: &Spec, kind: BusKind, name: &'static str) -> Bus {
    let members = Vec::from_iter(top.ports(spec).into_iter().filter_map(|port| {
        let (_, signal) = signal_of(port.role).filter(|&(bus, _)| bus == kind)?;
        Some((signal, port))
    }));
    let width = |wanted: &str| {
        members.iter().find(|(signal, _)| signal == wanted).map_or(0, |(_, port)| port.width())
    };
    let parameters = match kind {
        BusKind::Lite => vec![
            ("PROTOCOL", "AXI4LITE".into()),
            ("DATA_WIDTH", Register::BITS.to_string()),
            ("ADDR_WIDTH", Register::ADDRESS_BITS.to_string()),
            ("HAS_PROT", "0".into()),
        ],
        _ => vec![
            ("TDATA_NUM_BYTES", (width("TDATA") / u8::BITS).to_string()),
            ("TID_WIDTH", width("TID").to_string()),
            ("TUSER_WIDTH", width("TUSER").to_string()),
            ("HAS_TKEEP", width("TKEEP").min(1).to_string()),
            ("HAS_TLAST", width("TLAST").to_string()),
        ],
    };
    let signals = members.into_iter().map(|(signal, port)| (signal, port.name)).collect();
    Bus { kind, name, signals, parameters }
}

/// The bus of data that a port belongs to, and its name there.
fn signal_of(role: PortRole) -> Option<(BusKind, String)> {
    use BusKind::{Lite, StreamIn, StreamOut};
    let (bus, signal) = match role {
        PortRole::InSamples => (StreamIn, "TDATA"),
        PortRole::InKeep => (StreamIn, "TKEEP"),
        PortRole::InValid => (StreamIn, "TVALID"),
        PortRole::InReady => (StreamIn, "TREADY"),
        PortRole::InLast => (StreamIn, "TLAST"),
        PortRole::InId => (StreamIn, "TID"),
        PortRole::Settings => (StreamIn, "TUSER"),
        PortRole::OutSamples => (StreamOut, "TDATA"),
        PortRole::OutKeep => (StreamOut, "TKEEP"),
        PortRole::OutValid => (StreamOut, "TVALID"),
        PortRole::OutReady => (StreamOut, "TREADY"),
        PortRole::OutLast => (StreamOut, "TLAST"),
        PortRole::OutId => (StreamOut, "TID"),
        PortRole::Overflow => (StreamOut, "TUSER"),
        PortRole::Lite(signal) => return Some((Lite, format!("{signal:?}").to_uppercase())),
        _ => return None,
    };
    Some((bus, signal.into()))
}
