//! The top for a processor as a component of Vivado's IP catalogue: IEEE 1685-2009 with Xilinx's extensions.
//!
//! The standard's schema fixes the order of every element's children.

mod buses;
mod model;
mod registers;

use std::fmt::Display;

use hdl_gen_spec::{BusKind, Top};

use crate::xml::Element;

/// Vivado looks for this name in each folder of an IP repository.
const FILE: &str = "component.xml";

/// Vivado offers a component only for the families that it names. The Verilog needs nothing of any one of them.
const FAMILIES: [&str; 18] = [
    "spartan7",
    "aspartan7",
    "artix7",
    "artix7l",
    "aartix7",
    "kintex7",
    "kintex7l",
    "virtex7",
    "zynq",
    "azynq",
    "kintexu",
    "virtexu",
    "artixuplus",
    "kintexuplus",
    "virtexuplus",
    "virtexuplusHBM",
    "zynquplus",
    "versal",
];

/// Paths and texts: the component, and the script of its dialog.
pub(crate) fn files(top: &Top, summary: &str) -> [(String, String); 2] {
    let dialog = format!("xgui/{}_v1_0.tcl", top.name);
    [
        (FILE.into(), component(top, summary, &dialog).document()),
        (dialog, include_str!("../templates/xgui.tcl").into()),
    ]
}

fn component(top: &Top, summary: &str, dialog: &str) -> Element {
    let description = &top.core.description;
    let buses = top.kind.buses(description);
    let lite = buses.iter().filter(|bus| bus.kind == BusKind::Lite);
    let origin = format!("Written by {} with the command: {}", description.written_by(), description.command);
    let instance_name = field("value", top.name)
        .attribute("spirit:resolve", "user")
        .attribute("spirit:id", "PARAM_VALUE.Component_Name");
    spirit("component")
        .attribute("xmlns:spirit", "http://www.spiritconsortium.org/XMLSchema/SPIRIT/1685-2009")
        .attribute("xmlns:xilinx", "http://www.xilinx.com")
        .with([
            field("vendor", "hdl-gen"),
            field("library", "dfrht"),
            field("name", top.name),
            field("version", "1.0"),
            spirit("busInterfaces").with(buses.iter().map(buses::interface)),
            spirit("memoryMaps").with(lite.map(|bus| registers::memory_map(description, bus))),
            model::model(top),
            model::file_sets(&description.sources, dialog),
            field("description", format!("{summary}. {origin}")),
            spirit("parameters").with([named("parameter", "Component_Name").with([instance_name])]),
            spirit("vendorExtensions").with([catalogue_entry(top.name)]),
        ])
}

fn catalogue_entry(name: &str) -> Element {
    let xilinx = |tag| Element::new(format!("xilinx:{tag}"));
    let family = |name| xilinx("family").attribute("xilinx:lifeCycle", "Production").text(name);
    xilinx("coreExtensions").with([
        xilinx("supportedFamilies").with(FAMILIES.map(family)),
        xilinx("taxonomies").with([xilinx("taxonomy").text("/UserIP")]),
        xilinx("displayName").text(name),
        xilinx("coreRevision").text(1),
    ])
}

/// An empty element of the standard.
fn spirit(tag: &str) -> Element {
    Element::new(format!("spirit:{tag}"))
}

/// One that holds a value.
fn field(tag: &str, value: impl Display) -> Element {
    spirit(tag).text(value)
}

/// One whose first child is its name.
fn named(tag: &str, name: impl Display) -> Element {
    spirit(tag).with([field("name", name)])
}

/// One that holds a number, marked as Vivado marks it.
fn number(tag: &str, value: u32) -> Element {
    field(tag, value).attribute("spirit:format", "long")
}
