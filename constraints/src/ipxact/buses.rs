//! The component's bus interfaces.

use hdl_gen_spec::{Bus, BusKind};

use super::{field, named, spirit};
use crate::xml::Element;

pub(super) fn interface(bus: &Bus) -> Element {
    let [vendor, library, name, version] = bus.kind.definition();
    let reference = |tag, name: &str| {
        spirit(tag)
            .attribute("spirit:vendor", vendor)
            .attribute("spirit:library", library)
            .attribute("spirit:name", name)
            .attribute("spirit:version", version)
    };
    let side = match bus.kind {
        BusKind::StreamOut => spirit("master"),
        BusKind::Lite => {
            spirit("slave").with([spirit("memoryMapRef").attribute("spirit:memoryMapRef", bus.name)])
        }
        BusKind::Clock | BusKind::Reset | BusKind::StreamIn => spirit("slave"),
    };
    let port_maps = bus.signals.iter().map(|(signal, port)| {
        spirit("portMap").with([named("logicalPort", signal), named("physicalPort", port)])
    });
    let parameters = bus.parameters.iter().map(|(name, value)| {
        let id = format!("BUSIFPARAM_VALUE.{}.{name}", bus.name.to_uppercase());
        named("parameter", name).with([field("value", value).attribute("spirit:id", id)])
    });
    named("busInterface", bus.name).with([
        reference("busType", name),
        reference("abstractionType", &format!("{name}_rtl")),
        side,
        spirit("portMaps").with(port_maps),
        spirit("parameters").with(parameters),
    ])
}
