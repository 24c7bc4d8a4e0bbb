//! The order of evaluation: each cell after those that it reads, and the cells of a loop together.

use std::ops::Range;

use hdl_gen_netlist::{Bits, Cell, Net, Netlist};

use super::view::Views;

/// A cell's operands, with how many cycles back they are read.
pub fn reads(cell: &Cell) -> impl Iterator<Item = (Bits, u32)> {
    cell.op.operands().into_iter().map(|&bits| (bits, cell.op.is_clocked().into()))
}

/// The nets with a track that `net` reads.
pub fn sources<'a>(netlist: &'a Netlist, views: &'a Views, net: Net) -> impl Iterator<Item = Net> + 'a {
    reads(netlist.cell(net)).filter_map(|(bits, delay)| Some(views.of(bits, delay)?.bits.net))
}

#[derive(Default)]
pub struct Order {
    /// The nets that have a track.
    pub nets: Vec<Net>,
    /// The runs of `nets` that read their own results, each in the order of the netlist.
    pub loops: Vec<Range<usize>>,
}

const UNSEEN: usize = usize::MAX;
const PLACED: usize = usize::MAX - 1;

impl Order {
    /// Finds the strongly connected components by Gabow's path-based search. It keeps its own stack, since a path
    /// may be as long as the netlist, and it leaves a netlist without loops in the order that it has.
    pub fn new(netlist: &Netlist, views: &Views) -> Self {
        // The nets that are seen but not placed, the place of each in that list, and where its components start.
        let (mut open, mut places, mut starts) = (Vec::new(), vec![UNSEEN; netlist.cells.len()], Vec::new());
        let (mut order, mut path) = (Self::default(), Vec::new());
        for (root, _) in netlist.iter().filter(|&(net, _)| views.computes(net)) {
            let mut next = Some(root);
            loop {
                match next.map(|net| (net, places[net.index()])) {
                    Some((_, PLACED)) => {}
                    Some((net, UNSEEN)) => {
                        places[net.index()] = open.len();
                        starts.push(open.len());
                        open.push(net);
                        path.push((net, sources(netlist, views, net)));
                    }
                    Some((_, place)) => starts.truncate(starts.partition_point(|&start| start <= place)),
                    None => {
                        let (net, _) = path.pop().expect("its sources have just run out");
                        if let Some(start) = starts.pop_if(|start| *start == places[net.index()]) {
                            open[start..].iter().for_each(|net| places[net.index()] = PLACED);
                            let is_loop = start + 1 < open.len()
                                || sources(netlist, views, net).any(|read| read == net);
                            order.push(open.drain(start..), is_loop);
                        }
                    }
                }
                let Some((_, unvisited)) = path.last_mut() else { break };
                next = unvisited.next();
            }
        }
        order
    }

    fn push(&mut self, component: impl Iterator<Item = Net>, is_loop: bool) {
        let start = self.nets.len();
        self.nets.extend(component);
        self.nets[start..].sort_unstable();
        self.loops.extend(is_loop.then_some(start..self.nets.len()));
    }
}
