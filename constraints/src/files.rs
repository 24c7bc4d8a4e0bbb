//! The constraints, scripts and packaging of a core's folder.

use hdl_gen_fabric::Family;
use hdl_gen_netlist::{Storage, verilog::INFER_RAM};
use hdl_gen_spec::{Core, Description, PortSpec, Top, TopKind, Tuning};

use crate::{ipxact, tools, yosys};

/// Paths and texts: the file list, the FuseSoC core and any IP-XACT component, and for each top its constraints and scripts.
pub fn files(core: &Core) -> Vec<(String, String)> {
    let description = &core.description;
    let name = &description.name;
    let mut files = vec![
        (format!("{name}.f"), lines(&description.sources, |source| source.to_owned())),
        (format!("{name}.core"), fusesoc(description)),
    ];
    files.extend(core.top(TopKind::Soc).iter().flat_map(|top| ipxact::files(top, &summary(description))));
    for top in core.tops() {
        let (name, [sdc, xdc]) = (top.name, timing(description, &top));
        files.extend([
            (format!("constraints/{name}.sdc"), sdc),
            (format!("constraints/{name}.xdc"), xdc),
            (format!("scripts/{name}.ys"), yosys_script(core, &top)),
            (format!("scripts/{name}_vivado.tcl"), vivado(description, &top)),
            (format!("scripts/{name}_quartus.tcl"), quartus(description, &top)),
        ]);
    }
    files
}

fn lines<T>(items: &[T], line: impl Fn(&T) -> String) -> String {
    items.iter().map(|item| line(item) + "\n").collect()
}

/// Each port as `get_ports` and Quartus's assignments take it.
fn patterns(ports: &[PortSpec]) -> Vec<String> {
    ports.iter().map(|port| format!("{}{}", port.name, if port.width() > 1 { "[*]" } else { "" })).collect()
}

/// The SDC and the XDC file.
fn timing(description: &Description, top: &Top) -> [String; 2] {
    // Rounded down, so that meeting the constraint means meeting the frequency.
    let period = format!("{:.3}", (1e6 / description.freq).floor() / 1e3);
    let [inputs, outputs] =
        [top.inputs(), top.outputs()].map(|ports| format!("[get_ports {{{}}}]", patterns(&ports).join(" ")));
    let (name, clock) = (top.name, top.kind.clock());
    let shared = format!(
        include_str!("templates/timing.sdc.in"),
        mhz = description.freq,
        top = name,
        clock = clock,
        period = period,
        inputs = inputs,
        outputs = outputs,
    );
    let vivado = format!(
        "\n# The design's registers will share the core's clock tree, so its delay must not count at the ports.\n\
         set_max_delay -datapath_only -from {inputs} {period}\n\
         set_max_delay -datapath_only -from [get_clocks {clock}] -to {outputs} {period}\n"
    );
    [shared.clone(), shared + &vivado]
}

fn yosys_script(core: &Core, top: &Top) -> String {
    let description = &core.description;
    let names_blocks =
        core.netlist.cells.iter().any(|cell| cell.op.storage() == Some(Storage::RegisteredBlock));
    let macro_advice = match names_blocks {
        true => format!(
            "# The core names the ECP5's block RAM, so another family also needs: verilog_defines -D{INFER_RAM}\n"
        ),
        false => String::new(),
    };
    let family = if description.tune == Tuning::Ice40 { Family::Ice40 } else { Family::Ecp5 };
    let device = description.chip().unwrap_or(family.default_device());
    format!(
        "# In the core's folder: yosys -s scripts/{name}.ys\n\
         # For another family, put synth_ice40, synth_ecp5 or synth_xilinx below.\n\
         {macro_advice}{}write_json {name}.yosys.json\nstat\n",
        yosys::synthesis(&description.sources, device, top.name),
        name = top.name,
    )
}

fn tcl_sources(description: &Description) -> String {
    lines(&description.sources, |source| format!("    {source}"))
}

fn vivado(description: &Description, top: &Top) -> String {
    format!(
        include_str!("templates/vivado.tcl.in"),
        top = top.name,
        clock = top.kind.clock(),
        part = tools::vivado_part(description.chip()),
        sources = tcl_sources(description)
    )
}

fn quartus(description: &Description, top: &Top) -> String {
    let ports = [top.inputs(), top.outputs()].concat();
    let pins = lines(&patterns(&ports), |pattern| format!("    {pattern}"));
    format!(
        include_str!("templates/quartus.tcl.in"),
        top = top.name,
        sources = tcl_sources(description),
        pins = pins
    )
}

/// What a catalogue says of the core.
fn summary(description: &Description) -> String {
    let (n, rows, source) = (description.n, description.rows, description.eigenvalue_source());
    let shape = match description.column_order {
        Some(down) => format!("{rows} rows of {n}, of {source} along them and {down} down the columns"),
        None if rows > 1 => format!("{rows} rows of {n} and {source}"),
        None => format!("length {n} and {source}"),
    };
    format!("Discrete fractional Hadamard transform of {shape}")
}

fn fusesoc(description: &Description) -> String {
    let lint = |(kind, top): (TopKind, &str)| {
        format!(include_str!("templates/fusesoc_lint.in"), target = kind.tagged("lint"), top = top)
    };
    let (soc_top, part) = (description.top_name(TopKind::Soc), tools::vivado_part(description.chip()));
    let soc_timing = soc_top.map(|top| format!(include_str!("templates/fusesoc_soc_timing.in"), top = top));
    let soc = soc_top.map(|top| format!(include_str!("templates/fusesoc_soc.in"), top = top, part = part));
    format!(
        include_str!("templates/fusesoc.core.in"),
        name = description.name,
        top = description.top,
        summary = summary(description),
        soc_timing = soc_timing.unwrap_or_default(),
        soc = soc.unwrap_or_default(),
        sources = lines(&description.sources, |source| format!("      - \"{source}\"")),
        lint = description.tops().map(lint).collect::<String>(),
    )
}
