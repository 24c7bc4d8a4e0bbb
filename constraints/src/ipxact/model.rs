//! The component's ports, and the files that each step of Vivado takes.

use hdl_gen_spec::Top;

use super::{field, named, number, spirit};
use crate::xml::Element;

/// A use of the component, by the names under which Vivado knows it.
struct View {
    name: &'static str,
    title: &'static str,
    step: &'static str,
}

const VERILOG_VIEWS: [View; 2] = [
    View { name: "xilinx_anylanguagesynthesis", title: "Synthesis", step: "synthesis" },
    View { name: "xilinx_anylanguagebehavioralsimulation", title: "Simulation", step: "simulation" },
];
const DIALOG_VIEW: View = View { name: "xilinx_xpgui", title: "UI Layout", step: "xgui.ui" };

impl View {
    fn file_set(&self) -> String {
        format!("{}_view_fileset", self.name)
    }

    /// `module` is the top of a view of the Verilog.
    fn element(&self, module: Option<&str>) -> Element {
        let step = field("envIdentifier", format!(":vivado.xilinx.com:{}", self.step));
        let module = module.map(|name| [field("language", "Verilog"), field("modelName", name)]);
        named("view", self.name)
            .with([field("displayName", self.title), step])
            .with(module.into_iter().flatten())
            .with([spirit("fileSetRef").with([field("localName", self.file_set())])])
    }
}

pub(super) fn model(top: &Top) -> Element {
    let views = VERILOG_VIEWS.map(|view| view.element(Some(top.name)));
    let ports = top.ports().into_iter().map(|own| port(own.name, own.is_input(), own.width()));
    spirit("model").with([
        spirit("views").with(views).with([DIALOG_VIEW.element(None)]),
        spirit("ports").with([port(top.kind.clock(), true, 1)]).with(ports),
    ])
}

fn port(name: &str, is_input: bool, width: u32) -> Element {
    let range = (width > 1).then(|| spirit("vector").with([number("left", width - 1), number("right", 0)]));
    let views = VERILOG_VIEWS.map(|view| field("viewNameRef", view.name));
    let net_type = spirit("wireTypeDef").with([field("typeName", "wire")]).with(views);
    let wire = spirit("wire")
        .with([field("direction", if is_input { "in" } else { "out" })])
        .with(range)
        .with([spirit("wireTypeDefs").with([net_type])]);
    named("port", name).with([wire])
}

pub(super) fn file_sets(sources: &[String], dialog: &str) -> Element {
    let file = |path: &str, kind| named("file", path).with([field("fileType", kind)]);
    let verilog = VERILOG_VIEWS.map(|view| {
        named("fileSet", view.file_set()).with(sources.iter().map(|path| file(path, "verilogSource")))
    });
    let dialog = file(dialog, "tclSource").with([field("userFileType", "XGUI_VERSION_2")]);
    spirit("fileSets").with(verilog).with([named("fileSet", DIALOG_VIEW.file_set()).with([dialog])])
}
