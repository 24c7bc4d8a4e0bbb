//! A top's ports, side by side in one vector.

use hdl_gen_spec::PortSpec;

/// Bits in all of `ports`.
pub(crate) fn total_width(ports: &[PortSpec]) -> u32 {
    ports.iter().map(|port| port.width()).sum()
}

/// Connects `ports` to consecutive slices of the vector `bus`, the first port lowest.
pub(crate) fn connections(ports: &[PortSpec], bus: &str) -> String {
    let mut low = 0;
    let lines = ports.iter().map(|port| {
        let line = format!("        .{}({bus}[{low} +: {}])", port.name, port.width());
        low += port.width();
        line
    });
    lines.collect::<Vec<_>>().join(",\n")
}
