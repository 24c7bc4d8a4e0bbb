//! What the summary says of the tops that have streams.

use hdl_gen_spec::{Description, TopKind, counted, is_dma_width, tdata_widths};

pub fn axis(core: &Description) -> Option<String> {
    streams(core, TopKind::Axis)
}

pub fn soc(core: &Description) -> Option<String> {
    let (top, streams) = (core.top_name(TopKind::Soc)?, streams(core, TopKind::Soc)?);
    let registers = Vec::from_iter(core.registers().iter().map(|register| register.name())).join(", ");
    Some(format!(
        "{streams}\nAXI4-Lite reaches {registers}\nthe driver is driver/{top}.h, and component.xml is for Vivado"
    ))
}

fn streams(core: &Description, kind: TopKind) -> Option<String> {
    let (top, [input, output]) = (core.top_name(kind)?, tdata_widths(core, kind));
    let unit = if core.has_packets() { "packets" } else { "frames" };
    let id = core.id_bits.map(|bits| format!(", tid {}", counted(bits, "bit"))).unwrap_or_default();
    let latency = counted(core.latency_of(kind), "cycle");
    Some(format!("{top} takes {unit}; tdata has {input} bits in and {output} out{id}; latency {latency}"))
}

/// For a core whose only streams are of a width that a DMA engine does not take.
pub fn dma_advice(core: &Description) -> Option<String> {
    core.top_name(TopKind::Axis).filter(|_| !core.soc)?;
    let mut unfit =
        Vec::from_iter(tdata_widths(core, TopKind::Axis).into_iter().filter(|&bits| !is_dma_width(bits)));
    unfit.dedup();
    let widths = unfit.iter().map(u32::to_string).reduce(|first, second| format!("{first} or {second}"))?;
    let is_narrow_enough = tdata_widths(core, TopKind::Soc).into_iter().all(is_dma_width);
    let cure = if is_narrow_enough { "--soc" } else { "--soc and fewer --lanes" };
    Some(format!(
        "A tdata of {widths} bits is no width that a DMA engine takes. For a top that suits one, use {cure}."
    ))
}
