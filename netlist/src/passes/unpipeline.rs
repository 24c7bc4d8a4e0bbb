//! Takes the registers out of a pipeline that has no other state.

use crate::{Bits, Netlist, Op};

/// What `netlist` settles to while its inputs stand still and nothing is cleared, as logic without a clock. Nothing,
/// if it has a table, a loop, or any state but plain registers.
pub fn unpipelined(netlist: &Netlist) -> Option<Netlist> {
    let mut plain = netlist.clone();
    // For each net, the bits that it is a copy of.
    let mut origins: Vec<Bits> = Vec::with_capacity(netlist.cells.len());
    let traced = |origins: &[Bits], bits: Bits| {
        origins.get(bits.net.index()).map(|origin| Bits {
            net: origin.net,
            low: origin.low + bits.low,
            ..bits
        })
    };
    for ((net, _), cell) in netlist.iter().zip(&mut plain.cells) {
        match cell.op {
            Op::Reg { data, enable: None, .. } => cell.op = Op::Wire(data),
            ref op if op.is_clocked() => return None,
            _ => {}
        }
        for bits in cell.op.operands_mut() {
            *bits = traced(&origins, *bits)?;
        }
        origins.push(match cell.op {
            Op::Wire(data) if data.pad == 0 && data.width == cell.width => data,
            _ => netlist.whole(net),
        });
    }
    for lane in plain.outputs.iter_mut().flat_map(|port| &mut port.lanes) {
        *lane = traced(&origins, *lane)?;
    }
    super::prune(&mut plain);
    Some(plain)
}
